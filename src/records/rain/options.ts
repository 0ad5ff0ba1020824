import { type Argument, listOf, oneOf, unexpected } from "../../declarations/kinds.js";
import { type Checked, type Given, option } from "../../declarations/option.js";
import { message } from "../../messages/message.js";
import { READ_OPTIONS } from "../options.js";
import { DAY, durationIn } from "./duration.js";

/** A number of minutes, or text with its unit. A flag must give the unit, as 24 could be minutes or hours. */
const DURATION: Argument<string | number, number> = {
  parse: (text) => text,
  check(given, name) {
    const minutes =
      typeof given === "string" && /^[\d.]/.test(given) ? durationIn(given.replace(/^\./, "0."))?.minutes : given;
    if (typeof minutes === "number" && minutes > 0 && minutes <= 366 * DAY) return minutes;
    throw unexpected(name, given, message("expected/duration"));
  },
};

export const DURATION_LIST = listOf(DURATION);

const { extreme: _extreme, days: _days, aggregate: _aggregate, ...reading } = READ_OPTIONS;

export const RAINFALL_OPTIONS = {
  ...reading,
  /** For a series, the durations whose maxima are wanted: minutes, or text such as `1h`. By default the usual ones. */
  durations: option(DURATION_LIST),
  /** For a table whose headings do not tell them, the duration of each column of values in turn. */
  columnDurations: option(DURATION_LIST, {
    group: reading.column.group,
    argument: "list",
    help: "duration of each column in turn, if the headings do not tell",
  }),
  /** What the values are. By default their unit tells, or whether they rise with duration. */
  quantity: option(oneOf(["depth", "intensity"]), {
    group: reading.column.group,
    argument: "kind",
    help: "depth or intensity, if in doubt",
  }),
};

export interface RainfallOptions extends Given<typeof RAINFALL_OPTIONS> {}

export type RainfallSettings = Partial<
  Pick<Checked<typeof RAINFALL_OPTIONS>, "durations" | "columnDurations" | "quantity">
>;
