// The lines that a plain split cannot handle, which csv-parse reads.

import { parse } from "csv-parse/sync";
import { MAX_LINE } from "../limits.js";

/** A row, and the text that it takes up. */
export interface Parsed {
  cells: string[];
  /** Where the next row starts. */
  end: number;
  lines: number;
}

/** More lines than this in one cell mean a stray quote. */
const MOST_LINES = 200;

/** Nothing if csv-parse refuses the text. A quote in the middle of a cell, as in `5" gauge`, is ordinary text. */
function recordsOf(text: string, delimiter: string): string[][] {
  const lenient = { relax_quotes: true, relax_column_count: true, trim: true };
  try {
    const records = parse(text, { delimiter: delimiter || "\0", record_delimiter: "\n", ...lenient });
    return records.map((cells) => cells.map((cell) => cell.trim()));
  } catch {
    return [];
  }
}

const lineEnd = (text: string, start: number): number => text.indexOf("\n", start) + 1 || text.length;

const countQuotes = (line: string): number => line.split('"').length - 1;

/** Whether the next line has numbers where this one has, so that it is a row too: a ditto mark opens no cell. */
function isAnotherRow(line: string, next: string, delimiter: string): boolean {
  const [cells, below] = [line, next].map((content) => content.split(delimiter || "\n", 1000));
  const isFigure = (cell: string): boolean => /^\s*-?\d[\d.,:/ TZ-]*\s*$/.test(cell);
  const last = cells.findLastIndex(isFigure);
  return below.length > last && cells.some((cell, column) => isFigure(cell) && isFigure(below[column]));
}

/** The row at `start`, which may run on over several lines. */
function parseRow(text: string, start: number, delimiter: string): Parsed[] {
  let end = lineEnd(text, start);
  const line = text.slice(start, end);
  const [whole] = recordsOf(line, delimiter);
  if (whole) return [{ cells: whole, end, lines: 1 }];
  for (let lines = 2, quotes = countQuotes(line); lines <= MOST_LINES && end < text.length; lines++) {
    const next = text.slice(end, lineEnd(text, end));
    end += next.length;
    if (end - start > MAX_LINE || isAnotherRow(line, next, delimiter)) break;
    quotes += countQuotes(next);
    if (quotes % 2 > 0) continue;
    const records = recordsOf(text.slice(start, end), delimiter);
    return records.length === 1 ? [{ cells: records[0], end, lines }] : [];
  }
  return [];
}

/**
 * Up to `most` rows from `start` on, since a call of csv-parse costs as much as many lines. Nothing if the quotes of the
 * first line enclose no cell.
 */
export function parseQuoted(text: string, start: number, delimiter: string, most: number): Parsed[] {
  const ends: number[] = [];
  for (let at = start; ends.length < most && at < text.length; at = ends[ends.length - 1]) {
    const line = text.slice(at, lineEnd(text, at));
    const quotes = line.length > MAX_LINE ? 0 : countQuotes(line);
    if (quotes === 0 || quotes % 2 > 0) break;
    ends.push(at + line.length);
  }
  const records = ends.length > 1 ? recordsOf(text.slice(start, ends.at(-1)), delimiter) : [];
  if (records.length > 0 && records.length === ends.length)
    return records.map((cells, i) => ({ cells, end: ends[i], lines: 1 }));
  return lineEnd(text, start) - start > MAX_LINE ? [] : parseRow(text, start, delimiter);
}
