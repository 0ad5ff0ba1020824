// The noncentral t distribution as PeakFQ evaluates it: exactly up to 20 degrees of freedom, and by a normal
// approximation beyond. The approximation moves the third digit of a p-value, so matching PeakFQ needs it.

import { normalCdf } from "../../../numeric/normal.js";
import { findRoot } from "../../../numeric/roots.js";
import { expectation } from "./expectation.js";

const EXACT_UP_TO = 20;

/** P(T > t), where T = (Z + noncentrality)/s and freedom × s² is chi-square. */
export function noncentralTSurvival(t: number, freedom: number, noncentrality: number): number {
  if (freedom > EXACT_UP_TO) {
    return normalCdf((noncentrality - t * (1 - 1 / (4 * freedom))) / Math.sqrt(1 + (t * t) / (2 * freedom)));
  }
  // Over ln s, in steps that resolve both its density and the fall of Φ.
  const step = 0.7 / Math.sqrt(2 * freedom + 16 + Math.min(noncentrality ** 2, 2500));
  return expectation(
    (u) => normalCdf(noncentrality - t * Math.exp(u)),
    (u) => freedom * (u - Math.exp(2 * u) / 2),
    0,
    step,
  );
}

/**
 * The value that Student's t exceeds with probability q, for q from 1e-5 to 0.5 and 5 or more degrees of freedom.
 * Approximate beyond 20 of them: with the exact `studentCritical`, limits differ from PeakFQ's in the fourth digit.
 */
export function studentUpperQuantile(q: number, freedom: number): number {
  return findRoot((t) => noncentralTSurvival(t, freedom, 0) - q, 0, 20, 1e-12);
}
