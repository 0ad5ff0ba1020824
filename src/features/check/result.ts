// What `check` returns and `check --json` prints. docs/schema/check.json describes the same thing.

import type { Integer, Probability } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { FrequencyClass, Statistics } from "../../diagnostics/describe.js";
import type { Outcome } from "../../diagnostics/outcome.js";
import type { Lag } from "../../diagnostics/persistence.js";
import type { TrendLine } from "../../diagnostics/sen-slope.js";
import type { Spectrum } from "../../diagnostics/spectrum.js";
import type { Notice } from "../../messages/notice.js";
import type { RecordSummary } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";
import type { PlottingPosition } from "../../sample/plotting-positions.js";

/** The tests that need the order in time. */
export const TIME_TESTS = [
  "lag-1",
  "correlogram",
  "spectrum",
  "mann-kendall",
  "pettitt",
  "helmert",
  "student",
  "cramer-60",
  "cramer-30",
] as const;

export type TimeTestCode = (typeof TIME_TESTS)[number];
export type TestCode = TimeTestCode | "high-outliers" | "low-outliers";

export interface RecordTest extends Outcome {
  code: TestCode;
  /** The verdict in plain words. */
  message: string;
}

/** What the tests in time come to. Outliers have no part in it. */
export interface Conclusion {
  /** `doubtful`: a test fails at the 5% level. `not-random`: one fails at 1%. */
  code: "random" | "doubtful" | "not-random" | "untested";
  failed: TimeTestCode[];
  message: string;
}

export interface SeriesPoint {
  /** The year, or where there are no years the position from 1. */
  time: Integer;
  year: Integer | null;
  value: number;
  /** The height of the trend line. */
  trend: number | null;
  outlier: "high" | "low" | null;
}

export interface RankedValue {
  /** 1 is the most extreme. */
  rank: Integer;
  year: Integer | null;
  value: number;
  /** The empirical probability of not being exceeded. */
  probability: Probability;
  returnPeriod: number;
}

export interface CheckResult {
  schemaVersion: typeof SCHEMA_VERSION;
  record: RecordSummary;
  extreme: Extreme;
  plottingPosition: PlottingPosition;
  /** Runs of years without a value, ends included. Null when the record has no years. */
  gaps: { from: Integer; to: Integer }[] | null;
  sortedBySize: "ascending" | "descending" | null;
  statistics: Statistics;
  tests: RecordTest[];
  conclusion: Conclusion;
  /** Sen's line. This, the correlogram and the spectrum are null when the tests in time are skipped. */
  trend: TrendLine | null;
  correlogram: Lag[] | null;
  spectrum: Spectrum | null;
  frequencyTable: FrequencyClass[];
  ranked: RankedValue[];
  series: SeriesPoint[];
  warnings: Notice[];
}
