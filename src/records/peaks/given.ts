// Dated values that a program gives, checked and put in order as a file's would be.

import { dataError, usageError } from "../../messages/errors.js";
import { dayOf, instantOf } from "../calendar.js";
import { distinctReadings, usualStep } from "../daily.js";
import { DateReader } from "../dates.js";
import { inTimeOrder, type Remarks, rowsOf, stepOf } from "../series.js";
import { checkValue } from "../summary.js";
import type { PeakSource } from "./peak-list.js";

export interface DatedValues {
  /** `2001-09-17` or `2001-09-17T14:30`, in any order. A `Date` is taken in UTC. */
  dates: ArrayLike<string | Date>;
  /** Null or NaN where a value is missing. */
  values: ArrayLike<number | null>;
  name?: string;
  unit?: string;
}

export function sourceOf(data: DatedValues | PeakSource): PeakSource {
  if (typeof data === "object" && data !== null && "times" in data) return data;
  const { dates, values, name = null, unit = null } = data ?? {};
  if (!(dates?.length > 0 && dates.length === values?.length)) throw usageError("invalid-input/dated-values");
  const reader = new DateReader();
  const times = Float64Array.from(dates, (date, i) => {
    const text = date instanceof Date ? (date.toJSON() ?? "").slice(0, 19) : String(date);
    const time = /^\d{4}-\d\d-\d\d/.test(text) ? reader.read(text) : Number.NaN;
    if (dayOf(time) > 0) return time;
    throw dataError("bad-date/given", { number: i + 1, text: String(date) });
  });
  const numbers = Float64Array.from(values, (value, i) => {
    if (value === null || Number.isNaN(value)) return Number.NaN;
    checkValue(value, i);
    return value;
  });
  const lines = times.map((_, i) => i + 1);
  const all = inTimeOrder({ label: "dates", times, values: numbers, lines, years: new Float64Array(), codes: [] });
  const remarks: Remarks = { notes: [], warnings: [] };
  const kept = distinctReadings(all, remarks);
  const series = rowsOf(all, kept);
  const step = stepOf(all);
  if (step === "month") throw dataError("not-daily/coarser");
  return {
    ...{ name, source: null, unit, column: null, ...remarks },
    times: series.times.map(instantOf),
    values: series.values,
    lines: series.lines,
    step: step === "day" ? usualStep(all, kept) : null,
  };
}
