// Moments of x itself, for the families of its logarithm.
// Where ln x has mean μ, deviation σ and skew g, and β = σ g/2,
// ln E xᵗ = μ t − σ² (ln(1 − β t) + β t)/β², for β t < 1. Its differences in t, over σ², depend on β alone.

import type { FormFamily, Theta } from "../distributions/family.js";
import { message } from "../messages/message.js";
import { logRemainder, unwarp } from "../numeric/elementary.js";
import { isInside } from "../numeric/grid.js";
import { findRoot } from "../numeric/roots.js";
import { sampleMoments } from "../sample/moments.js";
import { NoSolution } from "./estimator.js";
import type { Sample } from "./sample.js";

/** (ln E x − μ)/σ². */
export const firstDifference = (beta: number): number => -logRemainder(-beta);
/** ln(1 + Cv²)/σ². */
export const secondDifference = (beta: number): number => unwarp(1 / (1 - beta) ** 2, beta * beta);
/** ln((1 + 3 Cv² + Cs Cv³)/(1 + Cv²)³)/σ². */
export const thirdDifference = (beta: number): number =>
  unwarp((beta * (2 - 3 * beta)) / (1 - 2 * beta) ** 3, beta * beta);

export interface RawMoments {
  /** ln x̄, measured as `z` is but in natural logarithms: `lnUnit` × z is ln x on the same axis. */
  lnMean: number;
  lnUnit: number;
  /** s/x̄ and Cs. */
  variation: number;
  skew: number;
}

export function rawMoments({ family, z, width }: Sample): RawMoments {
  const lnUnit = width * (family.lnBase ?? 1);
  const top = z[z.length - 1];
  // x/max − 1, which neither overflows nor loses the digits of values that lie close together.
  const relative = sampleMoments(z.map((value) => Math.expm1(lnUnit * (value - top))));
  return {
    lnMean: lnUnit * top + Math.log1p(relative.centre),
    lnUnit,
    variation: relative.spread / (1 + relative.centre),
    skew: relative.asymmetry,
  };
}

/** The β at which a rising `ratio` has the value wanted, where the moment of the given order exists. NaN if none. */
export function solveForBeta(ratio: (beta: number) => number, wanted: number, order: number): number {
  const betaAt = (t: number): number => -Math.expm1(t) / order;
  // From within 1e-13 of where the moment ends to −1e6 or so. The root may be tiny, and needs all its digits.
  return betaAt(findRoot((t) => Math.asinh(ratio(betaAt(t))) - Math.asinh(wanted), -30, 14, 1e-24));
}

/** The member of the family with this β that has the sample's mean and variance. */
export function withMeanAndVariance({ shapeRange }: FormFamily, moments: RawMoments, beta: number): Theta {
  const { lnMean, lnUnit, variation } = moments;
  const variance = Math.log1p(variation ** 2) / secondDifference(beta);
  const skew = (2 * beta) / Math.sqrt(variance);
  if (!(skew === 0 || isInside(skew, shapeRange))) {
    throw new NoSolution(message("no-solution/log-skew"));
  }
  return [(lnMean - variance * firstDifference(beta)) / lnUnit, Math.sqrt(variance) / lnUnit, skew];
}
