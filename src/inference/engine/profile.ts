// Profile-likelihood limits of any figure g of the coordinates.
//
// A quadratic penalty draws g towards a target: maximise ln L − w (u − target)²/2, where u rises with g. Whatever the
// weight w, that maximum lies exactly on the profile, whose slope there is −w (target − u). So no parameter has to be
// eliminated, the bounds stay a box, and the weight can stay low enough for Newton's method to follow a curved ridge.
// The target is moved until the signed root of the deviance, which is nearly linear in u, reaches its goal.

import { zeroVector } from "../../numeric/floats.js";
import { highestMaximum } from "../../numeric/multistart.js";
import { type Objective, type Point, sumOf, valueAt } from "../../numeric/newton.js";
import { type Band, profileDrop, type Side } from "../band.js";
import { observedCovariance, standardError } from "./information.js";
import { byDifferences, climb, type Estimate, type Figure, type LikelihoodModel, objectiveOf } from "./model.js";

/** A point of the profile. */
interface Node {
  point: Point;
  /** asinh of the figure's distance from its estimate, in standard errors: a logarithm, far out in a heavy tail. */
  u: number;
  /** The root of the deviance, and its slope in u. */
  root: number;
  slope: number;
  /** Whether the climb converged, at a point where the profile falls outwards. */
  isSound: boolean;
}

/** The penalty curves this many times as much as the profile: enough to hold it, and no more, to keep the ridge wide. */
const PENALTY_RATIO = 8;
/** The longest step in u. It multiplies a distance by 4.5 at most, which keeps the search on its branch. */
const LONGEST_STEP = 1.5;
/** Over a step in u shorter than this, the tangent should foretell the profile well. */
const SHORT_STEP = 0.1;
/** A side that has not closed by this u, 1e12 standard errors away, is open. */
const FARTHEST = 28;
/** From a root this near its goal, a last step along the tangent is right to the square of this. */
const NEAR_GOAL = 1e-4;
/** A step in u this short means that the figure can go no farther: it has met a bound, or the likelihood a cliff. */
const SHORTEST_STEP = 1e-10;
/** Enough to bisect from the farthest u to the shortest step several times. A regular limit takes three. */
const MOST_NODES = 200;

/** A rough standard error of the figure. Where the information is singular, each coordinate is taken alone. */
function unitOf(estimate: Estimate, figure: Figure, derivatives: Objective): number {
  const { model, point } = estimate;
  const covariance = observedCovariance(estimate);
  const error = covariance ? standardError(point, covariance, figure) : 0;
  if (error > 0) return error;
  const size = point.length;
  const [gradient, hessian] = [zeroVector(size), zeroVector(size * size)];
  derivatives(point, gradient, hessian);
  objectiveOf(model)(point, zeroVector(size), hessian);
  return Math.hypot(...gradient.map((slope, i) => slope / Math.sqrt(1 + Math.abs(hessian[i * size + i] || 0))));
}

/** −weight (u − target)²/2, by the chain rule from the figure's derivatives. `unit` has the sign of the side. */
function penaltyOf(figure: Objective, centre: number, unit: number, target: number, weight: number): Objective {
  return (point, gradient, hessian) => {
    const size = point.length;
    const distance = (figure(point, gradient, hessian) - centre) / unit;
    const gap = target - Math.asinh(distance);
    const rate = 1 / Math.hypot(1, distance);
    const first = weight * gap * rate;
    const second = -weight * rate * rate * (1 + gap * distance * rate);
    for (let i = 0; i < size; i++) gradient[i] /= unit;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        hessian[i * size + j] = (first * hessian[i * size + j]) / unit + second * gradient[i] * gradient[j];
      }
    }
    for (let i = 0; i < size; i++) gradient[i] *= first;
    return (-weight * gap * gap) / 2;
  };
}

/**
 * The value of the figure, on one side of its estimate, at which the profile has fallen by `drop`. Infinite if that side
 * is open. `derivatives` is the same figure with its gradient and Hessian, where differences would be slow.
 */
