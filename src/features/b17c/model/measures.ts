// How well a Bulletin 17C curve fits. On a complete record these are the figures that `fit` gives.

import type { Distribution } from "../../../distributions/distribution.js";
import { finiteOrNull } from "../../../inference/design-values.js";
import type { FitMeasures } from "../../../inference/result.js";
import { type FloodYear, isExact } from "../../../records/historic/years.js";
import type { PlottingPosition } from "../../../sample/plotting-positions.js";
import type { B17cYear } from "../result.js";
import { probabilityOf } from "./truncated.js";

const PARAMETERS = 3;

/** The errors are those of the exact peaks that were kept. In the likelihood, an interval counts with its probability. */
export function measuresOf(
  curve: Distribution,
  years: readonly B17cYear[],
  fitted: readonly FloodYear[],
  plottingPosition: PlottingPosition,
): FitMeasures {
  const residuals = years.flatMap(({ kind, lower, probability }) =>
    (kind === "systematic" || kind === "historic") && probability !== null ? lower - curve.quantile(probability) : [],
  );
  const freedom = residuals.length - PARAMETERS;
  let sum = 0;
  for (const { flow } of fitted)
    sum += isExact(flow) ? curve.logDensity(flow.lower) : Math.log(probabilityOf(flow, curve));
  return {
    standardError: residuals.reduce((norm, residual) => Math.hypot(norm, residual), 0) / Math.sqrt(freedom),
    meanAbsoluteError: residuals.reduce((total, residual) => total + Math.abs(residual), 0) / freedom,
    logLikelihood: finiteOrNull(sum),
    aic: finiteOrNull(2 * PARAMETERS - 2 * sum),
    bic: finiteOrNull(PARAMETERS * Math.log(fitted.length) - 2 * sum),
    plottingPosition,
  };
}
