import { populationMoments } from "./moments.js";
import type { Summary } from "./summary.js";

/** The means of the six equal groups into which ascending values fall when each is repeated six times. */
export function sextileMeans(sorted: ArrayLike<number>): number[] {
  const n = sorted.length;
  const means = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < 6 * n; i++) means[Math.floor(i / n)] += sorted[Math.floor(i / 6)];
  return means.map((sum) => sum / n);
}

/** The mean and standard deviation of six sextile means, and the logarithm of (w6 − w5)/(w2 − w1). */
export function summariseSextiles(w: readonly number[]): Summary {
  const { centre, spread } = populationMoments(w);
  return { centre, spread, asymmetry: Math.log((w[5] - w[4]) / (w[1] - w[0])) };
}
