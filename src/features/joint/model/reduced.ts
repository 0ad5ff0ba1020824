// The Gumbel reduced variate v = −ln(−ln F(z)) of a margin, with its derivatives in the margin's search coordinates.

import { logSum, type TwoPopulationFamily } from "../../../distributions/two-populations.js";
import { inSearchCoordinates, PLAIN } from "../../../estimators/two-populations/coordinates.js";
import { LARGEST_EXPONENT } from "../../../estimators/two-populations/likelihood.js";
import { logRemainder, logRemainderCurvature, logRemainderSlope } from "../../../numeric/elementary.js";

/** Returns v, and fills in its gradient and Hessian. */
export type Reduced = (z: number, point: readonly number[], gradient: number[], hessian: number[]) => number;

/** In (location, scale, shape). With y = (z − location)/scale and u = −k y, v = y ln(1 + u)/u. */
export const reducedGev: Reduced = (z, point, gradient, hessian) => {
  const rate = 1 / point[1];
  const k = point[2];
  const y = (z - point[0]) * rate;
  const u = -k * y;
  const remainder = logRemainder(u);
  const slope = logRemainderSlope(u, remainder);
  // The derivative of v in z.
  const vz = rate / (1 + u);
  gradient[0] = -vz;
  gradient[1] = -vz * y;
  gradient[2] = -y * y * (remainder + u * slope);
  hessian[0] = k * vz * vz;
  hessian[1] = hessian[3] = vz * vz;
  hessian[4] = y * (2 + u) * vz * vz;
  hessian[2] = hessian[6] = (-y * vz) / (1 + u);
  hessian[5] = hessian[7] = y * hessian[2];
  hessian[8] = y * y * y * (2 * slope + u * logRemainderCurvature(u, slope));
  return y * (1 + u * remainder);
};

/**
 * By way of E = −ln F. With e = exp(−(z − location)/scale) for each population, E is e1 + e2 for the product, and
 * −ln(p exp(−e1) + (1 − p) exp(−e2)) for the mixture.
 */
export function reducedTwoPopulations(family: TwoPopulationFamily): Reduced {
  const { mixture } = family;
  const contrast = new Float64Array(PLAIN);
  let z = 0;
  const objective = inSearchCoordinates(family, (theta, g, h) => {
    const p = mixture ? theta[4] : 0;
    const e1 = Math.exp(Math.min(LARGEST_EXPONENT, (theta[0] - z) / theta[1]));
    const e2 = Math.exp(Math.min(LARGEST_EXPONENT, (theta[2] - z) / theta[3]));
    let E = e1 + e2;
    // Each population's share of F. In the product both count in full.
    let r1 = 1;
    let r2 = 1;
    if (mixture) {
      const above = -p * Math.expm1(-e1) - (1 - p) * Math.expm1(-e2);
      E = above < 0.5 ? -Math.log1p(-above) : -logSum(Math.log(p) - e1, Math.log1p(-p) - e2);
      r1 = p * Math.exp(E - e1);
      r2 = (1 - p) * Math.exp(E - e2);
    }
    h.fill(0);
    for (let i = 0; i <= 2; i += 2) {
      const rate = 1 / theta[i + 1];
      const y = (z - theta[i]) * rate;
      const part = i === 0 ? r1 * e1 : r2 * e2;
      g[i] = part * rate;
      g[i + 1] = part * y;
      h[i * PLAIN + i] = part * rate * rate;
      h[(i + 1) * PLAIN + i] = part * rate * (y - 1);
      h[(i + 1) * PLAIN + i + 1] = part * y * (y - 1);
      contrast[i] = (i === 0 ? -e1 : e2) * rate;
      contrast[i + 1] = (i === 0 ? -e1 : e2) * y;
    }
    contrast[4] = 1;
    g[4] = mixture ? p - r1 : 0;
    h[4 * PLAIN + 4] = p * (1 - p);
    const shareProduct = mixture ? r1 * r2 : 0;
    for (let i = 0; i < PLAIN; i++) {
      g[i] /= -E;
      for (let j = 0; j <= i; j++) {
        h[i * PLAIN + j] = (shareProduct * contrast[i] * contrast[j] - h[i * PLAIN + j]) / E + g[i] * g[j];
      }
    }
    return -Math.log(E);
  });
  return (value, point, gradient, hessian) => {
    z = value;
    return objective(point, gradient, hessian);
  };
}
