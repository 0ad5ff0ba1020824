// The output of `batch`, written a row at a time: what all its formats share, and the two that are JSON.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Notice } from "../../messages/notice.js";
import { jsonText } from "../../render/json.js";
import type { Extreme } from "../../sample/extreme.js";
import type { B17cResult } from "../b17c/result.js";
import type { FitResult } from "../fit/result.js";

export interface StationFailure {
  record: { name: string | null; source: string | null };
  error: Notice;
}

/** One station's outcome. With several durations it has a row for each, with its `days`. `plot` is a file's path. */
export type BatchRow = (FitResult | B17cResult | StationFailure) & { days?: number; plot?: string };

/** What the flags alone settle about a run. The columns follow from it, so they are known before any station is. */
export interface BatchOutline {
  kind: "fit" | "best" | "b17c";
  /** The fit, in words. */
  model: string;
  extreme: Extreme;
  parameters: readonly string[];
  returnPeriods: readonly number[];
  /** The values whose rarity was asked. */
  values: readonly number[];
  /** Null without limits. */
  level: number | null;
  goodness: boolean;
  severalDurations: boolean;
  plots: boolean;
}

export interface BatchCounts {
  fitted: number;
  failed: number;
}

export interface BatchFormat {
  head: string;
  row(row: BatchRow): string;
  /** Stands between two rows. */
  separator: string;
  /** Stands above the rows of one folder, or of one file of many stations. */
  heading?(origin: string): string;
  foot?(counts: BatchCounts): string;
}

export const TABLE_TITLE = "hydrofreq batch: ";

export const JSON_LINES: BatchFormat = { head: "", row: (row) => jsonText(row, 0), separator: "" };

export const JSON_DOCUMENT: BatchFormat = {
  head: `{"schemaVersion":${SCHEMA_VERSION},"stations":[\n`,
  row: (row) => jsonText(row, 0).slice(0, -1),
  separator: ",\n",
  foot: ({ fitted, failed }) => `\n],"fitted":${fitted},"failed":${failed}}\n`,
};
