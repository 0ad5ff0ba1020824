// Eight weighted points that stand in for the sampling distribution of the mean, variance and skew.

import { factorise } from "../../../numeric/cholesky.js";
import type { Matrix } from "../../../numeric/matrix.js";
import type { Moments } from "./moments.js";

export interface Grid {
  points: Moments[];
  weights: number[];
}

/** The places of the variance, the mean and the skew in a covariance matrix, in the order in which it is factorised. */
const ORDER = [1, 0, 2];
/** PeakFQ's cap on the shape of the variance's gamma distribution. */
const LARGEST_SHAPE = 160;

/**
 * Two-point Gauss rules: normal for the mean and the skew, gamma for the variance, which therefore stays positive.
 * The covariance is that of (mean, variance, skew). Null if it is not positive definite.
 */
export function gridAround(centre: Moments, covariance: Matrix): Grid | null {
  const factor = ORDER.flatMap((i) => ORDER.map((j) => covariance[i][j]));
  if (!factorise(factor, 3)) return null;
  const shape = Math.min(LARGEST_SHAPE, centre.variance ** 2 / covariance[1][1]);
  const root = Math.sqrt(shape + 1);
  const grid: Grid = { points: [], weights: [] };
  for (const side of [-1, 1]) {
    const v = (1 + side * root) / Math.sqrt(shape);
    for (const m of [-1, 1]) {
      for (const g of [-1, 1]) {
        grid.weights.push((1 - side / root) / 8);
        grid.points.push({
          variance: centre.variance + factor[0] * v,
          mean: centre.mean + factor[3] * v + factor[4] * m,
          skew: centre.skew + factor[6] * v + factor[7] * m + factor[8] * g,
        });
      }
    }
  }
  return grid;
}

/** The covariance of two quantities, each given at the points of the grid. */
export function covarianceOver({ weights }: Grid, x: readonly number[], y: readonly number[]): number {
  const [meanX, meanY] = [x, y].map((values) => weights.reduce((sum, weight, i) => sum + weight * values[i], 0));
  return weights.reduce((sum, weight, i) => sum + weight * (x[i] - meanX) * (y[i] - meanY), 0);
}
