// Lines records up, by year or by row, and refuses those that cannot be fitted together.

import { orderOfSize } from "../../../diagnostics/trend.js";
import { FEWEST_VALUES } from "../../../estimators/sample.js";
import { dataError, errorOf } from "../../../messages/errors.js";
import { message } from "../../../messages/message.js";
import { messageOf, type Notice, notice } from "../../../messages/notice.js";
import type { Message } from "../../../messages/wording.js";
import type { AnnualRecord } from "../../../records/record.js";
import { valuesOf } from "../../../records/summary.js";
import { yearConventionMessage } from "../../../records/year-convention.js";
import type { Columns } from "./model.js";
import { commonRows } from "./sample.js";

export interface Pairing {
  /** The year of each row, or its number from 1 where the records were paired by row. */
  keys: number[];
  columns: Columns;
  warnings: Notice[];
}

/** What each station is called in messages and tables: its name, unless it has none or shares it. */
export function stationLabels(records: readonly { name: string | null }[]): Message[] {
  return records.map(({ name }, j) => {
    if (name === null) return message("joint/station", { number: j + 1 });
    const isShared = records.some((other, k) => k !== j && other.name === name);
    return message("joint/named", { name, number: isShared ? j + 1 : null });
  });
}

/** A fault of the file is told by the file's name, where there is one. */
const fileLabel = ({ source }: AnnualRecord, label: Message): Message =>
  source === null ? label : message("joint/named", { name: source, number: null });

function yearsOf(record: AnnualRecord, label: Message): number[] {
  const years = record.observations.flatMap(({ year }) => year ?? []);
  const station = fileLabel(record, label);
  if (years.length < record.observations.length) throw dataError("no-years/joint", { station });
  if (new Set(years).size < years.length) throw dataError("repeated-year/joint", { station });
  return years;
}

/** Notes that tell of a row with no value, after which counting values would pair the wrong rows. */
const GAPS = ["missing-values", "rows-excluded", "years-dropped"];

function rowsOf(records: readonly AnnualRecord[], labels: readonly Message[]): number[][] {
  // The columns of one table stand side by side, gaps and all.
  const lines = records.map(({ observations }) => observations.flatMap(({ line }) => line ?? []));
  const oneTable = records.every(({ source }) => source !== null && source === records[0].source);
  const sideBySide = oneTable && new Set(records.map(({ column }) => column)).size === records.length;
  if (sideBySide && lines.every((own, j) => own.length === records[j].observations.length)) {
    const first = lines.flat().reduce((a, b) => Math.min(a, b));
    return lines.map((own) => own.map((line) => line - first + 1));
  }
  return records.map((record, j) => {
    const gap = record.notes.find(({ code }) => GAPS.includes(code));
    if (gap) throw dataError("gaps-in-rows", { station: fileLabel(record, labels[j]), gap: messageOf(gap) });
    return record.observations.map((_, i) => i + 1);
  });
}

function rowWarnings(records: readonly AnnualRecord[], labels: readonly Message[]): Notice[] {
  const sorted = labels.filter((_, j) => orderOfSize(valuesOf(records[j])));
  return [notice("paired-by-row"), ...sorted.map((station) => notice("sorted-record/joint", { station }))];
}

function conventionWarnings(records: readonly AnnualRecord[], labels: readonly Message[]): Notice[] {
  if (new Set(records.flatMap(({ yearConvention }) => yearConvention ?? [])).size < 2) return [];
  const conventions = records.flatMap(({ yearConvention }, j) =>
    yearConvention ? message("about", { subject: labels[j], said: yearConventionMessage(yearConvention) }) : [],
  );
  return [notice("year-conventions-differ", { conventions })];
}

export function pairRecords(records: readonly AnnualRecord[], byRow: boolean): Pairing {
  const labels = stationLabels(records);
  const own = byRow ? rowsOf(records, labels) : records.map((record, j) => yearsOf(record, labels[j]));
  const keys = [...new Set(own.flat())].sort((a, b) => a - b);
  const rows = new Map(keys.map((key, row) => [key, row]));
  const columns = records.map(({ observations }, j) => {
    const column = new Float64Array(keys.length).fill(Number.NaN);
    for (const [i, { value }] of observations.entries()) column[rows.get(own[j][i]) as number] = value;
    return column;
  });
  return { keys, columns, warnings: byRow ? rowWarnings(records, labels) : conventionWarnings(records, labels) };
}

/** Each station must share enough years with another; with `commonOnly`, with all the others at once. */
export function checkOverlap({ keys, columns }: Pairing, labels: readonly Message[], commonOnly: boolean): void {
  const has = (j: number, row: number): boolean => !Number.isNaN(columns[j][row]);
  const sharedBy = (j: number): number =>
    keys.filter((_, row) => has(j, row) && columns.some((_, k) => k !== j && has(k, row))).length;
  const counts =
    commonOnly || columns.length === 2 ? [commonRows(columns)[0].length] : columns.map((_, j) => sharedBy(j));
  const years = Math.min(...counts);
  if (years >= FEWEST_VALUES) return;
  const spans = labels.map((station, j) => {
    const own = keys.filter((_, row) => has(j, row));
    return message("joint/span", { station, first: own[0], last: own[own.length - 1] });
  });
  const station = counts.length > 1 ? labels[counts.indexOf(years)] : null;
  const said = message("too-few-common-years", { station, years, needed: FEWEST_VALUES, spans });
  throw errorOf(said, "data", years === 0 ? "no-common-years" : undefined);
}
