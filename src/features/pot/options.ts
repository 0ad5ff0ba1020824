// The options of `pot`, and their checking.

import {
  distinct,
  listOf,
  NUMBER,
  named,
  numberFrom,
  numberThat,
  oneOf,
  POSITIVE,
  SWITCH,
} from "../../declarations/kinds.js";
import { namesOf } from "../../declarations/names.js";
import { type Checked, checkOptions, type Given, option } from "../../declarations/option.js";
import { exponential } from "../../distributions/exponential.js";
import { gev } from "../../distributions/gev.js";
import { gpd } from "../../distributions/gpd.js";
import { gumbel } from "../../distributions/gumbel.js";
import { bayes } from "../../estimators/bayes.js";
import { lmoments } from "../../estimators/lmoments.js";
import { mle } from "../../estimators/mle.js";
import { usageError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { READ_OPTIONS } from "../../records/options.js";
import type { PeakRule } from "../../records/peaks/peak-list.js";
import { FIT_OPTIONS, type FitSettings, fitSettings } from "../fit/options.js";

const FAMILIES = [gpd, exponential];
const METHODS = [mle, lmoments, bayes];

/** Peaks a year. Fewer gain little on annual maxima, and more bring in floods that say nothing of the tail. */
export const DEFAULT_RATE = 3;
/** Days. The customary 5 + ln(area in mi²) for a small basin. In a large one the trough keeps a long flood whole. */
const DEFAULT_SEPARATION = 7;
const DEFAULT_TROUGH = 0.75;
/** About a fortnight. Below it, the chance of a year without such a peak is lost in rounding. */
const SHORTEST_INTERVAL = 0.04;

const PICKING = "Picking the peaks";
const DAYS = numberFrom(0, 366);

export const POT_OPTIONS = {
  /** `gpd` (default) or `exponential`, for the excesses over the threshold. */
  distribution: option(named(FAMILIES), { help: namesOf(FAMILIES), argument: "name", default: "gpd" }),
  /** `mle` (default), `lmoments` or `bayes`. */
  method: option(named(METHODS), { help: namesOf(METHODS), argument: "name", default: "mle" }),
  shapePrior: {
    ...FIT_OPTIONS.shapePrior,
    help: "for bayes: MEAN,SD of the shape k, beta or flat (default: -0.1,0.2)",
  },
  /** In years. Default 2, 5, 10, 25, 50, 100, 200, 500, 1000 and 10000. Below 1 only with `recurrence`. */
  returnPeriods: { ...FIT_OPTIONS.returnPeriods, ...distinct(listOf(numberFrom(SHORTEST_INTERVAL, 1e9))) },
  /** Return periods are average intervals between peaks, in place of 1/(the chance in a year). */
  recurrence: option(SWITCH, { help: "T is the average interval between peaks, and may be under a year" }),
  values: FIT_OPTIONS.values,
  /** Default `auto`: `profile` for `mle`, `fiducial` for `lmoments`, credible limits for `bayes`. */
  ci: option(oneOf(["auto", "profile", "fiducial", "none"]), {
    help: "limits: auto (default), profile, fiducial or none",
    argument: "kind",
    default: "auto",
  }),
  confidence: FIT_OPTIONS.confidence,
  /** For fiducial limits. Default 2000. */
  replicates: FIT_OPTIONS.replicates,
  seed: FIT_OPTIONS.seed,
  plottingPosition: FIT_OPTIONS.plottingPosition,

  /** The threshold. A peak must exceed it. */
  above: option(NUMBER, { group: PICKING, help: "the threshold", argument: "x" }),
  /** The peaks a year that the threshold is to give. Default 3, or for a list of peaks all of them. */
  rate: option(POSITIVE, {
    group: PICKING,
    help: `or the threshold that gives this many peaks a year (default: ${DEFAULT_RATE})`,
    argument: "n",
  }),
  /** The least days between two peaks. Default 7. */
  separation: option(DAYS, {
    group: PICKING,
    help: `peaks are at least this far apart (default: ${DEFAULT_SEPARATION})`,
    argument: "days",
  }),
  /** Between two peaks the series falls to this share of the smaller. Default 0.75. */
  trough: option(
    numberThat((share) => share > 0 && share <= 1, message("expected/trough")),
    {
      group: PICKING,
      help: `and the series falls to this share of the smaller (default: ${DEFAULT_TROUGH})`,
      argument: "share",
    },
  ),
  /** In place of `separation` and `trough`: exceedances more than this many days apart are separate events. */
  run: option(DAYS, {
    group: PICKING,
    help: "or: exceedances more than this far apart are separate events",
    argument: "days",
  }),
  /** For a list of peaks: the length of the record less its gaps. */
  years: option(POSITIVE, {
    group: PICKING,
    help: "for a list of peaks: the length of its record, less gaps",
    argument: "years",
  }),
  months: { ...READ_OPTIONS.months, group: PICKING },
  /** For the yearly counts and the annual maxima. */
  yearStart: { ...READ_OPTIONS.yearStart, group: "Annual maxima" },
  minCoverage: { ...READ_OPTIONS.minCoverage, group: "Annual maxima" },
};

export interface PotOptions extends Given<typeof POT_OPTIONS> {}

export type PotSettings = Checked<typeof POT_OPTIONS> & {
  rule: PeakRule;
  limits: FitSettings["limits"];
  /** Those of the fit that stands beside this one. */
  annual: FitSettings;
};

export function potSettings(given: PotOptions): PotSettings {
  const options = checkOptions(POT_OPTIONS, given);
  for (const [one, other] of [
    ["above", "rate"],
    ["run", "separation"],
    ["run", "trough"],
  ] as const) {
    if (options[one] !== undefined && options[other] !== undefined)
      throw usageError("invalid-option/one-or-other", { one, other });
  }
  const { returnPeriods, recurrence, run, separation = DEFAULT_SEPARATION, trough = DEFAULT_TROUGH } = options;
  const short = returnPeriods.find((period) => period <= 1);
  if (short !== undefined && !recurrence) throw usageError("invalid-option/needs-recurrence", { period: short });

  // The annual maximum of Pareto peaks is a GEV of the same shape, and that of exponential ones a Gumbel.
  const isPareto = options.distribution === gpd;
  const { method, shapePrior, ci, confidence, replicates, seed } = options;
  if (ci === "profile" && method === lmoments) throw usageError("limits-not-applicable/peaks");
  const shared = { method: method.name, shapePrior, ci, confidence, replicates, seed };
  const annual = fitSettings({ ...shared, distribution: (isPareto ? gev : exponential).name });
  return {
    ...options,
    rule: run === undefined ? { type: "separation", separation, trough } : { type: "run", run },
    limits: annual.limits,
    annual: { ...annual, family: isPareto ? gev : gumbel },
  };
}
