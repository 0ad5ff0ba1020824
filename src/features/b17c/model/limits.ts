// Confidence limits of a quantile. They allow for the way in which its standard error grows with the quantile itself,
// which is measured over a grid of possible fits, each with a grid of its own.

import { standardPearson } from "../../../distributions/pearson3.js";
import type { Range } from "../../../records/historic/years.js";
import { type Covariance, SMALLEST_SKEW } from "./covariance.js";
import { covarianceOver, type Grid, gridAround } from "./grid.js";
import type { Moments } from "./moments.js";
import { studentUpperQuantile } from "./noncentral-t.js";

/** The limits and the variance of the logarithm of a quantile. */
export interface LogLimits extends Range {
  variance: number;
}

/** From the probability of being exceeded in a year. */
export type LimitCurve = (exceedance: number) => LogLimits;

type CovarianceAt = (fit: Moments) => Covariance | null;

/** PeakFQ's floor, as is the 0.5 under a limit's divisor below. Both keep a short record's limits finite. */
const FEWEST_DEGREES_OF_FREEDOM = 5;

/** The tail probabilities, from the median outward, at which each limit is kept from turning back. */
const CHECKPOINTS = [0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.04, 0.02, 0.01, 0.005, 0.002, 0.001, 0.0005, 0.0001];

export function logQuantile({ mean, variance, skew }: Moments, exceedance: number): number {
  return mean + Math.sqrt(variance) * standardPearson(skew).upperQuantile(exceedance);
}

function gridLimits(fit: Moments, covarianceAt: CovarianceAt, level: number): LimitCurve | null {
  const gridAt = (centre: Moments): Grid | null => {
    const covariance = covarianceAt(centre);
    return covariance && gridAround(centre, covariance.matrix);
  };
  const outer = gridAt(fit);
  const inner = outer?.points.map(gridAt) ?? [];
  if (!outer || !inner.every((grid) => grid !== null)) return null;
  return (exceedance) => {
    const quantilesOver = ({ points }: Grid): number[] => points.map((point) => logQuantile(point, exceedance));
    const quantiles = quantilesOver(outer);
    const errors = inner.map((grid) => {
      const own = quantilesOver(grid);
      return Math.sqrt(covarianceOver(grid, own, own));
    });
    const variance = covarianceOver(outer, quantiles, quantiles);
    const slope = covarianceOver(outer, quantiles, errors) / variance;
    const residual = Math.max(0, covarianceOver(outer, errors, errors) - slope * slope * variance);
    const t = studentUpperQuantile((1 - level) / 2, Math.max(FEWEST_DEGREES_OF_FREEDOM, variance / (2 * residual)));
    const estimate = logQuantile(fit, exceedance);
    const limit = (side: number): number => estimate + (Math.sqrt(variance) * side) / Math.max(0.5, 1 - slope * side);
    return { lower: limit(-t), upper: limit(t), variance };
  };
}

/** Near a skew of zero, the limits are interpolated between those on either side. */
function acrossZeroSkew(fit: Moments, covarianceAt: CovarianceAt, level: number): LimitCurve | null {
  const negative = gridLimits({ ...fit, skew: -SMALLEST_SKEW }, covarianceAt, level);
  const positive = gridLimits({ ...fit, skew: SMALLEST_SKEW }, covarianceAt, level);
  if (!negative || !positive) return null;
  const weight = (fit.skew + SMALLEST_SKEW) / (2 * SMALLEST_SKEW);
  return (exceedance) => {
    const [a, b] = [negative(exceedance), positive(exceedance)];
    const between = (key: keyof LogLimits): number => (1 - weight) * a[key] + weight * b[key];
    return { lower: between("lower"), upper: between("upper"), variance: between("variance") };
  };
}

/** The checkpoints are fixed, so the limits at one return period do not depend on which others are asked for. */
function monotone(curve: LimitCurve): LimitCurve {
  const known = new Map<number, LogLimits>();
  const at = (asked: number): LogLimits => {
    // Rounded as 1 − p is, so that 0.01 and 1 − 0.99 are worked out once.
    const exceedance = 1 - (1 - asked);
    const limits = known.get(exceedance) ?? curve(exceedance);
    known.set(exceedance, limits);
    return limits;
  };
  return (exceedance) => {
    const high = exceedance < 0.5;
    const passed = CHECKPOINTS.filter((tail) => tail > (high ? exceedance : 1 - exceedance));
    const all = [exceedance, ...passed.map((tail) => (high ? tail : 1 - tail))].map(at);
    const outermost = (key: keyof Range): number => (high ? Math.max : Math.min)(...all.map((limits) => limits[key]));
    return { lower: outermost("lower"), upper: outermost("upper"), variance: all[0].variance };
  };
}

/** Two-sided limits, and whether every covariance behind them was solved for. Null if one of them does not exist. */
export function confidenceLimits(
  fit: Moments,
  covarianceAt: CovarianceAt,
  level: number,
): { curve: LimitCurve; solved: boolean } | null {
  let solved = true;
  const watched: CovarianceAt = (point) => {
    const covariance = covarianceAt(point);
    solved &&= covariance?.solved === true;
    return covariance;
  };
  const curve = (Math.abs(fit.skew) > SMALLEST_SKEW ? gridLimits : acrossZeroSkew)(fit, watched, level);
  return curve && { curve: monotone(curve), solved };
}
