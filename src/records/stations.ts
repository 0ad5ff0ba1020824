// The full reader: any table, workbook or agency format, to the stations that the options ask for.

import { notice } from "../messages/notice.js";
import { assemble } from "./assemble.js";
import { layoutOfTable, layoutOfText } from "./formats/index.js";
import type { ReadOptions } from "./options.js";
import type { Column, Station, TimeSeries } from "./record.js";
import { select } from "./select.js";
import type { Scope } from "./select-columns.js";
import type { Layout } from "./table/layout.js";
import { timeSeriesOf } from "./time-series.js";
import type { ChosenSheet } from "./workbooks/read.js";

/** A text, the bytes of a workbook, or a sheet of one that is already open. */
type Contents = string | Uint8Array | ChosenSheet;

export async function layoutOf(contents: Contents, options: ReadOptions, scope: Scope): Promise<Layout> {
  const source = options.source ?? "input";
  const inNetwork = scope === "all" || scope === "columns";
  if (typeof contents === "string") {
    const layout = layoutOfText(contents, source, options, inNetwork);
    return options.sheet === undefined ? layout : { ...layout, notes: [...layout.notes, notice("sheet-ignored")] };
  }
  const { readSheet } = await import("./workbooks/read.js");
  const { table, notes } = "table" in contents ? contents : await readSheet(contents, source, options.sheet);
  const layout = layoutOfTable(table, options, inNetwork);
  return { ...layout, notes: [...notes, ...layout.notes] };
}

export async function findColumns(contents: string | Uint8Array, options: ReadOptions): Promise<Column[]> {
  return select(await layoutOf(contents, options, "columns"), options, "columns").map((selection) => ({
    heading: selection.heading ?? "",
    read: () => assemble(selection, options),
  }));
}

export async function findSeries(contents: string | Uint8Array, options: ReadOptions): Promise<TimeSeries> {
  return timeSeriesOf(select(await layoutOf(contents, options, "one"), options, "one")[0], options);
}

/** The stations, once for each duration. */
export async function findStations(
  contents: Contents,
  options: ReadOptions,
  scope: Scope,
  durations: readonly (number | undefined)[] = [options.days],
): Promise<Station[]> {
  const layout = await layoutOf(contents, options, scope);
  // The table is scanned once, unless it holds its durations in rows of their own.
  const selected = layout.forDuration ? undefined : select(layout, options, scope);
  return durations.flatMap((days) => {
    const own = { ...options, days };
    return (selected ?? select(layout.forDuration?.(days) ?? layout, options, scope)).map((selection) => ({
      name: selection.name,
      source: options.source ?? null,
      read: () => assemble(selection, own),
    }));
  });
}
