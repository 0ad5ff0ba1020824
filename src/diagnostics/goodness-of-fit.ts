// How far a sample lies from a distribution, by four classical statistics.

import { sampleCorrelation } from "simple-statistics";
import type { Distribution } from "../distributions/distribution.js";

export interface Discrepancies {
  /** The counts in classes of equal probability. */
  observed: number[];
  chiSquare: number;
  kolmogorovSmirnov: number;
  /** Infinite when a value lies on or beyond a bound of the distribution. */
  andersonDarling: number;
  /**
   * A² with such a value given a tail probability of 1/2n instead of 0. Fits of true models often leave one out, and
   * a test that took all those records for the worst could seldom reject.
   */
  finiteAndersonDarling: number;
}

/** The statistics that rest on the probabilities of ascending values. */
export function discrepancies(sorted: ArrayLike<number>, distribution: Distribution, classes: number): Discrepancies {
  const n = sorted.length;
  const observed = new Array<number>(classes).fill(0);
  let kolmogorovSmirnov = 0;
  let andersonDarling = -n;
  let finiteAndersonDarling = -n;
  const addTail = (weight: number, tail: number): void => {
    andersonDarling -= weight * Math.log(tail);
    finiteAndersonDarling -= weight * Math.log(tail > 0 ? tail : 0.5 / n);
  };
  for (let i = 0; i < n; i++) {
    const p = distribution.cdf(sorted[i]);
    observed[Math.min(classes - 1, Math.floor(p * classes))]++;
    kolmogorovSmirnov = Math.max(kolmogorovSmirnov, p - i / n, (i + 1) / n - p);
    addTail((2 * i + 1) / n, p);
    addTail((2 * (n - i) - 1) / n, p < 0.999 ? 1 - p : distribution.survival(sorted[i]));
  }
  // Σ (o − e)²/e from whole numbers, so that equal tables give exactly equal statistics.
  const chiSquare = (classes * observed.reduce((sum, count) => sum + count * count, 0) - n * n) / n;
  return { observed, chiSquare, kolmogorovSmirnov, andersonDarling, finiteAndersonDarling };
}

/** The correlation of ascending values with the distribution's quantiles at their plotting positions. */
export function plotCorrelation(
  sorted: ArrayLike<number>,
  distribution: Distribution,
  positions: readonly number[],
): number {
  return sampleCorrelation(
    Array.from(sorted),
    positions.map((p) => distribution.quantile(p)),
  );
}

/** The share of simulated statistics above the observed one, which counts among them. Ties count half. */
export function simulatedPValue(observed: number, simulated: readonly number[]): number {
  let above = 1;
  for (const statistic of simulated) above += statistic > observed ? 1 : statistic === observed ? 0.5 : 0;
  return above / (simulated.length + 1);
}
