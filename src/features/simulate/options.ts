// The options of a simulation, and the checking of those that do not depend on the number of stations.

import { checkOptionNames, checkReturnPeriods, checkSeed, oneOf, wholeNumber } from "../../declarations/choices.js";
import { type Family, hasForm } from "../../distributions/family.js";
import { type Model, modelOf, nonZeroDistribution } from "../../distributions/model.js";
import { FEWEST_VALUES } from "../../estimators/sample.js";
import { untranslatedUsageError } from "../../messages/errors.js";
import { DEFAULT_SEED } from "../../numeric/random.js";
import type { Extreme } from "../../sample/extreme.js";
import type { FitOptions } from "../fit/options.js";
import { isBigumbel } from "../joint/name.js";
import type { JointOptions } from "../joint/options.js";

type Shared =
  "cyclonic" | "distribution" | "extreme" | "ci" | "confidence" | "replicates" | "seed" | "plottingPosition" | "zeros";

/** The distribution `bigumbel`, or any `margins` or `model`, makes it a simulation of several stations. */
export interface SimulateOptions extends Pick<FitOptions, Shared>, Pick<JointOptions, "margins" | "model"> {
  /** The true parameters: by name, or in the order in which a fit gives them. */
  parameters: Readonly<Record<string, number>> | readonly number[];
  /** The length of the record, or of each station's, all starting in the same year. Default 30. */
  n?: number | readonly number[];
  /** The number of simulated records. Default 1000. */
  samples?: number;
  /** Names, or `all`. Default `lmoments` and `mle`, or `mle` for several stations. */
  methods?: readonly string[] | "all";
  /** Default 10, 100 and 1000. */
  returnPeriods?: readonly number[];
  /** The probability of a zero year. Default 0. */
  zeroProbability?: number;
}

export const SIMULATE_OPTIONS = [
  "distribution",
  "margins",
  "model",
  "cyclonic",
  "parameters",
  "n",
  "samples",
  "methods",
  "extreme",
  "returnPeriods",
  "zeroProbability",
  "ci",
  "confidence",
  "replicates",
  "seed",
  "plottingPosition",
  "zeros",
] as const;

export interface SimulateSettings {
  joint: boolean;
  /** One a station. */
  lengths: number[];
  samples: number;
  seed: number;
  extreme: Extreme;
  returnPeriods: readonly number[];
}

export function simulateSettings(options: SimulateOptions): SimulateSettings {
  checkOptionNames(options, SIMULATE_OPTIONS);
  const { distribution, margins, model, n = 30 } = options;
  const joint = isBigumbel(distribution) || margins !== undefined || model !== undefined;
  const lengths = [n].flat().map((length) => wholeNumber(length, FEWEST_VALUES, 100000, "The length of a record"));
  // One length serves every station.
  const stations = joint && lengths.length === 1 ? Math.max(2, [margins].flat().length) : null;
  return {
    joint,
    lengths: stations === null ? lengths : new Array(stations).fill(lengths[0]),
    samples: wholeNumber(options.samples ?? 1000, 1, 1e6, "The number of samples"),
    seed: checkSeed(options.seed ?? DEFAULT_SEED),
    extreme: oneOf(["max", "min"] as const, options.extreme ?? "max", "extreme"),
    returnPeriods: checkReturnPeriods(options.returnPeriods ?? [10, 100, 1000]),
  };
}

/** The parameters by name, in the order of `names`. `owner` is what they belong to, for a message. */
export function namedParameters(given: unknown, names: readonly string[], owner: string): Record<string, number> {
  const wanted = `The parameters of ${owner} are ${names.join(", ")}: give each in --parameters, by name (${names[0]}=100) or in that order.`;
  if (typeof given !== "object" || given === null) throw untranslatedUsageError(wanted);
  const entries = Array.isArray(given) ? given.map((value, i) => [names[i], value]) : Object.entries(given);
  const named = new Map<string, unknown>(entries as [string, unknown][]);
  if (entries.length !== names.length || !names.every((name) => named.has(name))) throw untranslatedUsageError(wanted);
  return Object.fromEntries(
    names.map((name) => {
      const value = named.get(name);
      if (typeof value === "number" && Number.isFinite(value)) return [name, value];
      throw untranslatedUsageError(`The parameter ${name} must be a finite number, not ${String(value)}.`);
    }),
  );
}

/** The model with these parameters. Refuses those that make no distribution. */
export function trueModel(family: Family, parameters: Record<string, number>, extreme: Extreme, zeros = 0): Model {
  for (const [name, value] of Object.entries(parameters)) {
    const positive = /^(scale|sd)/.test(name) || family.anchored || name === "p";
    if (positive && value <= 0)
      throw untranslatedUsageError(`The ${name} of ${family.name} must be above 0, not ${value}.`);
    if (name === "p" && value >= 1)
      throw untranslatedUsageError(`The p of ${family.name} must be below 1, not ${value}.`);
  }
  const model = modelOf(family, parameters, extreme, zeros);
  const tooExtreme = untranslatedUsageError(`These parameters of ${family.name} are too extreme to compute with.`);
  if (hasForm(family) && !(model.theta[2] >= family.shapeRange[0] && model.theta[2] <= family.shapeRange[1])) {
    throw tooExtreme;
  }
  const { quantile, upperQuantile } = nonZeroDistribution(model);
  const range = upperQuantile(1e-10) - quantile(1e-10);
  if (!(range > 0 && Number.isFinite(range))) throw tooExtreme;
  return model;
}
