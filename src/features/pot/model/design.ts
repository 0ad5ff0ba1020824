// From a fit of the peaks to design values. Nothing is said of what lies below the threshold.

import { nonZeroDistribution, probabilityOf, returnPeriodOf } from "../../../distributions/model.js";
import { annualMaximum } from "../../../distributions/wrappers.js";
import { type Curve, designValues, finiteOrNull, rarityOf } from "../../../inference/design-values.js";
import type { Quantile, Rarity } from "../../../inference/result.js";
import { dataError } from "../../../messages/errors.js";
import { type Notice, notice } from "../../../messages/notice.js";
import type { PotSettings } from "../options.js";
import { type Exceedances, rateOf } from "./likelihood.js";
import type { PeakFit } from "./methods.js";

/** The return period of a level that is exceeded so many times a year. */
export const periodAt = (frequency: number, recurrence: boolean): number =>
  returnPeriodOf(-Math.expm1(-frequency), recurrence);

/** The inverse of `periodAt`. */
export const frequencyAt = (period: number, recurrence: boolean): number =>
  recurrence ? 1 / period : -Math.log1p(-1 / period);

/** So that a level exactly as frequent as the peaks is the threshold, whichever way it was rounded. */
const ROUNDING = 1 + 1e-12;

export function curveOf(data: Exceedances, { model, limits }: PeakFit, recurrence: boolean): Curve {
  return {
    distribution: annualMaximum(nonZeroDistribution(model), ROUNDING * rateOf(data)),
    extreme: "max",
    recurrence,
    band: limits?.band ?? null,
    standardError: (p) => limits?.errors?.ofQuantile(p),
  };
}

/** The design values of those return periods that the rate supports. */
export function levelsOf(
  data: Exceedances,
  fit: PeakFit,
  { returnPeriods, recurrence = false }: Pick<PotSettings, "returnPeriods" | "recurrence">,
  warnings: Notice[],
): Quantile[] {
  const rate = rateOf(data);
  const unsupported = returnPeriods.filter((period) => frequencyAt(period, recurrence) > rate);
  const supported = returnPeriods.filter((period) => !unsupported.includes(period));
  if (unsupported.length > 0) {
    const facts = { returnPeriods: unsupported, shortest: Number(periodAt(rate, recurrence).toPrecision(3)) };
    if (supported.length === 0) throw dataError("below-threshold/periods", facts);
    warnings.push(notice("below-threshold/periods", facts));
  }
  const quantiles = designValues(curveOf(data, fit, recurrence), supported, warnings);
  const reaching = quantiles.filter(({ lower }) => lower !== null && lower <= data.threshold);
  for (const quantile of reaching) quantile.lower = null;
  if (reaching.length > 0)
    warnings.push(notice("below-threshold/limits", { returnPeriods: reaching.map((own) => own.returnPeriod) }));
  const { posterior } = fit;
  if (!posterior) return quantiles;
  return quantiles.map((quantile) => {
    const level = posterior.predictive.quantile(probabilityOf(quantile.returnPeriod, "max", recurrence));
    return { ...quantile, predictive: level > data.threshold ? finiteOrNull(level) : null };
  });
}

export function raritiesOf(data: Exceedances, fit: PeakFit, settings: PotSettings, warnings: Notice[]): Rarity[] {
  const { values = [], recurrence = false } = settings;
  const { threshold } = data;
  const low = values.filter((value) => value < threshold);
  if (low.length > 0) warnings.push(notice("below-threshold/values", { values: low, threshold }));
  const curve = curveOf(data, fit, recurrence);
  return values
    .filter((value) => value >= threshold)
    .map((value) => {
      const rarity = rarityOf(curve, value, warnings);
      if (!fit.posterior) return rarity;
      const period = returnPeriodOf(fit.posterior.predictive.survival(value), recurrence);
      return { ...rarity, predictive: period <= fit.posterior.reach ? period : null };
    });
}
