import { untranslatedUsageError } from "../messages/errors.js";
import type { Extreme } from "../sample/extreme.js";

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

const isWhole = (value: number, most: number): boolean => Number.isInteger(value) && value >= 1 && value <= most;

/** The command line checks its flags as it parses them; this is for the library's callers. */
export function checkOptions(options: ReadOptions): void {
  const { extreme = "max", aggregate = "mean", decimal = "point", dateOrder = "dmy" } = options;
  const { days = 1, yearStart = 1, months = [1], minCoverage = 1, missing = [] } = options;
  const refuse = (name: keyof ReadOptions, expected: string): never => {
    throw untranslatedUsageError(`${name} must be ${expected}, not ${String(options[name])}.`);
  };
  if (extreme !== "max" && extreme !== "min") refuse("extreme", "max or min");
  if (aggregate !== "mean" && aggregate !== "sum") refuse("aggregate", "mean or sum");
  if (decimal !== "point" && decimal !== "comma") refuse("decimal", "point or comma");
  if (!["dmy", "mdy", "ymd"].includes(dateOrder)) refuse("dateOrder", "dmy, mdy or ymd");
  if (!isWhole(days, 366)) refuse("days", "a whole number from 1 to 366");
  if (!isWhole(yearStart, 12)) refuse("yearStart", "a month from 1 to 12");
  if (!Array.isArray(months) || months.length === 0 || !months.every((month) => isWhole(month, 12))) {
    refuse("months", "a list of months");
  }
  if (!(minCoverage >= 0 && minCoverage <= 1)) refuse("minCoverage", "a share from 0 to 1");
  if (!Array.isArray(missing)) refuse("missing", "a list of marks");
}
