// Text whose cells one character separates. Plain lines are split here, ten times faster than csv-parse reads them.

import { message } from "../../messages/message.js";
import { MAX_COLUMNS, tooLarge } from "../limits.js";
import type { Parsed } from "./quoted.js";
import { parseQuoted } from "./quoted.js";
import type { Table } from "./rows.js";
import { Rows } from "./rows.js";

const [LINE_FEED, SPACE, QUOTE] = [10, 32, 34];

/** The most rows that are given to csv-parse at once. */
const LARGEST_BATCH = 1024;

const isVisible = (code: number): boolean => code > SPACE && code < 127;

class DelimitedRows extends Rows {
  private readonly text: string;
  private readonly delimiter: string;
  private readonly source: string;
  private readonly hasComments: boolean;
  private start = 0;
  private position = 0;
  private nextLine = 1;
  /** Rows that csv-parse has read ahead, the next one last. */
  private ahead: Parsed[] = [];
  private batch = 1;

  constructor(text: string, delimiter: string, source: string, hasComments: boolean) {
    super();
    this.hasComments = hasComments;
    this.text = text;
    this.delimiter = delimiter;
    this.source = source;
  }

  next(): boolean {
    if (this.position >= this.text.length) return false;
    this.start = this.position;
    this.line = this.nextLine++;
    if (this.ahead.length === 0) {
      if (this.split(false)) return true;
      this.ahead = parseQuoted(this.text, this.start, this.delimiter, this.batch).reverse();
      // The batch grows as it proves useful, so that a look at the top of a file stays cheap.
      this.batch = Math.min(2 * this.ahead.length, LARGEST_BATCH);
    }
    const row = this.ahead.pop();
    if (!row) return this.split(true);
    if (row.cells.length > MAX_COLUMNS) throw this.tooWide();
    this.cells = row.cells;
    this.count = row.cells.length;
    this.position = row.end;
    this.nextLine += row.lines - 1;
    return true;
  }

  /** A quoted `#` with other cells beside it is data. Alone, it is a comment that a spreadsheet has quoted. */
  override isComment(): boolean {
    return (
      this.hasComments && super.isComment() && !(this.text.charCodeAt(this.start) === QUOTE && this.cell(1) !== "")
    );
  }

  /** False at a cell that opens a quote and does not simply close it, unless such quotes are `literal` text. */
  private split(literal: boolean): boolean {
    const { text, cells } = this;
    const delimiter = this.delimiter === "" ? -1 : this.delimiter.charCodeAt(0);
    let at = this.start;
    this.count = 0;
    for (let code = delimiter; code === delimiter; at++) {
      if (this.count === MAX_COLUMNS) throw this.tooWide();
      while (text.charCodeAt(at) === SPACE) at++;
      const start = at;
      for (code = LINE_FEED; at < text.length; at++) {
        code = text.charCodeAt(at);
        if (code === delimiter || code === LINE_FEED) break;
      }
      const first = text.charCodeAt(start);
      let cell = text.slice(start, at);
      if (!(isVisible(first) && isVisible(text.charCodeAt(at - 1)))) cell = cell.trim();
      if (first === QUOTE && cell !== "") {
        if (cell.indexOf('"', 1) === cell.length - 1) cell = cell.slice(1, -1).trim();
        else if (!literal && !(this.count > 0 && this.isComment())) return false;
      }
      cells[this.count++] = cell;
      if (at === text.length) break;
    }
    this.position = at;
    return true;
  }

  private tooWide(): Error {
    return tooLarge(this.source, message("excess/cells", { most: MAX_COLUMNS }));
  }
}

export function delimitedTable(text: string, delimiter: string, source: string, hasComments = true): Table {
  function countLines(): number {
    let count = 1;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
    return count;
  }
  return { source, delimiter, countLines, open: () => new DelimitedRows(text, delimiter, source, hasComments) };
}
