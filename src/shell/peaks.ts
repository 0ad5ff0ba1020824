// Loading a file that may be a table of flow intervals.

import { decodeText } from "../records/decode.js";
import { type IntervalRecord, namesIntervals } from "../records/historic/interval-record.js";
import type { AnnualRecord } from "../records/record.js";
import { isWorkbook } from "../records/workbooks/signature.js";
import { type Input, type InputFlags, loadRecord, readInput, request } from "./input.js";

/** The file as a table of flow intervals, which is one station. Null if it is any other kind of file. */
export async function loadIntervalTable(input: Input, flags: InputFlags): Promise<IntervalRecord | null> {
  const { source, bytes } = input;
  // An ordinary text is told by its top, so that it does not pay for loading the reader.
  if (!isWorkbook(bytes) && !namesIntervals(decodeText(bytes.subarray(0, 65536), source, flags.encoding))) return null;
  const { readIntervalTable } = await import("../records/interval-table.js");
  return readIntervalTable(...request(input, flags));
}

/** A table of flow intervals, or else the one station that the file holds or the flags choose. */
export async function loadPeaks(file: string | Input, flags: InputFlags): Promise<AnnualRecord | IntervalRecord> {
  const input = typeof file === "string" ? readInput(file) : file;
  if (!isWorkbook(input.bytes)) return (await loadIntervalTable(input, flags)) ?? loadRecord(input, flags);
  return (await import("../records/workbooks/peaks.js")).readWorkbookPeaks(...request(input, flags));
}
