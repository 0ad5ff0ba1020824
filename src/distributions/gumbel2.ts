// The double Gumbel distribution: F = p G1 + (1 − p) G2. A year's extreme comes from the ordinary population with
// probability p, and otherwise from the rarer, larger one. Unbounded.

import { message } from "../messages/message.js";
import { logistic, logit } from "../numeric/elementary.js";
import { quickExp } from "../numeric/quick-exp.js";
import { type Distribution, shiftAndScale } from "./distribution.js";
import type { Theta } from "./family.js";
import { gevForm } from "./gev.js";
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

/** Where one population alone would put the quantile, if the other lay wholly on its usual side. */
function firstGuess(theta: Theta, { tail, upper }: Level): number {
  const p = theta[4];
  const above = upper ? tail : 1 - tail;
  if (!upper && tail < p) return theta[0] - theta[1] * Math.log(-Math.log(tail / p));
  return above < 1 - p
    ? theta[2] - theta[3] * Math.log(-Math.log1p(-above / (1 - p)))
    : theta[0] - theta[1] * Math.log(-Math.log((1 - above) / p));
}

/** Halley's method, kept between the quantiles of the two populations. */
function solve(theta: Theta, level: Level, guess = firstGuess(theta, level)): number {
  const { y, tail, upper } = level;
  const p = theta[4];
  const rate1 = 1 / theta[1];
  const rate2 = 1 / theta[3];
  let low = Math.min(theta[0] + theta[1] * y, theta[2] + theta[3] * y);
  let high = Math.max(theta[0] + theta[1] * y, theta[2] + theta[3] * y);
  let x = guess >= low && guess <= high ? guess : (low + high) / 2;
  let stepBefore = Number.POSITIVE_INFINITY;
  for (let iteration = 0; iteration < 200 && low < high; iteration++) {
    const e1 = quickExp(Math.min(700, (theta[0] - x) * rate1));
    const e2 = quickExp(Math.min(700, (theta[2] - x) * rate2));
    const g1 = p * quickExp(-e1);
    const g2 = (1 - p) * quickExp(-e2);
    // A small upper tail needs expm1 to keep its digits, which is the slower.
    const excess = !upper
      ? g1 + g2 - tail
      : tail + (tail > 1e-3 ? g1 + g2 - 1 : p * Math.expm1(-e1) + (1 - p) * Math.expm1(-e2));
    if (excess === 0) break;
    if (excess < 0) low = x;
    else high = x;
    const f1 = g1 * e1 * rate1;
    const f2 = g2 * e2 * rate2;
    const newton = excess / (f1 + f2);
    const correction = (newton * (f1 * (e1 - 1) * rate1 + f2 * (e2 - 1) * rate2)) / (2 * (f1 + f2));
    const step = Math.abs(correction) < 0.5 ? newton / (1 - correction) : newton;
    // The error that remains is about the cube of the step.
    if (Math.abs(step) * Math.max(rate1, rate2) < 1e-5 && Math.abs(correction) < 1e-5) return x - step;
    // A step that leaves the bracket, or fails to shrink, gives way to bisection.
    const trusted = x - step > low && x - step < high && Math.abs(step) < 0.7 * stepBefore;
    const next = trusted ? x - step : (low + high) / 2;
    if (next === x) break;
    stepBefore = Math.abs(next - x);
    x = next;
  }
  return x;
}

function distribution(theta: Theta): Distribution {
  const p = theta[4];
  const first = shiftAndScale(gevForm.at(0), theta[0], theta[1]);
  const second = shiftAndScale(gevForm.at(0), theta[2], theta[3]);
  return {
    quantile: (below) => solve(theta, levelBelow(below)),
    upperQuantile: (above) => solve(theta, levelAbove(above)),
    cdf: (x) => p * first.cdf(x) + (1 - p) * second.cdf(x),
    survival: (x) => p * first.survival(x) + (1 - p) * second.survival(x),
    logDensity: (x) => logSum(Math.log(p) + first.logDensity(x), Math.log1p(-p) + second.logDensity(x)),
  };
}

/** The gap is location2 − location1. */
export const gumbel2: TwoPopulationFamily = {
  ...TWO_GUMBELS,
  name: "gumbel2",
  aliases: ["double-gumbel", "gumix"],
  label: message("family/gumbel2"),
  parameterNames: ["location1", "scale1", "location2", "scale2", "p"],
  parameterNote: (extreme) => message("parameters/gumbel2", { minima: extreme === "min" }),
  mixture: true,
  distribution,
  solve,
  box: (n) => ({
    lower: [-Infinity, -Infinity, 0, 0, 0],
    upper: [Infinity, Infinity, Infinity, Math.log(WIDEST_RATIO), Math.max(0, logit(1 - FEWEST_RARE / n))],
  }),
  thetaAt: (point) => [
    point[0],
    Math.exp(point[1]),
    point[0] + point[2],
    Math.exp(point[1] + point[3]),
    logistic(point[4]),
  ],
  pointOf: ([u1, a1, u2, a2, p]) => [u1, Math.log(a1), u2 - u1, Math.log(a2 / a1), logit(p)],
  single: (location, scale, box) => [location, Math.log(scale), 0, 0, box.upper[4]],
  boundNames: [
    null,
    null,
    [message("constraint/location"), null],
    RATIO_BOUND_NAMES,
    [message("constraint/share"), RARE_BOUND_NAME],
  ],
};
