// What `fit` returns and `fit --json` prints. docs/schema/fit.json describes the same thing.

import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { GoodnessOfFit } from "../../diagnostics/goodness-result.js";
import type { Confidence, FitMeasures, Quantile, Rarity } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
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
  zeroProbability: number;
  fit: FitMeasures;
  confidence: Confidence | null;
  quantiles: Quantile[];
  /** One entry for each value whose rarity was asked. */
  rarities: Rarity[];
  /** Null unless it was asked for. */
  goodnessOfFit: GoodnessOfFit | null;
  warnings: Notice[];
}

/** What `fit` gives for several durations of one daily series. */
export interface DurationsResult {
  schemaVersion: typeof SCHEMA_VERSION;
  /** The result of `fit` for each duration that has one, with its `days`. */
  durations: (FitResult & { days: number })[];
  failures: (Notice & { days: number })[];
  warnings: Notice[];
}
