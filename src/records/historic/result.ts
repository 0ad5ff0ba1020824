// The years and thresholds of an analysis, as a result holds them.

import type { Integer, Probability } from "../../declarations/json.js";
import { finiteOrNull } from "../../inference/design-values.js";
import type { PlottingPosition } from "../../sample/plotting-positions.js";
import { hirschStedinger } from "./positions.js";
import { type FloodYear, groupRuns, isExact, isNextYear } from "./years.js";

/**
 * `systematic` and `historic` peaks are exact. An `interval` is a peak known as a range, and a `censored` year is known
 * only to have stayed below a flow. In Bulletin 17C, a `low-outlier` is any of these below the low-outlier threshold.
 */
export type YearKind = "systematic" | "historic" | "interval" | "censored" | "low-outlier";

/** One year as it was given, before any low outliers were recoded. An upper end of null is open. */
export interface YearResult {
  year: Integer | null;
  kind: YearKind;
  historic: boolean;
  lower: number;
  upper: number | null;
  thresholdLower: number;
  thresholdUpper: number | null;
  /** The Hirsch–Stedinger position, as a probability of not being exceeded. Null if the year stayed below its threshold. */
  probability: Probability | null;
}

/** Consecutive years in which only the peaks from `lower` to `upper` would have been measured. */
export interface ThresholdPeriod {
  from: Integer;
  to: Integer;
  lower: number;
  upper: number | null;
}

/** What the tables and plots of historic floods need of a result. */
export interface HistoryResult {
  thresholds: ThresholdPeriod[];
  years: YearResult[];
}

function kindOf({ flow, historic }: FloodYear): YearKind {
  if (isExact(flow)) return historic ? "historic" : "systematic";
  return flow.lower === 0 ? "censored" : "interval";
}

export function describeYears(years: readonly FloodYear[], formula: PlottingPosition): YearResult[] {
  const exceedances = hirschStedinger(years, formula);
  return years.map((year, i) => ({
    year: year.year,
    kind: kindOf(year),
    historic: year.historic,
    lower: year.flow.lower,
    upper: finiteOrNull(year.flow.upper),
    thresholdLower: year.perception.lower,
    thresholdUpper: finiteOrNull(year.perception.upper),
    probability: exceedances[i] === null ? null : 1 - exceedances[i],
  }));
}

export function thresholdPeriods(years: readonly YearResult[]): ThresholdPeriod[] {
  return groupRuns(
    years.filter(({ thresholdLower, thresholdUpper }) => thresholdLower > 0 || thresholdUpper !== null),
    (a, b) => isNextYear(a, b) && a.thresholdLower === b.thresholdLower && a.thresholdUpper === b.thresholdUpper,
  ).map((run) => ({
    from: run[0].year ?? 0,
    to: run.at(-1)?.year ?? 0,
    lower: run[0].thresholdLower,
    upper: run[0].thresholdUpper,
  }));
}
