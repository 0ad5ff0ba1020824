// Stations to the text of their rows. The main thread and the workers both come through here.

import { dirname } from "node:path";
import { failureOf, isFailure } from "../../../shell/stations/failure.js";
import { crossings } from "../../fit/fit.js";
import type { DurationsResult } from "../../fit/result.js";
import type { BatchRow } from "../result.js";
import type { BatchStation, Reading } from "./job.js";
import type { Plan } from "./plan.js";
import type { Plot } from "./plots.js";
import { emptyTally, type Tally, tallyRow } from "./tally.js";

/** The output of consecutive stations. Plain data, so that a worker can send it. */
export interface Rows {
  /** Each holds rows from one place, if the format shows places, and otherwise there is only one. */
  blocks: { origin: string; text: string }[];
  plots: Plot[];
  stations: number;
  tally: Tally;
  /** Files that turned out to hold results. */
  passedOver: string[];
}

export function noRows(): Rows {
  return { blocks: [], plots: [], stations: 0, tally: emptyTally(), passedOver: [] };
}

function rowOf(station: BatchStation, reading: Reading, days: number | undefined, plan: Plan, plots: Plot[]): BatchRow {
  const { name, source } = station;
  if (isFailure(reading)) return { record: { name, source }, error: reading };
  try {
    const fit = plan.task.fit(reading);
    if (!plan.draw) return fit.result;
    const plot = plan.draw(fit, station, days);
    plots.push(plot);
    return { ...fit.result, plot: plot.path };
  } catch (error) {
    return { record: { name, source }, error: failureOf(error) };
  }
}

function rowsOf(station: BatchStation, plan: Plan, plots: Plot[]): BatchRow[] {
  const readings = station.read();
  if (!plan.durations) return [rowOf(station, readings[0], undefined, plan, plots)];
  const rows = plan.durations.map((days, i) => ({ ...rowOf(station, readings[i], days, plan, plots), days }));
  const fits = rows.filter((row) => !("error" in row)) as DurationsResult["durations"];
  const crossed = crossings(fits);
  for (const { warnings } of fits) warnings.push(...crossed);
  return rows;
}

export function addStation(rows: Rows, station: BatchStation, plan: Plan): void {
  const { format } = plan;
  const origin = !format.heading ? "" : station.shared ? station.source : dirname(station.source);
  for (const row of rowsOf(station, plan, rows.plots)) {
    const block = rows.blocks.at(-1);
    if (block?.origin === origin) block.text += format.separator + format.row(row);
    else rows.blocks.push({ origin, text: format.row(row) });
    tallyRow(rows.tally, row);
  }
  rows.stations++;
}
