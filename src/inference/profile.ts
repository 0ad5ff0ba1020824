// Profile-likelihood limits: the values of a quantile whose profile log-likelihood is within χ²/2 of the maximum.

import type { FormFamily, Theta } from "../distributions/family.js";
import { conditionalProbability } from "../distributions/wrappers.js";
import { type Sample, toDataUnit, zeroShare } from "../estimators/sample.js";
import { minimiseBetween } from "../numeric/minimise.js";
import { findRoot } from "../numeric/roots.js";
import { type Band, profileDrop, type Side } from "./band.js";
import { regionLimits } from "./profile-region.js";

/** `theta` is the maximum-likelihood estimate on the standardised sample. `widening` multiplies the drop on each side. */
export function profileBand(
  sample: Sample<FormFamily>,
  theta: Theta,
  level: number,
  widening = (_: Side): number => 1,
): Band {
  const drop = profileDrop(level);
  const limitOnAxis = regionLimits(sample, theta, drop * Math.max(widening(-1), widening(1)));
  const nonZeroLimit = (p: number, side: Side, drop: number): number =>
    toDataUnit(sample, sample.mirrored ? limitOnAxis(1 - p, -side as Side, drop) : limitOnAxis(p, side, drop));
  if (sample.zeros === 0) return (p, side) => nonZeroLimit(p, side, drop * widening(side));

  // The count of zeros has a binomial likelihood of its own, and the allowed drop is shared between the two.
  const p0 = zeroShare(sample);
  return (p, side) => {
    const dropLeft = (share: number): number =>
      drop * widening(side) + sample.zeros * Math.log(share / p0) + sample.z.length * Math.log((1 - share) / (1 - p0));
    const farthest = findRoot(dropLeft, p0, side > 0 ? 1e-15 : 1 - 1e-15);
    if (p <= farthest) return 0;
    const signedLimit = (share: number): number =>
      -side * nonZeroLimit(conditionalProbability(p, share), side, dropLeft(share));
    const [from, to] = side > 0 ? [farthest, Math.min(p0, p)] : [p0, farthest];
    return Math.max(0, -side * minimiseBetween(signedLimit, from, to, 3e-3 * (to - from)).value);
  };
}
