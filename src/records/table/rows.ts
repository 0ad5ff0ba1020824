import { message } from "../../messages/message.js";
import { MAX_COLUMNS, MAX_LINE, tooLarge } from "../limits.js";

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

const [LINE_FEED, SPACE, QUOTE] = [10, 32, 34];

const isVisible = (code: number): boolean => code > SPACE && code < 127;

class DelimitedRows extends Rows {
  private readonly text: string;
  private readonly delimiter: number;
  private readonly source: string;
  private position = 0;
  private nextLine = 1;

  constructor(text: string, delimiter: string, source: string) {
    super();
    this.text = text;
    this.delimiter = delimiter === "" ? -1 : delimiter.charCodeAt(0);
    this.source = source;
  }

  next(): boolean {
    const { text, delimiter, cells } = this;
    let at = this.position;
    if (at >= text.length) return false;
    this.line = this.nextLine++;
    this.count = 0;
    for (let code = delimiter; code === delimiter; at++) {
      if (this.count === MAX_COLUMNS) throw tooLarge(this.source, message("excess/cells", { most: MAX_COLUMNS }));
      while (text.charCodeAt(at) === SPACE) at++;
      const start = at;
      const close = text.charCodeAt(at) === QUOTE ? this.closingQuote(at) : -1;
      if (close > 0) at = close;
      for (code = LINE_FEED; at < text.length; at++) {
        code = text.charCodeAt(at);
        if (code === delimiter || code === LINE_FEED) break;
      }
      cells[this.count++] = close > 0 ? this.unquote(start, close) : this.trimmed(start, at);
      if (at === text.length) break;
    }
    this.position = at;
    return true;
  }

  private trimmed(start: number, end: number): string {
    const { text } = this;
    const cell = text.slice(start, end);
    return isVisible(text.charCodeAt(start)) && isVisible(text.charCodeAt(end - 1)) ? cell : cell.trim();
  }

  /** -1 for a quote that does not enclose a whole cell, which is then ordinary text. */
  private closingQuote(open: number): number {
    const { text } = this;
    if (this.count > 0 && this.isComment()) return -1;
    let close = text.indexOf('"', open + 1);
    while (close > 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0) return -1;
    let after = close + 1;
    while (text[after] === " " || text[after] === "\r") after++;
    const code = text.charCodeAt(after);
    return after === text.length || code === this.delimiter || code === LINE_FEED ? close : -1;
  }

  private unquote(open: number, close: number): string {
    if (close - open > MAX_LINE)
      throw tooLarge(this.source, message("excess/characters", { line: this.line, most: MAX_LINE }));
    const inner = this.text.slice(open + 1, close);
    for (let at = inner.indexOf("\n"); at >= 0; at = inner.indexOf("\n", at + 1)) this.nextLine++;
    return (inner.includes('"') ? inner.replaceAll('""', '"') : inner).trim();
  }
}

export function delimitedTable(text: string, delimiter: string, source: string): Table {
  function countLines(): number {
    let count = 1;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
    return count;
  }
  return { source, delimiter, countLines, open: () => new DelimitedRows(text, delimiter, source) };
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
