// The log-likelihood of either family, with its derivatives. With y = (x − location)/scale and e = exp(−y) for each
// population, ln f is ln Σ weight × exp(−y − e)/scale for the mixture, and ln Σ exp(−y)/scale − Σ e for the product.

import type { TwoPopulationFamily } from "../../distributions/two-populations.js";
import type { Objective } from "../../numeric/newton.js";
import { quickExp } from "../../numeric/quick-exp.js";
import { inSearchCoordinates } from "./coordinates.js";

/** −y stops here, where the population's density is already zero and the square of e is still finite. */
export const LARGEST_EXPONENT = 300;

export function twoPopulationLikelihood(family: TwoPopulationFamily, z: Float64Array): Objective {
  const { mixture } = family;
  const n = z.length;
  return inSearchCoordinates(family, (theta, g, h) => {
    const u1 = theta[0];
    const u2 = theta[2];
    const rate1 = 1 / theta[1];
    const rate2 = 1 / theta[3];
    const p = mixture ? theta[4] : 0;
    const constant1 = Math.log(mixture ? p * rate1 : rate1);
    const constant2 = Math.log((1 - p) * rate2);
    let value = 0;
    let product = 1;
    g.fill(0);
    h.fill(0);
    for (let i = 0; i < n; i++) {
      const y1 = Math.max(-LARGEST_EXPONENT, (z[i] - u1) * rate1);
      const y2 = Math.max(-LARGEST_EXPONENT, (z[i] - u2) * rate2);
      const e1 = quickExp(-y1);
      const e2 = quickExp(-y2);
      const inner1 = mixture ? e1 : 0;
      const inner2 = mixture ? e2 : 0;
      const log1 = constant1 - y1 - inner1;
      const log2 = constant2 - y2 - inner2;
      const odds = quickExp(-Math.abs(log1 - log2));
      value += Math.max(log1, log2) - (mixture ? 0 : e1 + e2);
      product *= 1 + odds;
      if (product > 1e300) {
        value += Math.log(product);
        product = 1;
      }
      // The probability that this value came from each population.
      const likelier = 1 / (1 + odds);
      const r1 = log1 > log2 ? likelier : odds * likelier;
      const r2 = log1 > log2 ? odds * likelier : likelier;
      const curvature1 = mixture ? r1 * e1 : e1;
      const curvature2 = mixture ? r2 * e2 : e2;
      const score1 = r1 - curvature1;
      const score2 = r2 - curvature2;
      g[0] += score1;
      g[1] += score1 * y1 - r1;
      g[2] += score2;
      g[3] += score2 * y2 - r2;
      g[4] += r1;
      // The Hessian is that of each population by its probability, plus r1 r2 d d′: d is the difference of their scores.
      const d0 = 1 - inner1;
      const d1 = d0 * y1 - 1;
      const d2 = inner2 - 1;
      const d3 = d2 * y2 + 1;
      const w = r1 * r2;
      const w0 = w * d0;
      const w1 = w * d1;
      const w2 = w * d2;
      const w3 = w * d3;
      const cross1 = curvature1 * y1 + score1;
      const cross2 = curvature2 * y2 + score2;
      h[0] += w0 * d0 - curvature1;
      h[5] += w1 * d0 - cross1;
      h[6] += w1 * d1 - cross1 * y1;
      h[10] += w2 * d0;
      h[11] += w2 * d1;
      h[12] += w2 * d2 - curvature2;
      h[15] += w3 * d0;
      h[16] += w3 * d1;
      h[17] += w3 * d2 - cross2;
      h[18] += w3 * d3 - cross2 * y2;
      h[20] += w0;
      h[21] += w1;
      h[22] += w2;
      h[23] += w3;
      h[24] += w;
    }
    g[4] -= n * p;
    h[24] -= n * p * (1 - p);
    // So far each location was measured in its own scale.
    for (let i = 0; i <= 2; i += 2) {
      const rate = i === 0 ? rate1 : rate2;
      g[i] *= rate;
      for (let j = 0; j <= i; j++) h[5 * i + j] *= rate;
      for (let j = i; j < 5; j++) h[5 * j + i] *= rate;
    }
    return value + Math.log(product);
  });
}
