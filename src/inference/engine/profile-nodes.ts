// Points on the profile likelihood of any figure g of the coordinates.
//
// A quadratic penalty draws g towards a target: maximise ln L − w (u − target)²/2, where u rises with g. Whatever the
// weight w, that maximum lies exactly on the profile, whose slope there is −w (target − u). So no parameter has to be
// eliminated, the bounds stay a box, and the weight can stay low enough for Newton's method to follow a curved ridge.

import { zeroVector } from "../../numeric/floats.js";
import { highestMaximum } from "../../numeric/multistart.js";
import { type Objective, type Point, sumOf, valueAt } from "../../numeric/newton.js";
import type { Side } from "../band.js";
import { observedCovariance, standardError } from "./information.js";
import { climb, type Estimate, type Figure, objectiveOf } from "./model.js";

/** A point of the profile. */
export interface Node {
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
/** A root of the deviance below this is within the precision of the climbs. */
const LEVEL = 1e-4;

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

export interface Profile {
  top: Node;
  /** The node near `u`, as foretold from another: the best of the climbs from that one and from `starts`. */
  nodeNear(u: number, from: Node, starts: Iterable<Point>, firmness: number): Node;
  figureAt(u: number): number;
}

/** The profile on one side of the estimate. Null if nothing moves the figure there. */
export function profileOf(estimate: Estimate, figure: Figure, derivatives: Objective, side: Side): Profile | null {
  const { model, point } = estimate;
  const centre = figure(point);
  const unit = side * unitOf(estimate, figure, derivatives);
  if (unit === 0) return null;
  const objective = objectiveOf(model);

  function nodeNear(u: number, from: Node, starts: Iterable<Point>, firmness: number): Node {
    const weight = firmness * PENALTY_RATIO * from.slope ** 2;
    const target = u + (Math.max(0, from.root + from.slope * (u - from.u)) * from.slope) / weight;
    const penalised = sumOf(objective, penaltyOf(derivatives, centre, unit, target, weight), point.length);
    const drawn = (start: Point) => climb(model, penalised, start);
    const found = highestMaximum(starts, drawn, drawn(from.point));
    const reached = Math.asinh((figure(found.point) - centre) / unit);
    const root = Math.sqrt(2 * Math.max(0, estimate.value - valueAt(objective, found.point)));
    // Level with the maximum, the root has no slope to go by.
    const slope = root > LEVEL && target > reached ? (weight * (target - reached)) / root : from.slope;
    return { point: found.point, u: reached, root, slope, isSound: found.converged && target > reached };
  }

  const top = { point, u: 0, root: 0, slope: 1, isSound: true };
  return { top, nodeNear, figureAt: (u) => centre + unit * Math.sinh(u) };
}
