// The distributions that test statistics follow when nothing is amiss.

import betainc from "@stdlib/math-base-special-betainc";
import betaincinv from "@stdlib/math-base-special-betaincinv";
import type { Distribution } from "../distributions/distribution.js";
import { unitMeanGamma } from "../distributions/gamma.js";

/** The level of every test but Grubbs–Beck, and its two-sided normal deviate. */
export const SIGNIFICANCE = 0.05;
export const CRITICAL_Z = 1.959963984540054;

/** The probability that Student's t lies further from zero than this. */
export function studentTwoSided(t: number, degrees: number): number {
  return betainc(degrees / (degrees + t * t), degrees / 2, 0.5);
}

/** The inverse of `studentTwoSided`. */
export function studentCritical(pValue: number, degrees: number): number {
  const x = betaincinv(pValue, degrees / 2, 0.5);
  return Math.sqrt((degrees * (1 - x)) / x);
}

/** The distribution of χ² divided by its degrees of freedom. */
export function reducedChiSquare(degrees: number): Distribution {
  return unitMeanGamma(Math.sqrt(2 / degrees));
}

/** The probability of at least `count` successes. */
export function binomialTail(count: number, trials: number, probability: number): number {
  return count === 0 ? 1 : betainc(probability, count, trials - count + 1);
}
