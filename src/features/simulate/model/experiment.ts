// An experiment is a known population and the methods to be tried on it. This file also has the one for one station.

import { distributionOf, type Model, probabilityOf } from "../../../distributions/model.js";
import { findFamily } from "../../../distributions/registry.js";
import { ESTIMATORS, findEstimator } from "../../../estimators/registry.js";
import type { Quantile } from "../../../inference/result.js";
import type { LimitRequest } from "../../../inference/uncertainty.js";
import { untranslatedUsageError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import type { Random } from "../../../numeric/random.js";
import { recordOf } from "../../../records/summary.js";
import { analyse } from "../../fit/fit.js";
import { fitSettings } from "../../fit/options.js";
import { namedParameters, type SimulateOptions, type SimulateSettings, trueModel } from "../options.js";
import type { SimulateResult } from "../result.js";

/** The values of each station. All records start in the same year. */
export type Records = number[][];

export interface Trial {
  method: string;
  joint: boolean;
  limits: LimitRequest | null;
  parameterNames: readonly string[];
  /** The design values go station by station. Throws a refusal where there is no fit. */
  run(records: Records, index: number): { parameters: Record<string, number>; quantiles: Quantile[] };
}

export interface Experiment {
  population: Pick<SimulateResult, "distribution" | "model" | "margins" | "parameters" | "zeroProbability">;
  /** The true distribution of each station. */
  models: Model[];
  draw(random: Random): Records;
  trials: Trial[];
  warnings: Notice[];
}

export function trueQuantile(model: Model, returnPeriod: number, { extreme }: SimulateSettings): number {
  return distributionOf(model).quantile(probabilityOf(returnPeriod, extreme));
}

/** The methods asked for, each once. `all` and the default keep to those that apply. */
export function methodsOf({ methods }: SimulateOptions, applicable: string[], usual: readonly string[]): string[] {
  if (methods === undefined) return usual.filter((name) => applicable.includes(name));
  const names: unknown = typeof methods === "string" ? [methods] : methods;
  if (!Array.isArray(names) || names.length === 0)
    throw untranslatedUsageError('Give the methods as a list of names, or "all".');
  if (names.some((name) => String(name).toLowerCase() === "all")) return applicable;
  return [...new Set(names.map((name) => findEstimator(name).name))];
}

/** A bootstrap inside a simulation is a million fits, so it runs only when limits were asked for in so many words. */
export function sparingBootstrap<Settings extends { limits: LimitRequest | null }>(
  settings: Settings,
  { ci, replicates, confidence }: SimulateOptions,
  warnings: Notice[],
): Settings {
  if (settings.limits?.kind !== "bootstrap" || (ci ?? replicates ?? confidence) !== undefined) return settings;
  const message = "Bootstrap limits are slow to simulate, so their coverage was not measured. Add --ci auto to do so.";
  if (warnings.length === 0) warnings.push({ code: "coverage-not-measured", message });
  return { ...settings, limits: null };
}

/**
 * Each sample's bootstrap gets a seed of its own: with one for all, the luck of those few replicates would never
 * average out. Fiducial limits keep theirs, because their speed comes from drawing the replicates once.
 */
export function reseeded<Settings extends { limits: LimitRequest | null }>(
  settings: Settings,
  index: number,
): Settings {
  const { limits } = settings;
  if (!limits || limits.kind === "fiducial" || limits.kind === "profile") return settings;
  return { ...settings, limits: { ...limits, seed: (limits.seed + index) >>> 0 } };
}

export function singleExperiment(options: SimulateOptions, settings: SimulateSettings): Experiment {
  const { lengths, extreme, returnPeriods } = settings;
  const { parameters: given, n, samples, methods, margins, model: _, zeroProbability = 0, ...shared } = options;
  const family = findFamily(options.distribution ?? "gev");
  if (lengths.length !== 1) {
    throw untranslatedUsageError(
      `${family.name} is for one station, so give -n one length. For a pair, use --dist bigumbel.`,
    );
  }
  if (!(typeof zeroProbability === "number" && zeroProbability >= 0 && zeroProbability < 1)) {
    throw untranslatedUsageError(
      `The probability of a zero must be at least 0 and below 1, not ${String(zeroProbability)}.`,
    );
  }
  const parameters = namedParameters(given, family.parameterNames, family.name);
  const model = trueModel(family, parameters, extreme, zeroProbability);
  const { quantile } = distributionOf(model);
  const applicable = ESTIMATORS.filter((estimator) => estimator.applies(family)).map(({ name }) => name);
  const warnings: Notice[] = [];
  const trials = methodsOf(options, applicable, ["lmoments", "mle"]).map((method): Trial => {
    const fitting = sparingBootstrap(fitSettings({ ...shared, method, returnPeriods }), options, warnings);
    return {
      method,
      joint: false,
      limits: fitting.limits,
      parameterNames: family.parameterNames,
      run: ([values], index) => analyse(recordOf(values), reseeded(fitting, index)).result,
    };
  });
  return {
    population: { distribution: family.name, model: null, margins: null, parameters, zeroProbability },
    models: [model],
    draw: (random) => [Array.from({ length: lengths[0] }, () => quantile(random()))],
    trials,
    warnings,
  };
}
