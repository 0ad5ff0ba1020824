// The cells of an .xlsx sheet (ECMA-376, part 1, 18.3).

import type { Cell, Row } from "../table/rows.js";
import { type DateSystem, numberCell, type Shown } from "./serials.js";
import { damaged, place, uncalculated } from "./sheet.js";
import { Tags } from "./tags.js";

/** What the sheets of a workbook share. */
export interface Book {
  source: string;
  strings: readonly string[];
  /** What each style shows. */
  styles: readonly Shown[];
  dateSystem: DateSystem;
  /** Set by programs that cannot calculate, some of which store 0 as the result of every formula. */
  awaitsCalculation: boolean;
}

/** Reads the cell that the cursor has just opened. An error such as #DIV/0! is text, as in the sheet's CSV. */
function readCell(tags: Tags, book: Book): Cell {
  const type = tags.attribute("t") ?? "n";
  const shown = book.styles[Number(tags.attribute("s") ?? 0)] ?? "number";
  let value: string | undefined;
  let formula: string | undefined;
  while (tags.next() && tags.name !== "/c") {
    if (tags.name === "v") value = tags.text().trim();
    else if (tags.name === "is") value = tags.richText();
    else if (tags.name === "f") formula = tags.text();
  }
  if (formula !== undefined) {
    const isAbsent = value === undefined || (value === "" && type === "n");
    if (isAbsent || (value === "0" && book.awaitsCalculation)) return uncalculated(formula);
  }
  if (!value) return "";
  if (type === "b") return value === "0" ? "FALSE" : "TRUE";
  if (type === "s") {
    const text = book.strings[Number(value)];
    if (text === undefined) throw damaged(book.source);
    return text;
  }
  const number = type === "n" ? Number(value) : Number.NaN;
  return Number.isFinite(number) ? numberCell(number, shown, book.dateSystem) : value;
}

/** From 0, for an address such as `AB12`. */
function columnOf(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) > 64; i++) column = 26 * column + address.charCodeAt(i) - 64;
  return column - 1;
}

export function* filledRows(xml: string, book: Book): Generator<Row> {
  let cells: Cell[] = [];
  let [line, column] = [0, -1];
  for (const tags = new Tags(xml); tags.next(); ) {
    if (tags.name === "c") {
      const address = tags.attribute("r");
      column = address === undefined ? column + 1 : columnOf(address);
      const cell = tags.empty ? "" : readCell(tags, book);
      if (cell !== "") place(cells, column, cell, book.source);
    } else if (tags.name === "row") {
      line = Number(tags.attribute("r") ?? line + 1);
      column = -1;
    } else if (tags.name === "/row" && cells.length > 0) {
      yield { line, cells };
      cells = [];
    } else if (tags.name === "/sheetData" || (tags.name === "sheetData" && tags.empty)) return;
  }
  throw damaged(book.source);
}
