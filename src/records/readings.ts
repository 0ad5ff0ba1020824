// One station's rows, read and put in order, before any annual values are taken from them.

import type { HydrofreqError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import { yearOf } from "./calendar.js";
import { screenByCodes } from "./codes.js";
import { hasSwappedDates } from "./doubts.js";
import { fileError } from "./errors.js";
import type { ReadOptions } from "./options.js";
import type { AnnualRecord } from "./record.js";
import type { Selection } from "./select.js";
import type { Remarks, Series, Step } from "./series.js";
import { inTimeOrder, stepOf } from "./series.js";
import { warnOfSuspects } from "./suspects.js";
import { warnOfSplits } from "./table/ragged.js";

export interface Readings {
  series: Series;
  /** The rows that were left out for their codes. */
  excluded?: Series;
  step: Step;
  remarks: Remarks;
  identity: Pick<AnnualRecord, "name" | "source" | "unit" | "column">;
}

export function ambiguousDate({ scan, label }: Selection): HydrofreqError {
  const { line = null, text = "" } = scan.times.doubt ?? {};
  return fileError(label, line, "ambiguous-date-order", { text });
}

function hasOneDateAYear({ times, years }: Series): boolean {
  return years.length > 0 || new Set(times.map(yearOf)).size === new Set(times).size;
}

/** The station's rows in the order of the file, in their true unit. */
function readRows({ scan, group, slot, column, label }: Selection, { notes, warnings }: Remarks): Series {
  const { names, tenths } = scan.layout;
  const series = scan.series(group, slot, label, warnings);
  const { zero, splits } = group.columns[slot];
  if (zero) notes.push(notice("zero-words", zero));
  if (splits) warnOfSplits(splits, names[column + 1], series, warnings);
  if (!tenths?.includes(column)) return series;
  notes.push(notice("tenths"));
  return { ...series, values: series.values.map((value) => value / 10) };
}

export function readingsOf(selection: Selection, options: ReadOptions): Readings {
  const { scan, group, column, name, heading, label, twin } = selection;
  const { layout } = scan;
  const remarks: Remarks = { notes: [...scan.notes], warnings: [...scan.warnings] };
  for (const [reason, count] of group.excluded ?? []) remarks.notes.push(notice("rows-excluded", { count, reason }));
  if (twin !== undefined) remarks.warnings.push(notice("similar-station", { twin }));
  const { series: asWritten, excluded } = screenByCodes(
    layout,
    readRows(selection, remarks),
    options.excludeCodes,
    remarks,
  );
  const series = inTimeOrder(asWritten);
  if (series.values.length === 0 && (excluded || group.excluded)) {
    const reasons = excluded ? [message("excluded/all-coded")] : [...(group.excluded?.keys() ?? [])];
    throw fileError(label, null, "no-values/excluded", { reasons });
  }
  if (series.values.every(Number.isNaN)) throw fileError(label, null, "no-values/missing", { heading });
  const step = layout.firstMonth ? "month" : stepOf(series);
  if (scan.times.doubt && (step !== "year" || !hasOneDateAYear(series))) throw ambiguousDate(selection);
  if (step === "day" && series !== asWritten && hasSwappedDates(asWritten))
    throw fileError(label, null, "swapped-dates");
  warnOfSuspects(series, layout.decimal !== undefined, remarks);
  const unit = group.description.unit ?? layout.units[column] ?? group.unit ?? null;
  return { series, excluded, step, remarks, identity: { name, source: options.source ?? null, unit, column: heading } };
}
