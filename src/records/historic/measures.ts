// How well a curve fits years that are not all exact. On a complete record these are the figures of an ordinary fit.

import type { Distribution } from "../../distributions/distribution.js";
import { massBetween } from "../../distributions/interval.js";
import { finiteOrNull } from "../../inference/design-values.js";
import type { FitMeasures } from "../../inference/result.js";
import type { PlottingPosition } from "../../sample/plotting-positions.js";
import type { YearResult } from "./result.js";
import { isExact, type Range } from "./years.js";

/** The errors are those of the exact peaks among `years`. The likelihood is that of `flows`, intervals included. */
export function measuresOverYears(
  curve: Distribution,
  parameters: number,
  years: readonly YearResult[],
  flows: readonly Range[],
  plottingPosition: PlottingPosition,
): FitMeasures {
  const residuals = years.flatMap(({ kind, lower, probability }) =>
    (kind === "systematic" || kind === "historic") && probability !== null ? lower - curve.quantile(probability) : [],
  );
  const freedom = residuals.length - parameters;
  let sum = 0;
  for (const flow of flows) {
    const { lower, upper } = flow;
    sum += isExact(flow) ? curve.logDensity(lower) : Math.log(massBetween(curve, lower || -Infinity, upper));
  }
  return {
    standardError: residuals.reduce((norm, residual) => Math.hypot(norm, residual), 0) / Math.sqrt(freedom),
    meanAbsoluteError: residuals.reduce((total, residual) => total + Math.abs(residual), 0) / freedom,
    logLikelihood: finiteOrNull(sum),
    aic: finiteOrNull(2 * parameters - 2 * sum),
    bic: finiteOrNull(parameters * Math.log(flows.length) - 2 * sum),
    plottingPosition,
  };
}
