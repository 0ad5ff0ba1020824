// What `batch --json` prints. With `--format jsonl` each of its stations is a line.

import type { Integer } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Notice } from "../../messages/notice.js";
import type { B17cResult } from "../b17c/result.js";
import type { FitResult } from "../fit/result.js";
import type { TrendResult } from "../trend/result.js";

/** What any of the tasks gives for one station. */
export type StationResult = FitResult | B17cResult | TrendResult;

export interface StationFailure {
  record: { name: string | null; source: string | null };
  error: Notice;
}

/** One station's outcome. */
export type BatchRow = (StationResult | StationFailure) & {
  /** With several durations, a station has a row for each. */
  days?: Integer;
  /** The path of its plot. */
  plot?: string;
};

export interface BatchCounts {
  /** How many of the stations have a fit. */
  fitted: Integer;
  /** How many have an error instead. */
  failed: Integer;
}

export interface BatchResult extends BatchCounts {
  schemaVersion: typeof SCHEMA_VERSION;
  stations: BatchRow[];
}
