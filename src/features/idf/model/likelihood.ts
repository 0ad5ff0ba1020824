// The joint model of Koutsoyiannis, Kozonis and Manetas (1998). The intensity over d hours is GEV with scale
// σ(d) = σ0/(d + θ)^η, location μ̃ σ(d) and one shape k. The likelihood takes all intensities as independent.
//
// A point is [μ̃, ln σ(d₀), k, θ/d₁, η], where d₀ is the geometric mean of the durations and d₁ the shortest. These are
// of order 1, and far less correlated than σ0, θ and η.

import { DensityTerms } from "../../../distributions/form.js";
import { gevForm } from "../../../distributions/gev.js";
import type { Likelihood } from "../../../inference/engine/model.js";
import { clamp, EULER_GAMMA } from "../../../numeric/elementary.js";
import { leastSquaresLine } from "../../../numeric/line-fit.js";
import type { Objective, Point } from "../../../numeric/newton.js";
import { mean, populationMoments } from "../../../sample/moments.js";
import type { JointParameters } from "../result.js";

export const [MU, LOG_SCALE, SHAPE, THETA, ETA] = [0, 1, 2, 3, 4];
const SIZE = 5;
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
  parametersAt(point: Point): JointParameters;
}

const terms = new DensityTerms();

function likelihoodOf(data: readonly Intensities[], middle: number, shortest: number): Objective {
  return (point, gradient, hessian) => {
    const [mu, k, theta, eta] = [point[MU], point[SHAPE], point[THETA] * shortest, point[ETA]];
    const add = (i: number, j: number, term: number): void => {
      hessian[i * SIZE + j] += term;
      if (i !== j) hessian[j * SIZE + i] += term;
    };
    let sum = 0;
    gradient.fill(0);
    hessian.fill(0);
    for (const { hours, values } of data) {
      const logRatio = Math.log((hours + theta) / (middle + theta));
      const logScale = point[LOG_SCALE] - eta * logRatio;
      const inverseScale = Math.exp(-logScale);
      // The derivatives in μ̃, k and this duration's s = ln σ, of ln f(i/σ − μ̃) − s.
      let [m, s, shape, mm, ms, mk, ss, sk, kk] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
      for (let i = 0; i < values.length; i++) {
        const u = values[i] * inverseScale;
        gevForm.densityTerms(u - mu, k, terms);
        sum += terms.value - logScale;
        m -= terms.z;
        s -= terms.z * u + 1;
        shape += terms.k;
        mm += terms.zz;
        ms += terms.zz * u;
        mk -= terms.zk;
        ss += (terms.zz * u + terms.z) * u;
        sk -= terms.zk * u;
        kk += terms.kk;
      }
      if (!Number.isFinite(sum)) return Number.NEGATIVE_INFINITY;
      gradient[MU] += m;
      gradient[SHAPE] += shape;
      add(MU, MU, mm);
      add(MU, SHAPE, mk);
      add(SHAPE, SHAPE, kk);
      // The chain rule, from s to the three coordinates that move it.
      const [own, central] = [shortest / (hours + theta), shortest / (middle + theta)];
      const slopes = [0, 1, 0, -eta * (own - central), -logRatio];
      for (let i = 0; i < SIZE; i++) {
        gradient[i] += s * slopes[i];
        add(i, MU, ms * slopes[i]);
        add(i, SHAPE, sk * slopes[i]);
        for (let j = 0; j <= i; j++) add(i, j, ss * slopes[i] * slopes[j]);
      }
      add(THETA, THETA, s * eta * (own * own - central * central));
      add(THETA, ETA, -s * (own - central));
    }
    return sum;
  };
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
  const scaleAt = (point: Point, hours: number): number => {
    const theta = point[THETA] * shortest;
    return Math.exp(point[LOG_SCALE] - point[ETA] * Math.log((hours + theta) / (middle + theta)));
  };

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
    logLikelihood: likelihoodOf(data, middle, shortest),
    likelihoodOf: (other) => likelihoodOf(other, middle, shortest),
    isRunaway: isAtShapeEnd,
    isCutShort: isAtShapeEnd,
    scaleAt,
    parametersAt(point) {
      const [thetaHours, eta] = [point[THETA] * shortest, point[ETA]];
      return { muTilde: point[MU], sigma0: scaleAt(point, 1 - thetaHours), k: point[SHAPE], thetaHours, eta };
    },
  };
}
