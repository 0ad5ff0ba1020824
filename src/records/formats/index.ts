import { fileError } from "../errors.js";
import type { ReadOptions } from "../options.js";
import { readHead } from "../table/head.js";
import { findLayout, type Layout } from "../table/layout.js";
import { reshape, resplit } from "../table/reshape.js";
import type { Table } from "../table/rows.js";
import { splitText } from "../table/split.js";
import { bom } from "./bom.js";
import { extracted } from "./extracted.js";
import { grdc } from "./grdc.js";
import { nrfaAnnual, nrfaDaily } from "./nrfa.js";
import { smn } from "./smn.js";
import { usgsDaily, usgsPeaks } from "./usgs-rdb.js";
import { watstore } from "./watstore.js";
import { wsc } from "./wsc.js";

/** Formats that are not plain tables. Each is given the top of the text to recognise itself by. */
const TEXT_FORMATS = [watstore, nrfaAnnual, nrfaDaily, smn];

/** Formats that are tables, known by their column names, so that they are still known when saved from a spreadsheet. */
const TABLE_FORMATS: ((layout: Layout, options: ReadOptions) => Partial<Layout> | undefined)[] = [
  extracted,
  usgsPeaks,
  usgsDaily,
  wsc,
  grdc,
  bom,
];

export function layoutOfTable(saved: Table, options: ReadOptions): Layout {
  const table = resplit(saved);
  const head = readHead(table);
  const reshaped = reshape(table, head);
  const layout = reshaped ? findLayout(reshaped, readHead(reshaped)) : findLayout(table, head);
  for (const format of TABLE_FORMATS) {
    const known = format(layout, options);
    if (known) return { ...layout, notes: [], ...known };
  }
  return layout;
}

export function layoutOfText(text: string, source: string, options: ReadOptions): Layout {
  const top = text.slice(0, 8192);
  for (const format of TEXT_FORMATS) {
    const layout = format(top, text, source);
    if (layout) return layout;
  }
  const markup = /^\s*(?:(\{\s*"|\[\s*[-\d[{"])|<[!?a-z])/i.exec(top);
  if (markup) throw fileError(source, null, markup[1] ? "not-a-table/json" : "not-a-table/markup");
  return layoutOfTable(splitText(text, source), options);
}
