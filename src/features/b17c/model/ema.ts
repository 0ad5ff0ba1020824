// The Expected Moments Algorithm: the method of moments, in which a year known only as a range counts with the moments
// that the current fit expects of that range.

import { dataError } from "../../../messages/errors.js";
import { isExact, type Range } from "../../../records/historic/years.js";
import { populationMoments } from "../../../sample/moments.js";
import { countOf, logGroups, type Moments } from "./moments.js";
import { LOWEST_SKEW } from "./settings.js";
import { shiftMoments, truncated } from "./truncated.js";

/** Ordinary records settle in under 200 steps. Nearly all censored, they creep for thousands. */
const MOST_STEPS = 50_000;
/** From this step on, each goes only halfway, which breaks cycles. */
const DAMPED_FROM = 1000;

/** A regional skew, and how many years of record it is worth. With infinitely many it is the skew. */
export interface SkewPrior {
  skew: number;
  years: number;
}

/** PeakFQ's measure of a step, which scales each moment by about its own sampling error. */
function distance(a: Moments, b: Moments): number {
  const relative = (a.variance - b.variance) / b.variance;
  return (a.mean - b.mean) ** 2 / b.variance + relative ** 2 / 10 + (a.skew - b.skew) ** 2 / 100;
}

function halfway(a: Moments, b: Moments): Moments {
  return { mean: (a.mean + b.mean) / 2, variance: (a.variance + b.variance) / 2, skew: (a.skew + b.skew) / 2 };
}

/** Fits flows, of which at least three are exact and not all the same, and none is exactly zero. */
export function expectedMoments(flows: readonly Range[], prior: SkewPrior = { skew: 0, years: 0 }): Moments {
  const intervals = logGroups(flows.filter((flow) => !isExact(flow)));
  const n = flows.length;
  const exact = n - countOf(intervals);
  const { centre, spread, asymmetry } = populationMoments(flows.filter(isExact).map(({ lower }) => Math.log10(lower)));
  // The usual corrections for bias, which count the exact years alone and apply to them alone.
  const squareFactor = exact / (exact - 1);
  const cubeFactor = (squareFactor * exact) / (exact - 2);
  const priorShare = 1 - n / (n + prior.years);

  function step(fit: Moments): Moments {
    const sums = [0, 0, 0, 0];
    for (const interval of intervals) {
      for (const [k, moment] of truncated(interval, fit, 3).moments.entries()) sums[k] += interval.count * moment;
    }
    const mean = fit.mean + (exact * (centre - fit.mean) + sums[1]) / n;
    const [, , squares, cubes] = shiftMoments(sums, fit.mean - mean);
    const [, , square, cube] = shiftMoments([1, 0, spread ** 2, asymmetry * spread ** 3], centre - mean);
    const variance = (squareFactor * exact * square + squares) / n;
    const ownSkew = (cubeFactor * exact * cube + cubes) / (n * variance ** 1.5);
    return { mean, variance, skew: Math.max(LOWEST_SKEW, (1 - priorShare) * ownSkew + priorShare * prior.skew) };
  }

  let fit: Moments = { mean: centre, variance: spread ** 2, skew: 0 };
  for (let i = 0, before = Number.POSITIVE_INFINITY; i < MOST_STEPS && Number.isFinite(fit.skew); i++) {
    const next = step(fit);
    const moved = distance(fit, next);
    // Done at machine precision, or close to it once rounding keeps the steps from shrinking or none are left.
    if (moved < 1e-28 || (moved < 1e-18 && (moved >= before || i === MOST_STEPS - 1))) return next;
    fit = i < DAMPED_FROM ? next : halfway(fit, next);
    before = moved;
  }
  throw dataError("no-convergence/ema");
}
