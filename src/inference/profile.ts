// Profile-likelihood limits of an ordinary fit: the values of a quantile whose profile log-likelihood is within χ²/2 of
// the maximum. This is the fast path for three parameters and exact values, and is tested against the engine.

import type { FormFamily, Theta } from "../distributions/family.js";
import { conditionalProbability } from "../distributions/wrappers.js";
import { type Sample, toDataUnit, zeroShare } from "../estimators/sample.js";
import { minimiseBetween } from "../numeric/minimise.js";
import { findRoot } from "../numeric/roots.js";
import { type Band, profileDrop, type Side } from "./band.js";
import type { Limit } from "./profile-newton.js";
import { regionLimits } from "./profile-region.js";

/** The probability of a zero is found to this share of its range. The limit is then right to about the square of it. */
const SHARE_TOLERANCE = 3e-3;
/** Limits nearer each other than this share of their size lie on one branch of the profile. */
const SAME_BRANCH = 1e-6;

/** `theta` is the maximum-likelihood estimate on the standardised sample. `widening` multiplies the drop on each side. */
export function profileBand(
  sample: Sample<FormFamily>,
  theta: Theta,
  level: number,
  widening = (_: Side): number => 1,
): Band {
  const drop = profileDrop(level);
  const limitOnAxis = regionLimits(sample, theta);
  const nonZeroLimit = (p: number, side: Side, drop: number, near?: Limit): Limit =>
    sample.mirrored ? limitOnAxis(1 - p, -side as Side, drop, near) : limitOnAxis(p, side, drop, near);
  if (sample.zeros === 0) return (p, side) => toDataUnit(sample, nonZeroLimit(p, side, drop * widening(side)).value);

  // The count of zeros has a binomial likelihood of its own, and the allowed drop is shared between the two.
  const p0 = zeroShare(sample);
  return (p, side) => {
    const dropLeft = (share: number): number =>
      drop * widening(side) + sample.zeros * Math.log(share / p0) + sample.z.length * Math.log((1 - share) / (1 - p0));
    const farthest = findRoot(dropLeft, p0, side > 0 ? 1e-15 : 1 - 1e-15);
    if (p <= farthest) return 0;
    const [from, to] = side > 0 ? [farthest, Math.min(p0, p)] : [p0, farthest];
    let latest: Limit | undefined;
    const inward = (share: number, near?: Limit): number => {
      // An open side stays open, whatever another share would give.
      if (!latest || Number.isFinite(latest.value))
        latest = nonZeroLimit(conditionalProbability(p, share), side, dropLeft(share), near);
      return -side * toDataUnit(sample, latest.value);
    };
    // Each share sets out from the limit of the last. If that keeps to a branch that is not the best, each starts afresh.
    const search = (f: (share: number) => number) => minimiseBetween(f, from, to, SHARE_TOLERANCE * (to - from));
    const { x, value } = search((share) => inward(share, latest));
    const isBest = !(inward(x) < value - SAME_BRANCH * Math.abs(value));
    return Math.max(0, -side * (isBest ? value : search(inward).value));
  };
}
