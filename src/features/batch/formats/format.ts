// The output of `batch` is written a row at a time.

import type { BatchCounts, BatchRow } from "../result.js";
import type { Outline } from "../tasks/task.js";

/** The task's outline, and what the run adds to its rows. */
export interface BatchOutline extends Outline {
  severalDurations: boolean;
  plots: boolean;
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