export function profileLimit(
  estimate: Estimate,
  figure: Figure,
  side: Side,
  drop: number,
  derivatives: Objective = byDifferences(figure, estimate.model.box),
): number {
  const { model, point } = estimate;
  const centre = figure(point);
  const unit = side * unitOf(estimate, figure, derivatives);
  if (unit === 0 || !(drop > 0)) return centre;
  const objective = objectiveOf(model);
  const goal = Math.sqrt(2 * drop);

  /** The node near `u`, as foretold from another. It is the best of the climbs from `starts`. */
  function nodeNear(u: number, from: Node, starts: Iterable<Point>, firmness: number): Node {
    const weight = firmness * PENALTY_RATIO * from.slope ** 2;
    const target = u + (Math.max(0, from.root + from.slope * (u - from.u)) * from.slope) / weight;
    const penalised = sumOf(objective, penaltyOf(derivatives, centre, unit, target, weight), point.length);
    const drawn = (start: Point) => climb(model, penalised, start);
    const found = highestMaximum(starts, drawn, drawn(from.point));
    const reached = Math.asinh((figure(found.point) - centre) / unit);
    const root = Math.sqrt(2 * Math.max(0, estimate.value - valueAt(objective, found.point)));
    // Level with the maximum, the root has no slope to go by.
    const slope = root > NEAR_GOAL && target > reached ? (weight * (target - reached)) / root : from.slope;
    return { point: found.point, u: reached, root, slope, isSound: found.converged && target > reached };
  }

  const onTangent = ({ u, root, slope }: Node): number => u + (goal - root) / slope;

  /** The node at which the root meets its goal, between a node within the limits and any beyond them. Null if open. */
  function follow(within: Node, beyond: Node | null): Node | null {
    let [inside, outside] = [within, beyond];
    let [longest, firmness] = [LONGEST_STEP, 1];
    for (let nodes = 0; nodes < MOST_NODES && inside.u < FARTHEST; nodes++) {
      const from: Node = outside && outside.root - goal < goal - inside.root ? outside : inside;
      const foretold = onTangent(from);
      if (Math.abs(goal - from.root) < NEAR_GOAL) return { ...from, u: foretold, root: goal };
      const between = outside && !(foretold > inside.u && foretold < outside.u) ? (inside.u + outside.u) / 2 : foretold;
      const u = Math.min(between, inside.u + longest);
      if (u - inside.u < SHORTEST_STEP) return inside;
      const node = nodeNear(u, from, from === inside ? [] : [inside.point], firmness);
      // Where the profile curves up about as much as the penalty down, nodes land far from where they were wanted.
      const step = Math.abs(u - from.u);
      const isAstray = !(node.u > inside.u && node.u < (outside?.u ?? Number.POSITIVE_INFINITY));
      if (isAstray || (step < SHORT_STEP && Math.abs(node.u - u) > step / 2)) firmness *= 4;
      // An unsound climb proves that the profile is at least so high, but never that it is so low.
      if (isAstray || !(node.root < goal || node.isSound)) longest = (u - inside.u) / 2;
      else if (node.root >= goal) outside = node;
      else {
        [inside, longest] = [node, Math.min(LONGEST_STEP, 2 * longest)];
        // A long step may have fallen to a lower branch, so a node that this one contradicts is tried afresh.
        if (outside && onTangent(inside) > outside.u + NEAR_GOAL) outside = null;
      }
    }
    return null;
  }

  /** A farther limit on another branch, sought at this one and at twice its distance. Otherwise the same node. */
  function onOtherBranch(limit: Node): Node | null {
    for (const offset of model.rivals ? [0, Math.LN2] : []) {
      const rival = nodeNear(limit.u + offset, limit, model.rivals?.(limit.point) ?? [], 1);
      if (!(onTangent(rival) > limit.u + NEAR_GOAL && (offset === 0 || rival.root < goal))) continue;
      const other = rival.root < goal ? follow(rival, null) : follow({ ...limit, root: -Infinity }, rival);
      if (!other || other.u > limit.u + NEAR_GOAL) return other;
    }
    return limit;
  }

  let limit = follow({ point, u: 0, root: 0, slope: 1, isSound: true }, null);
  while (limit && !model.isCutShort?.(limit.point, side)) {
    const farther = onOtherBranch(limit);
    if (farther === limit) return centre + unit * Math.sinh(limit.u);
    limit = farther;
  }
  return side * Number.POSITIVE_INFINITY;
}

/** Both limits of a figure at a confidence level. An open side is null. */
export function profileLimits(
  estimate: Estimate,
  figure: Figure,
  level: number,
): { lower: number | null; upper: number | null } {
  const [lower, upper] = ([-1, 1] as const).map((side) => profileLimit(estimate, figure, side, profileDrop(level)));
  return { lower: Number.isFinite(lower) ? lower : null, upper: Number.isFinite(upper) ? upper : null };
}

/** The profile limits of every quantile of a model, at given covariates. */
export function quantileBand(estimate: Estimate<LikelihoodModel>, level: number, covariates?: readonly number[]): Band {
  const { model } = estimate;
  const drop = profileDrop(level);
  return (p, side) =>
    profileLimit(estimate, (point) => model.distributionAt(point, covariates).quantile(p), side, drop);
}
