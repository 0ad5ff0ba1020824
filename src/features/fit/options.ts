// The options of a fit, and their checking.

import {
  LEVEL,
  MEASUREMENTS,
  named,
  oneOf,
  RETURN_PERIODS,
  SWITCH,
  TEXT,
  wholeNumber,
} from "../../declarations/kinds.js";
import { namesOf } from "../../declarations/names.js";
import { type Checked, checkOptions, type Given, option } from "../../declarations/option.js";
import { type Family, hasForm } from "../../distributions/family.js";
import { FAMILIES, findFamily } from "../../distributions/registry.js";
import { hasTwoPopulations } from "../../distributions/two-populations.js";
import { bayes } from "../../estimators/bayes.js";
import type { EstimatorSettings, Method } from "../../estimators/estimator.js";
import { findEstimator, METHODS } from "../../estimators/registry.js";
import { ZERO_TREATMENTS, type ZeroTreatment } from "../../estimators/sample.js";
import { LIMIT_KINDS, type LimitKind, type LimitRequest } from "../../inference/uncertainty.js";
import { usageError } from "../../messages/errors.js";
import { DEFAULT_SEED } from "../../numeric/random.js";
import {
  addsFloods,
  HISTORIC_OPTIONS,
  type HistoricSettings,
  historicSettings,
} from "../../records/historic/options.js";
import type { Extreme } from "../../sample/extreme.js";
import { PLOTTING_POSITIONS } from "../../sample/plotting-positions.js";
import type { GoodnessRequest } from "./model/goodness.js";
import { checkShapePrior, SHAPE_PRIOR } from "./model/shape-prior.js";

/** The options that decide the parameters. */
export const ESTIMATE_OPTIONS = {
  /** A name or alias. Default `gev`. */
  distribution: option({ ...TEXT, check: findFamily }, { help: namesOf(FAMILIES), argument: "name", default: "gev" }),
  /** A name or alias. Default `lmoments`, or `mle` for two populations. */
  method: option(named(METHODS), { help: `${namesOf(METHODS)} (default: lmoments)`, argument: "name" }),
  /** Default `max`, unless the record was extracted as minima. */
  extreme: option(oneOf(["max", "min"]), { help: "max for floods (default), min for low flows", argument: "kind" }),
  /** Default `weibull`. */
  plottingPosition: option(oneOf(PLOTTING_POSITIONS), {
    help: PLOTTING_POSITIONS.join(", "),
    argument: "name",
    default: "weibull",
  }),
  /** Default `conditional`: zeros get a probability of their own, and the distribution is fitted to the rest. */
  zeros: option(oneOf(ZERO_TREATMENTS), {
    help: "conditional (default): fit the non-zero years; keep: fit zeros as values",
    argument: "how",
    default: "conditional",
  }),
  /** For `gumbel2`: how many of the n values come from the rarer population. Fixes p at 1 − cyclonic/n. */
  cyclonic: option(wholeNumber(2, 1e5), {
    help: "for gumbel2: how many years belong to the rarer population",
    argument: "years",
  }),
  /** For `bayes`: `{ mean, sd }` of a normal, `beta` or `flat`. The default suits floods and rain, and is flat for minima. */
  shapePrior: option(SHAPE_PRIOR, {
    help: "for bayes: MEAN,SD of the shape k or the skew, beta or flat (default: -0.1,0.2 for the GEV's floods)",
    argument: "prior",
  }),
};

/** Every option of `fit`. Other commands take from here those that they share with it. */
export const FIT_OPTIONS = {
  ...ESTIMATE_OPTIONS,
  /** In years. Default 2, 5, 10, 25, 50, 100, 200, 500, 1000 and 10000. */
  returnPeriods: option(RETURN_PERIODS, {
    help: "such as 10,100 (default: 2 to 10000)",
    argument: "years",
    short: "-T",
    default: [2, 5, 10, 25, 50, 100, 200, 500, 1000, 10000],
  }),
  /** Values whose rarity is wanted. */
  values: option(MEASUREMENTS, { help: "how rare is this value?", argument: "x" }),
  /** The kind of confidence limits. Default `auto`: `profile` for `mle`, credible limits for `bayes`, `fiducial` otherwise. */
  ci: option(oneOf(["auto", ...LIMIT_KINDS, "none"]), {
    help: `limits: auto (default), ${LIMIT_KINDS.join(", ")} or none`,
    argument: "kind",
    default: "auto",
  }),
  /** Default 0.95. */
  confidence: option(LEVEL, { help: "confidence level", argument: "level", default: 0.95 }),
  /** Default 2000 for fiducial limits and 1000 for the bootstrap. */
  replicates: option(wholeNumber(20, 1e6), { help: "number of simulated samples", argument: "count" }),
  /** Default 1. */
  seed: option(wholeNumber(0, 2 ** 32 - 1), {
    help: "seed of the random numbers",
    argument: "number",
    default: DEFAULT_SEED,
  }),
  /** Adds tests of goodness of fit, with p-values from `replicates` (default 1000) simulated records. */
  gof: option(SWITCH, { help: "test the goodness of fit, with bootstrap p-values" }),
  /** The number of classes of the chi-square test. Implies `gof`. */
  classes: option(wholeNumber(2, 1000), { help: "classes of its chi-square test (at most n/5)", argument: "count" }),
  ...HISTORIC_OPTIONS,
};

