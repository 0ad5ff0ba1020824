// The options of a joint fit. Every `fit` command reads them, so this file loads none of the joint models.

import { listOf, NUMBER, named, oneOf, oneOrMore, repeated, SWITCH } from "../../declarations/kinds.js";
import { namesOf } from "../../declarations/names.js";
import { type Given, option } from "../../declarations/option.js";
import type { Family } from "../../distributions/family.js";
import { gev } from "../../distributions/gev.js";
import { gumbel } from "../../distributions/gumbel.js";
import { gumbel2 } from "../../distributions/gumbel2.js";
import { tcev } from "../../distributions/tcev.js";
import { ESTIMATORS } from "../../estimators/registry.js";
import { FIT_OPTIONS } from "../fit/options.js";

/** Whether a distribution's name means the logistic model with Gumbel margins. Case and hyphens do not matter. */
export function isBigumbel(name: unknown): boolean {
  return typeof name === "string" && /^(bi|bivariate)[-_ ]?gumbel$/i.test(name);
}

const MARGINS: readonly Family[] = [gumbel, gev, gumbel2, tcev];
const group = "Stations fitted together";

/** The options that choose the model. */
export const JOINT_MODEL_OPTIONS = {
  /** Each station's distribution, or one for all: `gumbel` (default), `gev`, `gumbel2` or `tcev`. */
  margins: option(oneOrMore(named(MARGINS)), {
    help: `for each station: ${namesOf(MARGINS)}`,
    argument: "names",
    default: "gumbel",
    group,
  }),
  /** Default `logistic`. */
  model: option(oneOf(["logistic", "mixed"]), {
    help: "logistic (default), or Gumbel's mixed model",
    argument: "name",
    default: "logistic",
    group,
  }),
};

/** Those that `fit` lacks. */
export const JOINT_ONLY_OPTIONS = {
  ...JOINT_MODEL_OPTIONS,
  /** Use only the years that all stations have. */
  commonYears: option(SWITCH, { help: "use only the years that all stations have", default: false, group }),
  /** Pair the values in the order given, from the first, and not by year. */
  pairByRow: option(SWITCH, { help: "pair the values row by row, where there are no years", default: false, group }),
  /** Sets of values, one a station, whose joint return periods are wanted. */
  at: option(repeated(listOf(NUMBER)), {
    help: "joint return periods of one value a station; may be repeated",
    argument: "x,y",
    group,
  }),
};

const { extreme, returnPeriods, ci, confidence, replicates, seed, plottingPosition, zeros } = FIT_OPTIONS;

/** Those that each station fitted alone gets as they are. */
export const STATION_OPTIONS = {
  extreme,
  returnPeriods,
  ci,
  confidence,
  replicates,
  seed,
  plottingPosition,
  zeros: { ...zeros, help: "keep: fit zeros as values. By default a record with zeros is refused" },
};

export const JOINT_OPTIONS = {
  /** `mle` (default), `pome`, `moments`, `lmoments` or `sextiles`. */
  method: option(named(ESTIMATORS), {
    help: "mle (default), pome, moments, lmoments or sextiles",
    argument: "name",
    default: "mle",
  }),
  ...STATION_OPTIONS,
  ...JOINT_ONLY_OPTIONS,
};

export interface JointOptions extends Given<typeof JOINT_OPTIONS> {}
