// Standard errors: the observed information, its sandwich for dependent data, and the delta method.

import { bilinear, invertPositiveDefinite } from "../../numeric/cholesky.js";
import { zeroVector } from "../../numeric/floats.js";
import type { Objective, Point } from "../../numeric/newton.js";
import { type Estimate, type Figure, objectiveOf } from "./model.js";

/** The covariance of the coordinates that were estimated, row by row. */
export interface Covariance {
  coordinates: readonly number[];
  matrix: readonly number[];
}

/** The inverse of the observed information. A coordinate that rests on a bound is taken as known. Null if singular. */
export function observedCovariance({ model, point }: Estimate): Covariance | null {
  const { lower, upper } = model.box;
  const size = point.length;
  const hessian = zeroVector(size * size);
  objectiveOf(model)(point, zeroVector(size), hessian);
  const coordinates = [...point.keys()].filter((i) => point[i] > lower[i] && point[i] < upper[i]);
  const matrix = invertPositiveDefinite(coordinates.flatMap((i) => coordinates.map((j) => -hessian[i * size + j])));
  return matrix && { coordinates, matrix };
}

/**
 * H⁻¹ (Σ s s′) H⁻¹, for a likelihood that treats dependent values as independent. `clusters` are the terms of the
 * log-likelihood that are independent of each other, such as each year's, and s their scores.
 */
export function sandwichCovariance(point: Point, observed: Covariance, clusters: readonly Objective[]): Covariance {
  const { coordinates, matrix } = observed;
  const size = coordinates.length;
  const [score, hessian] = [zeroVector(point.length), zeroVector(point.length ** 2)];
  const sum = zeroVector(size * size);
  for (const cluster of clusters) {
    cluster(point, score, hessian);
    const influence = coordinates.map((_, i) =>
      coordinates.reduce((s, at, j) => s + matrix[i * size + j] * score[at], 0),
    );
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) sum[i * size + j] += influence[i] * influence[j];
  }
  return { coordinates, matrix: sum };
}

/** Derivatives are differences over this share of a standard error, which suits a coordinate of any size. */
export const DELTA_STEP = 1e-3;

/**
 * The standard error of any figure of what `build` makes of a point. Each is built once, however many figures are asked
 * for. A figure that nothing moves has an error of 0.
 */
export function deltaMethod<T>(
  point: Point,
  { coordinates, matrix }: Covariance,
  build: (point: Point) => T,
): (figure: (built: T) => number) => number {
  const steps = coordinates.map((_, i) => DELTA_STEP * Math.sqrt(matrix[i * coordinates.length + i]));
  const moved = (i: number, by: number): T => build(point.map((x, at) => (at === coordinates[i] ? x + by : x)));
  const ahead = steps.map((step, i) => moved(i, step));
  const behind = steps.map((step, i) => moved(i, -step));
  const gradient = zeroVector(steps.length);
  return (figure) => {
    // The gradient is scaled, so that no square overflows.
    let largest = Number.MIN_VALUE;
    for (let i = 0; i < steps.length; i++) {
      gradient[i] = (figure(ahead[i]) - figure(behind[i])) / (2 * steps[i]);
      largest = Math.max(largest, Math.abs(gradient[i]));
    }
    for (let i = 0; i < steps.length; i++) gradient[i] /= largest;
    return largest * Math.sqrt(bilinear(gradient, matrix, gradient));
  };
}

/** The delta method for one figure. */
export function standardError(point: Point, covariance: Covariance, figure: Figure): number {
  return deltaMethod(point, covariance, figure)((value) => value);
}
