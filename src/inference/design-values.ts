// The two questions put to a fit: how large is the T-year value, and how rare is a given one?

import type { Distribution } from "../distributions/distribution.js";
import { probabilityOf, returnLevel, returnPeriodOf } from "../distributions/model.js";
import { dataError } from "../messages/errors.js";
import type { Notice } from "../messages/notice.js";
import { notice } from "../messages/notice.js";
import type { Extreme } from "../sample/extreme.js";
import { type Band, probabilityOnBand } from "./band.js";
import type { Quantile, Rarity } from "./result.js";

export const finiteOrNull = (value: number | undefined): number | null =>
  Number.isFinite(value) ? (value as number) : null;

export interface Curve {
  distribution: Distribution;
  extreme: Extreme;
  /** Whether return periods are average intervals between peaks. */
  recurrence?: boolean;
  /** Null without limits. */
  band: Band | null;
  standardError(p: number): number | undefined;
}

/** A fitted bound, as a warning gives it. */
export const roundedBound = (bound: number): number => Number(bound.toPrecision(6));

/** The design values. Limits that leave out the estimate are widened to hold it; that and open limits add warnings. */
export function designValues(curve: Curve, returnPeriods: readonly number[], warnings: Notice[]): Quantile[] {
  const { distribution, extreme, recurrence, band } = curve;
  const widened: number[] = [];
  const open: number[] = [];
  const quantiles = returnPeriods.map((returnPeriod): Quantile => {
    const probability = probabilityOf(returnPeriod, extreme, recurrence);
    const value = returnLevel(distribution, returnPeriod, extreme, recurrence);
    if (!Number.isFinite(value)) {
      throw dataError("overflow/design-value", { returnPeriod });
    }
    if (!band) return { returnPeriod, probability, value, lower: null, upper: null, standardError: null };
    const low = band(probability, -1);
    const high = band(probability, 1);
    const lower = finiteOrNull(Math.min(low, value));
    const upper = finiteOrNull(Math.max(high, value));
    if (low > value || high < value) widened.push(returnPeriod);
    if (lower === null || upper === null) open.push(returnPeriod);
    return {
      returnPeriod,
      probability,
      value,
      lower,
      upper,
      standardError: finiteOrNull(curve.standardError(probability)),
    };
  });
  if (widened.length > 0) {
    warnings.push(notice("limits-widened", { returnPeriods: widened }));
  }
  if (open.length > 0) {
    warnings.push(notice("open-limit", { returnPeriods: open }));
  }
  return quantiles;
}

/** The return period of a value, with the limits at which the confidence band passes through it. */
export function rarityOf(
  { distribution, extreme, recurrence, band }: Curve,
  value: number,
  warnings: Notice[],
): Rarity {
  const bound = extreme === "max" ? distribution.upperQuantile(0) : distribution.quantile(0);
  if (extreme === "max" ? value > bound : value < bound) {
    warnings.push(notice("value-beyond-bound", { value, bound: roundedBound(bound) }));
  }
  const probability = distribution.cdf(value);
  const returnPeriod = returnPeriodOf(extreme === "max" ? distribution.survival(value) : probability, recurrence);
  if (!band) return { value, probability, returnPeriod: finiteOrNull(returnPeriod), lower: null, upper: null };
  const periods = ([-1, 1] as const).map((side) => {
    const p = probabilityOnBand(band, side, value, probability);
    return returnPeriodOf(extreme === "max" ? 1 - p : p, recurrence);
  });
  const lower = finiteOrNull(Math.min(returnPeriod, ...periods));
  const upper = finiteOrNull(Math.max(returnPeriod, ...periods));
  return { value, probability, returnPeriod: finiteOrNull(returnPeriod), lower, upper };
}
