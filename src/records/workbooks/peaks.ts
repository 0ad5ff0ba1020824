import type { IntervalRecord } from "../historic/interval-record.js";
import { intervalsIn } from "../interval-table.js";
import type { ReadOptions } from "../options.js";
import { open } from "../read.js";
import type { AnnualRecord } from "../record.js";
import { findStations } from "../stations.js";
import { readSheet } from "./read.js";

/** A workbook's table of flow intervals, or else its one station. It is unpacked once for both. */
export async function readWorkbookPeaks(bytes: Uint8Array, given: ReadOptions): Promise<AnnualRecord | IntervalRecord> {
  const [, options] = open(bytes, given);
  const sheet = await readSheet(bytes, options.source ?? "input", options.sheet);
  return intervalsIn(sheet.table, sheet.notes, options) ?? (await findStations(sheet, options, "one"))[0].read();
}
