import type { Distribution } from "./distribution.js";

/** F(upper) − F(lower), from the smaller tails, which keep their digits. Either end may be infinite. */
export function massBetween({ cdf, survival }: Distribution, lower: number, upper: number): number {
  const below = cdf(lower);
  return below > 0.5 ? survival(lower) - survival(upper) : cdf(upper) - below;
}
