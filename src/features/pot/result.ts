// What `pot` returns and `pot --json` prints.

import type { Integer, Probability } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Confidence, Prior, Quantile, Rarity, ShapeBelief } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
import type { PeakRule } from "../../records/peaks/peak-list.js";

/** ISO dates. Both days belong to it. */
export interface Period {
  from: string;
  to: string;
}

export interface PeakRecordSummary {
  name: string | null;
  source: string | null;
  unit: string | null;
  column: string | null;
  /** Whether the peaks were picked now from a series, or came as a list. */
  kind: "series" | "peaks";
  /** From the first value to the last. Null for a list that does not state it. */
  period: Period | null;
  /** The length that the rate is counted over: the days with a value, over those of a year or of its season. */
  years: number;
  /** The days of the period, in the season, that have no value. */
  missingDays: Integer;
  gaps: Period[];
  /** The month, 1 to 12, in which a year starts. */
  yearStart: Integer;
  /** The months of the season. Null for the whole year. */
  months: Integer[] | null;
  /** What was left out, and why. */
  notes: Notice[];
}

export interface Peak {
  /** ISO date, with the time of day if the values have one. */
  date: string;
  value: number;
}

/** A two-sided test at the 5% level. */
export interface PeakTest {
  /** `high` and `low` say on which side it fails. */
  verdict: "pass" | "high" | "low" | "skipped";
  statistic: number | null;
  pValue: Probability | null;
}

/** The fit of the annual maxima by the same method: a GEV beside a Pareto, and a Gumbel beside an exponential. */
export interface AnnualMaximumFit {
  distribution: string;
  method: string;
  values: { year: Integer; value: number }[];
  parameters: Record<string, number>;
  /** For the same return periods as the peaks, but none under a year. */
  quantiles: Quantile[];
}

export interface PotResult {
  schemaVersion: typeof SCHEMA_VERSION;
  record: PeakRecordSummary;
  threshold: number;
  /** Whether the threshold was given, was set to give a rate, is the file's own, or is a list's smallest peak. */
  thresholdFrom: "above" | "rate" | "file" | "smallest";
  /** Null for a list that does not state it. */
  rule: PeakRule | null;
  peakCount: Integer;
  /** Peaks a year. */
  rate: number;
  rateStandardError: number;
  meanExcess: number;
  distribution: string;
  method: string;
  /** Of a peak. The location is the threshold, and the shape is Hosking's k. */
  parameters: Record<string, number>;
  parameterStandardErrors: Record<string, number | null> | null;
  /** Of the excesses alone. Null when the fitted range leaves out a peak. */
  fit: { logLikelihood: number | null; aic: number | null };
  /** Whether return periods are average intervals between peaks. */
  recurrence: boolean;
  confidence: Confidence | null;
  /** A return period whose value would lie below the threshold is left out. A lower limit that would is null. */
  quantiles: Quantile[];
  /** One entry for each value asked about that is not below the threshold. */
  rarities: Rarity[];
  /** For a Bayesian fit. Null for the exponential, which has no shape. */
  prior?: Prior | null;
  shapePosterior?: ShapeBelief | null;
  /** Null where the annual maxima are not known or have no fit. A note says which. */
  annualMaxima: AnnualMaximumFit | null;
  tests: {
    /** The statistic is the variance of the yearly counts over their mean: 1 for a Poisson process. */
    poisson: PeakTest;
    /** The statistic is Kendall's τ between each peak and the next. */
    independence: PeakTest;
  };
  peaks: Peak[];
  warnings: Notice[];
}
