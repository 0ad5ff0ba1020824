// A point of the joint model is [μ̃, ln σ(d₀), k, θ/d₁, η], where d₀ is the geometric mean of the durations and d₁ the
// shortest. These are of order 1, and far less correlated than σ0, θ and η.

import type { Figure } from "../../../inference/engine/model.js";
import { DIFFERENCE_STEP } from "../../../numeric/differences.js";
import { warp } from "../../../numeric/elementary.js";
import { zeroVector } from "../../../numeric/floats.js";
import type { Objective, Point } from "../../../numeric/newton.js";

export const [MU, LOG_SCALE, SHAPE, THETA, ETA] = [0, 1, 2, 3, 4];
const SIZE = 5;

/** d₀ and d₁, in hours. */
export interface Anchors {
  middle: number;
  shortest: number;
}

/** s = ln σ(d). */
export function logScaleAt(point: Point, hours: number, { middle, shortest }: Anchors): number {
  const theta = point[THETA] * shortest;
  return point[LOG_SCALE] - point[ETA] * Math.log((hours + theta) / (middle + theta));
}

/** The first and second derivatives of a function of one duration's μ̃ (m), s and k. */
export class Derivatives {
  m = Number.NaN;
  s = Number.NaN;
  k = Number.NaN;
  mm = Number.NaN;
  ms = Number.NaN;
  mk = Number.NaN;
  ss = Number.NaN;
  sk = Number.NaN;
  kk = Number.NaN;
}

/** The derivatives of s in each coordinate. */
const slopes = zeroVector(SIZE);

/** Adds the function's derivatives in the coordinates to a gradient and a Hessian. */
export function addByChainRule(
  of: Derivatives,
  point: Point,
  hours: number,
  { middle, shortest }: Anchors,
  gradient: number[],
  hessian: number[],
): void {
  const theta = point[THETA] * shortest;
  const own = shortest / (hours + theta);
  const central = shortest / (middle + theta);
  slopes[LOG_SCALE] = 1;
  slopes[THETA] = -point[ETA] * (own - central);
  slopes[ETA] = Math.log(own / central);
  for (let i = 0; i < SIZE; i++) {
    gradient[i] += of.s * slopes[i];
    addPair(hessian, i, MU, of.ms * slopes[i]);
    addPair(hessian, i, SHAPE, of.sk * slopes[i]);
    for (let j = 0; j < SIZE; j++) hessian[i * SIZE + j] += of.ss * slopes[i] * slopes[j];
  }
  gradient[MU] += of.m;
  gradient[SHAPE] += of.k;
  hessian[MU * SIZE + MU] += of.mm;
  hessian[SHAPE * SIZE + SHAPE] += of.kk;
  hessian[THETA * SIZE + THETA] += of.s * point[ETA] * (own * own - central * central);
  addPair(hessian, MU, SHAPE, of.mk);
  addPair(hessian, THETA, ETA, -of.s * (own - central));
}

function addPair(hessian: number[], i: number, j: number, term: number): void {
  hessian[i * SIZE + j] += term;
  hessian[j * SIZE + i] += term;
}

export interface DepthFigure {
  figure: Figure;
  /** The same with its gradient and Hessian, since a table has a hundred limits to find. */
  derivatives: Objective;
}

/** d σ(d) (μ̃ + (1 − e^(−k y))/k), with y = −ln(−ln p). */
export function depthFigure(hours: number, p: number, anchors: Anchors): DepthFigure {
  const y = -Math.log(-Math.log(p));
  const scaleAt = (point: Point): number => hours * Math.exp(logScaleAt(point, hours, anchors));
  const of = new Derivatives();
  return {
    figure: (point) => scaleAt(point) * (point[MU] + warp(y, point[SHAPE])),
    derivatives(point, gradient, hessian) {
      const scale = scaleAt(point);
      const here = warp(y, point[SHAPE]);
      const ahead = warp(y, point[SHAPE] + DIFFERENCE_STEP);
      const behind = warp(y, point[SHAPE] - DIFFERENCE_STEP);
      of.s = of.ss = scale * (point[MU] + here);
      of.m = of.ms = scale;
      of.k = of.sk = (scale * (ahead - behind)) / (2 * DIFFERENCE_STEP);
      of.kk = (scale * (ahead + behind - 2 * here)) / DIFFERENCE_STEP ** 2;
      of.mm = of.mk = 0;
      addByChainRule(of, point, hours, anchors, gradient.fill(0), hessian.fill(0));
      return of.s;
    },
  };
}
