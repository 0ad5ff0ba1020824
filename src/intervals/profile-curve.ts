// The profile log-likelihood of one quantile: the best fit among the models that give it a chosen value.

import type { FormFamily, Theta } from "../distributions/family.js";
import { likelihoodOf } from "../estimators/likelihood.js";
import type { Sample } from "../estimators/sample.js";
import { clamp } from "../numeric/elementary.js";
import type { Range } from "../numeric/grid.js";
import { type Maximum, maximise, type Objective, zeros } from "../numeric/newton.js";

/** The best model for one value of the quantile. Its coordinates are a second quantile, the pivot, and the shape. */
export interface ProfilePoint extends Maximum {
  quantile: number;
}

export interface ProfileCurve {
  top: ProfilePoint;
  at(quantile: number): ProfilePoint;
}

const SHAPE_STEP = 1e-4;

/** The log-likelihood in (pivot, shape), with the quantile at p held at `held.quantile`: the chain rule on its derivatives. */
function reparametrised(
  { family, z }: Sample<FormFamily>,
  p: number,
  pivotP: number,
  held: { quantile: number },
): Objective {
  const likelihood = likelihoodOf(family.form, z);
  const [theta, g, h] = [zeros(3), zeros(3), zeros(9)];
  const [a, b] = [zeros(3), zeros(3)];
  let knownShape = Number.NaN;
  let value = Number.NaN;

  /** scale = (quantile − pivot) a(shape) and location = pivot − (quantile − pivot) b(shape); each with two derivatives. */
  function setShape(shape: number): void {
    const step = SHAPE_STEP * (family.anchored ? shape : family.form.shapes.unit);
    for (let i = 0; i < 3; i++) {
      const { quantile } = family.form.at(shape + (i === 2 ? -step : i * step));
      const pivot = pivotP === 0 ? 0 : quantile(pivotP);
      a[i] = 1 / (quantile(p) - pivot);
      b[i] = pivot * a[i];
    }
    for (const f of [a, b]) {
      const slope = (f[1] - f[2]) / (2 * step);
      f[2] = (f[1] + f[2] - 2 * f[0]) / (step * step);
      f[1] = slope;
    }
    knownShape = shape;
  }

  return (point, gradient, hessian) => {
    if (point[1] !== knownShape) setShape(point[1]);
    const gap = held.quantile - point[0];
    const location = point[0] - gap * b[0];
    // A start is often evaluated twice running: once to choose it and once to climb from it.
    if (location !== theta[0] || gap * a[0] !== theta[1] || point[1] !== theta[2]) {
      theta[0] = location;
      theta[1] = gap * a[0];
      theta[2] = point[1];
      value = likelihood(theta, g, h);
    }
    // The derivatives of the location and the scale in the pivot (u) and in the shape (v).
    const u0 = 1 + b[0];
    const u1 = -a[0];
    const v0 = -gap * b[1];
    const v1 = gap * a[1];
    const hv0 = h[0] * v0 + h[1] * v1 + h[2];
    const hv1 = h[1] * v0 + h[4] * v1 + h[5];
    gradient[0] = g[0] * u0 + g[1] * u1;
    gradient[1] = g[0] * v0 + g[1] * v1 + g[2];
    hessian[0] = h[0] * u0 * u0 + 2 * h[1] * u0 * u1 + h[4] * u1 * u1;
    hessian[1] = hessian[2] = u0 * hv0 + u1 * hv1 + g[0] * b[1] - g[1] * a[1];
    hessian[3] = v0 * (hv0 + h[2]) + v1 * (hv1 + h[5]) + h[8] + gap * (g[1] * a[2] - g[0] * b[2]);
    return value;
  };
}

/** Follows the profile of the standardised quantile at p away from `theta`, the best model with a shape in `shapes`. */
export function profileCurve(sample: Sample<FormFamily>, theta: Theta, shapes: Range, p: number): ProfileCurve {
  const { family, z } = sample;
  const bounded = family.anchored || family.startsAtLocation;
  // A quantile in the bulk of the data is nearly independent of the one in the tail, which keeps the steps straight.
  const pivotP = bounded ? 0 : p < 0.5 ? 0.8 : 0.2;
  const box = {
    lower: [family.anchored ? 0 : Number.NEGATIVE_INFINITY, shapes[0]],
    upper: [family.anchored ? 0 : bounded ? z[0] : Number.POSITIVE_INFINITY, shapes[1]],
  };
  const { quantile } = family.distribution(theta);
  const held = { quantile: quantile(p) };
  const objective = reparametrised(sample, p, pivotP, held);
  const [gradient, hessian] = [zeros(2), zeros(4)];
  const valueAt = (point: readonly number[]): number => {
    const value = objective(
      [Math.min(point[0], box.upper[0]), clamp(point[1], shapes[0], shapes[1])],
      gradient,
      hessian,
    );
    return Number.isNaN(value) ? Number.NEGATIVE_INFINITY : value;
  };
  const summit = [bounded ? theta[0] : quantile(pivotP), theta[2]];
  const top = { quantile: held.quantile, point: summit, value: valueAt(summit), converged: true };
  const known: ProfilePoint[] = [top];

  /** The better of keeping a model's pivot and shifting it with the quantile, widened until it holds the data. */
  function startFrom({ point, quantile: from }: ProfilePoint): readonly number[] {
    const shifted = [family.anchored ? 0 : point[0] + held.quantile - from, point[1]];
    let best = valueAt(point) > valueAt(shifted) ? point : shifted;
    for (let i = 0; i < 200 && valueAt(best) === Number.NEGATIVE_INFINITY; i++) {
      best = [held.quantile + 1.5 * (best[0] - held.quantile), point[1]];
    }
    return best;
  }

  /** A start on the line through the nearest two points that are known, or else from the nearest. */
  function startFor(wanted: number): readonly number[] {
    const [near, next = near] = known.sort((u, v) => Math.abs(u.quantile - wanted) - Math.abs(v.quantile - wanted));
    const share = next === near ? 0 : (wanted - near.quantile) / (next.quantile - near.quantile);
    const onLine = near.point.map((value, i) => value + share * (next.point[i] - value));
    return valueAt(onLine) > near.value - 3 ? onLine : startFrom(near);
  }

  function at(wanted: number): ProfilePoint {
    const earlier = known.find((found) => found.quantile === wanted);
    if (earlier) return earlier;
    held.quantile = wanted;
    const { point, value, converged } = maximise(objective, startFor(wanted), box);
    const found = { quantile: wanted, point, value: Number.isNaN(value) ? Number.NEGATIVE_INFINITY : value, converged };
    if (Number.isFinite(value)) known.push(found);
    return found;
  }
  return { top, at };
}
