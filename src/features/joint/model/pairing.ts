// Lines records up, by year or by row, and refuses those that cannot be fitted together.

import { orderOfSize } from "../../../diagnostics/trend.js";
import { FEWEST_VALUES } from "../../../estimators/sample.js";
import { HydrofreqError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import type { AnnualRecord } from "../../../records/record.js";
import { valuesOf } from "../../../records/summary.js";
import type { Columns } from "./model.js";
import { commonRows } from "./sample.js";

export interface Pairing {
  /** The year of each row, or its number from 1 where the records were paired by row. */
  keys: number[];
  columns: Columns;
  warnings: Notice[];
}

/** What each station is called in messages and tables: its name, unless it has none or shares it. */
export function stationLabels(records: readonly { name: string | null }[]): string[] {
  const names = records.map(({ name }) => name);
  return names.map((name, j) =>
    name === null ? `Station ${j + 1}` : names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${j + 1})`,
  );
}

function yearsOf({ observations, source }: AnnualRecord, label: string): number[] {
  const years = observations.flatMap(({ year }) => year ?? []);
  if (years.length < observations.length) {
    throw new HydrofreqError(
      "no-years",
      `${source ?? label} has no years, so its values cannot be lined up with the other station's. Add a column of years, or use --pair-by-row if the records start in the same year and have no gaps.`,
    );
  }
  if (new Set(years).size === years.length) return years;
  throw new HydrofreqError("repeated-year", `${source ?? label} has two values for one year. Keep only one.`);
}

/** Notes that tell of a row with no value, after which counting values would pair the wrong rows. */
const GAPS = ["missing-values", "rows-excluded", "years-dropped"];

function rowsOf(records: readonly AnnualRecord[], labels: readonly string[]): number[][] {
  // The columns of one table stand side by side, gaps and all.
  const lines = records.map(({ observations }) => observations.flatMap(({ line }) => line ?? []));
  const oneTable = records.every(({ source }) => source !== null && source === records[0].source);
  const sideBySide = oneTable && new Set(records.map(({ column }) => column)).size === records.length;
  if (sideBySide && lines.every((own, j) => own.length === records[j].observations.length)) {
    const first = lines.flat().reduce((a, b) => Math.min(a, b));
    return lines.map((own) => own.map((line) => line - first + 1));
  }
  return records.map(({ observations, notes, source }, j) => {
    const gap = notes.find(({ code }) => GAPS.includes(code));
    if (!gap) return observations.map((_, i) => i + 1);
    throw new HydrofreqError(
      "gaps-in-rows",
      `${source ?? labels[j]} has gaps, so pairing by row would match the wrong years. ${gap.message} Add a column of years, or put the stations side by side in one table.`,
    );
  });
}

function rowWarnings(records: readonly AnnualRecord[], labels: readonly string[]): Notice[] {
  const warnings = records.flatMap((record, j) => {
    const message = `The values of ${labels[j]} are in order of size, not of time, so the pairs and the dependence mean nothing.`;
    return orderOfSize(valuesOf(record)) ? [{ code: "sorted-record", message }] : [];
  });
  const message =
    "The values were paired by row, from the first. That holds only if each row is the same year at every station.";
  return [{ code: "paired-by-row", message }, ...warnings];
}

function conventionWarnings(records: readonly AnnualRecord[], labels: readonly string[]): Notice[] {
  const stated = records.flatMap(({ yearConvention }, j) =>
    yearConvention ? [`${labels[j]}: ${yearConvention}`] : [],
  );
  if (new Set(records.flatMap(({ yearConvention }) => yearConvention ?? [])).size < 2) return [];
  const message = `The records define their years differently (${stated.join("; ")}), so one event can fall in different years.`;
  return [{ code: "year-conventions-differ", message }];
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
export function checkOverlap({ keys, columns }: Pairing, labels: readonly string[], commonOnly: boolean): void {
  const has = (j: number, row: number): boolean => !Number.isNaN(columns[j][row]);
  const sharedBy = (j: number): number =>
    keys.filter((_, row) => has(j, row) && columns.some((_, k) => k !== j && has(k, row))).length;
  const counts =
    commonOnly || columns.length === 2 ? [commonRows(columns)[0].length] : columns.map((_, j) => sharedBy(j));
  const fewest = Math.min(...counts);
  if (fewest >= FEWEST_VALUES) return;
  const spans = labels.map((label, j) => {
    const own = keys.filter((_, row) => has(j, row));
    return `${label} ${own[0]} to ${own[own.length - 1]}`;
  });
  const subject = counts.length > 1 ? `${labels[counts.indexOf(fewest)]} and the others have` : "The records have";
  const years = fewest === 0 ? "no years" : fewest === 1 ? "only 1 year" : `only ${fewest} years`;
  throw new HydrofreqError(
    fewest === 0 ? "no-common-years" : "too-few-common-years",
    `${subject} ${years} in common (${spans.join("; ")}), and their dependence needs at least ${FEWEST_VALUES}. Choose a neighbour that overlaps more, or fit each station alone with hydrofreq fit.`,
  );
}
