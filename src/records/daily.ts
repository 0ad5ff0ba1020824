import { repeatsNote } from "./annual.js";
import { dayNumber, dayOf, isoDate, SECONDS_A_DAY, secondsOf, yearOf } from "./calendar.js";
import { dataError } from "./messages.js";
import type { Remarks, Series } from "./series.js";

/** The positions in a daily or finer series, which is in time order, of the rows that are not repeats. */
export function distinctReadings(series: Series, { notes }: Remarks): Int32Array {
  const { times, values, lines, label } = series;
  const kept = new Int32Array(times.length);
  const repeats: number[] = [];
  const clockChanges = new Map<number, number>();
  let count = 0;
  for (let i = 0; i < times.length; i++) {
    const time = times[i];
    if (dayOf(time) === 0) {
      if (Number.isNaN(values[i])) continue;
      throw dataError(
        "bad-date",
        label,
        lines[i],
        "this row of a daily series has no full date. Write it as 1985-09-17.",
      );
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
        const cause = `${isoDate(time)} has two values for one time, ${values[i]} here and ${values[before]} on line ${lines[before]}.`;
        throw dataError(
          "duplicate-date",
          label,
          lines[i],
          `${cause} Remove one, or give each reading its time of day.`,
        );
      }
      clockChanges.set(yearOf(time), dayNumber(time));
      kept[count++] = i;
    }
  }
  if (repeats.length > 0) notes.push(repeatsNote(repeats));
  if (clockChanges.size > 0) {
    notes.push({
      code: "clock-change",
      message: "An hour of the night that comes twice was taken for a change of clocks: both readings count.",
    });
  }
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
    const step = Math.min(instant - last, SECONDS_A_DAY);
    if (step > 0) seconds.set(step, (seconds.get(step) ?? 0) + step);
    last = instant;
    if (Number.isNaN(values[i])) continue;
    if (counts[day]++ === 0) firsts[day] = i;
    sums[day] += values[i];
  }
  // The median step, weighted by time, so that a week of frequent readings does not make the rest look sparse.
  const steps = [...seconds].sort((a, b) => a[0] - b[0]);
  let half = steps.reduce((total, [, time]) => total + time, 0) / 2;
  let usual = SECONDS_A_DAY;
  for (const [step, time] of steps) {
    usual = step;
    half -= time;
    if (half <= 0) break;
  }
  return { sums, counts, firsts, expected: Math.max(1, Math.round(SECONDS_A_DAY / usual)) };
}
