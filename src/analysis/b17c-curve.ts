// Design values, and the return periods of given flows, read from a Bulletin 17C curve and its limits.

import type { LimitCurve } from "../bulletin17c/limits.js";
import type { Distribution } from "../distributions/distribution.js";
import { logistic, logit } from "../numeric/elementary.js";
import { findRoot } from "../numeric/roots.js";
import type { B17cQuantile } from "./b17c-result.js";
import type { Rarity } from "./result.js";

export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function quantileAt(returnPeriod: number, curve: Distribution, limits: LimitCurve | null): B17cQuantile {
  const value = curve.upperQuantile(1 / returnPeriod);
  const { lower = Number.NaN, upper = Number.NaN, variance = Number.NaN } = limits?.(1 / returnPeriod) ?? {};
  return {
    returnPeriod,
    probability: 1 - 1 / returnPeriod,
    value,
    lower: finiteOrNull(10 ** lower),
    upper: finiteOrNull(10 ** upper),
    standardError: finiteOrNull(value * Math.LN10 * Math.sqrt(variance)),
    varianceLog10: finiteOrNull(variance),
  };
}

const RAREST = logit(1e-9);

/** The limits are the return periods at which the confidence band reaches the value. */
export function rarityOf(value: number, curve: Distribution, limits: LimitCurve | null): Rarity {
  const reachedBy = (side: "lower" | "upper"): number | null => {
    if (!limits) return null;
    const excess = (t: number): number => limits(logistic(t))[side] - Math.log10(value);
    return excess(-RAREST) >= 0 ? 1 : finiteOrNull(1 / logistic(findRoot(excess, RAREST, -RAREST, 1e-9)));
  };
  return {
    value,
    probability: curve.cdf(value),
    returnPeriod: finiteOrNull(1 / curve.survival(value)),
    lower: reachedBy("upper"),
    upper: reachedBy("lower"),
  };
}
