// Reasons to distrust a fit, each in a line.

import { type Model, nonZeroDistribution } from "../distributions/model.js";
import { isAmongZeros } from "../distributions/wrappers.js";
import type { Fitted } from "../estimators/fitted.js";
import { twoPopulationWarnings } from "../estimators/two-populations/warnings.js";
import type { Notice } from "../messages/notice.js";
import { notice, noticeOf } from "../messages/notice.js";
import type { Extreme } from "../sample/extreme.js";
import { roundedBound } from "./design-values.js";
import type { Quantile } from "./result.js";

const SHORT_RECORD = 20;
/** Return periods beyond this many record lengths are far extrapolation. */
const FAR = 4;

/** `fitted` counts the values behind the curve, and `years` the length of the record. */
export function lengthWarnings(fitted: number, years: number, returnPeriods: readonly number[]): Notice[] {
  const warnings: Notice[] = [];
  if (fitted < SHORT_RECORD) {
    warnings.push(notice("short-record", { count: fitted, zeros: fitted < years }));
  }
  const nearest = Math.min(...returnPeriods.filter((period) => period > FAR * years));
  if (Number.isFinite(nearest)) {
    warnings.push(notice("extrapolation", { returnPeriod: nearest, years }));
  }
  return warnings;
}

/** `data` is in ascending order. */
export function supportWarnings(model: Model, data: Float64Array): Notice[] {
  const { quantile, upperQuantile } = nonZeroDistribution(model);
  const warn = (count: number, side: "lower" | "upper", bound: number): Notice =>
    notice("outside-support", { count, side, bound: roundedBound(bound) });
  const low = quantile(0);
  const high = upperQuantile(0);
  const warnings: Notice[] = [];
  if (data[0] < low) warnings.push(warn(data.filter((x) => x < low).length, "lower", low));
  if (data[data.length - 1] > high) warnings.push(warn(data.filter((x) => x > high).length, "upper", high));
  return warnings;
}

export function fitWarnings(fitted: Fitted, extreme: Extreme, quantiles: readonly Quantile[]): Notice[] {
  const { model, sample } = fitted;
  const n = sample.data.length;
  const periods = quantiles.map(({ returnPeriod }) => returnPeriod);
  const warnings = [
    ...lengthWarnings(n, n + sample.zeros, periods),
    ...fitted.warnings,
    ...supportWarnings(model, sample.data),
  ];
  warnings.push(...twoPopulationWarnings(fitted));
  const doubt = model.family.doubt?.(model.theta, extreme);
  if (doubt) warnings.push(noticeOf(doubt));
  const dry = model.zeroProbability;
  const negative = quantiles
    .filter(({ value, probability }) => value < 0 || (value === 0 && dry > 0 && !isAmongZeros(probability, dry)))
    .map(({ returnPeriod }) => returnPeriod);
  if (sample.data[0] >= 0 && negative.length > 0) {
    warnings.push(notice(dry > 0 ? "negative-quantile/zeros" : "negative-quantile", { returnPeriods: negative }));
  }
  return warnings;
}
