// Whether a file is a series of readings or a table of maxima. It is scanned once either way.

import { assemble } from "../assemble.js";
import { fileError } from "../errors.js";
import type { ReadOptions } from "../options.js";
import { readingsOf } from "../readings.js";
import { select } from "../select.js";
import { layoutOf } from "../stations.js";
import { durationIn } from "./duration.js";
import type { RainfallSettings } from "./options.js";
import type { Rainfall } from "./rainfall.js";
import { rainfallOfSeries } from "./series.js";
import { rainfallOfColumns } from "./table.js";

export async function findRainfall(
  contents: string | Uint8Array,
  options: ReadOptions,
  settings: RainfallSettings,
): Promise<Rainfall> {
  const layout = await layoutOf(contents, options, "columns");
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
