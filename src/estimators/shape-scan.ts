// Every interior maximum of a three-parameter likelihood, found by following its ridge across the range of shapes.

import type { FormFamily, Theta } from "../distributions/family.js";
import { zeroVector } from "../numeric/floats.js";
import { outwardGrid } from "../numeric/grid.js";
import { minimiseBetween } from "../numeric/minimise.js";
import { maximise } from "../numeric/newton.js";
import { findRoot } from "../numeric/roots.js";
import {
  feasibleStart,
  fixedLocation,
  isSingularEnd,
  likelihoodBox,
  likelihoodOf,
  likelihoodShapes,
  SINGULAR_MARGIN,
} from "./likelihood.js";
import type { Sample } from "./sample.js";

/** In units of the shape. Peaks closer together than this are left to `hiddenTurn`. */
const SCAN_STEP = 0.2;

/** The best location and scale for one shape. */
export interface RidgePoint {
  theta: Theta;
  value: number;
  /** The slope of the profile likelihood in the shape. NaN if this shape has no maximum. */
  slope: number;
}

/** Climbs to the ridge at a given shape, from a neighbouring point of it if there is one. */
export function ridgePoint(sample: Sample<FormFamily>, shape: number, near?: Theta): RidgePoint {
  const { family, z } = sample;
  const likelihood = likelihoodOf(family.form, z);
  const start = feasibleStart(sample, shape, fixedLocation(sample), near);
  const { point, value, converged } = maximise(likelihood, start, likelihoodBox(sample, [shape, shape]));
  if (!converged) return near ? ridgePoint(sample, shape) : { theta: point, value, slope: Number.NaN };
  const gradient = zeroVector(3);
  likelihood(point, gradient, zeroVector(9));
  return { theta: point, value, slope: gradient[2] };
}

/** The shapes from zero to one end. They crowd towards an end where the likelihood turns up to infinity. */
function shapesTowards(family: FormFamily, end: number): number[] {
  const shapes = outwardGrid(end, family.form.shapes.unit, SCAN_STEP).slice(1);
  if (!isSingularEnd(family, end)) return shapes;
  shapes.pop();
  for (let gap = (end - shapes[shapes.length - 1]) / 2; Math.abs(gap / end) > SINGULAR_MARGIN; gap /= 2)
    shapes.push(end - gap);
  return shapes;
}

/** The ridge in order of shape, as far each way as it exists. */
export function followRidge(sample: Sample<FormFamily>): RidgePoint[] {
  const middle = ridgePoint(sample, 0);
  const [down, up] = likelihoodShapes(sample.family).map((end) => {
    const points: RidgePoint[] = [];
    for (const shape of shapesTowards(sample.family, end)) {
      const next = ridgePoint(sample, shape, (points.at(-1) ?? middle).theta);
      if (Number.isNaN(next.slope)) break;
      points.push(next);
    }
    return points;
  });
  return [...down.reverse(), middle, ...up];
}

/** A slope that dips towards zero at `here` may cross it and come back between nodes. Returns the point where it does. */
function hiddenTurn(sample: Sample<FormFamily>, before: RidgePoint, here: RidgePoint, after: RidgePoint): RidgePoint[] {
  const sign = Math.sign(here.slope);
  const size = Math.abs(here.slope);
  if (!(sign * before.slope > size && sign * after.slope > size)) return [];
  const signedSlope = (shape: number): number => sign * ridgePoint(sample, shape, here.theta).slope;
  const { x, value } = minimiseBetween(signedSlope, before.theta[2], after.theta[2], 1e-3);
  return value < 0 ? [ridgePoint(sample, x, here.theta)] : [];
}

/** The peaks of the ridge, highest first. */
export function peaksOf(sample: Sample<FormFamily>, ridge: readonly RidgePoint[]): RidgePoint[] {
  const turns = ridge.slice(1, -1).flatMap((here, i) => hiddenTurn(sample, ridge[i], here, ridge[i + 2]));
  const points = [...ridge, ...turns].sort((a, b) => a.theta[2] - b.theta[2]);
  const peaks: RidgePoint[] = [];
  for (const [i, { theta, slope }] of points.entries()) {
    if (!(slope > 0 && points[i + 1]?.slope <= 0)) continue;
    const shape = findRoot((k) => ridgePoint(sample, k, theta).slope, theta[2], points[i + 1].theta[2], 1e-11);
    if (!Number.isNaN(shape)) peaks.push(ridgePoint(sample, shape, theta));
  }
  return peaks.sort((a, b) => b.value - a.value);
}
