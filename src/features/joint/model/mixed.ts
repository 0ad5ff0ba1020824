// Gumbel's mixed model for two stations: F = F1 F2 exp(a/(e^v + e^w)), with 0 ≤ a ≤ 1.

import { clamp, logistic } from "../../../numeric/elementary.js";
import type { Point } from "../../../numeric/newton.js";
import { type Random, randomExponential } from "../../../numeric/random.js";
import { findRoot } from "../../../numeric/roots.js";
import type { Copula } from "./copula.js";

const logCdfRatio = ([x, y]: readonly number[], a: number): number => a / (1 / x + 1 / y);

/**
 * With the rates x and y, s = x/(x + y), t = 1 − s, u = s t and q = s y, the density is e^(a q) D, where
 * D = 1 − a + 2 a u + a² u² + 2 a u²/q. Each term in u and q has the derivatives of a product of powers.
 */
function logDensity(point: Point, gradient: number[], hessian: number[]): number {
  const [v, w, a] = point;
  const [s, t] = [logistic(w - v), logistic(v - w)];
  const u = s * t;
  const q = s * Math.exp(-w);
  /** Adds the derivatives of c(a) × size, where size is a multiple of u^i q^j. `ca` and `caa` are those of c. */
  function addTerm(size: number, i: number, j: number, c: number, ca: number, caa: number): void {
    const inV = i * (s - t) - j * t;
    const inW = i * (t - s) - j * s;
    const curvature = (2 * i + j) * u;
    gradient[0] += size * c * inV;
    gradient[1] += size * c * inW;
    gradient[2] += size * ca;
    hessian[0] += size * c * (inV * inV - curvature);
    hessian[4] += size * c * (inW * inW - curvature);
    hessian[8] += size * caa;
    hessian[1] = hessian[3] += size * c * (inV * inW + curvature);
    hessian[2] = hessian[6] += size * ca * inV;
    hessian[5] = hessian[7] += size * ca * inW;
  }
  const D = 1 - a + a * u * (2 + a * u + (2 * u) / q);
  gradient.fill(0);
  hessian.fill(0);
  addTerm(1 / D, 0, 0, 1 - a, -1, 0);
  addTerm((2 * u) / D, 1, 0, a, 1, 0);
  addTerm((u * u) / D, 2, 0, a * a, 2 * a, 2);
  addTerm((2 * u * u) / q / D, 2, -1, a, 1, 0);
  // So far these are the derivatives of D, over D. This makes them those of ln D.
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) hessian[3 * i + j] -= gradient[i] * gradient[j];
  addTerm(q, 0, 1, a, 1, 0);
  return a * q + Math.log(D);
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
  logDensity,
  logCdfRatio,
  draw,
  correlation: (a) => (6 / Math.PI ** 2) * Math.acos(1 - a / 2) ** 2,
  kendallTau: (a) => (a < 1e-8 ? a / 3 : (8 * Math.atan(Math.sqrt(a / (4 - a)))) / Math.sqrt(a * (4 - a)) - 2),
  // τ is nearly linear in a, and reaches 0.418, or 1/2.4, at a = 1.
  start: (tau) => clamp(2.4 * tau, 0.1, 0.9),
};
