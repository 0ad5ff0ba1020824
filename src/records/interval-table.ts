// A table with a row a year, giving the range in which the peak lies and the range that would have been noticed:
// year, flow_lower, flow_upper, threshold_lower, threshold_upper, historic. The last three may be left out.

import { checkOptions } from "../declarations/option.js";
import { usageError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Notice } from "../messages/notice.js";
import { decodeText } from "./decode.js";
import { fileError } from "./errors.js";
import { type FlowInterval, type IntervalRecord, namesIntervals } from "./historic/interval-record.js";
import { checkSize, MAX_ANNUAL_VALUES, tooLarge } from "./limits.js";
import { READ_OPTIONS, type ReadOptions } from "./options.js";
import { baseName } from "./record.js";
import { readHead } from "./table/head.js";
import { findLayout, type Layout } from "./table/layout.js";
import { fold } from "./table/names.js";
import type { Cell, Table } from "./table/rows.js";
import { splitText } from "./table/split.js";
import { ValueReader, Values } from "./table/values.js";
import { isWorkbook } from "./workbooks/signature.js";

export type { FlowInterval, IntervalRecord };

const FIGURES = ["flow_lower", "flow_upper", "threshold_lower", "threshold_upper"];
const COLUMNS = ["year", ...FIGURES, "historic"];
const NOT_FOR_THIS_TABLE = [
  "column",
  "station",
  "days",
  "aggregate",
  "months",
  "yearStart",
  "minCoverage",
  "excludeCodes",
  "dateColumn",
] as const;

/** `Flow lower (cfs)` is `flow_lower`. */
const keyOf = (name: string): string =>
  fold(name)
    .replace(/\s*[([].*/, "")
    .replace(/[ .-]+/g, "_");

/** PeakFQ's files write infinity as 1e10 or 1e20. */
const isInfinite = (cell: Cell): boolean =>
  /^\+?(inf(inity|inito)?|∞)$/i.test(String(cell)) || [1e10, 1e20].includes(+cell);

/** Null for a text whose top does not have the telling name, so that no other file is split twice. */
async function open(
  data: Uint8Array | string,
  source: string,
  options: ReadOptions,
): Promise<[Table, Notice[]] | null> {
  if (typeof data !== "string" && isWorkbook(data)) {
    const { table, notes } = await (await import("./workbooks/read.js")).readSheet(data, source, options.sheet);
    return [table, notes];
  }
  if (!namesIntervals(decodeText(data.slice(0, 65536), source, options.encoding))) return null;
  return [splitText(decodeText(data, source, options.encoding), source), []];
}

function placesOf({ names, year, table, head }: Layout): number[] {
  const keys = names.map(keyOf);
  const places = COLUMNS.map((name) => (name === "year" && year >= 0 ? year : keys.indexOf(name)));
  const line = head.header?.line ?? null;
  const absent = places.findIndex((place) => place < 0);
  if (absent >= 0 && absent < 3)
    throw fileError(table.source, line, "bad-interval-table/no-column", { name: COLUMNS[absent], columns: COLUMNS });
  // A misspelt or repeated name would otherwise drop its thresholds unnoticed.
  const stray = keys.findIndex((key, column) => /^(flow_|thre|tres|perce|hist)/.test(key) && !places.includes(column));
  if (stray >= 0)
    throw fileError(table.source, line, "bad-interval-table/stray-column", { name: names[stray], columns: COLUMNS });
  return places;
}

function readRows(layout: Layout, options: ReadOptions, warnings: Notice[]): FlowInterval[] {
  const { table, head, names } = layout;
  const [yearAt, ...places] = placesOf(layout);
  const reader = new ValueReader(layout, options);
  const values = new Values();
  const read: number[] = [];
  const rows: { year: number; historic: boolean; line: number }[] = [];
  for (const cursor = table.open(); cursor.next(); ) {
    const { line } = cursor;
    if (line < head.body[0].line || cursor.isBlank() || cursor.isComment()) continue;
    const [year, mark] = [cursor.cell(yearAt), cursor.cell(places[4])];
    if (!/^-?\d{1,6}$/.test(year)) throw fileError(table.source, line, "bad-date/interval", { text: year });
    if (!/^(1|true|yes|si|verdadero|0|false|no|falso|)$/.test(fold(mark))) {
      throw fileError(table.source, line, "bad-interval-table/historic", { text: mark });
    }
    if (cursor.toArray().some((cell, column) => column >= names.length && cell !== "")) {
      throw fileError(table.source, line, "bad-interval-table/long-row");
    }
    for (const cell of places.slice(0, 4).map((place) => cursor.raw(place))) {
      read.push(reader.read(values, isInfinite(cell) ? Number.POSITIVE_INFINITY : cell, line, read.length));
    }
    rows.push({ year: Number(year), historic: /^[1tysv]/.test(fold(mark)), line });
    if (rows.length > MAX_ANNUAL_VALUES)
      throw tooLarge(table.source, message("excess/annual-values", { most: MAX_ANNUAL_VALUES }));
  }
  const numbers = [...reader.settle(values, Float64Array.from(read), warnings)];
  return rows.map((row, i) => {
    const [lower, upper, thresholdLower, thresholdUpper] = numbers
      .slice(4 * i, 4 * i + 4)
      .map((value) => (Number.isNaN(value) ? undefined : value));
    if ((lower === undefined) !== (upper === undefined)) {
      throw fileError(table.source, row.line, "bad-interval/one-end", { name: FIGURES[lower === undefined ? 0 : 1] });
    }
    // A year with a threshold and no flow stayed below it.
    return { ...row, lower: lower ?? 0, upper: upper ?? (thresholdLower || null), thresholdLower, thresholdUpper };
  });
}

/** Reads a table of flow intervals from the contents of a text file or workbook. Null if the file is something else. */
export async function readIntervalTable(
  data: Uint8Array | string,
  options: ReadOptions = {},
): Promise<IntervalRecord | null> {
  if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
    throw usageError("invalid-option/interval-contents");
  }
  checkOptions(READ_OPTIONS, options);
  const source = options.source ?? "input";
  checkSize(data.length, source);
  const opened = await open(data, source, options);
  return opened && intervalsIn(...opened, options);
}

/** Null if the table is something else. `notes` say how it was found. */
export function intervalsIn(table: Table, notes: readonly Notice[], options: ReadOptions): IntervalRecord | null {
  const { source } = table;
  const layout = findLayout(table, readHead(table));
  const flow = layout.names.findIndex((name) => FIGURES.slice(0, 2).includes(keyOf(name)));
  if (flow < 0) return null;
  const idle = NOT_FOR_THIS_TABLE.find((name) => options[name] !== undefined);
  if (idle) throw usageError("invalid-option/interval-table", { source, option: idle });
  const warnings: Notice[] = [];
  return {
    intervals: readRows(layout, options, warnings),
    name: baseName(options.source),
    source: options.source ?? null,
    unit: layout.units[flow],
    notes: [...notes, ...layout.notes],
    warnings,
  };
}
