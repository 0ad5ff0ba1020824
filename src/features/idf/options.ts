// The options of `idf`, and their checking.

import { type Argument, numberThat, oneOf, parseNumber } from "../../declarations/kinds.js";
import { checkOptions, type Given, option } from "../../declarations/option.js";
import { gev } from "../../distributions/gev.js";
import { gumbel } from "../../distributions/gumbel.js";
import { usageError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { DURATION_LIST } from "../../records/rain/options.js";
import { FIT_OPTIONS, type FitSettings, fitSettings } from "../fit/options.js";

export const USUAL_PERIODS = [2, 5, 10, 25, 50, 100];

/** A fixed interval holds at least half of any window of its length. */
const FACTOR = numberThat((factor) => factor >= 1 && factor <= 2, message("expected/interval-factor"));

const INTERVAL_FACTOR: Argument<number | "weiss"> = {
  parse: (text, name) =>
    /^weiss$/i.test(text) ? "weiss" : /\d/.test(text) ? parseNumber(text, name) : FACTOR.check(text, name),
  check: (given, name) => (given === "weiss" ? given : FACTOR.check(given, name)),
};

const { distribution, method, shapePrior, returnPeriods, ci, confidence, replicates, seed } = FIT_OPTIONS;

export const IDF_OPTIONS = {
  /** Those of the design table: minutes, or text such as `1h`. By default, those measured. */
  durations: option(DURATION_LIST, {
    help: "such as 10min,1h,24h (default: the table's own, or the usual ones for a series)",
    argument: "list",
  }),
  /** In years. Default 2, 5, 10, 25, 50 and 100. */
  returnPeriods: {
    ...returnPeriods,
    help: "such as 10,100 (default: 2 to 100)",
    default: USUAL_PERIODS as readonly number[],
  },
  /** Default `joint`. */
  model: option(oneOf(["joint", "separate"]), {
    help: "joint (default): one model whose curves cannot cross; separate: a fit for each duration",
    argument: "kind",
    default: "joint",
  }),
  /** Default `gev`. The joint model takes `gev` or `gumbel`. */
  distribution: { ...distribution, help: "gev or gumbel; for separate fits, any that fit takes" },
  /** For separate fits. Default `lmoments`. */
  method: { ...method, help: "for separate fits, any that fit takes (default: lmoments)" },
  shapePrior,
  /** Corrects readings at fixed intervals: a factor, or `weiss` for one that falls with the number of readings. */
  intervalFactor: option(INTERVAL_FACTOR, {
    help: "correct fixed-interval readings: a factor such as 1.13, or weiss",
    argument: "factor",
  }),
  /** For the joint model, `auto` is the profile, adjusted for the dependence of a year's durations. */
  ci,
  confidence,
  replicates,
  seed,
};

export interface IdfOptions extends Given<typeof IDF_OPTIONS> {}

export interface IdfSettings {
  model: "joint" | "separate";
  /** In ascending order. Null for those measured. */
  durations: readonly number[] | null;
  intervalFactor: number | "weiss" | null;
  fit: FitSettings;
}

export function idfSettings(given: IdfOptions): IdfSettings {
  const checked = checkOptions(IDF_OPTIONS, given);
  const { model: _model, durations: _durations, intervalFactor: _factor, ...fitting } = given;
  const { model, durations = [], intervalFactor = null, distribution: family, method: asked, returnPeriods } = checked;
  if (returnPeriods.length === 0) throw usageError("invalid-option/no-return-period");
  if (model === "joint") {
    const refuse = (name: string, value: string) => usageError("invalid-option/not-joint", { name, value });
    if (family !== gev && family !== gumbel) throw refuse("distribution", family.name);
    if (asked && asked.name !== "mle") throw refuse("method", asked.name);
    if (checked.ci === "fiducial") throw refuse("ci", checked.ci);
    fitting.method = "mle";
  }
  return {
    model,
    durations: durations.length > 0 ? [...new Set(durations)].sort((a, b) => a - b) : null,
    intervalFactor,
    fit: fitSettings({ ...fitting, returnPeriods }),
  };
}
