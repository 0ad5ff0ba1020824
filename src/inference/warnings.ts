// Reasons to distrust a fit, each in a line.

import { type Model, nonZeroDistribution } from "../distributions/model.js";
import type { Fitted } from "../estimators/fitted.js";
import { twoPopulationWarnings } from "../estimators/two-populations/warnings.js";
import type { Notice } from "../messages/notice.js";
import type { Extreme } from "../sample/extreme.js";
import { listPeriods, roundedBound } from "./design-values.js";
import type { Quantile } from "./result.js";

const SHORT_RECORD = 20;
/** Return periods beyond this many record lengths are far extrapolation. */
const FAR = 4;

/** `fitted` counts the values behind the curve, and `years` the length of the record. */
export function lengthWarnings(fitted: number, years: number, returnPeriods: readonly number[]): Notice[] {
  const warnings: Notice[] = [];
  if (fitted < SHORT_RECORD) {
    const values = fitted < years ? "non-zero values" : "values";
    warnings.push({
      code: "short-record",
      message: `The record is short (${fitted} ${values}): the design values are rough.`,
    });
  }
  const nearest = Math.min(...returnPeriods.filter((period) => period > FAR * years));
  if (Number.isFinite(nearest)) {
    const message = `From T = ${nearest} on, the values are far extrapolations from ${years} years: they hold only if the distribution is right.`;
    warnings.push({ code: "extrapolation", message });
  }
  return warnings;
}

/** `data` is in ascending order. */
export function supportWarnings(model: Model, data: Float64Array): Notice[] {
  const { quantile, upperQuantile } = nonZeroDistribution(model);
  const warn = (count: number, where: string, bound: number): Notice => ({
    code: "outside-support",
    message: `${count} observed ${count === 1 ? "value lies" : "values lie"} ${where} bound of ${roundedBound(bound)}: the fit holds ${count === 1 ? "it" : "them"} impossible.`,
  });
  const low = quantile(0);
  const high = upperQuantile(0);
  const warnings: Notice[] = [];
  if (data[0] < low) warnings.push(warn(data.filter((x) => x < low).length, "below the fitted lower", low));
  if (data[data.length - 1] > high)
    warnings.push(warn(data.filter((x) => x > high).length, "above the fitted upper", high));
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
  if (doubt) warnings.push({ code: "implausible-shape", message: doubt });
  const negative = quantiles.filter(({ value }) => value < 0).map(({ returnPeriod }) => returnPeriod);
  if (sample.data[0] >= 0 && negative.length > 0) {
    const message = `For ${listPeriods(negative)} the value is negative, though no observation is. Try gamma, lognormal or logpearson3, which stop at zero.`;
    warnings.push({ code: "negative-quantile", message });
  }
  return warnings;
}
