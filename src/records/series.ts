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
export function isDaily({ times }: Series): boolean {
  let balance = 0;
  for (let i = 1; i < times.length; i++) {
    if (times[i] === times[i - 1]) continue;
    balance += dayOf(times[i]) > 0 && dayNumber(times[i]) - dayNumber(times[i - 1]) <= 1 ? 1 : -1;
  }
  return balance > 0;
}

/** A row's date or year, for a message. */
export function whenOf({ times }: { times: ArrayLike<number> }, row: number): string | null {
  return times.length > 0 ? (isoDate(times[row]) ?? String(yearOf(times[row]))) : null;
}
