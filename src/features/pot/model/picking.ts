// The independent peaks of a series over a threshold, and the threshold that gives so many of them.

import { sortedCopy } from "../../../numeric/order.js";
import { SECONDS_A_DAY } from "../../../records/calendar.js";
import type { PeakRule } from "../../../records/peaks/peak-list.js";

/** Values in order of time, with none missing. Times are in seconds. */
export interface Readings {
  times: Float64Array;
  values: Float64Array;
}

/** The first maximum of each cluster. Exceedances more than `run` days apart belong to different clusters. */
function byRuns({ times, values }: Readings, threshold: number, run: number): number[] {
  const peaks: number[] = [];
  let latest = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] > threshold)) continue;
    if (run === 0 || (times[i] - latest) / SECONDS_A_DAY > run) peaks.push(i);
    else if (values[i] > values[peaks[peaks.length - 1]]) peaks[peaks.length - 1] = i;
    latest = times[i];
  }
  return peaks;
}

/**
 * The rule of the Water Resources Council (1976). A local maximum is a new peak if it comes `separation` days after the
 * last one and the series has fallen to `trough` times the smaller between them. Otherwise the higher of the two stays.
 */
function bySeparation({ times, values }: Readings, threshold: number, separation: number, trough: number): number[] {
  const peaks: number[] = [];
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < least) least = value;
    if (!(value > threshold) || value <= values[i - 1] || value < values[i + 1]) continue;
    const last = peaks[peaks.length - 1];
    const isNew =
      last === undefined ||
      ((times[i] - times[last]) / SECONDS_A_DAY >= separation && least <= trough * Math.min(value, values[last]));
    if (isNew) peaks.push(i);
    else if (value > values[last]) peaks[peaks.length - 1] = i;
    else continue;
    least = Number.POSITIVE_INFINITY;
  }
  return peaks;
}

/** The places of the peaks among the readings. Without a rule, every value over the threshold is one. */
export function pickPeaks(readings: Readings, threshold: number, rule: PeakRule | null): number[] {
  return rule?.type === "separation"
    ? bySeparation(readings, threshold, rule.separation, rule.trough)
    : byRuns(readings, threshold, rule?.run ?? 0);
}

/** The search lowers the threshold in steps that let this many times as many values through. */
const GROWTH = 1.5;

/**
 * For any number of peaks, the threshold that comes nearest to giving it. That is the value of the largest peak left out,
 * over which the excesses have no bias. Clusters merge as a threshold falls, so the search comes from above. It stops at
 * `floor`, the threshold of a list.
 */
export function thresholdFinder(readings: Readings, rule: PeakRule | null, floor?: number): (wanted: number) => number {
  const sorted = sortedCopy(floor === undefined ? readings.values : readings.values.filter((value) => value > floor));
  const deepest = sorted.length - (floor === undefined ? 1 : 0);
  const levelAt = (rank: number): number => sorted[sorted.length - 1 - rank] ?? floor;
  const counts = new Map<number, number>();
  function countAt(rank: number): number {
    const count = counts.get(rank) ?? pickPeaks(readings, levelAt(rank), rule).length;
    counts.set(rank, count);
    return count;
  }
  return (wanted) => {
    let [few, many, most] = [0, Math.min(wanted, deepest), 0];
    for (; countAt(many) <= wanted; [few, many] = [many, Math.min(Math.ceil(GROWTH * many + 1), deepest)]) {
      if (countAt(many) > countAt(most)) most = many;
      if (many === deepest) return levelAt(most);
    }
    while (many - few > 1) {
      const middle = (few + many) >> 1;
      if (countAt(middle) <= wanted) few = middle;
      else many = middle;
    }
    return levelAt(wanted - countAt(few) <= countAt(many) - wanted ? few : many);
  };
}
