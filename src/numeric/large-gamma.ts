// The gamma distribution of large shape a, where stdlib's incomplete gamma function loses its accuracy. The variable is
// z = (y − a)/√a and the shape enters as c = 1/√a. A negative c mirrors the distribution, and c = 0 is the normal.

import { logRemainder, polynomial } from "./elementary.js";
import { normalCdf, normalLogDensity, normalQuantile } from "./normal.js";

/** Shapes above this take the expansion below, whose error is then under 1e-12. */
export const LARGE_SHAPE = 300;

// Taylor coefficients in η of the first three terms of Temme's uniform expansion (DLMF §8.12), for |η| < 0.1.
const C0 = [-1 / 3, 1 / 12, -2 / 135, 1 / 864, 1 / 2835, -139 / 777600, 1 / 25515, -571 / 261273600];
const C1 = [-1 / 540, -1 / 288, 1 / 378, -77 / 77760, 1 / 4860, -1 / 2488320];
const C2 = [25 / 6048, -139 / 51840, 1 / 1296, 1 / 497664];

function correction(eta: number, u: number, inverseShape: number): number {
  if (Math.abs(eta) < 0.1) {
    return polynomial(C0, eta) + inverseShape * (polynomial(C1, eta) + inverseShape * polynomial(C2, eta));
  }
  const c0 = 1 / u - 1 / eta;
  const c1 = eta ** -3 - polynomial([0, 1 / 12, 1, 1], 1 / u);
  const c2 = -3 * eta ** -5 + polynomial([0, 1 / 288, 1 / 12, 25 / 12, 5, 3], 1 / u);
  return c0 + inverseShape * (c1 + inverseShape * c2);
}

/** The normal deviate whose density has the same exponent as the gamma's at z. */
function deviate(z: number, c: number): number {
  return z * Math.sqrt(-2 * logRemainder(c * z));
}

/** P(Z > z). For the lower tail, negate both arguments. */
export function largeGammaSurvival(z: number, c: number): number {
  if (!(c * z > -1 && Number.isFinite(z))) return z > 0 ? 0 : 1;
  const w = deviate(z, c);
  return normalCdf(-w) + Math.exp(normalLogDensity(w)) * c * correction(w * c, c * z, c * c);
}

/** The z exceeded with probability q: Newton steps on ln P(Z > z) from the Wilson–Hilferty approximation. */
export function largeGammaUpperQuantile(q: number, c: number): number {
  if (q > 0.5) return -largeGammaUpperQuantile(1 - q, -c);
  if (q === 0) return c < 0 ? -1 / c : Number.POSITIVE_INFINITY;
  const d = -normalQuantile(q) / 3 - c / 9;
  let z = d * (3 + c * d * (3 + c * d));
  // The error after a Newton step is about its square.
  for (let step = 1, i = 0; Math.abs(step) > 1e-8 && i < 30; i++) {
    const tail = largeGammaSurvival(z, c);
    if (!(tail > 0)) break;
    const density = Math.exp(normalLogDensity(deviate(z, c)) - (c * c) / 12) / (1 + c * z);
    step = (Math.log(tail / q) * tail) / density;
    z += step;
  }
  return z;
}
