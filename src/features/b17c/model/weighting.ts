// The `hwn` weighting of a regional skew, which PeakFQ has used since 7.5.

import { matrixOf, product } from "../../../numeric/matrix.js";
import { censoringJacobian } from "./covariance.js";
import type { Group, Moments } from "./moments.js";

/** Nearer to zero than this, PeakFQ does not compute the factor and takes it as 1. */
const LEAST_SKEW = 0.04;

/**
 * Censored years take their moments from the fit, so within the iteration they echo the regional skew and add to its
 * weight. This factor on that weight undoes it: det(I − F)/det(I − F₂), where F is the derivative of one EMA step in
 * the mean, variance and skew, and F₂ its block for the first two. It is 1 without censoring.
 */
export function determinantRatio(perceptions: readonly Group[], station: Moments): number {
  if (Math.abs(station.skew) < LEAST_SKEW) return 1;
  const raw = censoringJacobian(perceptions, station, station.skew);
  // The derivative of the raw moments in the central ones. Its inverse, on the left, would change neither determinant.
  const toRaw = [
    [1, 0, 0],
    [0, 1, 0],
    [3, 1.5 * station.skew, 1],
  ];
  const [[a, b, c], [d, e, f], [g, h, k]] = product(
    matrixOf(3, (i, j) => Number(i === j) - raw[i][j]),
    toRaw,
  );
  return k + (g * (b * f - c * e) - h * (a * f - c * d)) / (a * e - b * d);
}
