import { notice } from "../../messages/notice.js";
import { fileError } from "../errors.js";
import type { ReadOptions } from "../options.js";
import { readHead } from "../table/head.js";
import { findLayout, type Layout, titleNotes } from "../table/layout.js";
import { unitIn } from "../table/names.js";
import { declaredMissing, declaredUnit, preambleOf } from "../table/preamble.js";
import { withQuality } from "../table/quality.js";
import { reshape, resplit } from "../table/reshape.js";
import type { Table } from "../table/rows.js";
import { splitText } from "../table/split.js";
import { ana } from "./ana.js";
import { bom, bomReference } from "./bom.js";
import { eccc } from "./eccc.js";
import { england } from "./england.js";
import { extracted } from "./extracted.js";
import { ghcn, ghcnRows } from "./ghcn.js";
import { grdc } from "./grdc.js";
import { hubeau } from "./hubeau.js";
import { nrfaAnnual, nrfaDaily, nrfaPeaks } from "./nrfa.js";
import { sih } from "./sih.js";
import { smn } from "./smn.js";
import { usgsApi } from "./usgs-api.js";
import { usgsDaily, usgsPeaks } from "./usgs-rdb.js";
import { watstore } from "./watstore.js";
import { wsc } from "./wsc.js";

/** Formats that are not plain tables. Each is given the top of the text to recognise itself by. */
const TEXT_FORMATS = [watstore, nrfaAnnual, nrfaDaily, smn, eccc, ghcnRows, nrfaPeaks];

/** Formats that are tables, known by their column names, so that they are still known when saved from a spreadsheet. */
const TABLE_FORMATS: ((layout: Layout, options: ReadOptions) => Partial<Layout> | undefined)[] = [
  extracted,
  usgsPeaks,
  usgsDaily,
  usgsApi,
  wsc,
  grdc,
  bom,
  bomReference,
  ana,
  sih,
  ghcn,
  hubeau,
  england,
];

/** What the lines above the table declare: marks of a missing value, and the unit of a single column. */
function withPreamble(layout: Layout): Layout {
  const { preamble, values, units, firstMonth, measured = "" } = layout;
  if (preamble.length === 0 && !firstMonth) return layout;
  const marks = declaredMissing(preamble);
  const titled = firstMonth ? [measured, ...preamble].map(unitIn).find(Boolean) : undefined;
  const unit = values.length === 1 && layout.unit < 0 ? (declaredUnit(preamble) ?? titled) : undefined;
  return {
    ...layout,
    units: units.map((own, column) => own ?? (unit && column === values[0] ? unit : null)),
    missing: [...(layout.missing ?? []), ...marks],
    notes: marks.length > 0 ? [...layout.notes, notice("declared-missing", { marks })] : layout.notes,
  };
}

/** `inNetwork` is set where every column may be a station. */
export function layoutOfTable(saved: Table, options: ReadOptions, inNetwork = false): Layout {
  const table = resplit(saved);
  const head = readHead(table);
  const reshaped = reshape(table, head, options, inNetwork);
  const layout = reshaped
    ? { ...findLayout(reshaped.table, readHead(reshaped.table)), notes: titleNotes(head), ...reshaped.known }
    : findLayout(table, head, options.dateColumn);
  layout.preamble = preambleOf(head);
  for (const format of TABLE_FORMATS) {
    const known = format(layout, options);
    if (!known) continue;
    // Only the GRDC writes semicolons. Any other such file was saved again, perhaps with points between thousands.
    if (table.delimiter === ";" && format !== grdc && !known.table) known.decimal = undefined;
    const asked = options.dateColumn === undefined ? {} : { date: layout.date, year: layout.year, dateOf: undefined };
    return withQuality(withPreamble({ ...layout, notes: [], ...known, ...(known.table ? {} : asked) }));
  }
  return withQuality(withPreamble(layout));
}

export function layoutOfText(text: string, source: string, options: ReadOptions, inNetwork = false): Layout {
  const top = text.slice(0, 8192);
  for (const format of TEXT_FORMATS) {
    const layout = format(top, text, source);
    if (layout) return layout;
  }
  const markup = /^\s*(?:(\{\s*"|\[\s*[-\d[{"])|<[!?a-z])/i.exec(top);
  if (markup) throw fileError(source, null, markup[1] ? "not-a-table/json" : "not-a-table/markup");
  return layoutOfTable(splitText(text, source), options, inNetwork);
}
