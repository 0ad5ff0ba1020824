// What `extract` returns and `extract --json` prints.

import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Notice } from "../../messages/notice.js";
import type { DroppedYear, Extraction, Observation } from "../../records/record.js";
import type { RecordSummary } from "../../records/summary.js";

/** One station's extremes for one duration. */
export interface ExtractedSeries {
  /** With `durations`: this one, as in `10 min`, `24 h` or `2 d`. `record.extraction` has its minutes. */
  label?: string;
  /** `sd` is 0 for a single year. */
  record: RecordSummary & { extraction: Extraction };
  values: Omit<Observation, "line">[];
  droppedYears: readonly DroppedYear[];
  warnings: readonly Notice[];
}

export interface ExtractResult {
  schemaVersion: typeof SCHEMA_VERSION;
  /**
   * One for each duration and station.
   * @minItems 1
   */
  series: ExtractedSeries[];
}