export interface EstimateOptions extends Given<typeof ESTIMATE_OPTIONS> {}
export interface FitOptions extends Given<typeof FIT_OPTIONS> {}

export interface EstimateSettings extends EstimatorSettings {
  family: Family;
  estimator: Method;
  /** Null leaves it to the record. */
  extreme: Extreme | null;
  zeros: ZeroTreatment;
}

/** Options that have been checked, with their defaults filled in. */
export interface FitSettings extends EstimateSettings {
  returnPeriods: readonly number[];
  values: readonly number[];
  limits: LimitRequest | null;
  goodness: GoodnessRequest | null;
  history: HistoricSettings;
}

function estimatorFor(
  family: Family,
  estimator: Method = findEstimator(hasTwoPopulations(family) ? "mle" : "lmoments"),
): Method {
  if (estimator.applies(family)) return estimator;
  const others = METHODS.filter((other) => other.applies(family)).map(({ name }) => name);
  throw usageError("method-not-applicable", { method: estimator.name, family: family.name, others });
}

/** Whether a fit can take in historic and censored floods. It needs the likelihood of one population of maxima. */
export const takesHistory = ({ family, estimator, extreme }: EstimateSettings): boolean =>
  hasForm(family) && (estimator === bayes || estimator.name === "mle") && extreme !== "min";

export const takesCyclonic = (family: Family): boolean => family.parameterNames.includes("p");

function settingsOf(options: Checked<typeof ESTIMATE_OPTIONS>): EstimateSettings {
  const { distribution: family, method, extreme = null, plottingPosition, zeros, cyclonic, shapePrior } = options;
  const estimator = estimatorFor(family, method);
  if (cyclonic !== undefined && !takesCyclonic(family)) throw usageError("invalid-option/cyclonic");
  if (shapePrior !== undefined) checkShapePrior(shapePrior, family, estimator);
  return { family, estimator, extreme, plottingPosition, zeros, cyclonic, shapePrior };
}

export function estimateSettings(options: EstimateOptions): EstimateSettings {
  return settingsOf(checkOptions(ESTIMATE_OPTIONS, options));
}

function limitKind(asked: LimitKind | "auto", { family, estimator }: EstimateSettings): LimitRequest["kind"] {
  if (estimator === bayes) {
    if (asked === "auto") return "credible";
    throw usageError("limits-not-applicable/bayes", { kind: asked });
  }
  const isMle = estimator.name === "mle";
  if (asked === "auto") return hasForm(family) ? (isMle ? "profile" : "fiducial") : "bootstrap";
  if (!hasForm(family) && (asked === "profile" || asked === "fiducial")) {
    throw usageError("limits-not-applicable/family", { family: family.name, kind: asked });
  }
  if (asked === "profile" && !isMle) throw usageError("limits-not-applicable/profile", { method: estimator.name });
  return asked;
}

/** The replicates for percentile limits at a level: those given, more than usual for a high level, or null for the usual. */
export function replicatesFor(level: number, given: number | undefined): number | null {
  // A percentile needs a draw beyond it, and five to be steady.
  const needed = Math.ceil(2 / (1 - level) - 1 - 1e-6);
  if (given !== undefined && given < needed)
    throw usageError("invalid-option/few-replicates", { level, needed, given });
  return given ?? (needed > 400 ? 5 * (needed + 1) : null);
}

function limitRequest(options: Checked<typeof FIT_OPTIONS>, settings: EstimateSettings): LimitRequest | null {
  const { ci, confidence: level, seed } = options;
  if (ci === "none") return null;
  const kind = limitKind(ci, settings);
  const mayDraw = ci !== "profile" && ci !== "asymptotic" && kind !== "credible";
  const replicates = mayDraw ? replicatesFor(level, options.replicates) : (options.replicates ?? null);
  return { kind, level, replicates, seed, automatic: ci === "auto" };
}

export function fitSettings(given: FitOptions): FitSettings {
  const options = checkOptions(FIT_OPTIONS, given);
  const { returnPeriods, values = [], gof, classes = null, replicates = null, seed } = options;
  const settings = settingsOf(options);
  const goodness = (gof ?? classes !== null) ? { classes, replicates, seed } : null;
  const history = historicSettings(options);
  if (addsFloods(history) && !takesHistory(settings)) throw usageError("history-not-applicable/options");
  return Object.assign(settings, { returnPeriods, values, limits: limitRequest(options, settings), goodness, history });
}
