// What `compare` returns and `compare --json` prints. docs/schema/compare.json describes the same thing.

import type { Integer } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Notice } from "../../messages/notice.js";
import type { RecordSummary } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";
import type { FitResult } from "../fit/result.js";

/** The standard error of fit, the mean absolute error, AIC, BIC, or Anderson and Darling's A². Less is better. */
export type RankMeasure = "se" | "mae" | "aic" | "bic" | "ad";

export interface FitFailure extends Notice {
  distribution: string;
  method: string;
}

/** How much methods of fitting the GEV disagree. It is not sampling error, and gives no confidence limits. */
export interface Spread {
  /** Those of Campos's six that have a fit. */
  methods: string[];
  replicates: Integer;
  seed: Integer;
  /** Each method's value, and the 2.5%, 50% and 97.5% points of the mean of those values, resampled. */
  quantiles: { returnPeriod: number; values: number[]; lower: number; median: number; upper: number }[];
}

export interface CompareResult {
  schemaVersion: typeof SCHEMA_VERSION;
  record: RecordSummary;
  extreme: Extreme;
  /** `scores` has the measure of each of `fits`. A fit without one is not ranked, and comes last. */
  ranking: { by: RankMeasure; scores: (number | null)[] };
  /**
   * Best first. Each is what `fit` gives with the same options.
   * @minItems 1
   */
  fits: FitResult[];
  failures: FitFailure[];
  spread: Spread | null;
  /** How to read the ranking. */
  notes: Notice[];
  /** About the record and the comparison as a whole. Each fit has its own as well. */
  warnings: Notice[];
}
