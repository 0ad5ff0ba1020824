// Sen's slope: the median of the slopes between all pairs of years.

import { percentile, selectRank } from "../numeric/order.js";
import { findRoot } from "../numeric/roots.js";
import { CRITICAL_Z } from "./null-distributions.js";
import type { TimeSeries } from "./outcome.js";
import { sortCountingInversions } from "./trend.js";

/** The line intercept + slope × time. */
export interface TrendLine {
  slope: number;
  /** 95% limits of the slope. */
  lower: number;
  upper: number;
  /** The median of value − slope × time. */
  intercept: number;
}

/** The slope of a given ascending rank, from 0. */
type SlopeOfRank = (rank: number) => number;

/** Up to this many values, their slopes (4 MB) are simply listed. */
const LONGEST_LISTED = 1000;

function byListing({ times, values }: TimeSeries): SlopeOfRank {
  const slopes = new Float64Array((values.length * (values.length - 1)) / 2);
  for (let j = 1, next = 0; j < values.length; j++) {
    for (let i = 0; i < j; i++) slopes[next++] = (values[j] - values[i]) / (times[j] - times[i]);
  }
  return (rank) => selectRank(slopes, rank);
}

/** A pair's slope is below b just when value − b × time falls across it: a sort counts such pairs without a list. */
function byCounting({ times, values }: TimeSeries): SlopeOfRank {
  const n = values.length;
  const below = (slope: number): number =>
    sortCountingInversions(values.map((value, i) => value - slope * (times[i] - times[0])));
  const negative = below(0);
  const positive = sortCountingInversions(values.map((value) => -value));
  const ordered = Float64Array.from(values);
  const range = selectRank(ordered, n - 1) - selectRank(ordered, 0);
  const spread = percentile(ordered, 0.75) - percentile(ordered, 0.25) || range;
  // Most slopes are near spread/span and a few as steep as the range: the search runs on a scale that suits both.
  const usual = spread / (times[n - 1] - times[0]);
  const reach = Math.asinh((2 * range) / usual);
  return (rank) => {
    if (rank >= negative && rank < (n * (n - 1)) / 2 - positive) return 0;
    const excess = (u: number): number => below(usual * Math.sinh(u)) - rank - 0.5;
    return usual * Math.sinh(findRoot(excess, 0, rank < negative ? -reach : reach, 1e-11));
  };
}

/** `scoreVariance` is that of the Mann–Kendall score, which sets the ranks of the limits (Sen, 1968). */
export function senSlope(series: TimeSeries, scoreVariance: number): TrendLine {
  const { times, values } = series;
  const count = (values.length * (values.length - 1)) / 2;
  const slopeOfRank = values.length > LONGEST_LISTED ? byCounting(series) : byListing(series);
  const middle = slopeOfRank(Math.floor(count / 2));
  const slope = count % 2 ? middle : (slopeOfRank(count / 2 - 1) + middle) / 2;
  const reach = CRITICAL_Z * Math.sqrt(scoreVariance);
  const levels = Float64Array.from(values, (value, i) => value - slope * times[i]);
  return {
    slope,
    lower: slopeOfRank(Math.max(0, Math.round((count - reach) / 2) - 1)),
    upper: slopeOfRank(Math.min(count - 1, Math.round((count + reach) / 2))),
    intercept: percentile(levels, 0.5),
  };
}
