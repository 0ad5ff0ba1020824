// The two-component extreme-value distribution: F = G1 G2. A year's extreme is the larger of the two populations'
// extremes. The second has the larger scale, and so takes over in the tail. Unbounded.

import { message } from "../messages/message.js";
import { quickExp } from "../numeric/quick-exp.js";
import type { Distribution } from "./distribution.js";
import type { Theta } from "./family.js";
import {
  FEWEST_RARE,
  type Level,
  levelAbove,
  levelBelow,
  logSum,
  RARE_BOUND_NAME,
  RATIO_BOUND_NAMES,
  TWO_GUMBELS,
  type TwoPopulationFamily,
  WIDEST_RATIO,
} from "./two-populations.js";

/** Halley's method on −ln F. The quantile is at least that of either population. */
function solve(theta: Theta, { y }: Level, guess = Number.NaN): number {
  const rate1 = 1 / theta[1];
  const rate2 = 1 / theta[3];
  const low = Math.max(theta[0] + theta[1] * y, theta[2] + theta[3] * y);
  let x = guess > low && guess < low + Math.max(theta[1], theta[3]) ? guess : low;
  for (let iteration = 0; iteration < 100 && Number.isFinite(x); iteration++) {
    const e1 = quickExp(y + (theta[0] - x) * rate1);
    const e2 = quickExp(y + (theta[2] - x) * rate2);
    const excess = e1 + e2 - 1;
    const slope = e1 * rate1 + e2 * rate2;
    const newton = excess / slope;
    const step = excess / (slope - (newton * rate1 * e1 * rate1 + newton * rate2 * e2 * rate2) / 2);
    x = Math.max(low, x + step);
    // The error that remains is about the cube of the step.
    if (Math.abs(step) * Math.max(rate1, rate2) < 1e-5) break;
  }
  return x;
}

function distribution(theta: Theta): Distribution {
  const [u1, a1, u2, a2] = theta;
  /** −ln F: the yearly number of events beyond x. */
  const events = (x: number): number => Math.exp((u1 - x) / a1) + Math.exp((u2 - x) / a2);
  return {
    quantile: (below) => solve(theta, levelBelow(below)),
    upperQuantile: (above) => solve(theta, levelAbove(above)),
    cdf: (x) => Math.exp(-events(x)),
    survival: (x) => -Math.expm1(-events(x)),
    logDensity: (x) =>
      x === -Infinity ? x : logSum((u1 - x) / a1 - Math.log(a1), (u2 - x) / a2 - Math.log(a2)) - events(x),
  };
}

/**
 * The gap is (location2 − location1)/scale2: the logarithm of the second population's yearly number of events beyond
 * location1, where the first has one.
 */
export const tcev: TwoPopulationFamily = {
  ...TWO_GUMBELS,
  name: "tcev",
  aliases: [],
  label: message("family/tcev"),
  parameterNames: ["location1", "scale1", "location2", "scale2"],
  parameterNote: (extreme) => message("parameters/tcev", { minima: extreme === "min" }),
  mixture: false,
  distribution,
  solve,
  box: (n) => ({
    lower: [-Infinity, -Infinity, Math.min(0, Math.log(FEWEST_RARE / n)), 0],
    upper: [Infinity, Infinity, 0, Math.log(WIDEST_RATIO)],
  }),
  thetaAt(point) {
    const scale2 = Math.exp(point[1] + point[3]);
    return [point[0], Math.exp(point[1]), point[0] + point[2] * scale2, scale2];
  },
  pointOf: ([u1, a1, u2, a2]) => [u1, Math.log(a1), (u2 - u1) / a2, Math.log(a2 / a1)],
  single: (location, scale, { lower }) => [location - scale * logSum(0, lower[2]), Math.log(scale), lower[2], 0],
  boundNames: [null, null, [RARE_BOUND_NAME, message("constraint/rarer")], RATIO_BOUND_NAMES],
};
