// Standard errors by the delta method.

import { distributionOf, parametersOf } from "../distributions/model.js";
import type { Fitted } from "../estimators/fitted.js";
import { modelAt } from "../estimators/sample.js";
import { covarianceOf } from "./covariance.js";
import { DELTA_STEP, deltaMethod } from "./engine/information.js";

/** NaN stands for an error that does not exist. */
export interface StandardErrors {
  source: "asymptotic" | "bootstrap" | "fiducial";
  ofQuantile(p: number): number;
  ofParameters(): Record<string, number>;
}

/** Null where no formula holds. */
export function deltaErrors(fitted: Fitted): StandardErrors | null {
  const covariance = covarianceOf(fitted);
  if (!covariance) return null;
  const { sample, theta, model } = fitted;
  const errorOf = deltaMethod(theta, covariance, (moved) => {
    const near = modelAt(sample, moved);
    return { quantile: distributionOf(near).quantile, parameters: parametersOf(near) };
  });
  const p0 = model.zeroProbability;
  const zeroError = Math.sqrt((p0 * (1 - p0)) / (sample.zeros + sample.z.length));
  const withZeros = (by: number, p: number): number =>
    distributionOf({ ...model, zeroProbability: p0 + by }).quantile(p);
  function ofQuantile(p: number): number {
    const error = errorOf(({ quantile }) => quantile(p));
    if (p0 === 0) return error;
    // The quantile has a kink where it leaves zero, and near it no slope describes how it varies.
    if (p < p0 + 2 * zeroError || withZeros(0, p) === 0) return Number.NaN;
    return Math.hypot(
      error,
      (withZeros(DELTA_STEP * zeroError, p) - withZeros(-DELTA_STEP * zeroError, p)) / (2 * DELTA_STEP),
    );
  }

  // Both limits and the table ask for the same error in turn.
  let lastP = Number.NaN;
  let lastError = Number.NaN;
  return {
    source: "asymptotic",
    ofQuantile(p) {
      if (p !== lastP) lastError = ofQuantile(p);
      lastP = p;
      return lastError;
    },
    ofParameters() {
      const errors: Record<string, number> = {};
      for (const name of sample.family.parameterNames) errors[name] = errorOf(({ parameters }) => parameters[name]);
      return errors;
    },
  };
}
