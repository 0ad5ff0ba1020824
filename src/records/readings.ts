// One station's rows, read and put in order, before any annual values are taken from them.

import type { HydrofreqError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import { yearOf } from "./calendar.js";
import { screenByCodes } from "./codes.js";
import { hasSwappedDates, warnOfMissingMarks } from "./doubts.js";
import { fileError } from "./errors.js";
import type { ReadOptions } from "./options.js";
import type { AnnualRecord } from "./record.js";
import type { Selection } from "./select.js";
import type { Remarks, Series } from "./series.js";
import { inTimeOrder, isDaily } from "./series.js";

export interface Readings {
  series: Series;
  /** The rows that were left out for their codes. */
  excluded?: Series;
  daily: boolean;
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

export function readingsOf(selection: Selection, options: ReadOptions): Readings {
  const { scan, group, slot, column, name, heading, label, twin } = selection;
  const { layout } = scan;
  const remarks: Remarks = { notes: [...scan.notes], warnings: [...scan.warnings] };
  for (const [reason, count] of group.excluded ?? []) remarks.notes.push(notice("rows-excluded", { count, reason }));
  if (twin !== undefined) remarks.warnings.push(notice("similar-station", { twin }));
  const read = scan.series(group, slot, label, remarks.warnings);
  const { series: asWritten, excluded } = screenByCodes(layout, read, options.excludeCodes, remarks);
  const series = inTimeOrder(asWritten);
  if (group.excluded && group.count === 0)
    throw fileError(label, null, "no-values/excluded", { reasons: [...group.excluded.keys()] });
  if (excluded && series.values.length === 0) {
    const reasons = [message("excluded/all-coded")];
    throw fileError(label, null, "no-values/excluded", { reasons });
  }
  if (series.values.every(Number.isNaN)) throw fileError(label, null, "no-values/missing", { heading });
  const daily = isDaily(series);
  if (scan.times.doubt && (daily || !hasOneDateAYear(series))) throw ambiguousDate(selection);
  if (daily && series !== asWritten && hasSwappedDates(asWritten)) throw fileError(label, null, "swapped-dates");
  // An agency's format has its own marks, and 9999 may be a true flow.
  if (!layout.decimal) warnOfMissingMarks(series, remarks);
  const unit = group.description.unit ?? layout.units[column] ?? group.unit ?? null;
  return {
    series,
    excluded,
    daily,
    remarks,
    identity: { name, source: options.source ?? null, unit, column: heading },
  };
}
