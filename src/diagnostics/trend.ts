// Kendall's rank correlation, and the Mann–Kendall test that applies it to time.

import type { Notice } from "../messages/notice.js";
import { notice } from "../messages/notice.js";
import { normalCdf } from "../numeric/normal.js";

/** Fewer values than this say nothing about their order in time. */
export const SHORTEST_SERIES = 10;

/** Stretches up to this length are sorted by insertion, which beats merging on them. */
const INSERTION_LENGTH = 64;

/** Sorts values[start..end) in place, and counts the pairs that stood in strictly descending order. O(n log n). */
export function sortCountingInversions(values: number[], start = 0, end = values.length): number {
  let inversions = 0;
  if (end - start <= INSERTION_LENGTH) {
    for (let i = start + 1; i < end; i++) {
      const value = values[i];
      let j = i;
      for (; j > start && values[j - 1] > value; j--) values[j] = values[j - 1];
      values[j] = value;
      inversions += i - j;
    }
    return inversions;
  }
  const middle = (start + end) >> 1;
  inversions = sortCountingInversions(values, start, middle) + sortCountingInversions(values, middle, end);
  const left = values.slice(start, middle);
  for (let i = 0, j = middle, to = start; i < left.length; to++) {
    if (j < end && values[j] < left[i]) {
      values[to] = values[j++];
      inversions += left.length - i;
    } else values[to] = left[i++];
  }
  return inversions;
}

/** The sum of weight(t) over the runs of t > 1 entries, among n, in which each `repeats` the one before. */
function sumOverTies(n: number, repeats: (i: number) => boolean, weight: (t: number) => number): number {
  let sum = 0;
  for (let i = 1, start = 0; i <= n; i++) {
    if (i < n && repeats(i)) continue;
    if (i - start > 1) sum += weight(i - start);
    start = i;
  }
  return sum;
}

const pairsAmong = (n: number): number => (n * (n - 1)) / 2;
const scoreVariance = (n: number): number => (n * (n - 1) * (2 * n + 5)) / 18;

/** Kendall's τ-b of two paired series, by Knight's method. NaN if either is constant. */
export function kendallTau(x: ArrayLike<number>, y: ArrayLike<number>): number {
  const n = x.length;
  const order = Array.from({ length: n }, (_, i) => i).sort((i, j) => x[i] - x[j] || y[i] - y[j]);
  const ys = order.map((i) => y[i]);
  const sameX = (i: number): boolean => x[order[i]] === x[order[i - 1]];
  const sameY = (i: number): boolean => ys[i] === ys[i - 1];
  const untiedX = pairsAmong(n) - sumOverTies(n, sameX, pairsAmong);
  const tiedInBoth = sumOverTies(n, (i) => sameX(i) && sameY(i), pairsAmong);
  const discordant = sortCountingInversions(ys);
  const tiedY = sumOverTies(n, sameY, pairsAmong);
  return (untiedX - tiedY + tiedInBoth - 2 * discordant) / Math.sqrt(untiedX * (pairsAmong(n) - tiedY));
}

export interface KendallScore {
  /** S: the pairs in which the later value is larger, less those in which it is smaller. */
  score: number;
  /** The variance of S without a trend, allowing for ties. */
  variance: number;
  /** τ-b between the values and time. */
  tau: number;
  /** The standard normal deviate of S, with the continuity correction. */
  z: number;
}

/** Sorts the values. */
function scoreOf(values: number[]): KendallScore {
  const n = values.length;
  const falls = sortCountingInversions(values);
  const repeats = (i: number): boolean => values[i] === values[i - 1];
  const tied = sumOverTies(n, repeats, pairsAmong);
  const score = pairsAmong(n) - tied - 2 * falls;
  const variance = scoreVariance(n) - (tied > 0 ? sumOverTies(n, repeats, scoreVariance) : 0);
  if (score === 0) return { score, variance, tau: 0, z: 0 };
  const tau = score / Math.sqrt(pairsAmong(n) * (pairsAmong(n) - tied));
  return { score, variance, tau, z: (score - Math.sign(score)) / Math.sqrt(variance) };
}

/** The two-sided test for a monotonic trend in values that stand in order of time. Gaps do not affect it. */
export function mannKendall(values: ArrayLike<number>): KendallScore & { pValue: number } {
  const result = scoreOf(Array.from(values));
  return { ...result, pValue: 2 * normalCdf(-Math.abs(result.z)) };
}

/** With this many steps, all one way, ten or more values in random order are in order less than once in 2,000. */
const TELLING_STEPS = 4;

/** Whether the values stand in order of size, and so most likely not in order of time. */
export function orderOfSize(values: ArrayLike<number>): "ascending" | "descending" | null {
  let rises = 0;
  let falls = 0;
  for (let i = 1; i < values.length; i++) {
    if (values[i] > values[i - 1]) rises++;
    else if (values[i] < values[i - 1]) falls++;
    if (rises > 0 && falls > 0) return null;
  }
  if (values.length < SHORTEST_SERIES || rises + falls < TELLING_STEPS) return null;
  return rises > 0 ? "ascending" : "descending";
}

/** The two-sided 1% point of the normal distribution: a warning on every twentieth sound record would go unread. */
const CLEAR_TREND = 2.5758293035489004;

/** The warning that goes with a fit to a record with a clear trend. A list sorted by size, without years, gets none. */
export function trendWarning(observations: readonly { year: number | null; value: number }[]): Notice | null {
  if (observations.length < SHORTEST_SERIES) return null;
  const values: number[] = [];
  for (const { value } of observations) values.push(value);
  if (observations[0].year === null && orderOfSize(values)) return null;
  const { z } = scoreOf(values);
  if (Math.abs(z) < CLEAR_TREND) return null;
  return notice("trend", { rising: z > 0 });
}
