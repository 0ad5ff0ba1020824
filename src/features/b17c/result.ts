// What `b17c` returns and `b17c --json` prints.

import type { Integer, Probability } from "../../declarations/json.js";
import type { Quantile } from "../../inference/result.js";
import type { ThresholdPeriod, YearResult } from "../../records/historic/result.js";
import type { FitResult } from "../fit/result.js";
import type { LowOutlierTest } from "./model/low-outliers.js";
import type { SkewOption, SkewWeighting } from "./model/settings.js";

export type { YearResult as B17cYear };

export interface LowOutliers {
  /** Peaks below this were fitted only as being below it. Null if there is none. */
  threshold: number | null;
  /** The years so treated, zeros included. */
  count: Integer;
  zeros: Integer;
  test: LowOutlierTest;
  /** The lower half of the peaks, from the smallest up, if the multiple test was made. */
  pValues: { value: number; pValue: Probability }[];
}

export interface SkewChoice {
  option: SkewOption;
  /**
   * The rule of a weighted skew, and otherwise null.
   * @since 0.2
   */
  weighting: SkewWeighting | null;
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
  years: YearResult[];
}
