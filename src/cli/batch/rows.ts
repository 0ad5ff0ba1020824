// Stations to the text of their rows. The main thread and the workers both come through here.

import { dirname } from "node:path";
import { crossings, type DurationsResult } from "../../analysis/durations.js";
import type { BatchRow } from "../../report/batch.js";
import { emptyTally, type Tally, tallyRow } from "../../report/batch-tally.js";
import type { Plan } from "./job.js";
import { type BatchStation, isNotice, noticeOf, type Reading } from "./stations.js";

/** The rows of some stations in a row. Plain data, so that a worker can send it. */
export interface Rows {
  /** Each holds rows from one place, if the format shows places, and otherwise there is only one. */
  blocks: { origin: string; text: string }[];
  stations: number;
  tally: Tally;
  /** Files that turned out to hold results. */
  passedOver: string[];
}

export function noRows(): Rows {
  return { blocks: [], stations: 0, tally: emptyTally(), passedOver: [] };
}

function rowOf({ name, source }: BatchStation, reading: Reading, plan: Plan): BatchRow {
  if (isNotice(reading)) return { record: { name, source }, error: reading };
  try {
    return plan.fit(reading);
  } catch (error) {
    return { record: { name, source }, error: noticeOf(error) };
  }
}

function rowsOf(station: BatchStation, plan: Plan): BatchRow[] {
  const { durations } = plan;
  const rows = station.read().map((reading) => rowOf(station, reading, plan));
  if (!durations) return rows;
  const dated = rows.map((row, i) => ({ ...row, days: durations[i] }));
  const fits = dated.filter((row) => !("error" in row)) as DurationsResult["durations"];
  const crossed = crossings(fits);
  for (const { warnings } of fits) warnings.push(...crossed);
  return dated;
}

export function addStation(rows: Rows, station: BatchStation, plan: Plan): void {
  const { format } = plan;
  const origin = !format.heading ? "" : station.shared ? station.source : dirname(station.source);
  for (const row of rowsOf(station, plan)) {
    const block = rows.blocks.at(-1);
    if (block?.origin === origin) block.text += format.separator + format.row(row);
    else rows.blocks.push({ origin, text: format.row(row) });
    tallyRow(rows.tally, row);
  }
  rows.stations++;
}
