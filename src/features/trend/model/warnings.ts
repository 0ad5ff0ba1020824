// The verdict, and reasons to distrust a changing model.

import { SIGNIFICANCE } from "../../../diagnostics/null-distributions.js";
import { lengthWarnings } from "../../../inference/warnings.js";
import { type Notice, notice, noticeOf } from "../../../messages/notice.js";
import { isInside } from "../../../numeric/grid.js";
import { type TrendSettings, YEAR } from "../options.js";
import type { LikelihoodRatio, TrendResult } from "../result.js";
import type { Selection } from "./models.js";
import type { Year } from "./years.js";

/** A line is carried far when it goes beyond a covariate's observed range by more than this share of that range. */
const FAR = 1 / 3;

export function verdictOf({ pValue }: LikelihoodRatio, covariates: readonly string[]): Notice {
  return notice(pValue < SIGNIFICANCE ? "change" : "no-change", { pValue, covariates });
}

function farWarnings(
  years: readonly Year[],
  { at, designLife }: Pick<TrendResult, "at" | "designLife">,
  names: readonly string[],
): Notice[] {
  return names.flatMap((name, j) => {
    const seen = years.map(({ covariates }) => covariates[j]);
    const [from, to] = [Math.min(...seen), Math.max(...seen)];
    const beyond = (value: number): number => Math.max(from - value, value - to);
    const asked = [at[name], ...(name === YEAR && designLife ? [designLife.from, designLife.to] : [])];
    const value = asked.reduce((a, b) => (beyond(b) > beyond(a) ? b : a));
    return beyond(value) > FAR * (to - from) ? [notice("trend-extrapolated", { name, value, from, to })] : [];
  });
}

export function trendWarnings(
  result: Omit<TrendResult, "warnings">,
  years: readonly Year[],
  { adopted: fit, scaleInDoubt }: Selection,
  settings: TrendSettings,
): Notice[] {
  const { distribution: family, names, returnPeriods } = settings;
  const { record, extreme, quantiles, designLife } = result;
  const warnings = [...lengthWarnings(years.length, years.length, returnPeriods), ...farWarnings(years, result, names)];
  const { theta } = fit.model.modelAt(fit.point);
  const doubt = family.doubt?.(theta, extreme);
  if (doubt) warnings.push(noticeOf(doubt));
  if (!isInside(theta[2], family.form.shapes.regular))
    warnings.push(notice("irregular-likelihood", { shape: theta[2] }));
  if (scaleInDoubt) warnings.push(notice("scale-may-change"));
  if (record.min >= 0 && [...quantiles, designLife].some((level) => level && level.value < 0))
    warnings.push(notice("negative-quantile/trend"));
  return warnings;
}
