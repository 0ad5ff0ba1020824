// The profile log-likelihood of one quantile: the best fit among the models that give it a chosen value.

import type { FormFamily, Theta } from "../distributions/family.js";
import { isSingularEnd, likelihoodOf, likelihoodShapes } from "../estimators/likelihood.js";
import type { Sample } from "../estimators/sample.js";
import { maximise, type Objective, zeros } from "../numeric/newton.js";

/** The best model for one value of the quantile. Its coordinates are a second quantile, the pivot, and the shape. */
export interface ProfilePoint {
  quantile: number;
  point: readonly number[];
  value: number;
  /** Whether the shape has run to where the search stops, so that the true profile is higher. */
  exhausted: boolean;
}

export interface ProfileCurve {
  top: ProfilePoint;
  at(quantile: number): ProfilePoint;
}

/** The share of the range of shapes that is left out next to an end where the likelihood turns up to infinity. */
const SINGULAR_MARGIN = 1e-3;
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
    theta[0] = point[0] - gap * b[0];
    theta[1] = gap * a[0];
    theta[2] = point[1];
    const value = likelihood(theta, g, h);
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

/** Follows the profile of the standardised quantile at p away from the maximum `theta`. */
export function profileCurve(sample: Sample<FormFamily>, theta: Theta, p: number): ProfileCurve {
  const { family, z } = sample;
  const bounded = family.anchored || family.startsAtLocation;
  // A quantile in the bulk of the data is nearly independent of the one in the tail, which keeps the steps straight.
  const pivotP = bounded ? 0 : p < 0.5 ? 0.8 : 0.2;
  const ends = likelihoodShapes(family);
  const shapes = ends.map((end) => (isSingularEnd(family, end) ? end * (1 - SINGULAR_MARGIN) : end));
  const box = {
    lower: [family.anchored ? 0 : Number.NEGATIVE_INFINITY, shapes[0]],
    upper: [family.anchored ? 0 : bounded ? z[0] : Number.POSITIVE_INFINITY, shapes[1]],
  };
  const held = { quantile: 0 };
  const objective = reparametrised(sample, p, pivotP, held);
  const [gradient, hessian] = [zeros(2), zeros(4)];
  const valueAt = (point: readonly number[]): number =>
    objective(
      [Math.min(point[0], box.upper[0]), Math.max(shapes[0], Math.min(point[1], shapes[1]))],
      gradient,
      hessian,
    ) || Number.NEGATIVE_INFINITY;

  const { quantile } = family.distribution(theta);
  held.quantile = quantile(p);
  const summit = [bounded ? theta[0] : quantile(pivotP), theta[2]];
  const top = { quantile: held.quantile, point: summit, value: valueAt(summit), exhausted: false };
  const known: ProfilePoint[] = [top];

  /** A start from the points already found: on the line through the nearest two, or the nearest held or shifted. */
  function startFor(wanted: number): readonly number[] {
    const [near, next = near] = known.sort((u, v) => Math.abs(u.quantile - wanted) - Math.abs(v.quantile - wanted));
    const share = next === near ? 0 : (wanted - near.quantile) / (next.quantile - near.quantile);
    const onLine = near.point.map((value, i) => value + share * (next.point[i] - value));
    const shifted = [family.anchored ? 0 : near.point[0] + wanted - near.quantile, near.point[1]];
    let best: readonly number[] = onLine;
    let highest = valueAt(onLine);
    if (highest > near.value - 3) return best;
    // Shape zero has no bound to leave a value out.
    const unbounded = family.anchored ? [] : [near.point, shifted].map(([pivot]) => [pivot, 0]);
    for (const start of [near.point, shifted, ...unbounded]) {
      const value = valueAt(start);
      if (value > highest) [best, highest] = [start, value];
    }
    return best;
  }

  function at(wanted: number): ProfilePoint {
    const earlier = known.find((found) => found.quantile === wanted);
    if (earlier) return earlier;
    held.quantile = wanted;
    const { point, value } = maximise(objective, startFor(wanted), box);
    const exhausted = point[1] !== 0 && ends.includes(point[1]);
    const found = { quantile: wanted, point, value: Number.isNaN(value) ? Number.NEGATIVE_INFINITY : value, exhausted };
    if (Number.isFinite(value)) known.push(found);
    return found;
  }
  return { top, at };
}
