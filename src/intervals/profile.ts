// Profile-likelihood limits: the values of a quantile whose profile log-likelihood is within χ²/2 of the maximum.

import { type FormFamily, hasFreeShape, type Theta } from "../distributions/family.js";
import { conditionalProbability } from "../distributions/wrappers.js";
import { lastShape, likelihoodShapes } from "../estimators/likelihood.js";
import { type Sample, toDataUnit, zeroShare } from "../estimators/sample.js";
import { ridgePoint } from "../estimators/shape-scan.js";
import { clamp } from "../numeric/elementary.js";
import { minimiseBetween } from "../numeric/minimise.js";
import { normalQuantile } from "../numeric/normal.js";
import { findRoot } from "../numeric/roots.js";
import type { Band, Side } from "./band.js";
import { profileCurve } from "./profile-curve.js";

/** A side that has not closed this many times the record's range away is open. */
const FARTHEST = 1e12;

/**
 * Models far from the estimate in shape that the record still allows. In a short record the profile can have a
 * second branch near one of them.
 */
function rivalsOf(sample: Sample<FormFamily>, theta: Theta, drop: number): Theta[] {
  const { family } = sample;
  if (!hasFreeShape(family) || family.anchored) return [];
  const least = ridgePoint(sample, theta[2], theta).value - drop;
  return likelihoodShapes(family).flatMap((end) => {
    const stride = 0.5 * family.form.shapes.unit;
    const last = lastShape(family, end);
    const allowed: Theta[] = [];
    for (let near = theta; near[2] !== last; allowed.push(near)) {
      const next = ridgePoint(sample, clamp(last, near[2] - stride, near[2] + stride), near);
      if (Number.isNaN(next.slope) || next.value < least) break;
      near = next.theta;
    }
    return allowed.filter((_, i) => (allowed.length - i) % 2 === 1);
  });
}

interface Estimate {
  sample: Sample<FormFamily>;
  theta: Theta;
  rivals: readonly Theta[];
}

/** The standardised quantile at which the profile has fallen by `drop`. Infinite if it never does. */
function limitOnAxis({ sample, theta, rivals }: Estimate, p: number, side: Side, drop: number): number {
  const { family, z } = sample;
  const { top, at, switchBranch } = profileCurve(sample, theta, p);
  // A rough standard error: the quantile's move when its tail probability changes by the share 1/√n.
  const { quantile } = family.distribution(theta);
  const beside = quantile(p - (p < 0.5 ? -p : 1 - p) / Math.sqrt(z.length));
  // Above a bound at zero the distance is measured in logarithms.
  const unit = Math.abs(family.anchored ? Math.log(beside / top.quantile) : beside - top.quantile);
  const quantileAt = (distance: number): number =>
    family.anchored ? top.quantile * Math.exp(side * unit * distance) : top.quantile + side * unit * distance;
  // The root of the deviance is nearly linear in the distance.
  const goal = Math.sqrt(2 * drop);
  const rootDeviance = (distance: number): number =>
    Math.sqrt(2 * Math.max(0, top.value - at(quantileAt(distance)).value));
  const miss = (distance: number): number => {
    const gap = rootDeviance(distance) - goal;
    return Math.abs(gap) < 1e-6 * goal ? 0 : gap;
  };
  let inside = 0;
  for (let distance = goal; unit > 0 && unit * distance < FARTHEST; ) {
    const reached = rootDeviance(distance);
    if (reached < goal) {
      inside = distance;
      distance *= Math.min(2.5, (1.15 * goal) / reached);
      continue;
    }
    distance = findRoot(miss, inside, distance, 1e-7 * distance);
    const limit = quantileAt(distance);
    if (at(limit).exhausted) break;
    if (!switchBranch(limit, rivals) || miss(distance) >= 0) return limit;
  }
  return side * Number.POSITIVE_INFINITY;
}

/** `theta` is the maximum-likelihood estimate on the standardised sample. */
export function profileBand(sample: Sample<FormFamily>, theta: Theta, level: number): Band {
  const allowed = normalQuantile((1 - level) / 2) ** 2 / 2;
  const estimate = { sample, theta, rivals: rivalsOf(sample, theta, allowed) };
  const nonZeroLimit = (p: number, side: Side, drop: number): number =>
    toDataUnit(
      sample,
      sample.mirrored ? limitOnAxis(estimate, 1 - p, -side as Side, drop) : limitOnAxis(estimate, p, side, drop),
    );
  if (sample.zeros === 0) return (p, side) => nonZeroLimit(p, side, allowed);

  // The count of zeros has a binomial likelihood of its own, and the allowed drop is shared between the two.
  const p0 = zeroShare(sample);
  const dropLeft = (share: number): number =>
    allowed + sample.zeros * Math.log(share / p0) + sample.z.length * Math.log((1 - share) / (1 - p0));
  const fewest = findRoot(dropLeft, 1e-15, p0);
  const most = findRoot(dropLeft, p0, 1 - 1e-15);
  return (p, side) => {
    if (p <= (side > 0 ? fewest : most)) return 0;
    const signedLimit = (share: number): number =>
      -side * nonZeroLimit(conditionalProbability(p, share), side, dropLeft(share));
    const [from, to] = side > 0 ? [fewest, Math.min(p0, p)] : [p0, most];
    const limit = -side * minimiseBetween(signedLimit, from, to, 3e-3 * (to - from)).value;
    return side > 0 && p <= p0 ? Math.max(limit, 0) : limit;
  };
}
