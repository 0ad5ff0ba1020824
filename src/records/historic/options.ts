// The options that add historic and censored floods to a record. This file loads none of the code that applies them.

import { type Argument, parseNumber, repeated, SWITCH, unexpected, wholeNumber } from "../../declarations/kinds.js";
import { type Checked, type Given, option } from "../../declarations/option.js";
import { usageError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import type { Message } from "../../messages/wording.js";

/** In the years `from` to `to`, any peak of `lower` or more would have been recorded. */
export interface PerceptionThreshold {
  from: number;
  to: number;
  lower: number;
}

/** A year's peak, known to lie from `lower` to `upper`. Both are the same if it is exact; an upper end of null is open. */
export interface GivenFlood {
  year: number;
  lower: number;
  upper: number | null;
}

/** Room for any paleoflood study. */
const YEAR = wholeNumber(-100_000, 100_000);

/** The fields of an object that has no others: a stray one, such as a threshold's `upper`, would be ignored unnoticed. */
function fieldsOf<T>(given: unknown, names: readonly (keyof T)[], option: string, expected: Message): T {
  const isObject = typeof given === "object" && given !== null;
  if (isObject && Object.keys(given).every((name) => names.includes(name as keyof T))) return given as T;
  throw unexpected(option, isObject ? JSON.stringify(given) : given, expected);
}

const THRESHOLD: Argument<PerceptionThreshold> = {
  parse(text, option) {
    const [, from, to = from, flow] = /^(-?\d+)(?:[-–](-?\d+))?:(.+)$/.exec(text.trim()) ?? [];
    if (!flow) throw unexpected(option, text, message("expected/threshold"));
    return { from: Number(from), to: Number(to), lower: parseNumber(flow, option) };
  },
  check(given, option) {
    const names = ["from", "to", "lower"] as const;
    const { from, to, lower } = fieldsOf<PerceptionThreshold>(given, names, option, message("expected/fields", names));
    if (!(Number.isFinite(lower) && lower > 0)) throw usageError("invalid-option/threshold-flow", { flow: `${lower}` });
    if (YEAR.check(from, option) > YEAR.check(to, option)) throw usageError("invalid-option/period", { from, to });
    return { from, to, lower };
  },
};

const FLOOD: Argument<GivenFlood> = {
  parse(text, option) {
    const [, year, lower, upper = lower] = /^(-?\d+):(.+?)(?:(?<!e)[-–](.+))?$/i.exec(text.trim()) ?? [];
    if (!lower) throw unexpected(option, text, message("expected/flood"));
    const open = /^inf(inity|inito)?$/i.test(upper);
    return { year: Number(year), lower: parseNumber(lower, option), upper: open ? null : parseNumber(upper, option) };
  },
  check(given, option) {
    const { year, lower, upper } = Object(given) as GivenFlood;
    if (year === undefined) throw unexpected(option, given, message("expected/fields", ["year", "lower", "upper"]));
    YEAR.check(year, option);
    const inOrder = upper === null || (typeof upper === "number" && upper >= lower);
    if (Number.isFinite(lower) && lower >= 0 && inOrder) return { year, lower, upper };
    throw usageError("invalid-option/flood-range", { year, lower: `${lower}`, upper: `${upper ?? "inf"}` });
  },
};

/** A list that may also be given as its flag's text, so that what a message suggests works in the library too. */
function listOrText<T>(item: Argument<T>): Argument<readonly T[], T[]> {
  const check = (given: unknown, option: string): T =>
    item.check(typeof given === "string" ? item.parse(given, option) : given, option);
  const list = repeated({ ...item, check });
  return { ...list, check: (given, option) => list.check(typeof given === "string" ? [given] : given, option) };
}

const group = "Historic floods";

export const HISTORIC_OPTIONS = {
  /** Periods in which every flood above a flow would have been recorded. */
  thresholds: option(listOrText(THRESHOLD), {
    help: "any flood this large would have been recorded, such as 1890-1929:18000; repeatable",
    argument: "years:flow",
    group,
  }),
  /** Historic peaks to add to the record. Each needs a threshold for its year. */
  historic: option(listOrText(FLOOD), {
    help: "add a historic peak, such as 1897:25000 or 1897:20000-30000; repeatable",
    argument: "year:flow",
    group,
  }),
  /** Gauged years whose peak is known only as a range. Each replaces any value that the record has for its year. */
  intervals: option(listOrText(FLOOD), {
    help: "a gauged peak known only as a range; repeatable",
    argument: "year:low-high",
    group,
  }),
  /** Leaves out the record's historic peaks. */
  ignoreHistoric: option(SWITCH, { help: "leave out the file's historic peaks", group }),
};

export interface HistoricOptions extends Given<typeof HISTORIC_OPTIONS> {}

/** The options, checked against each other. The thresholds are in order of year. */
export type HistoricSettings = Required<HistoricOptions>;

export function historicSettings(options: Checked<typeof HISTORIC_OPTIONS>): HistoricSettings {
  const { historic = [], intervals = [], ignoreHistoric = false } = options;
  const thresholds = (options.thresholds ?? []).toSorted((a, b) => a.from - b.from);
  const overlapping = thresholds.find(({ from }, i) => i > 0 && thresholds[i - 1].to >= from);
  if (overlapping) throw usageError("invalid-option/thresholds-overlap", { year: overlapping.from });
  const years = [...historic, ...intervals].map(({ year }) => year).sort((a, b) => a - b);
  const twice = years.find((year, i) => year === years[i - 1]);
  if (twice !== undefined) throw usageError("invalid-option/flood-twice", { year: twice });
  return { thresholds, historic, intervals, ignoreHistoric };
}

/** Whether the options add anything to the record. */
export const addsFloods = ({ thresholds, historic, intervals }: HistoricSettings): boolean =>
  thresholds.length + historic.length + intervals.length > 0;
