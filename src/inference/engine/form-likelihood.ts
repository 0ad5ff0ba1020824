// The log-likelihood of a standard form whose location and ln scale are linear in covariates, with its derivatives.
// An exact value adds ln f(x), and an interval ln(F(upper) − F(lower)).

import { type FormFamily, hasFreeShape } from "../../distributions/family.js";
import { DensityTerms } from "../../distributions/form.js";
import { DIFFERENCE_STEP } from "../../numeric/differences.js";
import { zeroVector } from "../../numeric/floats.js";
import type { Objective, Point } from "../../numeric/newton.js";
import type { StandardObservations } from "./observations.js";

/** The places in a point of the location's intercept, that of ln scale, and the shape. Slopes follow. */
export const LOCATION = 0;
export const LOG_SCALE = 1;
export const SHAPE = 2;

/** A coordinate after the first three: the slope of the location or of ln scale in one covariate. */
export interface Slope {
  /** `LOCATION` or `LOG_SCALE`. */
  of: number;
  covariate: number;
}

/** The location or ln scale at standardised covariates. */
export function linearPredictor(of: number, point: Point, slopes: readonly Slope[], at: readonly number[]): number {
  let sum = point[of];
  for (let j = 0; j < slopes.length; j++) if (slopes[j].of === of) sum += point[3 + j] * at[slopes[j].covariate];
  return sum;
}

const NO_CONSTANT = [0, 0, 0] as const;
const terms = new DensityTerms();
/** One observation's gradient and Hessian in its own location, ln scale and shape. */
const [g, h] = [zeroVector(3), zeroVector(9)];

/** Sets g and h for a function of z = (x − location)/scale and the shape, from its derivatives in those two. */
function setDerivatives(z: number, inverseScale: number, { z: fz, zz, k, zk, kk }: DensityTerms): void {
  g[0] = -fz * inverseScale;
  g[1] = -fz * z;
  g[2] = k;
  h[0] = zz * inverseScale * inverseScale;
  h[1] = h[3] = (zz * z + fz) * inverseScale;
  h[4] = (zz * z + fz) * z;
  h[2] = h[6] = -zk * inverseScale;
  h[5] = h[7] = -zk * z;
  h[8] = kk;
}

/** ln(F(upper) − F(lower)) between standard variates, which sets g and h. Only its shape derivatives are differences. */
function intervalTerm(family: FormFamily, shape: number, constant: readonly number[]) {
  const { form, anchored } = family;
  const step = hasFreeShape(family) ? DIFFERENCE_STEP * (anchored ? shape : form.shapes.unit) : 0;
  const forms = (step > 0 ? [shape, shape + step, shape - step] : [shape]).map(form.at);
  const median = forms[0].quantile(0.5);
  return (lower: number, upper: number, inverseScale: number): number => {
    // The smaller tails keep their digits.
    const [mass, ahead, behind] = forms.map(({ cdf, survival }) =>
      lower > median
        ? survival(lower) - (upper < Infinity ? survival(upper) : 0)
        : (upper < Infinity ? cdf(upper) : 1) - (lower > -Infinity ? cdf(lower) : 0),
    );
    const [gradient, hessian] = [zeroVector(3), zeroVector(9)];
    if (step > 0) {
      gradient[2] = (ahead - behind) / (2 * step * mass);
      hessian[8] = (ahead + behind - 2 * mass) / (step * step * mass);
    }
    for (const z of [lower, upper]) {
      if (!Number.isFinite(z)) continue;
      form.densityTerms(z, shape, terms);
      const density = ((z === upper ? 1 : -1) * Math.exp(terms.value + constant[0])) / mass;
      if (!density) continue;
      // The derivatives of F are those of the density, one order down.
      terms.zz = density * terms.z;
      terms.zk = density * (terms.k + constant[1]);
      terms.z = density;
      terms.k = terms.kk = 0;
      setDerivatives(z, inverseScale, terms);
      for (let i = 0; i < 3; i++) gradient[i] += g[i];
      for (let i = 0; i < 9; i++) hessian[i] += h[i];
    }
    for (let i = 0; i < 3; i++) {
      g[i] = gradient[i];
      for (let j = 0; j < 3; j++) h[3 * i + j] = hessian[3 * i + j] - gradient[i] * gradient[j];
    }
    return Math.log(mass);
  };
}

/** The likelihood of the values themselves, as a function of coordinates on the standardised ones. */
export function formLikelihood(family: FormFamily, data: StandardObservations, slopes: readonly Slope[]): Objective {
  const { form } = family;
  const size = 3 + slopes.length;
  // Each coordinate moves one of the three parameters, by its entry in the row's line of the design matrix.
  const moves = [LOCATION, LOG_SCALE, SHAPE, ...slopes.map(({ of }) => of)];
  const design = zeroVector(size).fill(1);
  const scaleVaries = slopes.some(({ of }) => of === LOG_SCALE);
  return (point, gradient, hessian) => {
    const shape = point[SHAPE];
    const constant = form.constantTerms?.(shape) ?? NO_CONSTANT;
    let interval: ReturnType<typeof intervalTerm> | undefined;
    let inverseScale = Math.exp(-point[LOG_SCALE]);
    let sum = data.logJacobian;
    gradient.fill(0);
    hessian.fill(0);
    for (const { lower, upper, count, covariates } of data.rows) {
      const location = linearPredictor(LOCATION, point, slopes, covariates);
      const logScale = linearPredictor(LOG_SCALE, point, slopes, covariates);
      if (scaleVaries) inverseScale = Math.exp(-logScale);
      const z = (lower - location) * inverseScale;
      if (lower === upper) {
        form.densityTerms(z, shape, terms);
        sum += count * (terms.value + constant[0] - logScale);
        setDerivatives(z, inverseScale, terms);
        g[LOG_SCALE] -= 1;
        g[SHAPE] += constant[1];
        h[8] += constant[2];
      } else {
        interval ??= intervalTerm(family, shape, constant);
        sum += count * interval(z, (upper - location) * inverseScale, inverseScale);
      }
      if (!Number.isFinite(sum)) return Number.NEGATIVE_INFINITY;
      for (let j = 0; j < slopes.length; j++) design[3 + j] = covariates[slopes[j].covariate];
      for (let i = 0; i < size; i++) {
        const weight = count * design[i];
        gradient[i] += weight * g[moves[i]];
        for (let j = 0; j <= i; j++) hessian[i * size + j] += weight * design[j] * h[3 * moves[i] + moves[j]];
      }
    }
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) hessian[j * size + i] = hessian[i * size + j];
    return sum;
  };
}
