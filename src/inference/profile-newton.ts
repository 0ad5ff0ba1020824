// The quick way to a profile limit, after Venzon and Moolgavkar (1988): the extreme quantile on a contour of the
// log-likelihood, by Newton steps on all the parameters and the Lagrange multiplier at once.

import type { FormFamily, Theta } from "../distributions/family.js";
import { likelihoodOf } from "../estimators/likelihood.js";
import type { Sample } from "../estimators/sample.js";
import { factorise, solveFactorised } from "../numeric/cholesky.js";
import type { Range } from "../numeric/grid.js";
import { zeros } from "../numeric/newton.js";
import type { Side } from "./band.js";

const MOST_STEPS = 16;
/** The squared length of a step, in standard errors, below which it lands on the limit to about this precision. */
const CONVERGED = 1e-7;

const dot = (u: readonly number[], v: readonly number[]): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];

/** The standard quantile at p with its first two derivatives in the shape, which are 0 if the shape is fixed. */
function standardQuantile({ form, anchored }: FormFamily, p: number, shape: number, free: boolean): number[] {
  const value = form.at(shape).quantile(p);
  if (!free) return [value, 0, 0];
  const step = 1e-4 * (anchored ? shape : form.shapes.unit);
  const ahead = form.at(shape + step).quantile(p);
  const behind = form.at(shape - step).quantile(p);
  return [value, (ahead - behind) / (2 * step), (ahead + behind - 2 * value) / (step * step)];
}

/** The maximum of the log-likelihood, from which every search sets out. */
export interface Summit {
  theta: Theta;
  value: number;
  gradient: readonly number[];
  hessian: readonly number[];
}

export function summitOf({ family, z }: Sample<FormFamily>, theta: Theta): Summit {
  const [gradient, hessian] = [zeros(3), zeros(9)];
  return { theta, value: likelihoodOf(family.form, z)(theta, gradient, hessian), gradient, hessian };
}

/**
 * The standardised limit of the quantile at p, where the log-likelihood is `drop` below its maximum.
 * Null unless the steps settle on a checked extreme with a shape in `shapes`.
 */
export function limitByNewton(
  sample: Sample<FormFamily>,
  summit: Summit,
  shapes: Range,
  p: number,
  side: Side,
  drop: number,
): number | null {
  const { family, z } = sample;
  const free = [!family.anchored, true, shapes[0] < shapes[1]];
  const likelihood = likelihoodOf(family.form, z);
  const [gradient, hessian, work] = [[...summit.gradient], [...summit.hessian], zeros(9)];
  const goal = summit.value - drop;
  let height = drop;
  let point = summit.theta;
  let multiplier = 0;
  let variance = 0;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const [q, slope, curvature] = standardQuantile(family, p, point[2], free[2]);
    const rise = [free[0] ? 1 : 0, q, point[1] * slope];
    hessian[7] += multiplier * slope;
    hessian[8] += multiplier * point[1] * curvature;
    // The Lagrangian need only curve down along the contour. Stiffening it across the contour moves no solution.
    for (let stiffness = 0; ; stiffness = 4 * stiffness || 1) {
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j <= i; j++) {
          const across = stiffness && (stiffness * rise[i] * rise[j]) / variance;
          work[3 * i + j] = free[i] && free[j] ? across - hessian[3 * i + j] : Number(i === j);
        }
      }
      if (factorise(work, 3)) break;
      if (stiffness > 50) return null;
    }
    const toTop = gradient.map((value, i) => (free[i] ? value : 0));
    const outward = [...rise];
    solveFactorised(work, toTop);
    solveFactorised(work, outward);
    variance = dot(rise, outward);
    // The multiplier at which the quadratic model of the likelihood meets the contour.
    multiplier = side * Math.sqrt((2 * height + dot(gradient, toTop)) / variance);
    const step = toTop.map((value, i) => value + multiplier * outward[i]);
    const length = dot(step, gradient) + multiplier * dot(step, rise);
    if (Number.isNaN(length)) return null;
    if (length < CONVERGED) return point[0] + point[1] * q + dot(rise, step);
    // A step is halved until it stays in the range of shapes, and not far below the contour.
    const from = point;
    height = Number.NaN;
    for (let share = 1; !(height > -drop); share /= 2) {
      if (share < 1e-3) return null;
      point = from.map((value, i) => value + share * step[i]);
      if (point[2] >= shapes[0] && point[2] <= shapes[1]) height = likelihood(point, gradient, hessian) - goal;
    }
  }
  return null;
}
