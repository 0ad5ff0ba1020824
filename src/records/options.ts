import { usageError } from "../errors.js";
import type { Extreme } from "./record.js";

export type DecimalMark = "point" | "comma";
export type DateOrder = "dmy" | "mdy" | "ymd";
export type Aggregate = "mean" | "sum";

/** How annual values are drawn from a daily or finer series. */
export interface ExtractOptions {
  /** Default `max`. */
  extreme?: Extreme;
  /** Length of the moving window. Without it, the extreme is that of the single readings. */
  days?: number;
  /** What is taken over the window. Default `mean`. */
  aggregate?: Aggregate;
  /** The month, 1 to 12, in which a year starts. Default 1. A year is named for its end. */
  yearStart?: number;
  /** The months, 1 to 12, of the season. Default all. */
  months?: readonly number[];
  /** The share of a year, or of its season, that must have values. Default 0.9. */
  minCoverage?: number;
}

export interface ReadOptions extends ExtractOptions {
  /** The file's name, for messages and for the record's default name. */
  source?: string;
  /** The column of values, by name or by position from 1. */
  column?: string | readonly string[];
  /** The station, by name or number. */
  station?: string | readonly string[];
  /** The sheet of a workbook, by name or by position from 1. */
  sheet?: string;
  /** Marks of a missing value, beside the usual ones. */
  missing?: readonly string[];
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** Any label that `TextDecoder` knows, such as `windows-1250`. */
  encoding?: string;
}

/** The command line checks its flags as it parses them; this is for the library's callers. */
export function checkOptions(options: ReadOptions): void {
  const whole = (most: number) => (value: number) => Number.isInteger(value) && value >= 1 && value <= most;
  const check = <Value>(name: string, value: Value | undefined, valid: (value: Value) => boolean, expected: string) => {
    if (value !== undefined && !valid(value)) throw usageError(`${name} must be ${expected}, not ${String(value)}.`);
  };
  const choice = (name: keyof ReadOptions, ...choices: unknown[]) =>
    check(name, options[name], (value) => choices.includes(value), choices.join(" or "));
  choice("extreme", "max", "min");
  choice("aggregate", "mean", "sum");
  choice("decimal", "point", "comma");
  choice("dateOrder", "dmy", "mdy", "ymd");
  check("days", options.days, whole(366), "a whole number from 1 to 366");
  check("yearStart", options.yearStart, whole(12), "a month from 1 to 12");
  check(
    "months",
    options.months,
    (all) => Array.isArray(all) && all.length > 0 && all.every(whole(12)),
    "a list of months",
  );
  check("minCoverage", options.minCoverage, (share) => share >= 0 && share <= 1, "a share from 0 to 1");
  check("missing", options.missing, Array.isArray, "a list of marks");
}
