import { factorise, solveFactorised } from "./cholesky.js";
import { clamp } from "./elementary.js";

/**
 * A function to maximise. It returns its value and fills in its gradient and its Hessian (row by row).
 * Outside its domain it returns −∞ or NaN.
 */
export type Objective = (point: readonly number[], gradient: number[], hessian: number[]) => number;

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

/** Ways to shorten a climb that is one of very many. */
export interface Shortcuts {
  /** Newton's decrement below which to take the last step. */
  tolerance: number;
  /** The longest step worth trying in each coordinate. */
  reach: readonly number[];
  /** Asked before each undamped step. If true, the climb ends there, unconverged. */
  isFutile(point: readonly number[], step: readonly number[], value: number, decrement: number): boolean;
}

/** Newton's decrement below which one last step lands on the maximum to about this precision. */
const CONVERGED = 1e-8;
const MAX_STEPS = 200;

export function zeros(length: number): number[] {
  const array: number[] = [];
  for (let i = 0; i < length; i++) array.push(-0); // −0 is no small integer, so the array holds doubles from the start.
  return array;
}

/** A bit for each coordinate that rests on the bound towards which `direction` points. */
function blockedByBox(point: number[], direction: number[], box: Box): number {
  let blocked = 0;
  for (let i = 0; i < point.length; i++) {
    if (direction[i] > 0 ? point[i] >= box.upper[i] : point[i] <= box.lower[i]) blocked |= 1 << i;
  }
  return blocked;
}

/** The share of the step, at most 1, that stays within reach. */
function shareWithinReach(step: number[], reach: readonly number[]): number {
  let share = 1;
  for (let i = 0; i < step.length; i++) share = Math.min(share, reach[i] / Math.abs(step[i]));
  return share;
}

/**
 * Fills `step` with the Newton step in the coordinates that are free to move, damping the Hessian until it is negative
 * definite. Returns the damping that took, or NaN if none would do. With a `reach`, it also damps a step of over twice
 * that, and holds each coordinate that the step would push through its bound.
 */
function newtonStep(
  point: number[],
  gradient: number[],
  hessian: number[],
  box: Box,
  work: number[],
  step: number[],
  reach?: readonly number[],
): number {
  const size = point.length;
  let held = blockedByBox(point, gradient, box);
  for (let damping = 0; damping < 1e12; ) {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) work[i * size + j] = held & ((1 << i) | (1 << j)) ? 0 : -hessian[i * size + j];
      const curvature = -hessian[i * size + i];
      const stiffness = Math.max(Math.abs(curvature), reach ? Math.abs(gradient[i]) / reach[i] : 0) || 1;
      work[i * size + i] = held & (1 << i) ? 1 : curvature + damping * stiffness;
      step[i] = held & (1 << i) ? 0 : gradient[i];
    }
    if (factorise(work, size)) {
      solveFactorised(work, step);
      if (!reach) return damping;
      const blocked = blockedByBox(point, step, box) & ~held;
      held |= blocked;
      if (blocked) continue;
      if (shareWithinReach(step, reach) >= 0.5) return damping;
    }
    damping = damping === 0 ? 1e-6 : damping * 4;
  }
  return Number.NaN;
}

/** The share of the step, at most 1, that reaches the first bound in its way. */
function shareInsideBox(point: number[], step: number[], box: Box): number {
  let share = 1;
  for (let i = 0; i < point.length; i++) {
    const room = ((step[i] > 0 ? box.upper[i] : box.lower[i]) - point[i]) / step[i];
    if (room > 0 && room < share) share = room * (1 + 1e-12);
  }
  return share;
}

/** The local maximum uphill from `start`, by damped Newton steps inside a box. For up to 31 coordinates. */
export function maximise(objective: Objective, start: readonly number[], box: Box, shortcuts?: Shortcuts): Maximum {
  const size = start.length;
  const gradient = zeros(size);
  const hessian = zeros(size * size);
  const work = zeros(size * size);
  const step = zeros(size);
  let point = zeros(size);
  let trial = zeros(size);
  for (let i = 0; i < size; i++) point[i] = clamp(start[i], box.lower[i], box.upper[i]);
  let value = objective(point, gradient, hessian);

  for (let iteration = 0; iteration < MAX_STEPS && Number.isFinite(value); iteration++) {
    const damping = newtonStep(point, gradient, hessian, box, work, step, shortcuts?.reach);
    let decrement = 0;
    for (let i = 0; i < size; i++) decrement += gradient[i] * step[i];
    if (Number.isNaN(damping + decrement)) break;
    if (decrement < (shortcuts && damping === 0 ? shortcuts.tolerance : CONVERGED)) {
      if (damping > 0) break;
      for (let i = 0; i < size; i++) point[i] = clamp(point[i] + step[i], box.lower[i], box.upper[i]);
      return { point, value: value + decrement / 2, converged: true };
    }
    if (damping === 0 && shortcuts?.isFutile(point, step, value, decrement)) break;
    let share = shareInsideBox(point, step, box);
    if (shortcuts) share = Math.min(share, shareWithinReach(step, shortcuts.reach));
    let reached = Number.NEGATIVE_INFINITY;
    for (let cuts = 0; !(reached >= value) && cuts < 50; share /= 2, cuts++) {
      for (let i = 0; i < size; i++) trial[i] = clamp(point[i] + share * step[i], box.lower[i], box.upper[i]);
      reached = objective(trial, gradient, hessian);
    }
    if (!(reached >= value) || (shortcuts && reached === value)) break;
    const previous = point;
    point = trial;
    trial = previous;
    value = reached;
  }
  return { point, value, converged: false };
}
