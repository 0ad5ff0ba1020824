// An experiment is a known population and the methods to be tried on it. This file also has the one for one station.

import type { Family } from "../../../distributions/family.js";
import { givenModel, namedParameters } from "../../../distributions/given.js";
import { distributionOf, type Model } from "../../../distributions/model.js";
import { bayes } from "../../../estimators/bayes.js";
import { ESTIMATORS } from "../../../estimators/registry.js";
import type { Quantile } from "../../../inference/result.js";
import type { LimitRequest } from "../../../inference/uncertainty.js";
import { usageError } from "../../../messages/errors.js";
import { type Notice, notice } from "../../../messages/notice.js";
import type { Random } from "../../../numeric/random.js";
import { recordOf } from "../../../records/summary.js";
import { analyse } from "../../fit/fit.js";
import { fitSettings } from "../../fit/options.js";
import type { SimulateSettings } from "../options.js";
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

/** The methods asked for, each once. `all` and the default keep to those that apply. */
export function methodsOf({ methods }: SimulateSettings, applicable: string[], usual: readonly string[]): string[] {
  if (methods === undefined) return usual.filter((name) => applicable.includes(name));
  return methods.includes("all") ? applicable : [...new Set(methods)];
}

/** A bootstrap inside a simulation is a million fits, so it runs only when limits were asked for in so many words. */
export function sparingBootstrap<Settings extends { limits: LimitRequest | null }>(
  settings: Settings,
  { fitting: { ci, replicates, confidence } }: SimulateSettings,
  warnings: Notice[],
): Settings {
  if (settings.limits?.kind !== "bootstrap" || (ci ?? replicates ?? confidence) !== undefined) return settings;
  if (warnings.length === 0) warnings.push(notice("coverage-not-measured"));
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

export function singleExperiment(family: Family, settings: SimulateSettings): Experiment {
  const { n, extreme, returnPeriods, zeroProbability } = settings;
  if (n.length !== 1) throw usageError("invalid-option/one-length", { family: family.name });
  const parameters = namedParameters(settings.parameters, family.parameterNames);
  const model = givenModel(family, parameters, extreme, zeroProbability);
  const { quantile } = distributionOf(model);
  const applicable = ESTIMATORS.filter((estimator) => estimator.applies(family)).map(({ name }) => name);
  const warnings: Notice[] = [];
  const methods = methodsOf(settings, applicable, ["lmoments", "mle"]);
  const trials = methods.map((method): Trial => {
    const options = { ...settings.fitting, distribution: family.name, method, returnPeriods };
    // A prior that no method takes is kept, for `fit` to refuse.
    if (method !== bayes.name && methods.includes(bayes.name)) options.shapePrior = undefined;
    const fitting = sparingBootstrap(fitSettings(options), settings, warnings);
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
    draw: (random) => [Array.from({ length: n[0] }, () => quantile(random()))],
    trials,
    warnings,
  };
}
