// From the estimates of many samples to bias, error, efficiency and coverage, each with its Monte Carlo error.

import { finiteOrNull } from "../../../inference/design-values.js";
import type { Quantile } from "../../../inference/result.js";
import { mean, sampleMoments } from "../../../sample/moments.js";
import type { Accuracy, Coverage, Simulated } from "../result.js";

function simulated(value: number, error: number): Simulated | null {
  return Number.isFinite(value) ? { value, monteCarloError: finiteOrNull(error) } : null;
}

const errorOfMean = (values: ArrayLike<number>): number => sampleMoments(values).spread / Math.sqrt(values.length);

/** The mean of one figure a sample, leaving out the NaN of samples that had none. */
export function meanOf(figures: Float64Array): Simulated | null {
  const found = figures.filter((figure) => !Number.isNaN(figure));
  return simulated(mean(found), errorOfMean(found));
}

export function shareOf(count: number, total: number): Simulated {
  const value = count / total;
  return { value, monteCarloError: total > 1 ? Math.sqrt((value * (1 - value)) / total) : null };
}

/** The ratio of two means over the same samples, with its error by the delta method. */
function efficiencyOf(errors: Float64Array, reference: Float64Array): Simulated | null {
  const both = (_: number, i: number): boolean => !Number.isNaN(errors[i] + reference[i]);
  const [own, other] = [errors, reference].map((list) => list.filter(both).map((error) => error * error));
  const ownMean = mean(own);
  const ratio = mean(other) / ownMean;
  return simulated(ratio, errorOfMean(own.map((square, i) => other[i] - ratio * square)) / ownMean);
}

/** Each list has an estimate a sample, and NaN where the sample had no fit. */
export function accuracyOf(trueValue: number, estimates: Float64Array, reference: Float64Array | null): Accuracy {
  // Errors are measured against the largest of them, so that no square overflows.
  const unit = estimates.reduce((largest, value) => Math.max(largest, Math.abs(value - trueValue) || 0), 0) || 1;
  const errorsOf = (list: Float64Array): Float64Array => list.map((value) => (value - trueValue) / unit);
  const all = errorsOf(estimates);
  const errors = all.filter((error) => !Number.isNaN(error));
  const squares = errors.map((error) => error * error);
  const root = Math.sqrt(mean(squares));
  const bias = [mean(errors), errorOfMean(errors)];
  const rmse = [root, root === 0 ? 0 : errorOfMean(squares) / (2 * root)];
  const scaled = ([value, error]: number[], by: number): Simulated | null => simulated(value * by, error * by);
  return {
    trueValue,
    bias: scaled(bias, unit),
    relativeBias: scaled(bias, unit / Math.abs(trueValue)),
    rmse: scaled(rmse, unit),
    relativeRmse: scaled(rmse, unit / Math.abs(trueValue)),
    efficiency: reference && efficiencyOf(all, errorsOf(reference)),
  };
}

/** Counts where limits fall against one true value. */
export class CoverageCount {
  private total = 0;
  private below = 0;
  private above = 0;
  private open = 0;

  add({ lower, upper }: Quantile, trueValue: number): void {
    this.total++;
    if (lower !== null && trueValue < lower) this.below++;
    if (upper !== null && trueValue > upper) this.above++;
    if (lower === null || upper === null) this.open++;
  }

  shares(): Coverage | null {
    const { total, below, above, open } = this;
    if (total === 0) return null;
    return {
      covered: shareOf(total - below - above, total),
      belowLower: shareOf(below, total),
      aboveUpper: shareOf(above, total),
      open: shareOf(open, total),
    };
  }
}
