import { integrate } from "../numeric/quadrature.js";
import type { Distribution } from "./distribution.js";

/** τ3 and τ4: the quantile function against the shifted Legendre polynomials. Null if the tail is too heavy for them. */
export function lMomentRatios({ quantile, upperQuantile }: Distribution): readonly [t3: number, t4: number] | null {
  const median = quantile(0.5);
  const moment = (polynomial: (u: number) => number): number =>
    integrate(
      (q) => (upperQuantile(q) - median) * polynomial(1 - 2 * q) + (quantile(q) - median) * polynomial(2 * q - 1),
      0,
      0.5,
    );
  const scale = moment((u) => u);
  const beyondReach = 1e-20 * (upperQuantile(1e-20) - quantile(1e-20));
  if (!(beyondReach < 1e-3 * scale)) return null;
  return [moment((u) => (3 * u * u - 1) / 2) / scale, moment((u) => (u * (5 * u * u - 3)) / 2) / scale];
}
