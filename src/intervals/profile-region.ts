// The models whose log-likelihood is within a given drop of the maximum, and the extremes of a quantile among them.

import { type FormFamily, hasFreeShape, type Theta } from "../distributions/family.js";
import { isSingularEnd, lastShape, likelihoodShapes } from "../estimators/likelihood.js";
import type { Sample } from "../estimators/sample.js";
import { type RidgePoint, ridgePoint } from "../estimators/shape-scan.js";
import { clamp } from "../numeric/elementary.js";
import { evenGrid, intersect, isInside, type Range } from "../numeric/grid.js";
import { minimiseOnGrid } from "../numeric/minimise.js";
import { findRoot } from "../numeric/roots.js";
import type { Side } from "./band.js";
import { followProfile } from "./profile-limit.js";

/** A standardised limit of the quantile at p, for a drop no larger than the region's. Infinite if that side is open. */
export type RegionLimit = (p: number, side: Side, drop: number) => number;

/** The ridge of the likelihood at any shape, each point climbed to from the nearest one that is known. */
function ridgeOf(sample: Sample<FormFamily>, theta: Theta): (shape: number) => RidgePoint {
  const known = [ridgePoint(sample, theta[2], theta)];
  return (shape) => {
    const near = known.reduce((a, b) => (Math.abs(b.theta[2] - shape) < Math.abs(a.theta[2] - shape) ? b : a));
    if (near.theta[2] === shape) return near;
    const found = ridgePoint(sample, shape, near.theta);
    if (known.length < 200 && !Number.isNaN(found.slope)) known.push(found);
    return found;
  };
}

interface Edge {
  shape: number;
  /** Whether the region goes on beyond this shape, where it cannot be followed. */
  open: boolean;
}

/** How far the ridge stays above `least`, from the estimate towards one end of the range of shapes. */
function edgeOf(
  family: FormFamily,
  ridge: (shape: number) => RidgePoint,
  from: number,
  end: number,
  least: number,
): Edge {
  const stride = 0.25 * family.form.shapes.unit;
  const last = lastShape(family, end);
  for (let shape = from; shape !== last; ) {
    const next = clamp(last, shape - stride, shape + stride);
    const { value, slope } = ridge(next);
    if (Number.isNaN(slope)) return { shape, open: next < 0 };
    if (value < least) return { shape: findRoot((k) => ridge(k).value - least, shape, next, 1e-6), open: false };
    shape = next;
  }
  return { shape: last, open: end !== 0 && !isSingularEnd(family, end) };
}

export function regionLimits(sample: Sample<FormFamily>, theta: Theta, widestDrop: number): RegionLimit {
  const { family } = sample;
  const ends = likelihoodShapes(family);
  // Without a shape, and for the gamma, the likelihood has one peak and no bound that moves.
  if (!hasFreeShape(family) || family.anchored)
    return (p, side, drop) => followProfile(sample, theta, ends, p, side, drop).value;

  const ridge = ridgeOf(sample, theta);
  const top = ridge(theta[2]).value;
  const { unit, regular } = family.form.shapes;
  const ordinary = intersect(intersect(ends, regular), [-1.5 * unit, 1.5 * unit]);
  const isOrdinary =
    isInside(theta[2], ordinary) && ordinary.every((shape) => shape === 0 || ridge(shape).value < top - widestDrop);

  /**
   * Where unusual shapes are allowed too, the profile can have several branches, and a ridge too narrow to follow in
   * both coordinates at once. For one shape the limit is always easy to find, so the shapes are searched one by one.
   */
  function overShapes(p: number, side: Side, drop: number): number {
    const least = top - drop;
    const [low, high] = ends.map((end) => edgeOf(family, ridge, theta[2], end, least));
    const inward = (shape: number): number => {
      const { theta: best, value } = ridge(shape);
      const held: Range = [shape, shape];
      // Limits can span many orders of magnitude.
      return -side * Math.asinh(followProfile(sample, best, held, p, side, value - least).value);
    };
    const { x, value } = minimiseOnGrid(inward, evenGrid(low.shape, high.shape, 9), {
      tolerance: 1e-3 * (high.shape - low.shape),
    });
    // A region is open only towards heavier upper tails, which raise an upper limit without end.
    return side > 0 && low.open && x === low.shape ? Number.POSITIVE_INFINITY : Math.sinh(-side * value);
  }

  return (p, side, drop) => {
    const direct = isOrdinary ? followProfile(sample, theta, ordinary, p, side, drop) : null;
    return direct?.checked ? direct.value : overShapes(p, side, drop);
  };
}
