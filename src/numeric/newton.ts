import { factorise, solveFactorised } from "./cholesky.js";
import { clamp } from "./elementary.js";
import { zeroVector } from "./floats.js";

export type Point = readonly number[];

/**
 * A function to maximise. It returns its value and fills in its gradient and its Hessian (row by row).
 * Outside its domain it returns −∞ or NaN.
 */
export type Objective = (point: Point, gradient: number[], hessian: number[]) => number;

/** Bounds on each coordinate. Equal bounds hold a coordinate fixed. */
export interface Box {
  lower: readonly number[];
  upper: readonly number[];
}

export interface Maximum {
  point: number[];
  value: number;
  /** True only at a checked maximum: negative definite Hessian and vanishing gradient in the free coordinates. */
  converged: boolean;
}

/** Ways to steer or shorten a climb. */
export interface StepControl {
  /** The longest step worth trying in each coordinate. */
  reach: readonly number[];
  /** Newton's decrement below which to take the last step. */
  tolerance?: number;
  /** Asked before each undamped step. If true, the climb ends there, unconverged. */
  isFutile?(point: Point, step: readonly number[], value: number, decrement: number): boolean;
}

/** Newton's decrement below which one last step lands on the maximum to about this precision. */
const CONVERGED = 1e-8;
/** A regular climb takes under ten. One along a bound of the support can take a hundred. */
const MAX_STEPS = 200;
/** From a damping that hardly changes a Newton step to one that leaves a vanishing step along the gradient. */
const [LEAST_DAMPING, MOST_DAMPING] = [1e-6, 1e12];
/** A step halved this often is lost in rounding. */
const MOST_HALVINGS = 50;

/** Holds each coordinate that rests on the bound towards which `direction` points. True if any was free before. */
function holdAtBounds(point: Point, direction: readonly number[], box: Box, held: boolean[]): boolean {
  let added = false;
  for (let i = 0; i < point.length; i++) {
    if (!held[i] && (direction[i] > 0 ? point[i] >= box.upper[i] : point[i] <= box.lower[i])) held[i] = added = true;
  }
  return added;
}

/** The share of the step, at most 1, that stays within reach. */
function shareWithinReach(step: number[], reach: readonly number[]): number {
  let share = 1;
  for (let i = 0; i < step.length; i++) share = Math.min(share, reach[i] / Math.abs(step[i]));
  return share;
}

interface Workspace {
  work: number[];
  step: number[];
  held: boolean[];
}

/**
 * Fills `step` with the Newton step in the coordinates that are free to move, damping the Hessian as Marquardt does
 * until it is negative definite. Returns the damping that took, or NaN if none would do. With a `reach`, it also damps
 * a step of over twice that, and holds each coordinate that the step would push through its bound.
 */
function newtonStep(
  point: number[],
  gradient: number[],
  hessian: number[],
  box: Box,
  { work, step, held }: Workspace,
  reach?: readonly number[],
): number {
  const size = point.length;
  for (let i = 0; i < size; i++) held[i] = false;
  holdAtBounds(point, gradient, box, held);
  for (let damping = 0; damping < MOST_DAMPING; ) {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) work[i * size + j] = held[i] || held[j] ? 0 : -hessian[i * size + j];
      const curvature = -hessian[i * size + i];
      const scaling = Math.max(Math.abs(curvature), reach ? Math.abs(gradient[i]) / reach[i] : 0) || 1;
      work[i * size + i] = held[i] ? 1 : curvature + damping * scaling;
      step[i] = held[i] ? 0 : gradient[i];
    }
    if (factorise(work, size)) {
      solveFactorised(work, step);
      if (!reach) return damping;
      if (holdAtBounds(point, step, box, held)) continue;
      if (shareWithinReach(step, reach) >= 0.5) return damping;
    }
    damping = damping === 0 ? LEAST_DAMPING : damping * 4;
  }
  return Number.NaN;
}

/** The share of the step, at most 1, that reaches the first bound in its way. */
function shareInsideBox(point: number[], step: number[], box: Box): number {
  let share = 1;
  for (let i = 0; i < point.length; i++) {
    const room = ((step[i] > 0 ? box.upper[i] : box.lower[i]) - point[i]) / step[i];
    // A hair more, so that rounding cannot leave the point short of the bound.
    if (room > 0 && room < share) share = room * (1 + 1e-12);
  }
  return share;
}

/** The local maximum uphill from `start`, by damped Newton steps inside a box. */
export function maximise(objective: Objective, start: Point, box: Box, control?: StepControl): Maximum {
  const size = start.length;
  const gradient = zeroVector(size);
  const hessian = zeroVector(size * size);
  const step = zeroVector(size);
  const workspace: Workspace = { work: zeroVector(size * size), step, held: [] };
  let point = zeroVector(size);
  let trial = zeroVector(size);
  for (let i = 0; i < size; i++) point[i] = clamp(start[i], box.lower[i], box.upper[i]);
  let value = objective(point, gradient, hessian);

  for (let iteration = 0; iteration < MAX_STEPS && Number.isFinite(value); iteration++) {
    const damping = newtonStep(point, gradient, hessian, box, workspace, control?.reach);
    let decrement = 0;
    for (let i = 0; i < size; i++) decrement += gradient[i] * step[i];
    if (Number.isNaN(damping + decrement)) break;
    if (decrement < ((damping === 0 && control?.tolerance) || CONVERGED)) {
      if (damping > 0) break;
      for (let i = 0; i < size; i++) point[i] = clamp(point[i] + step[i], box.lower[i], box.upper[i]);
      return { point, value: value + decrement / 2, converged: true };
    }
    if (damping === 0 && control?.isFutile?.(point, step, value, decrement)) break;
    let share = shareInsideBox(point, step, box);
    if (control) share = Math.min(share, shareWithinReach(step, control.reach));
    let reached = Number.NEGATIVE_INFINITY;
    for (let cuts = 0; !(reached >= value) && cuts < MOST_HALVINGS; share /= 2, cuts++) {
      for (let i = 0; i < size; i++) trial[i] = clamp(point[i] + share * step[i], box.lower[i], box.upper[i]);
      reached = objective(trial, gradient, hessian);
    }
    if (!(reached > value)) break;
    const previous = point;
    point = trial;
    trial = previous;
    value = reached;
  }
  return { point, value, converged: false };
}

/** The value alone. */
export function valueAt(objective: Objective, point: Point): number {
  return objective(point, zeroVector(point.length), zeroVector(point.length ** 2));
}

/** The sum of two objectives of `size` coordinates. The second is not asked outside the domain of the first. */
export function sumOf(first: Objective, second: Objective, size: number): Objective {
  const [ownGradient, ownHessian] = [zeroVector(size), zeroVector(size * size)];
  return (point, gradient, hessian) => {
    const value = first(point, gradient, hessian);
    if (!Number.isFinite(value)) return value;
    const added = second(point, ownGradient, ownHessian);
    for (let i = 0; i < size; i++) gradient[i] += ownGradient[i];
    for (let i = 0; i < size * size; i++) hessian[i] += ownHessian[i];
    return value + added;
  };
}
