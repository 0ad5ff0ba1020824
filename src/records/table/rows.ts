import { fileError } from "../errors.js";

/** Text, or a number that a workbook stores as one. */
export type Cell = string | number;

/** A cursor over the rows of a table. It reuses one array, so a row costs no more than its cells. */
export abstract class Rows {
  /** The line of the file on which the current row starts, from 1. */
  line = 0;
  /** The number of cells in the current row. */
  count = 0;
  protected cells: Cell[] = [];

  /** Moves to the next row; false at the end. */
  abstract next(): boolean;

  raw(column: number): Cell {
    return column >= 0 && column < this.count ? this.cells[column] : "";
  }

  /** The trimmed text of a cell; empty if the row has no such column. */
  cell(column: number): string {
    const cell = this.raw(column);
    return typeof cell === "string" ? cell : String(cell);
  }

  toArray(): string[] {
    const cells: string[] = [];
    for (let column = 0; column < this.count; column++) cells.push(this.cell(column));
    return cells;
  }

  isBlank(): boolean {
    for (let column = 0; column < this.count; column++) if (this.cells[column] !== "") return false;
    return true;
  }

  isComment(): boolean {
    return isComment(this.cell(0));
  }
}

/** A spreadsheet's error value, such as #N/A or #DIV/0!, is a cell and not a comment. */
export function isComment(text: string): boolean {
  const code = text.charCodeAt(0);
  if (code === 47) return text.charCodeAt(1) === 47;
  return code === 35 && !/^#(?:N\/?[AD]\b|[¡¿]?[A-Z/0]+[!?])/.test(text);
}

export interface Table {
  source: string;
  /** What separates cells: a character, a space for aligned text, or empty where nothing does. */
  delimiter: string;
  open(): Rows;
  /** Set for a workbook that counts its days from 1904. */
  from1904?: boolean;
  /** Where it is quick to tell. */
  countLines?(): number;
}

export interface Row<Content = Cell> {
  line: number;
  cells: Content[];
}

class IteratedRows extends Rows {
  private readonly rows: Iterator<Row>;

  constructor(rows: Iterable<Row>) {
    super();
    this.rows = rows[Symbol.iterator]();
  }

  next(): boolean {
    const { done, value } = this.rows.next();
    if (done) return false;
    this.line = value.line;
    this.cells = value.cells;
    this.count = value.cells.length;
    return true;
  }
}

/** A table whose rows something else makes, afresh each time it is opened. */
export function tableOf(rows: () => Iterable<Row>, source: string, delimiter = ""): Table {
  return { source, delimiter, open: () => new IteratedRows(rows()) };
}

/** The lines of a text, untrimmed and one at a time. */
export function* linesOf(text: string): Generator<{ line: number; content: string }> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    yield { line, content: text.slice(start, end) };
    start = end + 1;
  }
}

/** The rows after the one at `index`, less blanks and comments. One with a number beyond `width` cells is refused. */
export function* rowsAfter(table: Table, index: number, width = Number.POSITIVE_INFINITY): Generator<Rows> {
  const rows = table.open();
  for (let i = 0; rows.next(); i++) {
    if (i <= index || rows.isBlank() || rows.isComment()) continue;
    if (rows.count > width && /^\d/.test(rows.cell(width))) {
      const commas = table.delimiter === ",";
      throw fileError(table.source, rows.line, "ragged-row/extra", { cells: rows.count, columns: width, commas });
    }
    yield rows;
  }
}

/** A table made from another, whose source and delimiter it keeps. */
export const madeFrom = ({ source, delimiter }: Table, rows: () => Iterable<Row>): Table =>
  tableOf(rows, source, delimiter);
