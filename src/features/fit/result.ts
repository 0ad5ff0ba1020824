// What `fit` returns and `fit --json` prints. docs/schema/fit.json describes the same thing.

import type { Integer, Probability } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { GoodnessOfFit } from "../../diagnostics/goodness-result.js";
import type { Confidence, FitMeasures, Prior, Quantile, Rarity, ShapeBelief } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
import type { ThresholdPeriod, YearResult } from "../../records/historic/result.js";
import type { RecordSummary } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";

export interface FitResult {
  schemaVersion: typeof SCHEMA_VERSION;
  record: RecordSummary;
  extreme: Extreme;
  distribution: string;
  method: string;
  parameters: Record<string, number>;
  parameterStandardErrors: Record<string, number | null> | null;
  /** The same distribution in another usual notation, such as the bound, scale and shape of Pearson III. */
  derivedParameters: Record<string, number | null> | null;
  /** The probability of a zero year. The parameters describe the other years. */
  zeroProbability: Probability;
  fit: FitMeasures;
  confidence: Confidence | null;
  quantiles: Quantile[];
  /** One entry for each value whose rarity was asked. */
  rarities: Rarity[];
  /** Null unless it was asked for. */
  goodnessOfFit: GoodnessOfFit | null;
  /** For a Bayesian fit, whose `parameters` and values are those of the posterior mode. Null if the family has no shape. */
  prior?: Prior | null;
  shapePosterior?: ShapeBelief | null;
  /** For a fit with historic or censored floods. `record` then describes only the exact gauged peaks. */
  years?: YearResult[];
  thresholds?: ThresholdPeriod[];
  warnings: Notice[];
}

/** What `fit` gives for several durations of one daily series. */
export interface DurationsResult {
  schemaVersion: typeof SCHEMA_VERSION;
  /** The result of `fit` for each duration that has one, with its `days`. */
  durations: (FitResult & { days: Integer })[];
  failures: (Notice & { days: Integer })[];
  warnings: Notice[];
}
