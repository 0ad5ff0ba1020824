// Whether a file is a series of readings or a table of maxima. It is scanned once either way.

import { assemble } from "../assemble.js";
import { fileError } from "../errors.js";
import type { ReadOptions } from "../options.js";
import { readingsOf } from "../readings.js";
import { select } from "../select.js";
import { layoutOf } from "../stations.js";
import type { Layout } from "../table/layout.js";
import { durationIn } from "./duration.js";
import type { RainfallSettings } from "./options.js";
import type { Rainfall } from "./rainfall.js";
import { rainfallOfSeries } from "./series.js";
import { rainfallOfColumns } from "./table.js";

/** In a table of years, a column of fractions that is headed `hour` or `day` is rain, and no part of a date. */
function withHourAndDay(layout: Layout): Layout {
  const { names, year, date, month, values, head } = layout;
  const cellsOf = (column: number): string[] => head.body.map(({ cells }) => cells[column] ?? "");
  if (year < 0 || date >= 0 || month >= 0 || new Set(cellsOf(year)).size < head.body.length) return layout;
  const isRain = (column: number): boolean =>
    !!durationIn(names[column]) && cellsOf(column).some((cell) => /^\d+[.,]\d+$/.test(cell));
  const all = [...names.keys()].filter((column) => values.includes(column) || isRain(column));
  return all.length > values.length ? { ...layout, values: all, ordinal: -1, clock: -1, minute: -1 } : layout;
}

export async function findRainfall(
  contents: string | Uint8Array,
  options: ReadOptions,
  settings: RainfallSettings,
): Promise<Rainfall> {
  const layout = withHourAndDay(await layoutOf(contents, options, "columns"));
  if (layout.forDuration) throw fileError(options.source ?? "input", null, "duration-needed/extracted");
  const isHeaded = layout.values.filter((column) => durationIn(layout.names[column])).length > 1;
  const isTable = isHeaded || settings.columnDurations !== undefined;
  const selections = select(layout, options, isTable || layout.preferred === undefined ? "columns" : "one");
  if (!(isTable && selections.length > 1)) {
    const readings = readingsOf(selections[0], options);
    if (readings.step === "day") {
      // This asks which of several columns is the rain.
      if (selections.length > 1) select(layout, options, "one");
      return rainfallOfSeries(readings, selections[0].scan.layout, options, settings);
    }
  }
  const columns = selections.map((one) => ({ heading: one.heading ?? "", read: () => assemble(one, options) }));
  return rainfallOfColumns(columns, settings, options.source, [layout.measured ?? "", ...layout.preamble]);
}
