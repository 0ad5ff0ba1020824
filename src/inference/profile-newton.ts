// The quick way to a profile limit of three parameters, after Venzon and Moolgavkar (1988): the extreme quantile on a
// contour of the log-likelihood, by Newton steps on all the parameters and the Lagrange multiplier at once.

import type { FormFamily, Theta } from "../distributions/family.js";
import { likelihoodOf } from "../estimators/likelihood.js";
import type { Sample } from "../estimators/sample.js";
import { factorise, solveFactorised } from "../numeric/cholesky.js";
import { DIFFERENCE_STEP } from "../numeric/differences.js";
import { zeroVector } from "../numeric/floats.js";
import type { Range } from "../numeric/grid.js";
import type { Side } from "./band.js";

/** A regular limit takes about five. One that needs more is left to the sure way. */
const MOST_STEPS = 16;
/** The squared length of a step, in standard errors, below which it lands on the limit to about this precision. */
const CONVERGED = 1e-7;
/** A penalty of over this many times the quantile's own information, or a step cut to under this share, is a failure. */
const [LARGEST_PENALTY, LEAST_SHARE] = [50, 1e-3];

const dot = (u: readonly number[], v: readonly number[]): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];

/** The standard quantile at p with its first two derivatives in the shape, which are 0 if the shape is fixed. */
function standardQuantile({ form, anchored }: FormFamily, p: number, shape: number, free: boolean): number[] {
  const value = form.at(shape).quantile(p);
  if (!free) return [value, 0, 0];
  const step = DIFFERENCE_STEP * (anchored ? shape : form.shapes.unit);
  const ahead = form.at(shape + step).quantile(p);
  const behind = form.at(shape - step).quantile(p);
  return [value, (ahead - behind) / (2 * step), (ahead + behind - 2 * value) / (step * step)];
}

/** The log-likelihood about a point, to second order. */
export interface Expansion {
  theta: Theta;
  value: number;
  gradient: readonly number[];
  hessian: readonly number[];
}

export function expansionAt({ family, z }: Sample<FormFamily>, theta: Theta): Expansion {
  const [gradient, hessian] = [zeroVector(3), zeroVector(9)];
  return { theta, value: likelihoodOf(family.form, z)(theta, gradient, hessian), gradient, hessian };
}

/** A standardised limit, and the model whose quantile it is. An open limit is infinite. */
export interface Limit {
  value: number;
  theta: Theta;
}

/** The contour on which a limit lies: where the log-likelihood is `drop` below its maximum, `top`. */
export interface Contour {
  top: number;
  drop: number;
}

/**
 * The limit of the quantile at p, sought from the maximum or from a limit nearby. Null unless the steps settle on a
 * checked extreme with a shape in `shapes`.
 */
export function limitByNewton(
  sample: Sample<FormFamily>,
  start: Expansion,
  shapes: Range,
  p: number,
  side: Side,
  { top, drop }: Contour,
): Limit | null {
  const { family, z } = sample;
  const free = [!family.anchored, true, shapes[0] < shapes[1]];
  const likelihood = likelihoodOf(family.form, z);
  const [gradient, hessian, work] = [[...start.gradient], [...start.hessian], zeroVector(9)];
  let height = start.value - top + drop;
  let point = start.theta;
  // On a limit the gradient is the multiplier times the quantile's, reversed. At the maximum both are zero.
  let multiplier = start.value === top ? 0 : -gradient[0];
  let variance = (2 * drop) / multiplier ** 2;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const [q, slope, curvature] = standardQuantile(family, p, point[2], free[2]);
    const normal = [free[0] ? 1 : 0, q, point[1] * slope];
    hessian[7] += multiplier * slope;
    hessian[8] += multiplier * point[1] * curvature;
    // The Lagrangian need only curve down along the contour. Augmenting it by a penalty across moves no solution.
    for (let penalty = 0; ; penalty = 4 * penalty || 1) {
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j <= i; j++) {
          const across = penalty && (penalty * normal[i] * normal[j]) / variance;
          work[3 * i + j] = free[i] && free[j] ? across - hessian[3 * i + j] : Number(i === j);
        }
      }
      if (factorise(work, 3)) break;
      if (penalty > LARGEST_PENALTY) return null;
    }
    const uphill = gradient.map((value, i) => (free[i] ? value : 0));
    const outward = [...normal];
    solveFactorised(work, uphill);
    solveFactorised(work, outward);
    variance = dot(normal, outward);
    // The multiplier at which the quadratic model of the likelihood meets the contour.
    multiplier = side * Math.sqrt((2 * height + dot(gradient, uphill)) / variance);
    const step = uphill.map((value, i) => value + multiplier * outward[i]);
    const length = dot(step, gradient) + multiplier * dot(step, normal);
    if (Number.isNaN(length)) return null;
    if (length < CONVERGED) return { value: point[0] + point[1] * q + dot(normal, step), theta: point };
    // A step is halved until it stays in the range of shapes, and not far below the contour.
    const from = point;
    height = Number.NaN;
    for (let share = 1; !(height > -drop); share /= 2) {
      if (share < LEAST_SHARE) return null;
      point = from.map((value, i) => value + share * step[i]);
      if (point[2] >= shapes[0] && point[2] <= shapes[1]) height = likelihood(point, gradient, hessian) - top + drop;
    }
  }
  return null;
}
