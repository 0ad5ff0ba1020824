import { notice } from "../messages/notice.js";
import { dayNumber, dayOf, instantOf, isoDate, monthOf, SECONDS_A_DAY, secondsOf, yearOf } from "./calendar.js";
import { fileError } from "./errors.js";
import type { Remarks, Series } from "./series.js";

/** The positions in a monthly or finer series, which is in time order, of the rows that are not repeats. */
export function distinctReadings(series: Series, { notes }: Remarks, monthly = false): Int32Array {
  const { times, values, lines, label } = series;
  const kept = new Int32Array(times.length);
  const repeats: number[] = [];
  const clockChanges = new Map<number, number>();
  let count = 0;
  for (let i = 0; i < times.length; i++) {
    const time = times[i];
    if ((monthly ? monthOf(time) : dayOf(time)) === 0) {
      if (Number.isNaN(values[i])) continue;
      throw fileError(label, lines[i], "bad-date/no-day");
    }
    const before = count > 0 ? kept[count - 1] : -1;
    if (before < 0 || times[before] !== time) kept[count++] = i;
    else if (Number.isNaN(values[before])) kept[count - 1] = i;
    else if (values[i] === values[before]) repeats.push(lines[i]);
    else if (!Number.isNaN(values[i])) {
      // When clocks go back, one night a year has an hour twice.
      const night =
        secondsOf(time) >= 3600 &&
        secondsOf(time) <= 3 * 3600 &&
        dayNumber(times[kept[Math.max(count - 2, 0)]]) === dayNumber(time);
      if (!night || count < 2 || (clockChanges.get(yearOf(time)) ?? dayNumber(time)) !== dayNumber(time)) {
        const clash = { when: isoDate(time) ?? "", value: values[i], other: values[before], line: lines[before] };
        throw fileError(label, lines[i], "duplicate-date", clash);
      }
      clockChanges.set(yearOf(time), dayNumber(time));
      kept[count++] = i;
    }
  }
  if (repeats.length > 0) notes.push(notice("repeated-rows", { lines: repeats }));
  if (clockChanges.size > 0) notes.push(notice("clock-change"));
  return kept.subarray(0, count);
}

/** One year's readings, gathered by day. Each array has a place for every day of the year. */
export interface Days {
  sums: Float64Array;
  counts: Int32Array;
  /** The position in the series of the day's first value. */
  firsts: Int32Array;
  /** How many readings a whole day has. */
  expected: number;
}

/** The median of the steps of a day or less, weighted by time so that a week of frequent readings does not decide it. */
function medianStep(secondsByStep: ReadonlyMap<number, number>): number {
  const steps = [...secondsByStep].sort((a, b) => a[0] - b[0]);
  let half = steps.reduce((total, [, seconds]) => total + seconds, 0) / 2;
  for (const [step, seconds] of steps) {
    half -= seconds;
    if (half <= 0) return step;
  }
  return SECONDS_A_DAY;
}

function countStep(secondsByStep: Map<number, number>, gap: number): void {
  const step = Math.min(gap, SECONDS_A_DAY);
  if (step > 0) secondsByStep.set(step, (secondsByStep.get(step) ?? 0) + step);
}

/** The usual seconds from one reading to the next, at most a day. */
export function usualStep({ times }: Series, readings: Int32Array): number {
  const seconds = new Map<number, number>();
  for (let i = 1; i < readings.length; i++)
    countStep(seconds, instantOf(times[readings[i]]) - instantOf(times[readings[i - 1]]));
  return medianStep(seconds);
}

/** The usual step is found afresh for each year, because stations change their loggers. */
export function gatherDays({ times, values }: Series, readings: Int32Array, firstDay: number, length: number): Days {
  const sums = new Float64Array(length);
  const counts = new Int32Array(length);
  const firsts = new Int32Array(length);
  const seconds = new Map<number, number>();
  let last = Number.NaN;
  for (const i of readings) {
    const day = dayNumber(times[i]) - firstDay;
    const instant = day * SECONDS_A_DAY + secondsOf(times[i]);
    countStep(seconds, instant - last);
    last = instant;
    if (Number.isNaN(values[i])) continue;
    if (counts[day]++ === 0) firsts[day] = i;
    sums[day] += values[i];
  }
  return { sums, counts, firsts, expected: Math.max(1, Math.round(SECONDS_A_DAY / medianStep(seconds))) };
}
