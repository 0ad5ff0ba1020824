// Moments of a Pearson III variable that is known only to lie in a range.

import { massBetween } from "../../../distributions/interval.js";
import { pearsonTailMoment, standardPearson } from "../../../distributions/pearson3.js";
import type { Range } from "../../../records/historic/years.js";
import { type Moments, standardised } from "./moments.js";

/** In standard deviations. Across a narrower range the recurrence below would lose its digits. */
const NARROW = 1e-6;

/** E[z^k] for k = 0 to `order`, for the standard variable within the range. */
function standardMoments(range: Range, skew: number, probability: number, order: number): number[] {
  const { lower, upper } = range;
  // A range beyond the bound of the distribution stands at its nearer end.
  if (!(probability > 1e-300) || upper - lower < NARROW) {
    const point = probability > 1e-300 ? (lower + upper) / 2 : lower > 0 ? lower : upper;
    return Array.from({ length: order + 1 }, (_, k) => point ** k);
  }
  // By parts, since z f(z) is minus the derivative of (1 + g z/2) f(z).
  let atLower = pearsonTailMoment(lower, skew) / probability;
  let atUpper = pearsonTailMoment(upper, skew) / probability;
  const moments = [1];
  for (let k = 0; k < order; k++) {
    moments.push(atLower - atUpper + (k > 0 ? k * (moments[k - 1] + (skew / 2) * moments[k]) : 0));
    if (atLower !== 0) atLower *= lower;
    if (atUpper !== 0) atUpper *= upper;
  }
  return moments;
}

/** The moments of x + shift from those of x, by the binomial theorem taken a factor at a time. */
export function shiftMoments(moments: readonly number[], shift: number): number[] {
  const shifted = [...moments];
  for (let i = 1; i < shifted.length; i++) {
    for (let k = shifted.length - 1; k >= i; k--) shifted[k] += shift * shifted[k - 1];
  }
  return shifted;
}

export interface Truncated {
  probability: number;
  /** E[(x − mean)^k] within the range, for k from 0. The mean is that of the whole distribution. */
  moments: number[];
}

export function truncated(range: Range, fit: Moments, order: number): Truncated {
  const z = standardised(range, fit);
  const sd = Math.sqrt(fit.variance);
  const probability = massBetween(standardPearson(fit.skew), z.lower, z.upper);
  return { probability, moments: standardMoments(z, fit.skew, probability, order).map((m, k) => m * sd ** k) };
}
