// The mean square error of the station skew, which sets its weight against a regional skew.

import { SMALLEST_SKEW, stationCovariance } from "./covariance.js";
import { countOf, type Group, type Moments } from "./moments.js";

/** Bulletin 17B's formula was fitted to records no longer than this. */
const LONGEST_RECORD = 150;

/** Bulletin 17B's approximation for n years without censoring. */
export function completeSkewMse(n: number, skew: number): number {
  const g = Math.abs(skew);
  const a = g <= 0.9 ? -0.33 + 0.08 * g : -0.52 + 0.3 * g;
  const b = g <= 1.5 ? 0.94 - 0.26 * g : 0.55;
  return 10 ** (a - b * Math.log10(n / 10));
}

function skewVariance(perceptions: readonly Group[], fit: Moments): number {
  const at = (skew: number): number => stationCovariance(perceptions, { ...fit, skew })?.matrix[2][2] ?? Number.NaN;
  if (Math.abs(fit.skew) > SMALLEST_SKEW) return at(fit.skew);
  // The weight runs from −1 to 0, so this extrapolates where one would interpolate. It is what PeakFQ does.
  const weight = (fit.skew - SMALLEST_SKEW) / (2 * SMALLEST_SKEW);
  return weight * at(-SMALLEST_SKEW) + (1 - weight) * at(SMALLEST_SKEW);
}

/** Bulletin 17B's figure, scaled by what censoring does to the variance of the skew. NaN if that cannot be found. */
export function censoredSkewMse(perceptions: readonly Group[], fit: Moments): number {
  const n = countOf(perceptions);
  const count = Math.min(n, LONGEST_RECORD);
  const formula = completeSkewMse(count, fit.skew);
  const uncensored = perceptions.every(({ lower, upper }) => !Number.isFinite(lower) && !Number.isFinite(upper));
  if (uncensored && n === count) return formula;
  const complete = [{ lower: Number.NEGATIVE_INFINITY, upper: Number.POSITIVE_INFINITY, count }];
  return (formula * skewVariance(perceptions, fit)) / skewVariance(complete, fit);
}
