// What `b17c` returns and `b17c --json` prints. docs/schema/b17c.json describes the same thing.

import type { Quantile } from "../../inference/result.js";
import type { FitResult } from "../fit/result.js";
import type { LowOutlierTest } from "./model/low-outliers.js";
import type { SkewOption } from "./model/procedure.js";

/**
 * `systematic` and `historic` peaks are exact. An `interval` is a peak known as a range, a `censored` year is known
 * only to have stayed below a flow, and a `low-outlier` is any of these that lies below the low-outlier threshold.
 */
export type YearKind = "systematic" | "historic" | "interval" | "censored" | "low-outlier";

/** One year as it was given, before low outliers were recoded. An upper end of null is open. */
export interface B17cYear {
  year: number | null;
  kind: YearKind;
  historic: boolean;
  lower: number;
  upper: number | null;
  thresholdLower: number;
  thresholdUpper: number | null;
  /** The Hirsch–Stedinger position, as a probability of not being exceeded. Null if the year stayed below its threshold. */
  probability: number | null;
}

/** Consecutive years in which only the peaks from `lower` to `upper` would have been measured. */
export interface ThresholdPeriod {
  from: number;
  to: number;
  lower: number;
  upper: number | null;
}

export interface LowOutliers {
  /** Peaks below this were fitted only as being below it. Null if there is none. */
  threshold: number | null;
  /** The years so treated, zeros included. */
  count: number;
  zeros: number;
  test: LowOutlierTest;
  /** The lower half of the peaks, from the smallest up, if the multiple test was made. */
  pValues: { value: number; pValue: number }[];
}

export interface SkewChoice {
  option: SkewOption;
  station: number;
  stationMse: number | null;
  /** Null when the station skew is used alone. */
  regional: number | null;
  regionalMse: number | null;
}

export interface B17cQuantile extends Quantile {
  /** The variance of the value's logarithm, which PeakFQ prints. */
  varianceLog10: number | null;
}

/** `record` describes the exact systematic peaks, and `years` everything that was fitted. */
export interface B17cResult extends FitResult {
  quantiles: B17cQuantile[];
  lowOutliers: LowOutliers;
  skew: SkewChoice;
  /** The fit without the regional skew. */
  stationParameters: Record<string, number>;
  thresholds: ThresholdPeriod[];
  years: B17cYear[];
}
