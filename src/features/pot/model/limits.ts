// Profile and fiducial limits. Both take in the error of the rate.

import { type Model, nonZeroDistribution, parametersOf } from "../../../distributions/model.js";
import { sampleOf } from "../../../estimators/sample.js";
import { profileDrop } from "../../../inference/band.js";
import { createDraws, errorsOfDraws, percentileBand } from "../../../inference/draws.js";
import type { FormModel } from "../../../inference/engine/form-model.js";
import { deltaMethod, observedCovariance } from "../../../inference/engine/information.js";
import type { Estimate } from "../../../inference/engine/model.js";
import { profileLimit } from "../../../inference/engine/profile.js";
import { FIDUCIAL_REPLICATES, fiducialDraws } from "../../../inference/fiducial.js";
import type { LimitRequest, Uncertainty } from "../../../inference/uncertainty.js";
import type { Point } from "../../../numeric/newton.js";
import { sortedCopy } from "../../../numeric/order.js";
import { createRandom, randomGamma } from "../../../numeric/random.js";
import { type Exceedances, levelOf, withRate } from "./likelihood.js";

export type Limits = Pick<Uncertainty, "band" | "errors" | "replicates">;

export function profileLimitsOf(excesses: Estimate<FormModel>, data: Exceedances, { level }: LimitRequest): Limits {
  const estimate = withRate(excesses, data);
  const { model, point } = estimate;
  const covariance = observedCovariance(estimate);
  const errorOf = covariance && deltaMethod(point, covariance, (at) => at);
  const parameter = (name: string) => (at: Point) => parametersOf(model.peakAt(at))[name];
  return {
    band: (p, side) => profileLimit(estimate, (at) => model.levelAt(at, p), side, profileDrop(level)),
    errors: errorOf && {
      source: "asymptotic",
      ofQuantile: (p) => errorOf((at) => model.levelAt(at, p)),
      ofParameters: () =>
        Object.fromEntries(data.family.parameterNames.map((name) => [name, errorOf(parameter(name))])),
    },
    replicates: null,
  };
}

/** The excesses are a sample of a family that starts at zero. The rate follows Jeffreys's posterior, a gamma. */
export function fiducialLimitsOf({ family, threshold, peaks, years }: Exceedances, request: LimitRequest): Limits {
  const replicates = request.replicates ?? FIDUCIAL_REPLICATES;
  const fromZero = { ...family, name: `${family.name} from zero`, anchored: true };
  const sample = sampleOf(sortedCopy(peaks.map((peak) => peak - threshold)), fromZero, false, 0);
  const models = fiducialDraws(sample, replicates, request.seed)
    .models()
    .map((model): Model => ({ ...model, family, theta: [threshold, ...model.theta.slice(1)] }));
  const distributions = models.map(nonZeroDistribution);
  // A stream that no replicate uses.
  const random = createRandom(request.seed, -2);
  const rates = models.map(() => randomGamma(random, peaks.length + 0.5) / years);
  const draws = createDraws(
    replicates,
    () => models,
    (p, levels) => levels.set(distributions.map((peak, i) => levelOf(peak, rates[i], p))),
  );
  return { band: percentileBand(draws, request.level), errors: errorsOfDraws(draws, "fiducial"), replicates };
}
