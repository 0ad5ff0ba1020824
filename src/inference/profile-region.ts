// The models whose log-likelihood is within a given drop of the maximum, and the extremes of a quantile among them.

import { type FormFamily, hasFreeShape, type Theta } from "../distributions/family.js";
import { isSingularEnd, lastShape, likelihoodShapes, ordinaryShapes } from "../estimators/likelihood.js";
import type { Sample } from "../estimators/sample.js";
import { type RidgePoint, ridgePoint } from "../estimators/shape-scan.js";
import { invertPositiveDefinite } from "../numeric/cholesky.js";
import { clamp } from "../numeric/elementary.js";
import { evenGrid, isInside, type Range } from "../numeric/grid.js";
import { minimiseOnGrid } from "../numeric/minimise.js";
import { findRoot } from "../numeric/roots.js";
import type { Side } from "./band.js";
import { limitAtShape } from "./profile-limit.js";
import { type Expansion, expansionAt, type Limit, limitByNewton } from "./profile-newton.js";

/** The limit of the quantile at p, where the profile has fallen by `drop`. One that is `near` it saves work. */
export type RegionLimit = (p: number, side: Side, drop: number, near?: Limit) => Limit;

/** Enough shapes across a region to tell the branches of a profile apart. */
const GRID_SHAPES = 9;
/** The share of a region's width to which the best shape is found. The limit is then right to 1e-4 or better. */
const SHAPE_TOLERANCE = 1e-3;

/** The edge of a region is sought in steps of this many units of the shape, short enough for each to start the next. */
const EDGE_STRIDE = 0.25;
/** More points of the ridge would cost more to search than they save. */
const KEPT_POINTS = 200;

/** The ridge of the likelihood at any shape, each point climbed to from the nearest one that is known. */
function ridgeOf(sample: Sample<FormFamily>, { theta, value }: Expansion): (shape: number) => RidgePoint {
  const known: RidgePoint[] = [{ theta, value, slope: 0 }];
  return (shape) => {
    const near = known.reduce((a, b) => (Math.abs(b.theta[2] - shape) < Math.abs(a.theta[2] - shape) ? b : a));
    if (near.theta[2] === shape) return near;
    const found = ridgePoint(sample, shape, near.theta);
    if (known.length < KEPT_POINTS && !Number.isNaN(found.slope)) known.push(found);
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
  const last = lastShape(family, end);
  for (let shape = from; shape !== last; ) {
    const stride = EDGE_STRIDE * (family.anchored ? shape : family.form.shapes.unit);
    const next = clamp(last, shape - stride, shape + stride);
    const { value, slope } = ridge(next);
    if (Number.isNaN(slope)) return { shape, open: next < 0 };
    if (value < least) return { shape: findRoot((k) => ridge(k).value - least, shape, next, 1e-6), open: false };
    shape = next;
  }
  return { shape: last, open: end !== 0 && !isSingularEnd(family, end) };
}

export function regionLimits(sample: Sample<FormFamily>, theta: Theta): RegionLimit {
  const { family } = sample;
  const ends = likelihoodShapes(family);
  const top = expansionAt(sample, theta);
  const ridge = ridgeOf(sample, top);
  const edges = new Map<number, Edge[]>();

  /**
   * Where unusual shapes are allowed, the profile can have several branches, and a ridge too narrow for Newton steps.
   * For one shape the limit is always easy to find, so the shapes are searched one by one.
   */
  function overShapes(p: number, side: Side, least: number): Limit {
    if (!hasFreeShape(family)) return limitAtShape(sample, top, p, side, least);
    const [low, high] = edges.get(least) ?? ends.map((end) => edgeOf(family, ridge, theta[2], end, least));
    edges.set(least, [low, high]);
    // Limits can span many orders of magnitude.
    const compress = family.anchored ? Math.log : Math.asinh;
    const limits = new Map<number, Limit>();
    const limitAt = (shape: number): Limit => limits.get(shape) ?? limitAtShape(sample, ridge(shape), p, side, least);
    const inward = (shape: number): number => {
      limits.set(shape, limitAt(shape));
      return -side * compress(limitAt(shape).value);
    };
    const shapes = evenGrid(low.shape, high.shape, GRID_SHAPES);
    // A region is open only towards heavier upper tails, which raise an upper limit without end.
    const mayBeOpen = side > 0 && low.open;
    const open = { value: Number.POSITIVE_INFINITY, theta };
    if (mayBeOpen && shapes.every((shape) => inward(shapes[0]) <= inward(shape))) return open;
    const { x } = minimiseOnGrid(inward, shapes, { tolerance: SHAPE_TOLERANCE * (high.shape - low.shape) });
    return mayBeOpen && x < shapes[1] ? open : limitAt(x);
  }

  // Without a shape, and for the gamma, the likelihood has one peak and no bound that moves.
  const isSimple = !hasFreeShape(family) || family.anchored;
  const searched: Range = [lastShape(family, ends[0]), lastShape(family, ends[1])];
  const ordinary = isSimple ? ends : ordinaryShapes(family);
  const shapeVariance = invertPositiveDefinite(top.hessian.map((curvature) => -curvature))?.[8] ?? Number.NaN;
  // A shape that the curvature at the maximum puts at twenty times the drop needs no closer look.
  const isRuledOut = (shape: number, drop: number): boolean =>
    shape === 0 || (shape - theta[2]) ** 2 / (2 * shapeVariance) > 20 * drop || ridge(shape).value < top.value - drop;
  const isOrdinary = (drop: number): boolean =>
    !family.startsAtLocation &&
    (isSimple || (isInside(theta[2], ordinary) && ordinary.every((end) => isRuledOut(end, drop))));
  return (p, side, drop, near) => {
    const contour = { top: top.value, drop };
    const followsOn = near && Number.isFinite(near.value) && !family.startsAtLocation && !family.anchored;
    return (
      (isOrdinary(drop) ? limitByNewton(sample, top, ordinary, p, side, contour) : null) ??
      (followsOn ? limitByNewton(sample, expansionAt(sample, near.theta), searched, p, side, contour) : null) ??
      overShapes(p, side, top.value - drop)
    );
  };
}
