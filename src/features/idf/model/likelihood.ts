// The joint model of Koutsoyiannis, Kozonis and Manetas (1998). The intensity over d hours is GEV with scale
// σ(d) = σ0/(d + θ)^η, location μ̃ σ(d) and one shape k. The likelihood takes all intensities as independent.

import { DensityTerms } from "../../../distributions/form.js";
import { gevForm } from "../../../distributions/gev.js";
import type { Likelihood } from "../../../inference/engine/model.js";
import { clamp, EULER_GAMMA } from "../../../numeric/elementary.js";
import { leastSquaresLine } from "../../../numeric/line-fit.js";
import type { Objective, Point } from "../../../numeric/newton.js";
import { mean, populationMoments } from "../../../sample/moments.js";
import type { JointParameters } from "../result.js";
import {
  type Anchors,
  addByChainRule,
  type DepthFigure,
  Derivatives,
  depthFigure,
  ETA,
  logScaleAt,
  MU,
  SHAPE,
  THETA,
} from "./coordinates.js";

/** From k = 1 on the likelihood has no maximum, and from −1 down the rain would have no mean. */
const SHAPE_END = 0.99;

/** The annual maximum intensities of one duration. */
export interface Intensities {
  hours: number;
  values: readonly number[];
}

export interface JointModel extends Likelihood {
  /** The log-likelihood of other data, such as one year's, in the same coordinates. */
  likelihoodOf(data: readonly Intensities[]): Objective;
  /** σ(d). */
  scaleAt(point: Point, hours: number): number;
  /** The depth that is not exceeded with probability p. */
  depthFigure(hours: number, p: number): DepthFigure;
  parametersAt(point: Point): JointParameters;
}

const terms = new DensityTerms();
const sums = new Derivatives();

function likelihoodOf(data: readonly Intensities[], anchors: Anchors): Objective {
  return (point, gradient, hessian) => {
    let sum = 0;
    gradient.fill(0);
    hessian.fill(0);
    for (let j = 0; j < data.length; j++) {
      const { hours, values } = data[j];
      const logScale = logScaleAt(point, hours, anchors);
      sum += sumDensities(values, point[MU], Math.exp(-logScale), point[SHAPE]) - values.length * logScale;
      if (!Number.isFinite(sum)) return Number.NEGATIVE_INFINITY;
      addByChainRule(sums, point, hours, anchors, gradient, hessian);
    }
    return sum;
  };
}

/** Σ ln f(i/σ − μ̃) for one duration. It sets `sums` to the derivatives of that less n ln σ. */
function sumDensities(values: readonly number[], mu: number, inverseScale: number, k: number): number {
  let sum = 0;
  sums.m = sums.s = sums.k = sums.mm = sums.ms = sums.mk = sums.ss = sums.sk = sums.kk = 0;
  for (let i = 0; i < values.length; i++) {
    const u = values[i] * inverseScale;
    gevForm.densityTerms(u - mu, k, terms);
    sum += terms.value;
    sums.m -= terms.z;
    sums.s -= terms.z * u + 1;
    sums.k += terms.k;
    sums.mm += terms.zz;
    sums.ms += terms.zz * u;
    sums.mk -= terms.zk;
    sums.ss += (terms.zz * u + terms.z) * u;
    sums.sk -= terms.zk * u;
    sums.kk += terms.kk;
  }
  return sum;
}

/** `data` has two durations or more, the shortest first. Two cannot tell θ from η, so θ is then 0. */
export function jointModel(data: readonly Intensities[], freeShape: boolean): JointModel {
  const [shortest, longest] = [data[0].hours, data[data.length - 1].hours];
  const middle = Math.exp(mean(data.map(({ hours }) => Math.log(hours))));
  const shapeEnd = freeShape ? SHAPE_END : 0;
  // With η ≤ 1 the depth rises with duration, and with η ≥ 0 the intensity falls.
  const box = {
    lower: [-Infinity, -Infinity, freeShape ? -shapeEnd : 0, 0, 0],
    upper: [Infinity, Infinity, shapeEnd, data.length > 2 ? longest / shortest : 0, 1],
  };
  const anchors = { middle, shortest };
  const scaleAt = (point: Point, hours: number): number => Math.exp(logScaleAt(point, hours, anchors));

  /** η from the mean intensities, and then a Gumbel by moments for them all, brought to the middle duration. */
  function startAt(theta: number): Point {
    const logRatios = Float64Array.from(data, ({ hours }) =>
      Math.log((hours + theta * shortest) / (middle + theta * shortest)),
    );
    const logMeans = Float64Array.from(data, ({ values }) => Math.log(mean(values)));
    const eta = clamp(-leastSquaresLine(logRatios, logMeans, false).slope, 0, 1);
    const { centre, spread } = populationMoments(
      data.flatMap(({ values }, j) => values.map((x) => x * Math.exp(eta * logRatios[j]))),
    );
    const scale = (spread * Math.sqrt(6)) / Math.PI;
    return [centre / scale - EULER_GAMMA, Math.log(scale), 0, theta, eta];
  }

  const isAtShapeEnd = (point: Point): boolean => freeShape && Math.abs(point[SHAPE]) === SHAPE_END;
  return {
    names: ["muTilde", "logScale", "k", "theta", "eta"],
    box,
    // Longer steps in ln σ, k or η leave the reach of Newton's parabola.
    reach: [Infinity, 1, 0.25, Infinity, 0.25],
    starts: () => (data.length > 2 ? [0, 1] : [0]).map(startAt),
    logLikelihood: likelihoodOf(data, anchors),
    likelihoodOf: (other) => likelihoodOf(other, anchors),
    isRunaway: isAtShapeEnd,
    isCutShort: isAtShapeEnd,
    scaleAt,
    depthFigure: (hours, p) => depthFigure(hours, p, anchors),
    parametersAt(point) {
      const [thetaHours, eta] = [point[THETA] * shortest, point[ETA]];
      return { muTilde: point[MU], sigma0: scaleAt(point, 1 - thetaHours), k: point[SHAPE], thetaHours, eta };
    },
  };
}
