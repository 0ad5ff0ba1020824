// What Bulletin 17C needs before it starts: checked flags, and a station's peaks.

import { type IntervalRecord, readIntervalTable } from "../../records/interval-table.js";
import type { AnnualRecord } from "../../records/record.js";
import { type Input, type InputFlags, loadRecord } from "../../shell/input.js";
import { type B17cFlags, b17cOptionsOf } from "./flags.js";
import { planB17c } from "./options.js";

/** Refuses wrong flags, before any file is read. */
export function checkB17cFlags(flags: B17cFlags): void {
  planB17c(b17cOptionsOf(flags));
}

/** The file as a table of flow intervals, which is one station. Null if it is any other kind of file. */
export function loadIntervalTable({ source, bytes }: Input, flags: InputFlags): Promise<IntervalRecord | null> {
  return readIntervalTable(bytes, { ...flags, days: flags.days?.[0], source });
}

export async function loadPeaks(input: Input, flags: InputFlags): Promise<AnnualRecord | IntervalRecord> {
  return (await loadIntervalTable(input, flags)) ?? loadRecord(input, flags);
}
