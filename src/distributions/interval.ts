import type { Distribution } from "./distribution.js";

/** F(upper) − F(lower), from the smaller tails, which keep their digits. Either end may be infinite. */
export function massBetween({ cdf, survival }: Distribution, lower: number, upper: number): number {
  const below = Number.isFinite(lower) ? cdf(lower) : 0;
  if (below > 0.5) return survival(lower) - (Number.isFinite(upper) ? survival(upper) : 0);
  return (Number.isFinite(upper) ? cdf(upper) : 1) - below;
}
