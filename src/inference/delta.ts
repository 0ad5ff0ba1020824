// Standard errors by the delta method.

import { distributionOf, type Model, parametersOf } from "../distributions/model.js";
import type { Fitted } from "../estimators/fitted.js";
import { modelAt } from "../estimators/sample.js";
import { bilinear } from "../numeric/cholesky.js";
import { zeros } from "../numeric/newton.js";
import { covarianceOf } from "./covariance.js";

/** NaN stands for an error that does not exist. */
export interface StandardErrors {
  source: "asymptotic" | "bootstrap" | "fiducial";
  ofQuantile(p: number): number;
  ofParameters(): Record<string, number>;
}

/** Derivatives are differences over this share of a standard error. */
const STEP = 1e-3;

/** Null where no formula holds. */
export function deltaErrors(fitted: Fitted): StandardErrors | null {
  const covariance = covarianceOf(fitted);
  if (!covariance) return null;
  const { sample, theta, model } = fitted;
  const { coordinates, matrix } = covariance;
  const steps = coordinates.map((_, i) => STEP * Math.sqrt(matrix[i * coordinates.length + i]));
  const moved = (i: number, by: number): Model => {
    const shifted = [theta[0], theta[1], theta[2]];
    shifted[coordinates[i]] += by;
    return modelAt(sample, shifted);
  };
  const ahead = steps.map((step, i) => moved(i, step));
  const behind = steps.map((step, i) => moved(i, -step));

  const gradient = zeros(steps.length);

  /** The standard error of a figure, given its change between the moved models. Scaled, so that no square overflows. */
  function errorOf(difference: (i: number) => number): number {
    let size = Number.MIN_VALUE;
    for (let i = 0; i < steps.length; i++) {
      gradient[i] = difference(i) / (2 * steps[i]);
      size = Math.max(size, Math.abs(gradient[i]));
    }
    for (let i = 0; i < steps.length; i++) gradient[i] /= size;
    return size * Math.sqrt(bilinear(gradient, matrix, gradient));
  }

  const above = ahead.map(distributionOf);
  const below = behind.map(distributionOf);
  const p0 = model.zeroProbability;
  const zeroError = Math.sqrt((p0 * (1 - p0)) / (sample.zeros + sample.z.length));
  const withZeros = (by: number, p: number): number =>
    distributionOf({ ...model, zeroProbability: p0 + by }).quantile(p);
  function ofQuantile(p: number): number {
    const error = errorOf((i) => above[i].quantile(p) - below[i].quantile(p));
    if (p0 === 0) return error;
    // The quantile has a kink at p0, and near it no slope describes how it varies.
    if (p < p0 + 2 * zeroError) return Number.NaN;
    return Math.hypot(error, (withZeros(STEP * zeroError, p) - withZeros(-STEP * zeroError, p)) / (2 * STEP));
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
      const high = ahead.map(parametersOf);
      const low = behind.map(parametersOf);
      const errors: Record<string, number> = {};
      for (const name of sample.family.parameterNames) errors[name] = errorOf((i) => high[i][name] - low[i][name]);
      return errors;
    },
  };
}
