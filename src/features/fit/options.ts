// The options of a fit, and their checking.

import {
  checkLevel,
  checkOptionNames,
  checkReturnPeriods,
  checkSeed,
  oneOf,
  wholeNumber,
} from "../../declarations/choices.js";
import { type Family, hasForm } from "../../distributions/family.js";
import { findFamily } from "../../distributions/registry.js";
import type { Estimator, EstimatorSettings } from "../../estimators/estimator.js";
import { ESTIMATORS, findEstimator } from "../../estimators/registry.js";
import { ZERO_TREATMENTS, type ZeroTreatment } from "../../estimators/sample.js";
import { LIMIT_KINDS, type LimitKind, type LimitRequest } from "../../inference/uncertainty.js";
import { untranslatedUsageError } from "../../messages/errors.js";
import { DEFAULT_SEED } from "../../numeric/random.js";
import type { Extreme } from "../../sample/extreme.js";
import { PLOTTING_POSITIONS, type PlottingPosition } from "../../sample/plotting-positions.js";
import type { GoodnessRequest } from "./model/goodness.js";

/** The options that decide the parameters. */
export interface EstimateOptions {
  /** A name or alias. Default `gev`. */
  distribution?: string;
  /** A name or alias. Default `lmoments`, or the first method that the distribution has. */
  method?: string;
  /** Default `max`, unless the record was extracted as minima. */
  extreme?: Extreme;
  /** Default `weibull`. */
  plottingPosition?: PlottingPosition;
  /** Default `conditional`: zeros get a probability of their own, and the distribution is fitted to the rest. */
  zeros?: ZeroTreatment;
  /** For `gumbel2`: how many of the n values come from the rarer population. Fixes p at 1 − cyclonic/n. */
  cyclonic?: number;
}

export interface FitOptions extends EstimateOptions {
  /** In years. Default 2, 5, 10, 25, 50, 100, 200, 500, 1000 and 10000. */
  returnPeriods?: readonly number[];
  /** Values whose rarity is wanted. */
  values?: readonly number[];
  /** The kind of confidence limits. Default `auto`: `profile` for `mle`, `fiducial` otherwise. */
  ci?: LimitKind | "auto" | "none";
  /** Default 0.95. */
  confidence?: number;
  /** Default 2000 for fiducial limits and 1000 for the bootstrap. */
  replicates?: number;
  /** Default 1. */
  seed?: number;
  /** Adds tests of goodness of fit, with p-values from `replicates` (default 1000) simulated records. */
  gof?: boolean;
  /** The number of classes of the chi-square test. Implies `gof`. */
  classes?: number;
}

export const ESTIMATE_OPTIONS = ["distribution", "method", "extreme", "plottingPosition", "zeros", "cyclonic"] as const;
export const FIT_OPTIONS = [
  ...ESTIMATE_OPTIONS,
  "returnPeriods",
  "values",
  "ci",
  "confidence",
  "replicates",
  "seed",
  "gof",
  "classes",
] as const;

export interface EstimateSettings extends EstimatorSettings {
  family: Family;
  estimator: Estimator;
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
}

function estimatorFor(family: Family, method: string | undefined): Estimator {
  const estimator = findEstimator(method ?? (hasForm(family) ? "lmoments" : "mle"));
  if (estimator.applies(family)) return estimator;
  const others = ESTIMATORS.filter((other) => other.applies(family)).map(({ name }) => name);
  throw untranslatedUsageError(
    `The method ${estimator.name} is not defined for ${family.name}. Choose from: ${others.join(", ")}.`,
    "method-not-applicable",
  );
}

export const takesCyclonic = (family: Family): boolean => family.parameterNames.includes("p");

export const CYCLONIC_USE = "--cyclonic fixes p, which only gumbel2 has. Add --dist gumbel2, or leave --cyclonic out.";

