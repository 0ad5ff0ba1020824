// The Multiple Grubbs–Beck test: is the r-th smallest logarithm too far below those above it for a normal sample?

import { gammaLScale } from "../../../distributions/gamma.js";
import { normalCdf, normalLogDensity, normalQuantile } from "../../../numeric/normal.js";
import { expectation } from "./expectation.js";
import { noncentralTSurvival } from "./noncentral-t.js";

/** The significance levels that Bulletin 17C prescribes for the two sweeps. */
const OUTWARD_LEVEL = 0.005;
const INWARD_LEVEL = 0.1;

/** The chance of a statistic below w, given that the tested value is the normal deviate z and has k values above it. */
function conditionalPValue(w: number, k: number, z: number): number {
  // The moments of a normal variable above z, about zero and then about their mean.
  const e1 = Math.exp(normalLogDensity(z)) / normalCdf(-z);
  const e2 = 1 + e1 * z;
  const e3 = e1 * (2 + z * z);
  const e4 = 3 * e2 + e1 * z ** 3;
  const c2 = e2 - e1 * e1;
  const c3 = e3 - 3 * e2 * e1 + 2 * e1 ** 3;
  const c4 = e4 - 4 * e3 * e1 + 6 * e2 * e1 * e1 - 3 * e1 ** 4;
  // The variance of k such values is taken as a gamma variable, and their mean is regressed on their sd.
  const shape = 1 / ((c4 / (c2 * c2) - 1) / k + 2 / (k * (k - 1)));
  const meanSd = Math.sqrt(c2 * Math.PI) * gammaLScale(1 / Math.sqrt(shape));
  const covariance = c3 / (2 * meanSd * Math.sqrt(k * (k - 1)));
  const slope = covariance / (c2 - meanSd * meanSd);
  const residual = c2 / k - slope * covariance;
  if (!(residual > 0)) return 1;
  const noncentrality = (e1 - slope * meanSd - z) / Math.sqrt(residual);
  return noncentralTSurvival(-(w + slope) * Math.sqrt(c2 / residual), 2 * shape, noncentrality);
}

/** The p-value of the statistic w for the r-th smallest of n: the mean of the above over where that value may fall. */
export function grubbsBeckPValue(w: number, r: number, n: number): number {
  if (!Number.isFinite(w)) return w < 0 ? 0 : 1;
  return expectation(
    (z) => conditionalPValue(w, n - r, z),
    (z) => (r - 1) * Math.log(normalCdf(z)) + (n - r) * Math.log(normalCdf(-z)) + normalLogDensity(z),
    normalQuantile(r / (n + 1)),
    0.4 / Math.sqrt(n),
  );
}

/** The p-values of the lower half of the logarithms, which are in ascending order. */
export function multiplePValues(logs: readonly number[]): number[] {
  const n = logs.length;
  const pValues: number[] = [];
  let mean = 0;
  let squares = 0;
  for (let r = n; r >= 1; r--) {
    const gap = logs[r - 1] - mean;
    if (r <= n / 2) pValues.push(grubbsBeckPValue(gap / Math.sqrt(squares / (n - r - 1)), r, n));
    mean += gap / (n - r + 1);
    squares += gap * (logs[r - 1] - mean);
  }
  return pValues.reverse();
}

/** How many are outliers: the more of a strict sweep outward from the median and a lenient one inward from the least. */
export function outlierCount(pValues: readonly number[]): number {
  const outward = pValues.map((p) => p < OUTWARD_LEVEL).lastIndexOf(true) + 1;
  const inward = [...pValues, 1].findIndex((p) => p >= INWARD_LEVEL);
  return Math.max(outward, inward);
}
