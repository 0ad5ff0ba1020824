// The two questions put to a fit: how large is the T-year value, and how rare is a given one?

import type { Distribution } from "../distributions/distribution.js";
import { probabilityOf } from "../distributions/model.js";
import { HydrofreqError } from "../messages/errors.js";
import type { Notice } from "../messages/notice.js";
import type { Extreme } from "../sample/extreme.js";
import { type Band, probabilityOnBand } from "./band.js";
import type { Quantile, Rarity } from "./result.js";

export const finiteOrNull = (value: number | undefined): number | null =>
  Number.isFinite(value) ? (value as number) : null;

export interface Curve {
  distribution: Distribution;
  extreme: Extreme;
  /** Null without limits. */
  band: Band | null;
  standardError(p: number): number | undefined;
}

/** A fitted bound, as a warning gives it. */
export const roundedBound = (bound: number): number => Number(bound.toPrecision(6));

/** "T = 100" or "T = 100, 200 and 500", shortened for a long list. */
export function listPeriods(periods: readonly number[]): string {
  if (periods.length > 4)
    return `${periods.length} return periods from T = ${Math.min(...periods)} to ${Math.max(...periods)}`;
  return `T = ${periods.join(", ").replace(/, (?!.*,)/, " and ")}`;
}

/** The design values. Limits that leave out the estimate are widened to hold it; that and open limits add warnings. */
export function designValues(curve: Curve, returnPeriods: readonly number[], warnings: Notice[]): Quantile[] {
  const { distribution, extreme, band } = curve;
  const widened: number[] = [];
  const open: number[] = [];
  const quantiles = returnPeriods.map((returnPeriod): Quantile => {
    const probability = probabilityOf(returnPeriod, extreme);
    const value = extreme === "max" ? distribution.upperQuantile(1 / returnPeriod) : distribution.quantile(probability);
    if (!Number.isFinite(value)) {
      const message = `The fitted tail is so heavy that the ${returnPeriod}-year value overflows. Try another --dist or --method.`;
      throw new HydrofreqError("overflow", message);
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
    const message = `For ${listPeriods(widened)} the estimate lies outside the limits that the record supports. They were widened to hold it: try another method.`;
    warnings.push({ code: "limits-widened", message });
  }
  if (open.length > 0) {
    const message = `For ${listPeriods(open)} a confidence limit is open: the record does not bound the value on that side.`;
    warnings.push({ code: "open-limit", message });
  }
  return quantiles;
}

/** The return period of a value, with the limits at which the confidence band passes through it. */
export function rarityOf({ distribution, extreme, band }: Curve, value: number, warnings: Notice[]): Rarity {
  const bound = extreme === "max" ? distribution.upperQuantile(0) : distribution.quantile(0);
  if (extreme === "max" ? value > bound : value < bound) {
    const message = `${value} lies beyond the fitted bound of ${roundedBound(bound)}. The fit holds it impossible; the river may not.`;
    warnings.push({ code: "value-beyond-bound", message });
  }
  const probability = distribution.cdf(value);
  const returnPeriod = 1 / (extreme === "max" ? distribution.survival(value) : probability);
  if (!band) return { value, probability, returnPeriod: finiteOrNull(returnPeriod), lower: null, upper: null };
  const periods = ([-1, 1] as const).map((side) => {
    const p = probabilityOnBand(band, side, value, probability);
    return 1 / (extreme === "max" ? 1 - p : p);
  });
  const lower = finiteOrNull(Math.min(returnPeriod, ...periods));
  const upper = finiteOrNull(Math.max(returnPeriod, ...periods));
  return { value, probability, returnPeriod: finiteOrNull(returnPeriod), lower, upper };
}
