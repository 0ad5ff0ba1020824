// Monte Carlo: draw records from a known population, fit each as `fit` would, and see how near the answers come.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { distributionOf, probabilityOf } from "../../distributions/model.js";
import { bayes } from "../../estimators/bayes.js";
import { HydrofreqError } from "../../messages/errors.js";
import { type Notice, notice } from "../../messages/notice.js";
import { createRandom } from "../../numeric/random.js";
import { accuracyOf, CoverageCount, meanOf, shareOf } from "./model/accuracy.js";
import { type Experiment, type Records, singleExperiment, type Trial } from "./model/experiment.js";
import { jointExperiment } from "./model/joint-experiment.js";
import { type SimulateOptions, type SimulateSettings, simulateSettings } from "./options.js";
import type { Exceedance, MethodAccuracy, SimulateResult } from "./result.js";

export interface Simulation extends Experiment {
  settings: SimulateSettings;
}

/** Checks the options, and draws nothing yet. */
export function simulationOf(options: SimulateOptions): Simulation {
  const settings = simulateSettings(options);
  const { distribution } = settings;
  return { ...(distribution ? singleExperiment(distribution, settings) : jointExperiment(settings)), settings };
}

/** The sample of a given index. Limits draw on the seed's streams from −1 upwards, so samples take those below. */
export function drawSample({ draw, settings }: Simulation, index: number): Records {
  return draw(createRandom(settings.seed, -2 - index));
}

interface Target {
  station: number;
  returnPeriod: number;
  trueValue: number;
  /** The true probability that a year goes beyond a value. */
  tail(value: number): number;
}

/** What one method gave on every sample. An estimate is NaN where the sample had no fit. */
interface Tally {
  trial: Trial;
  parameters: Map<string, Float64Array>;
  quantiles: Float64Array[];
  predictive: Float64Array[];
  coverage: CoverageCount[];
  failures: Map<string, number>;
}

function emptyTally(trial: Trial, targets: readonly Target[], samples: number): Tally {
  const blank = (): Float64Array => new Float64Array(samples).fill(Number.NaN);
  return {
    trial,
    parameters: new Map(trial.parameterNames.map((name) => [name, blank()])),
    quantiles: targets.map(blank),
    predictive: targets.map(blank),
    coverage: targets.map(() => new CoverageCount()),
    failures: new Map(),
  };
}

function addSample(tally: Tally, records: Records, index: number, targets: readonly Target[]): void {
  try {
    const { parameters, quantiles } = tally.trial.run(records, index);
    for (const [name, estimates] of tally.parameters) estimates[index] = parameters[name];
    for (const [i, quantile] of quantiles.entries()) {
      tally.quantiles[i][index] = quantile.value;
      tally.predictive[i][index] = quantile.predictive ?? Number.NaN;
      if (tally.trial.limits) tally.coverage[i].add(quantile, targets[i].trueValue);
    }
  } catch (error) {
    if (!(error instanceof HydrofreqError && error.kind === "data")) throw error;
    tally.failures.set(error.code, (tally.failures.get(error.code) ?? 0) + 1);
  }
}

function summarise(tally: Tally, reference: Tally, targets: readonly Target[], simulation: Simulation): MethodAccuracy {
  const { method, joint, limits } = tally.trial;
  const { samples } = simulation.settings;
  const causes = [...tally.failures].map(([code, count]) => ({ code, count })).sort((a, b) => b.count - a.count);
  const count = causes.reduce((sum, cause) => sum + cause.count, 0);
  const hasBayes = simulation.trials.some((trial) => trial.method === bayes.name);
  const exceedanceAt = (i: number): Exceedance => {
    const [value, predictive] = [tally.quantiles[i], tally.predictive[i]].map((estimates) =>
      meanOf(estimates.map((estimate) => (Number.isNaN(estimate) ? estimate : targets[i].tail(estimate)))),
    );
    return { value, predictive };
  };
  return {
    method,
    joint,
    confidence: limits && { level: limits.level, method: limits.kind, replicates: limits.replicates },
    fitted: samples - count,
    failures: { count, share: shareOf(count, samples), causes },
    parameters: [...tally.parameters].map(([name, estimates]) => ({
      name,
      ...accuracyOf(simulation.population.parameters[name], estimates, reference.parameters.get(name) ?? null),
    })),
    quantiles: targets.map(({ station, returnPeriod, trueValue }, i) => ({
      station,
      returnPeriod,
      ...accuracyOf(trueValue, tally.quantiles[i], reference.quantiles[i]),
      coverage: tally.coverage[i].shares(),
      ...(hasBayes && { exceedance: exceedanceAt(i) }),
    })),
  };
}

/** With this share of failures, the samples that remain are no longer a fair draw. */
const MANY_FAILURES = 0.05;

function failureWarnings({ method, joint, fitted, failures }: MethodAccuracy): Notice[] {
  if (failures.share.value < MANY_FAILURES) return [];
  return [notice("many-failures", { method, joint, failed: failures.count, samples: fitted + failures.count })];
}

export function runSimulation(
  simulation: Simulation,
  progress?: (done: number, total: number) => void,
): SimulateResult {
  const { population, models, trials, settings } = simulation;
  const { samples, seed, extreme, n, returnPeriods } = settings;
  const targets = models.flatMap((model, i) =>
    returnPeriods.map((period) => ({
      station: i + 1,
      returnPeriod: period,
      trueValue: distributionOf(model).quantile(probabilityOf(period, extreme)),
      tail: distributionOf(model)[extreme === "max" ? "survival" : "cdf"],
    })),
  );
  const tallies = trials.map((trial) => emptyTally(trial, targets, samples));
  for (let index = 0; index < samples; index++) {
    const records = drawSample(simulation, index);
    for (const tally of tallies) addSample(tally, records, index, targets);
    progress?.(index + 1, samples);
  }
  const alone = tallies.filter(({ trial }) => !trial.joint);
  const reference = alone.find(({ trial }) => trial.method === "mle") ?? alone[0];
  const methods = tallies.map((tally) => summarise(tally, reference, targets, simulation));
  return {
    schemaVersion: SCHEMA_VERSION,
    ...population,
    extreme,
    n,
    samples,
    seed,
    referenceMethod: reference.trial.method,
    methods,
    warnings: [...simulation.warnings, ...methods.flatMap(failureWarnings)],
  };
}

/**
 * Draws seeded records from a known distribution, fits each by every method asked for, and reports bias, error,
 * efficiency, the coverage of limits and failures. Throws a `HydrofreqError` if the options are wrong.
 */
export function simulate(options: SimulateOptions): SimulateResult {
  return runSimulation(simulationOf(options));
}
