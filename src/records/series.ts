import type { Notice } from "../messages/notice.js";
import { dayNumber, dayOf, isoDate, monthOf, yearOf } from "./calendar.js";
import { NO_CODES, type Observation } from "./record.js";

/** One station's rows, in parallel arrays. A missing value is NaN. */
export interface Series {
  /** For messages: the file, and the station if the file has several. */
  label: string;
  /** See calendar.ts. Empty if the rows have no years or dates. */
  times: Float64Array;
  /** The year that each row names apart from its date. Empty if the rows name none. */
  years: Float64Array;
  values: Float64Array;
  lines: Float64Array;
  /** Each row's codes, joined by commas. Empty if the format has none. */
  codes: readonly string[];
}

/** What reading or extraction adds to. */
export interface Remarks {
  notes: Notice[];
  warnings: Notice[];
}

export function splitCodes(joined: string | undefined): Observation["codes"] {
  return joined ? [...new Set(joined.split(",").filter((code) => code !== ""))] : NO_CODES;
}

export function inTimeOrder(series: Series): Series {
  const { times } = series;
  let sorted = true;
  for (let i = 1; sorted && i < times.length; i++) sorted = times[i - 1] <= times[i];
  if (sorted) return series;
  return rowsOf(
    series,
    Uint32Array.from(times.keys()).sort((a, b) => times[a] - times[b] || a - b),
  );
}

/** These rows of a series, in this order. */
export function rowsOf(series: Series, order: ArrayLike<number>): Series {
  const arrange = (numbers: Float64Array): Float64Array =>
    new Float64Array(numbers.length && order.length).map((_, i) => numbers[order[i]]);
  const { label, times, years, values, lines, codes } = series;
  return {
    label,
    times: arrange(times),
    years: arrange(years),
    values: arrange(values),
    lines: arrange(lines),
    codes: codes.length > 0 ? Array.from(order, (row) => codes[row]) : codes,
  };
}

export function hasMonths({ times }: Series): boolean {
  for (let i = 0; i < times.length; i++) if (monthOf(times[i]) > 0) return true;
  return false;
}

/** Whether most steps between the times, which are in order, are of a day or less. */
function isDaily({ times }: Series): boolean {
  let balance = 0;
  for (let i = 1; i < times.length; i++) {
    if (times[i] === times[i - 1]) continue;
    balance += dayOf(times[i]) > 0 && dayNumber(times[i]) - dayNumber(times[i - 1]) <= 1 ? 1 : -1;
  }
  return balance > 0;
}

/** Whether no month has two times and most steps are of one month, twice running at least as annual values never are. */
function isMonthly({ times }: Series): boolean {
  let [balance, run, longest] = [0, 0, 0];
  for (let i = 1; i < times.length; i++) {
    if (times[i] === times[i - 1]) continue;
    const months = 12 * (yearOf(times[i]) - yearOf(times[i - 1])) + monthOf(times[i]) - monthOf(times[i - 1]);
    if (months === 0) return false;
    balance += months === 1 ? 1 : -1;
    run = months === 1 ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return balance > 0 && longest > 1;
}

/** `day` stands for anything finer too, and `year` for any series that is neither daily nor monthly. */
export type Step = "day" | "month" | "year";

export function stepOf(series: Series): Step {
  if (!hasMonths(series)) return "year";
  return isDaily(series) ? "day" : isMonthly(series) ? "month" : "year";
}

/** A row's date or year, for a message. */
export function whenOf({ times }: { times: ArrayLike<number> }, row: number): string | null {
  return times.length > 0 ? (isoDate(times[row]) ?? String(yearOf(times[row]))) : null;
}
