import { dayOf, instantOf } from "./calendar.js";
import { distinctReadings, usualStep } from "./daily.js";
import { fileError } from "./errors.js";
import type { ReadOptions } from "./options.js";
import { ambiguousDate, readingsOf } from "./readings.js";
import type { TimeSeries } from "./record.js";
import type { Selection } from "./select.js";

/** A station's dated values as they stand. */
export function timeSeriesOf(selection: Selection, options: ReadOptions): TimeSeries {
  const { series, step, remarks, identity } = readingsOf(selection, options);
  if (step === "month" || !series.times.some((time) => dayOf(time) > 0))
    throw fileError(series.label, null, series.times.length === 0 ? "not-daily/undated" : "not-daily/coarser");
  if (selection.scan.times.doubt) throw ambiguousDate(selection);
  const kept = distinctReadings(series, remarks);
  const gather = (at: (row: number) => number): Float64Array =>
    new Float64Array(kept.length).map((_, i) => at(kept[i]));
  return {
    ...identity,
    times: gather((row) => instantOf(series.times[row])),
    values: gather((row) => series.values[row]),
    lines: gather((row) => series.lines[row]),
    step: step === "day" ? usualStep(series, kept) : null,
    ...remarks,
  };
}
