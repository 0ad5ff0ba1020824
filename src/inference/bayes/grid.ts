// The trapezoidal rule on a lattice, whose error for a smooth bell-shaped integrand falls exponentially with the spacing.
// The lattice is laid along the posterior's normal approximation, and grows outwards for as long as it finds weight.

import { NoSolution } from "../../estimators/estimator.js";
import { message } from "../../messages/message.js";
import { factorise, invertPositiveDefinite } from "../../numeric/cholesky.js";
import { DIFFERENCE_STEP, withNumericDerivatives } from "../../numeric/differences.js";
import { zeroVector } from "../../numeric/floats.js";
import { maximise, type Point } from "../../numeric/newton.js";
import type { Coordinates, Member } from "./coordinates.js";

export const notConverged = (): NoSolution => new NoSolution(message("no-convergence/posterior"));

/** A peak, and for each free coordinate a step of one standard deviation. Only the first step changes the shape. */
export interface Frame {
  peak: Point;
  steps: Point[];
}

/** A step is never much longer than this in any coordinate: however flat the posterior, its quantiles change faster. */
const LONGEST_STEP = 0.5;

export function frameOf({ start, free, memberAt }: Coordinates): Frame {
  const inFull = (point: Point, rest: Point): Point => rest.map((held, i) => point[free.indexOf(i)] ?? held);
  const everywhere = (value: number): number[] => free.map(() => value);
  const objective = withNumericDerivatives(
    (point) => memberAt(inFull(point, start)).logDensity,
    everywhere(DIFFERENCE_STEP),
  );
  const box = { lower: everywhere(-Infinity), upper: everywhere(Infinity) };
  const from = free.map((i) => start[i]);
  // The peak only places the lattice, and need not be exact.
  const { point } = maximise(objective, from, box, { reach: everywhere(LONGEST_STEP), tolerance: 1e-2 });
  const size = free.length;
  const hessian = zeroVector(size * size);
  if (!Number.isFinite(objective(point, zeroVector(size), hessian))) throw notConverged();
  const factor = invertPositiveDefinite(hessian.map((h, i) => (i % (size + 1) === 0 ? LONGEST_STEP ** -2 : 0) - h));
  if (!(factor && factorise(factor, size))) throw notConverged();
  const column = (j: number): Point => free.map((_, i) => (i < j ? 0 : factor[i * size + j]));
  return { peak: inFull(point, start), steps: free.map((_, j) => inFull(column(j), [0, 0, 0])) };
}

export interface Grid {
  members: Member[];
  /** They add up to 1. */
  weights: Float64Array;
  logWeights: Float64Array;
  /** For each axis, the index of every node's next neighbour, or −1. */
  next: Int32Array[];
  /** ln of the integral, up to a constant that depends on the data alone. */
  logIntegral: number;
}

/** A node's place is one number, with a digit of this base for each axis. Three digits make a small integer. */
const BASE = 1024;
/** A posterior that needs more, about a second's work, is hardly a proper one. */
const MOST_NODES = 300_000;

/** `spacing` is in standard deviations. Nodes are added around all those whose log-density is within `depth` of the top. */
export function gridOf({ memberAt }: Coordinates, { peak, steps }: Frame, spacing: number, depth: number): Grid {
  const strides = steps.map((_, axis) => (BASE ** axis) | 0);
  const indices = new Map<number, number>();
  const places: number[] = [];
  const members: Member[] = [];
  const point = zeroVector(peak.length);
  let top = Number.NEGATIVE_INFINITY;

  function visit(place: number): void {
    if (indices.has(place)) return;
    for (let i = 0; i < point.length; i++) point[i] = peak[i];
    for (let axis = 0; axis < steps.length; axis++) {
      const digit = ((place / strides[axis]) | 0) % BASE;
      if (digit === 0 || members.length > MOST_NODES) throw notConverged();
      for (let i = 0; i < point.length; i++) point[i] += (digit - BASE / 2) * spacing * steps[axis][i];
    }
    const member = memberAt(point);
    const hasWeight = Number.isFinite(member.logDensity);
    indices.set(place, hasWeight ? members.length : -1);
    if (!hasWeight) return;
    members.push(member);
    places.push(place);
    top = Math.max(top, member.logDensity);
  }

  visit(strides.reduce((place, stride) => place + (stride * BASE) / 2, 0));
  for (let i = 0; i < members.length; i++) {
    if (members[i].logDensity < top - depth) continue;
    for (const stride of strides) {
      visit(places[i] + stride);
      visit(places[i] - stride);
    }
  }

  const logTotal = top + Math.log(members.reduce((sum, { logDensity }) => sum + Math.exp(logDensity - top), 0));
  const logWeights = new Float64Array(members.map(({ logDensity }) => logDensity - logTotal));
  // The steps form a triangular matrix, whose diagonal is the first entry of each that is not zero.
  const logCell = steps.reduce((sum, step) => sum + Math.log(spacing * (step.find((by) => by !== 0) ?? 1)), 0);
  return {
    members,
    logWeights,
    weights: logWeights.map(Math.exp),
    next: strides.map((stride) => new Int32Array(places.map((place) => indices.get(place + stride) ?? -1))),
    logIntegral: logTotal + logCell,
  };
}
