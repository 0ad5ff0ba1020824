// A table with a row a station, as Hosking's programs keep them: station, n, mean, t, t3, t4 and perhaps t5.

import { messageOf, noticeOf } from "../../../messages/notice.js";
import { decodeText } from "../../../records/decode.js";
import { fileError } from "../../../records/errors.js";
import { isMissingWord, NumberReader } from "../../../records/numbers.js";
import type { ReadOptions } from "../../../records/options.js";
import { fold, unitIn } from "../../../records/table/names.js";
import type { Rows, Table } from "../../../records/table/rows.js";
import { splitText } from "../../../records/table/split.js";
import { isWorkbook } from "../../../records/workbooks/signature.js";
import type { Entry } from "./members.js";

/** Each column's usual names, without case, accents or punctuation. */
const HEADINGS = {
  name: /^(station|site|name|id|siteid|estacion|sitio|nombre|clave|)$/,
  n: /^(n|years|anos)$/,
  mean: /^(mean|l1|media)$/,
  t: /^(t|t2|lcv|cvl)$/,
  t3: /^(t3|lskew(ness)?|lca|asimetrial)$/,
  t4: /^(t4|lkur(t|tosis)?|curtosisl)$/,
  t5: /^t5$/,
};

type Column = keyof typeof HEADINGS;

/** The heading is looked for within this many lines, and bytes, of the top. */
const TOP_LINES = 20;
const TOP_BYTES = 8192;

function placesIn(row: Rows): Record<Column, number> {
  const keys = row.toArray().map((cell) => fold(cell).replace(/[([].*|[^a-z\d]/g, ""));
  const places = Object.entries(HEADINGS).map(([column, names]) => [column, keys.findIndex((key) => names.test(key))]);
  return Object.fromEntries(places);
}

function readRows(rows: Rows, places: Record<Column, number>, source: string): Entry[] {
  const lacking = (["n", "mean", "t"] as const).find((column) => places[column] < 0);
  if (lacking) throw fileError(source, rows.line, "bad-l-moments/column", { column: lacking });
  const [width, unit] = [rows.count, unitIn(rows.cell(places.mean))];
  const reader = new NumberReader();
  const entries: Entry[] = [];
  while (rows.next()) {
    if (rows.isBlank() || rows.isComment()) continue;
    const name = rows.cell(places.name) || String(entries.length + 1);
    const cells = (["n", "mean", "t", "t3", "t4", "t5"] as const).map((column) => rows.cell(places[column]));
    const [n, mean, t, t3, t4, t5] = cells.map((cell) => reader.read(cell));
    const lMoments = { source, unit, n, mean, t, t3, t4, t5: isMissingWord(cells[5]) ? null : t5 };
    const isRagged = rows.toArray().slice(width).some(Boolean);
    const error = isRagged && noticeOf(messageOf(fileError(source, rows.line, "bad-l-moments/ragged")));
    entries.push({ name, source, ...(error ? { error } : { lMoments }) });
  }
  return entries;
}

/** Null for a text whose top has no telling name, so that no other file is split twice. */
async function open(bytes: Uint8Array, source: string, { sheet, encoding }: ReadOptions): Promise<Table | null> {
  if (isWorkbook(bytes)) {
    const { readSheet } = await import("../../../records/workbooks/read.js");
    return (await readSheet(bytes, source, sheet)).table;
  }
  const top = new TextDecoder().decode(bytes.subarray(0, TOP_BYTES)).replaceAll("\0", "");
  return /t_?3|l.?(skew|ca)|asimetr/i.test(top) ? splitText(decodeText(bytes, source, encoding), source) : null;
}

/** The stations of a file that is such a table. Null for any other file. */
export async function readLMomentTable(bytes: Uint8Array, options: ReadOptions): Promise<Entry[] | null> {
  const { source = "input" } = options;
  const rows = (await open(bytes, source, options))?.open();
  while (rows?.next() && rows.line <= TOP_LINES) {
    const places = placesIn(rows);
    if (places.t3 >= 0 && places.t4 >= 0) return readRows(rows, places, source);
  }
  return null;
}
