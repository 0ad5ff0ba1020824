import type { Distribution } from "../distributions/distribution.js";
import { type PlottingPosition, plottingPosition } from "../sample/plotting-positions.js";

export interface FitErrors {
  standardError: number;
  meanAbsoluteError: number;
}

/** How far ascending values lie from the curve at their plotting positions. The divisor is n less the parameters. */
export function fitErrors(
  distribution: Distribution,
  sorted: ArrayLike<number>,
  parameterCount: number,
  formula: PlottingPosition,
): FitErrors {
  const n = sorted.length;
  const range = sorted[n - 1] - sorted[0];
  let squares = 0;
  let sizes = 0;
  for (let i = 0; i < n; i++) {
    const residual = (sorted[i] - distribution.quantile(plottingPosition(i, n, formula))) / range;
    squares += residual * residual;
    sizes += Math.abs(residual);
  }
  const freedom = n - parameterCount;
  return { standardError: range * Math.sqrt(squares / freedom), meanAbsoluteError: (range * sizes) / freedom };
}

/** Null if a value lies outside the support. */
export function logLikelihood(distribution: Distribution, values: ArrayLike<number>): number | null {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += distribution.logDensity(values[i]);
  return Number.isFinite(sum) ? sum : null;
}
