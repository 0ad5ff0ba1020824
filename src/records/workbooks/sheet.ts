// What the readers of .xlsx, .xls and .ods have in common.

import type { HydrofreqError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { fileError } from "../errors.js";
import { tooLarge } from "../limits.js";
import type { Cell, Row } from "../table/rows.js";

/** The size of a sheet in Excel. */
const [MAX_ROWS, MAX_COLUMNS] = [2 ** 20, 2 ** 14];
/** Counting the blanks to the left of each row's last cell. */
const MAX_CELLS = 100_000_000;

export interface Sheet {
  name: string;
  hidden: boolean;
  /** The rows that hold anything, each with its number in the sheet as its line. Of a merged range, only the first cell. */
  filledRows(): Iterable<Row>;
}

export interface Workbook {
  /** In the order of their tabs. */
  sheets: Sheet[];
  /** Whether days count from 1904 rather than 1900. */
  from1904: boolean;
}

export const damaged = (source: string): HydrofreqError => fileError(source, null, "bad-workbook");

/** A formula that was never calculated is given as its text, so that it passes neither for a blank nor for a zero. */
export const uncalculated = (formula: string): Cell => `=${formula}`;

/** Puts a cell in its column, from 0, with blanks before it. */
export function place(cells: Cell[], column: number, cell: Cell, source: string): void {
  if (!(column >= 0 && column < MAX_COLUMNS)) throw damaged(source);
  while (cells.length < column) cells.push("");
  cells[column] = cell;
}

/** The rows of a sheet, blank ones too, down to the last that holds anything. */
export function* rowsOf(sheet: Sheet, source: string): Generator<Row> {
  let [given, size] = [0, 0];
  for (const row of sheet.filledRows()) {
    if (!(row.line > given && row.line <= MAX_ROWS)) throw damaged(source);
    size += row.cells.length;
    if (size > MAX_CELLS) throw tooLarge(source, message("excess/sheet", { most: MAX_CELLS }));
    while (++given < row.line) yield { line: given, cells: [""] };
    yield row;
  }
}
