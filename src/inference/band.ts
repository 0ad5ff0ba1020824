import { clamp, logistic, logit } from "../numeric/elementary.js";
import { outwardGrid } from "../numeric/grid.js";
import { normalQuantile } from "../numeric/normal.js";
import { findRoot } from "../numeric/roots.js";

/** −1 for the lower limit, 1 for the upper. */
export type Side = -1 | 1;

/** A confidence limit of the quantile at non-exceedance probability p, in the unit of the data. Infinite if open. */
export type Band = (p: number, side: Side) => number;

/** How far a profile log-likelihood may fall within limits of this level: χ²₁/2. */
export function profileDrop(level: number): number {
  return normalQuantile((1 - level) / 2) ** 2 / 2;
}

/** The limits value ± z × standard error. */
export function normalBand(quantile: (p: number) => number, errorOf: (p: number) => number, level: number): Band {
  const deviate = -normalQuantile((1 - level) / 2);
  return (p, side) => quantile(p) + side * deviate * errorOf(p);
}

/** Searches stop at probabilities of 1e-9 from either end. */
const FARTHEST_LOGIT = 20.7;

/**
 * The probability at which one side of the band passes through x, sought from the estimate `from` outwards.
 * 0 or 1 if it never does. The band's upper side gives the lower limit of the probability.
 */
export function probabilityOnBand(band: Band, side: Side, x: number, from: number): number {
  // A band that equals x over a stretch, as it does among zero flows, counts as below it.
  const excess = (t: number): number => band(logistic(t), side) - x || -Number.MIN_VALUE;
  const start = clamp(logit(from), -FARTHEST_LOGIT, FARTHEST_LOGIT);
  const direction = excess(start) > 0 ? -1 : 1;
  let before = start;
  for (const offset of outwardGrid(direction * FARTHEST_LOGIT - start, 1, 0.5).slice(1)) {
    const t = start + offset;
    if (direction * excess(t) > 0) return logistic(findRoot(excess, before, t, 1e-6));
    before = t;
  }
  return direction > 0 ? 1 : 0;
}
