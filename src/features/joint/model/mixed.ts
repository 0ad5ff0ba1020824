// Gumbel's mixed model for two stations: F = F1 F2 exp(a/(e^v + e^w)), with 0 ≤ a ≤ 1.

import { withNumericDerivatives } from "../../../numeric/differences.js";
import { clamp, logistic } from "../../../numeric/elementary.js";
import { type Random, randomExponential } from "../../../numeric/random.js";
import { findRoot } from "../../../numeric/roots.js";
import type { Copula } from "./copula.js";

const logCdfRatio = ([x, y]: readonly number[], a: number): number => a / (1 / x + 1 / y);

function logDensity(point: readonly number[]): number {
  const a = point[2];
  const x = Math.exp(-point[0]);
  const y = Math.exp(-point[1]);
  const s = x / (x + y);
  const t = y / (x + y);
  return a * s * y + Math.log((1 - a * s * s) * (1 - a * t * t) + (2 * a * s * t) / (x + y));
}

/** The second variate inverts its CDF given the first, which is exp(logCdfRatio − y)(1 − a y²/(x + y)²) in the rates. */
function draw(random: Random, _stations: number, a: number): number[] {
  const x = randomExponential(random);
  const v = -Math.log(x);
  const p = random();
  const excess = (w: number): number => {
    const y = Math.exp(-w);
    return Math.exp(logCdfRatio([x, y], a) - y) * (1 - a * logistic(v - w) ** 2) - p;
  };
  // The bracket holds every p that 53 bits can give.
  return [v, findRoot(excess, -5, 80, 1e-12)];
}

export const mixedCopula: Copula = {
  name: "mixed",
  parameterName: "a",
  range: [0, 1],
  tendsToPerfect: false,
  mostStations: 2,
  // The step in a is the shorter, since beyond a = 1 the density soon turns negative.
  logDensity: withNumericDerivatives(logDensity, [1e-4, 1e-4, 1e-5]),
  logCdfRatio,
  draw,
  correlation: (a) => (6 / Math.PI ** 2) * Math.acos(1 - a / 2) ** 2,
  kendallTau: (a) => (a < 1e-8 ? a / 3 : (8 * Math.atan(Math.sqrt(a / (4 - a)))) / Math.sqrt(a * (4 - a)) - 2),
  // τ is nearly linear in a, and reaches 0.418, or 1/2.4, at a = 1.
  start: (tau) => clamp(2.4 * tau, 0.1, 0.9),
};
