import type { Integer } from "../declarations/json.js";
import { dataError, errorOf, HydrofreqError, usageError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Notice } from "../messages/notice.js";
import { about, messageOf } from "../messages/notice.js";
import type { Extreme } from "../sample/extreme.js";
import type { AnnualRecord, Extraction, Observation } from "./record.js";

/** What every analysis takes: bare values, or a record as `readRecord` gives it. */
export type Data = ArrayLike<number> | AnnualRecord;

/** The `record` of every result. */
export interface RecordSummary {
  name: string | null;
  source: string | null;
  unit: string | null;
  /** The column that was read. */
  column: string | null;
  /** The number of values, zeros included. */
  n: Integer;
  firstYear: Integer | null;
  lastYear: Integer | null;
  mean: number;
  /** With divisor n − 1. */
  sd: number;
  min: number;
  max: number;
  zeros: Integer;
  yearConvention: string | null;
  /** How the values were drawn from a daily series, if they were. */
  extraction: Extraction | null;
  /** What was left out of the file, and why. */
  notes: Notice[];
}

const NONE: readonly never[] = [];

function isRecord({ observations, historic, notes, warnings }: AnnualRecord): boolean {
  return Array.isArray(observations) && Array.isArray(historic) && Array.isArray(notes) && Array.isArray(warnings);
}

export function checkValue(value: unknown, index: number): void {
  if (Number.isFinite(value)) return;
  const shown =
    typeof value === "string"
      ? message("value/text", { text: value })
      : value instanceof Object
        ? message("value/object")
        : message("verbatim", { text: String(value) });
  throw dataError("not-a-number/value", { number: index + 1, shown });
}

/** The data as a record. Refuses any value that is not a finite number. */
export function recordOf(data: Data): AnnualRecord {
  if (typeof data !== "object" || data === null || !("length" in data || isRecord(data))) {
    throw usageError("invalid-input/data");
  }
  if ("observations" in data) {
    for (let i = 0; i < data.observations.length; i++) checkValue(data.observations[i]?.value, i);
    return data;
  }
  const observations: Observation[] = [];
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    checkValue(value, i);
    observations.push({ value, year: null, date: null, codes: NONE, line: null });
  }
  return {
    name: null,
    source: null,
    unit: null,
    column: null,
    yearConvention: null,
    observations,
    historic: NONE,
    notes: NONE,
    warnings: NONE,
  };
}

export function valuesOf(record: AnnualRecord): number[] {
  return record.observations.map(({ value }) => value);
}

export function summariseRecord(record: AnnualRecord): RecordSummary {
  const { name, source, unit, column, yearConvention, observations } = record;
  const n = observations.length;
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  let sum = 0;
  let zeros = 0;
  for (const { value } of observations) {
    min = Math.min(min, value);
    max = Math.max(max, value);
    sum += value;
    if (value === 0) zeros++;
  }
  const mean = sum / n;
  const range = max - min || 1;
  let squares = 0;
  for (const { value } of observations) squares += ((value - mean) / range) ** 2;
  return {
    name,
    source,
    unit,
    column,
    n,
    firstYear: observations[0]?.year ?? null,
    lastYear: observations[n - 1]?.year ?? null,
    mean,
    sd: range * Math.sqrt(squares / Math.max(n - 1, 1)),
    min,
    max,
    zeros,
    yearConvention,
    extraction: record.extraction ?? null,
    notes: [...record.notes],
  };
}

/** Runs `work`, and heads the message of any refusal of the data with the record's file. */
export function namingSource<T>({ source }: AnnualRecord, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof HydrofreqError) || error.kind !== "data" || !source || error.message.startsWith(source)) {
      throw error;
    }
    throw errorOf(messageOf(about(source, error)), "data", error.code);
  }
}

export function isFiniteList(data: Data): data is ArrayLike<number> {
  if (!(Array.isArray(data) || data instanceof Float64Array)) return false;
  for (let i = 0; i < data.length; i++) if (!Number.isFinite(data[i])) return false;
  return true;
}

/** Whether the record is of maxima or minima. One that was extracted says so itself, and may not be contradicted. */
export function extremeOf({ extraction, source }: AnnualRecord, asked: Extreme | null | undefined): Extreme {
  if (asked && extraction && asked !== extraction.extreme) {
    throw usageError("invalid-option/contradicts-record", { source, held: extraction.extreme, asked });
  }
  return asked ?? extraction?.extreme ?? "max";
}
