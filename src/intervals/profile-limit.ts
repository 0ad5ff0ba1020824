// One limit of one quantile: follow its profile log-likelihood away from a maximum until it has fallen far enough.

import type { FormFamily, Theta } from "../distributions/family.js";
import type { Sample } from "../estimators/sample.js";
import type { Range } from "../numeric/grid.js";
import { findRoot } from "../numeric/roots.js";
import type { Side } from "./band.js";
import { profileCurve } from "./profile-curve.js";

/** A side that has not closed this many standard errors away is open. */
const FARTHEST = 1e12;

export interface ProfileLimit {
  /** On the standardised axis. Infinite if the profile never falls so far. */
  value: number;
  /** Whether the best model there is a checked maximum, and has fallen by just the amount asked. */
  checked: boolean;
}

/** `theta` is the best model among those with a shape in `shapes`, and `drop` is measured from its likelihood. */
export function followProfile(
  sample: Sample<FormFamily>,
  theta: Theta,
  shapes: Range,
  p: number,
  side: Side,
  drop: number,
): ProfileLimit {
  const { family, z } = sample;
  const { top, at } = profileCurve(sample, theta, shapes, p);
  // A rough standard error: the quantile's move when its tail probability changes by the share 1/√n.
  const beside = family.distribution(theta).quantile(p - (p < 0.5 ? -p : 1 - p) / Math.sqrt(z.length));
  // Above a bound at zero the distance is measured in logarithms.
  const unit = Math.abs(family.anchored ? Math.log(beside / top.quantile) : beside - top.quantile);
  if (!(drop > 1e-8 && unit > 0)) return { value: top.quantile, checked: false };
  const quantileAt = (distance: number): number =>
    family.anchored ? top.quantile * Math.exp(side * unit * distance) : top.quantile + side * unit * distance;
  // The root of the deviance is nearly linear in the distance. This is its share of the goal, less 1.
  const miss = (distance: number): number => {
    const excess = Math.sqrt(Math.max(0, top.value - at(quantileAt(distance)).value) / drop) - 1;
    return Math.abs(excess) < 1e-6 ? 0 : excess;
  };
  for (let inside = 0, distance = Math.sqrt(2 * drop); distance < FARTHEST; ) {
    const excess = miss(distance);
    if (excess >= 0) {
      const root = findRoot(miss, inside, distance, 1e-8 * distance);
      return { value: quantileAt(root), checked: miss(root) === 0 && at(quantileAt(root)).converged };
    }
    inside = distance;
    distance *= Math.min(4, 1.15 / (1 + excess));
  }
  return { value: side * Number.POSITIVE_INFINITY, checked: false };
}
