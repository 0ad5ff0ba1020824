// The options of reading a file. None has a default here, since a reader must know which of them were given.

import type { Argument } from "../declarations/kinds.js";
import {
  distinct,
  listOf,
  numberThat,
  oneOf,
  parseNumber,
  repeated,
  TEXT,
  unexpected,
  wholeNumber,
} from "../declarations/kinds.js";
import type { Given } from "../declarations/option.js";
import { option } from "../declarations/option.js";
import { message } from "../messages/message.js";
import { isMonth, monthNumber } from "./calendar.js";

const READING = "Reading the file";
const EXTRACTING = "Monthly, daily or finer values";

export const DEFAULT_COVERAGE = 0.9;

/** A name, or a position from 1. */
const NAME: Argument<string> = {
  ...TEXT,
  check: (given, name) => TEXT.check(typeof given === "number" ? String(given) : given, name),
};

/** One name or several. A comma may be part of a name, so only the file's own names can tell where a list parts. */
const NAMES: Argument<string | readonly string[], string[]> = {
  parse: (text, _, earlier = []) => [earlier, text].flat(),
  check: (given, name) => [given].flat().map((one) => NAME.check(one, name)),
};

const MARKS: Argument<readonly string[], string[]> = {
  // `-99,9` is one mark with a decimal comma: as a list it would make every 9 missing.
  parse: (text, _, earlier = []) => [...earlier, ...(/^-\d+,\d+$/.test(text) ? [text] : text.split(","))],
  check: repeated(NAME).check,
};

const MONTH: Argument<number> = {
  parse: (text, name) => MONTH.check(monthNumber(text.trim()) || Number(text) || text, name),
  check: numberThat(isMonth, message("expected/month")).check,
};

/** `6-9`, `nov-mar` or `dec,jan,feb`. */
const SEASON: Argument<readonly number[], number[]> = {
  parse: (text, name) =>
    text.split(",").flatMap((part) => {
      const [first, last = first] = part.split(/-(.*)/s, 2).map((month) => MONTH.parse(month, name));
      return Array.from({ length: ((last - first + 12) % 12) + 1 }, (_, step) => ((first + step - 1) % 12) + 1);
    }),
  check(given, name) {
    if (Array.isArray(given) && given.length > 0) return given.map((month) => MONTH.check(month, name));
    throw unexpected(name, given, message("expected/months"));
  },
};

const COVERAGE: Argument<number> = {
  parse: (text, name) => parseNumber(text.replace(/%$/, ""), name) / (text.endsWith("%") ? 100 : 1),
  check: numberThat((share) => share >= 0 && share <= 1, message("expected/coverage")).check,
};

const DAYS = wholeNumber(1, 366);

export const READ_OPTIONS = {
  /** The file's name, for messages and for the record's default name. */
  source: option(TEXT),
  /** The column of values, by name or by position from 1. */
  column: option(NAMES, { group: READING, argument: "name", help: "column of values, by name or position" }),
  /** The station, by name or number. */
  station: option(NAMES, { group: READING, argument: "name", help: "station, where the file holds several" }),
  /** The sheet of a workbook, by name or by position from 1. */
  sheet: option(NAME, { group: READING, argument: "name", help: "sheet of a workbook, by name or position" }),
  /** The column of dates or years, by name or by position from 1. */
  dateColumn: option(NAME, { group: READING, argument: "name", help: "column of dates or years, if in doubt" }),
  /** Values that carry any of these qualification codes are left out. */
  excludeCodes: option(listOf(NAME), {
    group: READING,
    argument: "codes",
    help: "leave out values with these codes, such as 6,C",
  }),
  /** Marks of a missing value, beside the usual ones. */
  missing: option(MARKS, { group: READING, argument: "marks", help: "further marks of a missing value, such as -1,M" }),
  decimal: option(oneOf(["point", "comma"]), { group: READING, argument: "mark", help: "point or comma, if in doubt" }),
  dateOrder: option(oneOf(["dmy", "mdy", "ymd"]), {
    group: READING,
    argument: "order",
    help: "dmy, mdy or ymd, if in doubt",
  }),
  /** Any label that `TextDecoder` knows, such as `windows-1250`. */
  encoding: option(TEXT, { group: READING, argument: "name", help: "encoding, if not UTF-8, UTF-16 or Windows-1252" }),

  /** Default `max`. */
  extreme: option(oneOf(["max", "min"]), { argument: "kind", help: "max for floods (default), min for low flows" }),
  /** Length of the moving window. Without it, the extreme is that of the single readings. */
  days: option(DAYS),
  /** What is taken over the window. Default `mean`. */
  aggregate: option(oneOf(["mean", "sum"]), {
    group: EXTRACTING,
    argument: "how",
    help: "mean (default) or sum over those days",
  }),
  /** The month, 1 to 12, in which a year starts. Default 1. A year is named for its end. */
  yearStart: option(MONTH, {
    group: EXTRACTING,
    argument: "month",
    help: "first month of the year (default: January)",
  }),
  /** The months, 1 to 12, of the season. Default all. */
  months: option(SEASON, {
    group: EXTRACTING,
    argument: "season",
    help: "use only these months, such as 6-9 or dec,jan,feb",
  }),
  /** The share of a year, or of its season, that must have values. Default 0.9. */
  minCoverage: option(COVERAGE, {
    group: EXTRACTING,
    argument: "share",
    help: `drop years with less data than this (default: ${DEFAULT_COVERAGE})`,
  }),
};

/** `days`, where several durations can be taken at once. */
export const DURATIONS = option(distinct(listOf(DAYS)), {
  group: EXTRACTING,
  argument: "n",
  help: "take the extreme of the n-day moving mean",
});

export type ReadOptions = Given<typeof READ_OPTIONS>;
export type DecimalMark = NonNullable<ReadOptions["decimal"]>;
export type DateOrder = NonNullable<ReadOptions["dateOrder"]>;
