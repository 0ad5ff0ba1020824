// The sum of squares between the values and the quantiles at their plotting positions, with its derivatives.
// A quantile solves H(x) = constant, where H is F for the mixture and ln F for the product: a sum of one term a
// population. Its derivatives follow by implicit differentiation.

import type { Level, TwoPopulationFamily } from "../../distributions/two-populations.js";
import { floats } from "../../numeric/floats.js";
import type { Objective } from "../../numeric/newton.js";
import { quickExp } from "../../numeric/quick-exp.js";
import { inSearchCoordinates } from "./coordinates.js";
import { LARGEST_EXPONENT } from "./likelihood.js";

/** Halley's steps that a quantile gets here, before it is left to the family's slower and safer search. */
const QUICK_STEPS = 3;

/**
 * −weight × Σ (z − Q)²/2, for ascending levels. The search for each quantile starts from the one before, and shares its
 * last step with the derivatives. So they are taken up to `slack` scales from the quantile, which is itself far closer.
 */
export function squaresOf(
  family: TwoPopulationFamily,
  z: Float64Array,
  levels: readonly Level[],
  weight: number,
  slack = 1e-9,
): Objective {
  const { mixture, solve } = family;
  const halfWeight = weight / 2;
  const targets = floats(z.length);
  for (let i = 0; i < z.length; i++) {
    const events = quickExp(-levels[i].y);
    targets[i] = mixture ? quickExp(-events) : -events;
  }
  return inSearchCoordinates(family, (theta, g, h) => {
    const rate1 = 1 / theta[1];
    const rate2 = 1 / theta[3];
    const p = mixture ? theta[4] : 0;
    let value = 0;
    g.fill(0);
    h.fill(0);
    // The plus signs tell V8 that x is always a number, which it then need not allocate.
    let x = +solve(theta, levels[0]);
    let steps = QUICK_STEPS;
    for (let i = 0; i < z.length; ) {
      const y1 = Math.max(-LARGEST_EXPONENT, (x - theta[0]) * rate1);
      const y2 = Math.max(-LARGEST_EXPONENT, (x - theta[2]) * rate2);
      const e1 = quickExp(-y1);
      const e2 = quickExp(-y2);
      const term1 = mixture ? p * quickExp(-e1) : 1;
      const term2 = mixture ? (1 - p) * quickExp(-e2) : 1;
      // Each term's first and second derivatives in its own y, over the slope of H in x.
      const perSlope = 1 / (term1 * e1 * rate1 + term2 * e2 * rate2);
      const first1 = term1 * e1 * perSlope;
      const first2 = term2 * e2 * perSlope;
      const second1 = mixture ? first1 * (e1 - 1) : -first1;
      const second2 = mixture ? first2 * (e2 - 1) : -first2;
      const curvature1 = second1 * rate1 * rate1;
      const curvature2 = second2 * rate2 * rate2;
      const halfCurvature = (curvature1 + curvature2) / 2;
      if (steps < QUICK_STEPS) {
        const newton = (targets[i] - (mixture ? term1 + term2 : -e1 - e2)) * perSlope;
        const length = Math.abs(newton) * rate1;
        x += newton / (1 + newton * halfCurvature);
        if (!(length < slack && Math.abs(newton * halfCurvature) < slack)) {
          steps = length < 1 ? steps + 1 : QUICK_STEPS;
          if (steps === QUICK_STEPS) x = +solve(theta, levels[i], x);
          continue;
        }
      }
      const cross1 = second1 * y1 + first1;
      const cross2 = second2 * y2 + first2;
      // The derivatives of the quantile (m), and of the slope of H along the quantile (t), in the plain coordinates.
      const m0 = first1 * rate1;
      const m1 = first1 * y1;
      const m2 = first2 * rate2;
      const m3 = first2 * y2;
      const m4 = (p * term2 - (1 - p) * term1) * perSlope;
      const t0 = halfCurvature * m0 - curvature1;
      const t1 = halfCurvature * m1 - cross1 * rate1;
      const t2 = halfCurvature * m2 - curvature2;
      const t3 = halfCurvature * m3 - cross2 * rate2;
      const t4 = halfCurvature * m4 + (1 - p) * m0 - p * m2;
      const residual = z[i] - x;
      const weighted = weight * residual;
      value -= (weighted * residual) / 2;
      // The Hessian loses c m′ + m c′, and the second derivatives of H itself.
      const c0 = halfWeight * m0 + weighted * t0;
      const c1 = halfWeight * m1 + weighted * t1;
      const c2 = halfWeight * m2 + weighted * t2;
      const c3 = halfWeight * m3 + weighted * t3;
      const c4 = halfWeight * m4 + weighted * t4;
      g[0] += weighted * m0;
      h[0] -= 2 * c0 * m0 + weighted * curvature1;
      g[1] += weighted * m1;
      h[5] -= c1 * m0 + m1 * c0 + weighted * cross1 * rate1;
      h[6] -= 2 * c1 * m1 + weighted * cross1 * y1;
      g[2] += weighted * m2;
      h[10] -= c2 * m0 + m2 * c0;
      h[11] -= c2 * m1 + m2 * c1;
      h[12] -= 2 * c2 * m2 + weighted * curvature2;
      g[3] += weighted * m3;
      h[15] -= c3 * m0 + m3 * c0;
      h[16] -= c3 * m1 + m3 * c1;
      h[17] -= c3 * m2 + m3 * c2 + weighted * cross2 * rate2;
      h[18] -= 2 * c3 * m3 + weighted * cross2 * y2;
      if (mixture) {
        g[4] += weighted * m4;
        h[20] -= c4 * m0 + m4 * c0 - weighted * (1 - p) * m0;
        h[21] -= c4 * m1 + m4 * c1 - weighted * (1 - p) * m1;
        h[22] -= c4 * m2 + m4 * c2 + weighted * p * m2;
        h[23] -= c4 * m3 + m4 * c3 + weighted * p * m3;
        h[24] -= 2 * c4 * m4 - weighted * (1 - 2 * p) * m4;
      }
      if (++i === z.length) break;
      // The next quantile, to second order in the change of H.
      const ahead = (targets[i] - targets[i - 1]) * perSlope;
      x += ahead / Math.max(0.5, 1 + ahead * halfCurvature);
      steps = 0;
    }
    return value;
  });
}
