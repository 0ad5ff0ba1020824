// The sum of squares between the values and the quantiles at their plotting positions, with its derivatives.
// A quantile solves H(x) = constant, where H is F for the mixture and ln F for the product: a sum of one term a
// population. Its derivatives follow by implicit differentiation.

import type { Level, TwoPopulationFamily } from "../../distributions/two-populations.js";
import type { Objective } from "../../numeric/newton.js";
import { inSearchCoordinates, PLAIN } from "./coordinates.js";
import { LARGEST_EXPONENT } from "./likelihood.js";

/** The derivatives of the quantile, and of the slope of H along the quantile, in the plain coordinates. */
const moves = new Float64Array(PLAIN);
const tilts = new Float64Array(PLAIN);

/** −weight × Σ (z − Q)²/2. */
export function squaresOf(
  family: TwoPopulationFamily,
  z: Float64Array,
  levels: readonly Level[],
  weight: number,
): Objective {
  const { mixture, solve } = family;
  const latest = z.slice();
  return inSearchCoordinates(family, (theta, g, h) => {
    const rate1 = 1 / theta[1];
    const rate2 = 1 / theta[3];
    const p = mixture ? theta[4] : 0;
    let value = 0;
    g.fill(0);
    h.fill(0);
    for (let i = 0; i < z.length; i++) {
      const x = solve(theta, levels[i], latest[i]);
      latest[i] = x;
      const y1 = Math.max(-LARGEST_EXPONENT, (x - theta[0]) * rate1);
      const y2 = Math.max(-LARGEST_EXPONENT, (x - theta[2]) * rate2);
      const e1 = Math.exp(-y1);
      const e2 = Math.exp(-y2);
      const term1 = mixture ? p * Math.exp(-e1) : 1;
      const term2 = mixture ? (1 - p) * Math.exp(-e2) : 1;
      // Each term's first and second derivatives in its own y, over the slope of H in x.
      const perSlope = 1 / (term1 * e1 * rate1 + term2 * e2 * rate2);
      const first1 = term1 * e1 * perSlope;
      const first2 = term2 * e2 * perSlope;
      const second1 = mixture ? first1 * (e1 - 1) : -first1;
      const second2 = mixture ? first2 * (e2 - 1) : -first2;
      const cross1 = second1 * y1 + first1;
      const cross2 = second2 * y2 + first2;
      moves[0] = first1 * rate1;
      moves[1] = first1 * y1;
      moves[2] = first2 * rate2;
      moves[3] = first2 * y2;
      moves[4] = (p * term2 - (1 - p) * term1) * perSlope;
      const halfBend = (second1 * rate1 * rate1 + second2 * rate2 * rate2) / 2;
      tilts[0] = halfBend * moves[0] - second1 * rate1 * rate1;
      tilts[1] = halfBend * moves[1] - cross1 * rate1;
      tilts[2] = halfBend * moves[2] - second2 * rate2 * rate2;
      tilts[3] = halfBend * moves[3] - cross2 * rate2;
      tilts[4] = halfBend * moves[4] + (1 - p) * moves[0] - p * moves[2];
      const residual = z[i] - x;
      const pull = weight * residual;
      value -= (pull * residual) / 2;
      for (let a = 0; a < PLAIN; a++) {
        g[a] += pull * moves[a];
        const byMove = weight * moves[a] + pull * tilts[a];
        const byTilt = pull * moves[a];
        for (let b = 0; b <= a; b++) h[PLAIN * a + b] -= byMove * moves[b] + byTilt * tilts[b];
      }
      // The second derivatives of H itself.
      h[0] -= pull * second1 * rate1 * rate1;
      h[5] -= pull * cross1 * rate1;
      h[6] -= pull * cross1 * y1;
      h[12] -= pull * second2 * rate2 * rate2;
      h[17] -= pull * cross2 * rate2;
      h[18] -= pull * cross2 * y2;
      h[20] += pull * (1 - p) * moves[0];
      h[21] += pull * (1 - p) * moves[1];
      h[22] -= pull * p * moves[2];
      h[23] -= pull * p * moves[3];
      h[24] += pull * (1 - 2 * p) * moves[4];
    }
    return value;
  });
}