function checkCyclonic(family: Family, cyclonic: number | undefined): number | undefined {
  if (cyclonic === undefined) return undefined;
  if (!takesCyclonic(family)) throw untranslatedUsageError(CYCLONIC_USE);
  return wholeNumber(cyclonic, 2, 1e5, "The number of cyclonic years");
}

const EXTREMES: readonly Extreme[] = ["max", "min"];

export function estimateSettings(options: EstimateOptions): EstimateSettings {
  const family = findFamily(options.distribution ?? "gev");
  return {
    family,
    estimator: estimatorFor(family, options.method),
    extreme: options.extreme === undefined ? null : oneOf(EXTREMES, options.extreme, "extreme"),
    plottingPosition: oneOf(PLOTTING_POSITIONS, options.plottingPosition ?? "weibull", "plotting position"),
    zeros: oneOf(ZERO_TREATMENTS, options.zeros ?? "conditional", "treatment of zeros"),
    cyclonic: checkCyclonic(family, options.cyclonic),
  };
}

function limitKind(asked: LimitKind | "auto", { family, estimator }: EstimateSettings): LimitKind {
  const isMle = estimator.name === "mle";
  if (asked === "auto") return hasForm(family) ? (isMle ? "profile" : "fiducial") : "bootstrap";
  if (!hasForm(family) && (asked === "profile" || asked === "fiducial")) {
    throw untranslatedUsageError(`${family.name} has no ${asked} limits. Use --ci bootstrap.`, "limits-not-applicable");
  }
  if (asked === "profile" && !isMle) {
    const message = `Profile limits belong to --method mle. With ${estimator.name}, use --ci fiducial or bootstrap.`;
    throw untranslatedUsageError(message, "limits-not-applicable");
  }
  return asked;
}

function limitRequest(options: FitOptions, settings: EstimateSettings): LimitRequest | null {
  const asked = oneOf(["auto", ...LIMIT_KINDS, "none"] as const, options.ci ?? "auto", "kind of limits");
  const level = checkLevel(options.confidence);
  const seed = checkSeed(options.seed ?? DEFAULT_SEED);
  let replicates =
    options.replicates === undefined ? null : wholeNumber(options.replicates, 20, 1e6, "The number of replicates");
  if (asked === "none") return null;
  const kind = limitKind(asked, settings);
  // A percentile needs a draw beyond it.
  const needed = Math.ceil(2 / (1 - level) - 1 - 1e-6);
  if (kind === "fiducial" || kind === "bootstrap" || asked === "auto") {
    if (replicates !== null && replicates < needed) {
      throw untranslatedUsageError(
        `Limits at a level of ${level} need at least ${needed} replicates, not ${replicates}.`,
      );
    }
    if (needed > 400) replicates ??= 5 * (needed + 1);
  }
  return { kind, level, replicates, seed, automatic: asked === "auto" };
}

/** `limitRequest` checks the seed and the replicates. */
function goodnessRequest({ gof, classes, replicates, seed }: FitOptions): GoodnessRequest | null {
  if (gof !== undefined && typeof gof !== "boolean") throw untranslatedUsageError("The option gof is true or false.");
  if (!(gof ?? classes !== undefined)) return null;
  return {
    classes: classes === undefined ? null : wholeNumber(classes, 2, 1000, "The number of classes"),
    replicates: replicates ?? null,
    seed: seed ?? DEFAULT_SEED,
  };
}

export function fitSettings(options: FitOptions): FitSettings {
  checkOptionNames(options, FIT_OPTIONS);
  const settings = estimateSettings(options);
  const { values = [] } = options;
  if (!(Array.isArray(values) && values.every(Number.isFinite))) {
    throw untranslatedUsageError("Give the values whose rarity is wanted as a list of finite numbers.");
  }
  const returnPeriods = checkReturnPeriods(options.returnPeriods);
  const limits = limitRequest(options, settings);
  return Object.assign(settings, { returnPeriods, values, limits, goodness: goodnessRequest(options) });
}
