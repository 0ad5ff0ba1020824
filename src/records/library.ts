// The library's reader. The commands call the one in records/ with all their flags, so only this one refuses strays.

import { checkOptionNames } from "../declarations/choices.js";
import type { ReadOptions } from "./options.js";
import { readRecord as read } from "./read.js";
import type { AnnualRecord } from "./record.js";

const READ_OPTIONS: readonly (keyof ReadOptions)[] = [
  "source",
  "column",
  "station",
  "sheet",
  "missing",
  "decimal",
  "dateOrder",
  "encoding",
  "extreme",
  "days",
  "aggregate",
  "yearStart",
  "months",
  "minCoverage",
];

/**
 * Reads one station's annual record from the contents of a file: a table, a workbook or an agency's format.
 * A daily or finer series gives its annual extremes. Rejects with a `HydrofreqError`.
 */
export async function readRecord(contents: Uint8Array | string, options: ReadOptions = {}): Promise<AnnualRecord> {
  checkOptionNames(options, READ_OPTIONS);
  return read(contents, options);
}
