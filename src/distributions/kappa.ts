// The kappa distribution (Hosking 1994): Q(p) = u + α (1 − ((1 − pʰ)/h)ᵏ)/k.
// It is the generalised logistic at h = −1, the GEV at h = 0 and the generalised Pareto at h = 1.

import digamma from "@stdlib/math-base-special-digamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import { unwarp, warp } from "../numeric/elementary.js";
import { firstRoot } from "../numeric/roots.js";
import type { LRatios } from "../sample/l-moments.js";
import { type Distribution, shiftAndScale } from "./distribution.js";
import { type Family, LOCATION_AND_SCALE, type Theta } from "./family.js";
import { warped } from "./warped.js";

/** The distribution of y = −ln((1 − pʰ)/h), which the shape k then warps. */
function reduced(h: number): Distribution {
  const minusLogCdf = (y: number): number => unwarp(Math.exp(-y), h);
  return {
    quantile: (p) => -Math.log(warp(-Math.log(p), h)),
    upperQuantile: (q) => -Math.log(warp(-Math.log1p(-q), h)),
    cdf: (y) => Math.exp(-minusLogCdf(y)),
    survival: (y) => -Math.expm1(-minusLogCdf(y)),
    logDensity: (y) => (Number.isFinite(minusLogCdf(y)) ? -y - (1 - h) * minusLogCdf(y) : Number.NEGATIVE_INFINITY),
  };
}

/** (ln Γ(x + k) − ln Γ(x))/k. Where the difference would cancel, the slope at its middle is as good to 1e-9. */
function logGammaSlope(x: number, k: number): number {
  return Math.abs(k) < 1e-4 * x ? digamma(x + k / 2) : (gammaln(x + k) - gammaln(x)) / k;
}

/** The y that `warp` takes to the expected largest of r values: Hosking's −ln(gᵣ)/k. */
function variateOfLargest(r: number, k: number, h: number): number {
  const first = logGammaSlope(1, k);
  if (h === 0) return Math.log(r) - first;
  return Math.log(Math.abs(h)) + (h > 0 ? logGammaSlope(1 + r / h, k) : logGammaSlope(-r / h, -k)) - first;
}

/** At location 0 and scale 1. They exist for k > −1, and with h < 0 for k < −1/h. */
function lMomentsAt(k: number, h: number): Omit<LRatios, "t5"> {
  const y = variateOfLargest(1, k, h);
  const [second, third, fourth] = [2, 3, 4].map((r) => warp(variateOfLargest(r, k, h) - y, k));
  return {
    l1: warp(y, k),
    l2: Math.exp(-k * y) * second,
    t3: (2 * third) / second - 3,
    t4: (5 * fourth - 10 * third) / second + 6,
  };
}

/** Brackets for the two searches. The last of each is far beyond what `MOST_CANCELLATION` lets through. */
const K_GRID = [0, 1, 4, 16, 256, 1e5];
const H_GRID = [-1, 0, 1, 2, 4, 8, 16];
/** How near the search goes to a k at which the mean is infinite. */
const EDGE = 1 - 1e-9;
/** A location this many times l2 from the mean leaves the quantiles eight digits. */
const MOST_CANCELLATION = 1e8;

function shapeOfLSkew(t3: number, h: number): number {
  const largest = h < 0 ? -EDGE / h : Number.POSITIVE_INFINITY;
  return firstRoot((k) => lMomentsAt(k, h).t3 - t3, [-EDGE, ...K_GRID.map((k) => Math.min(k, largest))]);
}

/** Along a line of equal τ3, τ4 starts on the logistic's curve at h = −1 and passes once through each value below it. */
function matchLMoments({ l1, l2, t3, t4 }: LRatios): Theta | Message {
  const logistic = (1 + 5 * t3 * t3) / 6;
  if (t4 >= logistic) return message("no-solution/kappa-above", { t3, t4, logistic });
  const h = firstRoot((trial) => lMomentsAt(shapeOfLSkew(t3, trial), trial).t4 - t4, H_GRID);
  const k = shapeOfLSkew(t3, h);
  const standard = lMomentsAt(k, h);
  if (!(Math.abs(standard.l1) < MOST_CANCELLATION * standard.l2)) {
    return message("no-solution/kappa-below", { t3, t4, least: (5 * t3 * t3 - 1) / 4 });
  }
  const scale = l2 / standard.l2;
  return [l1 - scale * standard.l1, scale, k, h];
}

export const kappa: Family = {
  ...LOCATION_AND_SCALE,
  name: "kappa",
  aliases: ["kap"],
  label: message("family/kappa"),
  parameterNames: ["location", "scale", "shape", "h"],
  distribution: ([location, scale, k, h]) => shiftAndScale(warped(reduced(h), k), location, scale),
  toParameters: (theta) => theta,
  fromParameters: (values) => values,
  matchLMoments,
  parameterNote: () => message("parameters/kappa"),
  doubt: ([, , k]) => (k < -0.5 ? message("implausible-shape/heavy", { k }) : null),
};
