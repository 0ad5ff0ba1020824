import { standardPearson } from "../../../src/distributions/pearson3.js";
import { createRandom } from "../../../src/numeric/random.js";

/** Log-Pearson III peaks whose logarithms have mean 3 and standard deviation 0.3. */
export function drawPeaks(n, skew, seed) {
  const random = createRandom(seed);
  const distribution = standardPearson(skew);
  return Object.freeze(Array.from({ length: n }, () => 10 ** (3 + 0.3 * distribution.quantile(random()))));
}

/** Twelve peaks with no low outlier, for the years from 1950. */
export const PEAKS = Object.freeze([820, 1450, 990, 2300, 610, 1210, 3100, 760, 1680, 1040, 530, 1900]);

export const yearsCsv = (extra = "") =>
  `year,flow\n${extra}${PEAKS.map((peak, i) => `${1950 + i},${peak}\n`).join("")}`;

export const exactRows = (peaks, first = 1950) =>
  peaks.map((peak, i) => ({ year: first + i, lower: peak, upper: peak }));

export const belowRows = (from, to, threshold) =>
  Array.from({ length: to - from + 1 }, (_, i) => ({ year: from + i, lower: 0, upper: threshold }));

export const codes = (notices) => notices.map(({ code }) => code);

/** What was thrown, or undefined. */
export function thrown(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}
