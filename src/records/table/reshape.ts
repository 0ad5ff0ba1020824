// Tables that are laid out for the eye, turned into ones with a row for each value.

import type { ReadOptions } from "../options.js";
import { unrollCalendar } from "./across.js";
import { nameGrid } from "./calendar-headings.js";
import { Columns } from "./columns.js";
import { unfold } from "./folded.js";
import type { Head } from "./head.js";
import type { Reshaped } from "./layout.js";
import { unrollMonths } from "./months.js";
import { roleOf } from "./names.js";
import type { Table } from "./rows.js";
import { rowsAfter } from "./rows.js";
import { splitText } from "./split.js";
import { transpose, unrollDecades } from "./transposed.js";
import { dateWaterMonths } from "./water-months.js";
import { unwrap } from "./wrapped.js";

/** A CSV that a spreadsheet took for one column and saved so is split again. Any other table is returned as it is. */
export function resplit(table: Table): Table {
  const [top] = rowsAfter(table, -1);
  if (top?.cell(1) !== "") return table;
  const parts = top.cell(0).split(/[,;\t]/, 100);
  if (parts.length < 2 || !parts.some((part) => roleOf(part)) || (top.next() && top.cell(1) !== "")) return table;
  let text = "";
  let line = 1;
  for (const rows of rowsAfter(table, -1)) {
    text += "\n".repeat(rows.line - line) + rows.cell(0);
    line = rows.line;
  }
  return splitText(text, table.source);
}

/** The table with a row for each value, if it is laid out otherwise. `inNetwork` is set where columns are likely stations. */
export function reshape(table: Table, head: Head, options: ReadOptions, inNetwork: boolean): Reshaped | undefined {
  if (Math.max(head.header?.cells.length ?? 0, head.body[0].cells.length) < 3) return undefined;
  const columns = new Columns(table, head);
  const unfolded = unfold(table, columns);
  if (unfolded) return unfolded;
  if (!columns.hasHeader && !inNetwork && options.column === undefined) nameGrid(columns);
  return (
    unrollCalendar(table, columns) ??
    unrollMonths(table, columns, options, inNetwork) ??
    dateWaterMonths(table, columns) ??
    unrollDecades(table, head) ??
    transpose(table, head) ??
    unwrap(table, columns, options, inNetwork)
  );
}
