import { type Given, option } from "../../declarations/option.js";
import { DURATIONS, READ_OPTIONS } from "../../records/options.js";
import { DURATION_LIST } from "../../records/rain/options.js";

export const EXTRACT_OPTIONS = {
  ...READ_OPTIONS,
  days: DURATIONS,
  /** For rain: the largest sums over these durations, in minutes or as text such as `1h`. */
  durations: option(DURATION_LIST, {
    group: DURATIONS.group,
    argument: "list",
    help: "for rain: the largest sums over these, such as 10min,1h,24h",
  }),
};

export interface ExtractOptions extends Given<typeof EXTRACT_OPTIONS> {}
