// Peaks at a Poisson rate, with Pareto or exponential excesses. A point is [threshold, ln scale, shape, ln rate].

import type { Distribution } from "../../../distributions/distribution.js";
import type { FormFamily } from "../../../distributions/family.js";
import type { Model } from "../../../distributions/model.js";
import type { FormModel } from "../../../inference/engine/form-model.js";
import type { Estimate, Likelihood } from "../../../inference/engine/model.js";
import { exactly, type Observation } from "../../../inference/engine/observations.js";
import { zeroVector } from "../../../numeric/floats.js";
import type { Objective, Point } from "../../../numeric/newton.js";

/** All that a fit knows. */
export interface Exceedances {
  family: FormFamily;
  threshold: number;
  peaks: readonly number[];
  years: number;
}

export const rateOf = ({ peaks, years }: Exceedances): number => peaks.length / years;

/** As the engine and the posterior take them. */
export function evidenceOf({ family, threshold, peaks }: Exceedances) {
  const observations: Observation[] = peaks.map((peak) => exactly(peak));
  return { family, origin: threshold, observations };
}

/**
 * The level that a year's largest peak stays below with probability p. Where the rate is too low for that it goes on
 * smoothly below the threshold, so that a profile or a draw may go there. Nobody is shown such a value.
 */
export const levelOf = (peak: Distribution, rate: number, p: number): number => peak.upperQuantile(-Math.log(p) / rate);

export interface RateModel extends Likelihood {
  peakAt(point: Point): Model;
  levelAt(point: Point, p: number): number;
}

const RATE = 3;
const SIZE = RATE + 1;
const ownPart = (point: Point): Point => point.slice(0, RATE);

/** The excesses' own log-likelihood, plus n ln rate − rate × years. */
function withCount(ofExcesses: Objective, count: number, years: number): Objective {
  const [ownGradient, ownHessian] = [zeroVector(RATE), zeroVector(RATE * RATE)];
  return (point, gradient, hessian) => {
    const value = ofExcesses(ownPart(point), ownGradient, ownHessian);
    const expected = years * Math.exp(point[RATE]);
    hessian.fill(0);
    for (let i = 0; i < RATE; i++) {
      gradient[i] = ownGradient[i];
      for (let j = 0; j < RATE; j++) hessian[i * SIZE + j] = ownHessian[i * RATE + j];
    }
    gradient[RATE] = count - expected;
    hessian[RATE * SIZE + RATE] = -expected;
    return value + count * point[RATE] - expected;
  };
}

/** The maximum for the excesses, joined by that for the rate, of which it is independent. */
export function withRate({ model, point, value }: Estimate<FormModel>, data: Exceedances): Estimate<RateModel> {
  const count = data.peaks.length;
  const best = [...point, Math.log(rateOf(data))];
  const joint: RateModel = {
    names: [...model.names, "logRate"],
    box: { lower: [...model.box.lower, -Infinity], upper: [...model.box.upper, Infinity] },
    reach: model.reach && [...model.reach, 1],
    starts: () => [best],
    logLikelihood: withCount(model.logLikelihood, count, data.years),
    isCutShort: (at) => model.isCutShort?.(ownPart(at)) ?? false,
    peakAt: (at) => model.modelAt(ownPart(at)),
    levelAt: (at, p) => levelOf(model.distributionAt(ownPart(at)), Math.exp(at[RATE]), p),
  };
  return { model: joint, point: best, value: value + count * (best[RATE] - 1) };
}
