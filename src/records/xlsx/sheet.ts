import { isoDate, SECONDS_A_DAY, timeOfDayNumber } from "../calendar.js";
import { tooLarge } from "../limits.js";
import type { Cell, Row } from "../table/rows.js";
import { Tags } from "./tags.js";
import { damaged } from "./zip.js";

/** The size of a sheet in Excel. */
const [MAX_ROWS, MAX_COLUMNS] = [2 ** 20, 2 ** 14];
/** Counting the blanks to the left of each row's last cell. */
const MAX_CELLS = 100_000_000;

/** What the sheets of a workbook share. */
export interface Book {
  source: string;
  strings: readonly string[];
  /** For each style, whether it shows a number as a date or a time. */
  dateStyles: readonly boolean[];
  /** Whether days count from 1904 rather than 1900. */
  from1904: boolean;
}

export function readStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  for (const tags = new Tags(xml); tags.next(); ) if (tags.name === "si") strings.push(tags.richText());
  return strings;
}

/** The numbers of the built-in formats are those of ECMA-376, part 1, 18.8.30. */
function isDateFormat(id: number, code: string | undefined): boolean {
  if (code === undefined)
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49);
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|(?<=s)\.0+/gi, "");
  return /[dmyhs]/i.test(symbols) && !/[0#?]/.test(symbols);
}

export function readDateStyles(xml: string | undefined): boolean[] {
  const codes = new Map<number, string | undefined>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  for (const tags = new Tags(xml); tags.next() && tags.name !== "/cellXfs"; ) {
    const id = Number(tags.attribute("numFmtId"));
    if (tags.name === "numFmt") codes.set(id, tags.attribute("formatCode"));
    else if (tags.name === "cellXfs") inCellStyles = true;
    else if (tags.name === "xf" && inCellStyles) styles.push(isDateFormat(id, codes.get(id)));
  }
  return styles;
}

/** A count of days as a date, a time of day, or both. */
function dateText(serial: number, { from1904 }: Book): Cell {
  if (!(serial >= 0 && serial < 2.9e6)) return serial;
  const seconds = Math.round(serial * SECONDS_A_DAY);
  const days = Math.floor(seconds / SECONDS_A_DAY);
  const rest = seconds - days * SECONDS_A_DAY;
  const two = (part: number): string => String(Math.floor(part)).padStart(2, "0");
  const clock = `${two(rest / 3600)}:${two((rest / 60) % 60)}:${two(rest % 60)}`;
  if (days === 0) return clock;
  // Excel counts a 29 February 1900.
  const date = isoDate(timeOfDayNumber(days - (from1904 ? 24107 : days < 60 ? 25568 : 25569))) ?? "";
  return rest === 0 ? date : `${date} ${clock}`;
}

/** Reads the cell that the cursor has just opened. An error such as #DIV/0! is text, as in the sheet's CSV. */
function readCell(tags: Tags, book: Book): Cell {
  const type = tags.attribute("t") ?? "n";
  const isDate = book.dateStyles[Number(tags.attribute("s") ?? 0)];
  let [value, formula] = ["", ""];
  while (tags.next() && tags.name !== "/c") {
    if (tags.name === "v") value = tags.text().trim();
    else if (tags.name === "is") value = tags.richText();
    else if (tags.name === "f") formula = `=${tags.text()}`;
  }
  // A formula that was never calculated must not pass for a blank.
  if (value === "") return type === "n" ? formula : "";
  if (type === "b") return value === "0" ? "FALSE" : "TRUE";
  if (type === "s") {
    const text = book.strings[Number(value)];
    if (text === undefined) throw damaged(book.source);
    return text;
  }
  const number = type === "n" ? Number(value) : Number.NaN;
  if (!Number.isFinite(number)) return value;
  return isDate ? dateText(number, book) : number;
}

/** From 0, for an address such as `AB12`. */
function columnOf(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) > 64; i++) column = 26 * column + address.charCodeAt(i) - 64;
  return column - 1;
}

/** The rows of a sheet, down to the last that holds anything. A row's line is its number in the sheet. */
export function* rowsOfSheet(xml: string, book: Book): Generator<Row> {
  let cells: Cell[] = [];
  let [line, given, column, size] = [0, 0, -1, 0];
  for (const tags = new Tags(xml); tags.next(); ) {
    if (tags.name === "c") {
      const address = tags.attribute("r");
      column = address === undefined ? column + 1 : columnOf(address);
      if (!(column >= 0 && column < MAX_COLUMNS)) throw damaged(book.source);
      const cell = tags.empty ? "" : readCell(tags, book);
      if (cell === "") continue;
      while (cells.length < column) cells.push("");
      cells[column] = cell;
    } else if (tags.name === "row") {
      line = Number(tags.attribute("r") ?? line + 1);
      column = -1;
      if (!(line > given && line <= MAX_ROWS)) throw damaged(book.source);
    } else if (tags.name === "/row" && cells.length > 0) {
      size += cells.length;
      if (size > MAX_CELLS) throw tooLarge(book.source, `a sheet spans over ${MAX_CELLS} cells`);
      while (++given < line) yield { line: given, cells: [""] };
      yield { line, cells };
      cells = [];
    } else if (tags.name === "/sheetData" || (tags.name === "sheetData" && tags.empty)) return;
  }
  throw damaged(book.source);
}
