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
  converged: boolean;
}

/** The penalty curves this many times as much as the profile: enough to hold it, and no more, to keep the ridge wide. */
const PENALTY_RATIO = 8;
/** The longest step in u. It multiplies a distance by 4.5 at most, which keeps the search on its branch. */
const LONGEST_STEP = 1.5;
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
    return { point: found.point, u: reached, root, slope, converged: found.converged };
  }

  const onTangent = ({ u, root, slope }: Node): number => u + (goal - root) / slope;
  let inside: Node = { point, u: 0, root: 0, slope: 1, converged: true };
  let outside = null as Node | null;
  let [longest, firmness] = [LONGEST_STEP, 1];
  for (let nodes = 0; nodes < MOST_NODES && inside.u < FARTHEST; nodes++) {
    const from: Node = outside && outside.root - goal < goal - inside.root ? outside : inside;
    const foretold = onTangent(from);
    const isNear = Math.abs(goal - from.root) < NEAR_GOAL;
    const rival = isNear && model.rivals ? nodeNear(from.u, from, model.rivals(from.point), firmness) : from;
    if (onTangent(rival) > foretold + NEAR_GOAL) {
      // Another branch is higher here, and the profile goes on along it. The old one still bounds the search.
      [inside, outside] = rival.root < goal ? [rival, null] : [{ ...inside, root: -Infinity }, rival];
      continue;
    }
    const between = outside && !(foretold > inside.u && foretold < outside.u) ? (inside.u + outside.u) / 2 : foretold;
    const u = Math.min(between, inside.u + longest);
    if (isNear || u - inside.u < SHORTEST_STEP) {
      if (model.isCutShort?.(from.point)) break;
      return centre + unit * Math.sinh(isNear ? foretold : inside.u);
    }
    const node = nodeNear(u, from, [], firmness);
    // A climb that stops short proves that the profile is at least so high, but never that it is so low.
    if (!(node.root < goal || node.converged)) longest = (u - inside.u) / 2;
    // Where the profile curves up more than the penalty down, the maximum leaps over the stretch that was wanted.
    else if (!(node.u > inside.u && node.u < (outside?.u ?? Number.POSITIVE_INFINITY))) {
      firmness *= 4;
      longest = (u - inside.u) / 2;
    } else if (node.root < goal) [inside, longest] = [node, Math.min(LONGEST_STEP, 2 * longest)];
    else outside = node;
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
