// Tests for a change of level: Pettitt's, and the Helmert, Student and Cramer tests of Mexican practice.

import { normalCdf } from "../numeric/normal.js";
import { mean, populationMoments } from "../sample/moments.js";
import { SIGNIFICANCE, studentCritical, studentTwoSided } from "./null-distributions.js";
import { judge, type Outcome, skipped, type TimeSeries } from "./outcome.js";
import { FEWEST_PAIRS } from "./persistence.js";

/** Ranks from 1. Equal values share the mean of their ranks. */
function midRanks(values: readonly number[]): number[] {
  const order = values.map((_, i) => i).sort((i, j) => values[i] - values[j]);
  const ranks = values.map(() => 0);
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && values[order[end]] === values[order[start]]) end++;
    for (let i = start; i < end; i++) ranks[order[i]] = (start + end + 1) / 2;
  }
  return ranks;
}

/** The figures of a record cut in two after its first `count` values. */
function halves({ times, values }: TimeSeries, count: number): Record<"after" | "meanBefore" | "meanAfter", number> {
  return { after: times[count - 1], meanBefore: mean(values.slice(0, count)), meanAfter: mean(values.slice(count)) };
}

/** The largest Mann–Whitney statistic over all places to cut the record, with Pettitt's (1979) approximate p-value. */
export function pettittTest(series: TimeSeries): Outcome {
  const n = series.values.length;
  let sum = 0;
  let largest = 0;
  let count = 1;
  for (const [i, rank] of midRanks(series.values).entries()) {
    sum += 2 * rank - n - 1;
    if (Math.abs(sum) > largest) [largest, count] = [Math.abs(sum), i + 1];
  }
  const scale = (n ** 3 + n ** 2) / 6;
  const limit = Math.sqrt(scale * Math.log(2 / SIGNIFICANCE));
  return judge(largest, [null, limit], Math.min(1, 2 * Math.exp(-(largest ** 2) / scale)), halves(series, count));
}

/**
 * Sequences less changes of side of the mean, from each year to the next. The customary limit, the root of the number
 * of pairs, is only one standard deviation. The p-value is the runs test's, given how many values lie on each side.
 */
export function helmertTest({ times, values }: TimeSeries): Outcome {
  const n = values.length;
  const centre = mean(values);
  const high = values.map((value) => value >= centre);
  let pairs = 0;
  let changes = 0;
  let overlaps = 0;
  for (let i = 1; i < n; i++) {
    if (times[i] - times[i - 1] > 1) continue;
    pairs++;
    if (high[i] !== high[i - 1]) changes++;
    if (i > 1 && times[i] - times[i - 2] === 2) overlaps++;
  }
  if (pairs < FEWEST_PAIRS) return skipped("too-many-gaps");
  const above = high.filter(Boolean).length;
  // The chances, in a random order, that one pair changes side, and that two with no year in common both do.
  const one = (2 * above * (n - above)) / (n * (n - 1));
  const two = (2 * one * (above - 1) * (n - above - 1)) / ((n - 2) * (n - 3));
  const variance = (pairs + overlaps) * one + (pairs * (pairs - 1) - 2 * overlaps) * two - (pairs * one) ** 2;
  const excess = Math.abs(changes - pairs * one) - 0.5;
  const pValue = excess > 0 ? 2 * normalCdf(-excess / Math.sqrt(variance)) : 1;
  const limit = Math.sqrt(pairs);
  return judge(pairs - 2 * changes, [-limit, limit], pValue, { sequences: pairs - changes, changes });
}

/** The pooled t of the mean of the first `count` values less the mean of the rest. */
function splitTest(series: TimeSeries, count: number): Outcome {
  const n = series.values.length;
  const before = populationMoments(series.values.slice(0, count));
  const after = populationMoments(series.values.slice(count));
  const degreesOfFreedom = n - 2;
  const pooled = (count * before.spread ** 2 + (n - count) * after.spread ** 2) / degreesOfFreedom;
  if (pooled === 0) return skipped("no-variation");
  const t = (before.centre - after.centre) / Math.sqrt(pooled * (1 / count + 1 / (n - count)));
  const limit = studentCritical(SIGNIFICANCE, degreesOfFreedom);
  const details = { ...halves(series, count), degreesOfFreedom };
  return judge(t, [-limit, limit], studentTwoSided(t, degreesOfFreedom), details);
}

/** The first half against the second, which takes any odd value. */
export function studentTest(series: TimeSeries): Outcome {
  return splitTest(series, Math.floor(series.values.length / 2));
}

/** The mean of the last `share` of the values against the mean of all, which comes to |t| of that block and the rest. */
export function cramerTest(series: TimeSeries, share: number): Outcome {
  const n = series.values.length;
  const outcome = splitTest(series, n - Math.round(share * n));
  return outcome.statistic === null ? outcome : { ...outcome, statistic: Math.abs(outcome.statistic), lower: null };
}
