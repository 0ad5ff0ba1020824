import { clamp } from "../../numeric/elementary.js";
import { normalQuantile } from "../../numeric/normal.js";
import { findRoot } from "../../numeric/roots.js";

/** A normal score this near its goal has reached it. The integrals themselves are no more exact. */
const TOLERANCE = 5e-4;
/** Steps lengthen, and this many cover a million of the first. */
const MOST_STEPS = 60;

/** Φ⁻¹(p), kept finite. Distribution functions are nearly straight on this scale. */
export const normalScore = (p: number): number => normalQuantile(clamp(p, 1e-300, 1 - Number.EPSILON));

/**
 * The inverse of a rising normal score that is dear to evaluate, and changes by about 1 over a `step`. All searches set out
 * from `centre` over the same points, whose scores are kept. Infinite for a score that is never reached.
 */
export function inverseOf(scoreAt: (x: number) => number, centre: number, step: number): (score: number) => number {
  const known = new Map<number, number>();
  return (goal) => {
    const excess = (x: number): number => {
      const score = known.get(x) ?? scoreAt(x);
      known.set(x, score);
      return Math.abs(score - goal) < TOLERANCE ? 0 : score - goal;
    };
    const direction = excess(centre) > 0 ? -1 : 1;
    let before = centre;
    for (let i = 1; i <= MOST_STEPS; i++) {
      const x = centre + direction * step * 4 * Math.sinh(i / 4);
      if (!(direction * excess(x) < 0)) return findRoot(excess, before, x, 1e-9 * step);
      before = x;
    }
    return direction * Number.POSITIVE_INFINITY;
  };
}
