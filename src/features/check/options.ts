// The options of a check.

import { wholeNumber } from "../../declarations/kinds.js";
import { type Given, option } from "../../declarations/option.js";
import { FIT_OPTIONS } from "../fit/options.js";

export const CHECK_OPTIONS = {
  /** Which end ranks first. By default the one that was extracted, or else `max`. */
  extreme: FIT_OPTIONS.extreme,
  /** Default `weibull`. */
  plottingPosition: FIT_OPTIONS.plottingPosition,
  /** The number of classes in the frequency table. By default Sturges's rule. */
  classes: option(wholeNumber(2, 1000), {
    help: "classes in the frequency table (default: Sturges's rule)",
    argument: "count",
  }),
};

export interface CheckOptions extends Given<typeof CHECK_OPTIONS> {}
