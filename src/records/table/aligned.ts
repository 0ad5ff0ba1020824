import { message } from "../../messages/message.js";
import { fileError } from "../errors.js";
import { MAX_COLUMNS, tooLarge } from "../limits.js";
import { commonest, isDatum, kindOf } from "./kinds.js";
import { isComment, linesOf, type Row, type Table, tableOf } from "./rows.js";

interface Word {
  text: string;
  start: number;
  end: number;
}

/** Quoted text, a date with a named month, or anything unspaced; then a clock time or a bracketed unit that belongs to it. */
const WORD =
  /"([^"]*)"|(?:\d\d? [A-Za-z]{3,10} \d{4}(?!\S)|\S+)(?: \d\d?:\d\d\S*(?: [AaPp]\.? ?[Mm]\.?(?!\S))?| [([][^)\]]{0,30}[)\]])?/g;
const PHRASE = /"([^"]*)"|\S+(?: \S+){0,200}/g;

function split(content: string, pattern: RegExp, source: string): Word[] {
  const words: Word[] = [];
  for (const match of content.matchAll(pattern)) {
    if (words.length === MAX_COLUMNS) throw tooLarge(source, message("excess/cells", { most: MAX_COLUMNS }));
    words.push({ text: match[1] ?? match[0], start: match.index, end: match.index + match[0].length });
  }
  return words;
}

const holdsData = (words: readonly Word[]): boolean => words.some(({ text }) => isDatum(kindOf(text)));
const runTogether = ({ text }: Word): boolean =>
  kindOf(text) === "text" && text.includes(" ") && text.split(" ").every((part) => kindOf(part) !== "text");

/** Puts the words of a row with blank cells under their columns, or gives undefined if they do not line up. */
function place(words: readonly Word[], columns: readonly Word[]): string[] | undefined {
  const cells = columns.map(() => "");
  let column = 0;
  for (const { text, start, end } of words) {
    while (column < columns.length && columns[column].end <= start) column++;
    if (column === columns.length || columns[column].start >= end || columns[column + 1]?.start < end) return undefined;
    cells[column++] = text;
  }
  return cells;
}

/** A header whose names hold spaces: wide gaps part them if there are any, and otherwise the last name takes the rest. */
function headerCells(content: string, words: readonly Word[], width: number, source: string): string[] {
  const phrases = split(content, PHRASE, source).map(({ text }) => text);
  if (phrases.length === width || width !== 2) return phrases;
  const second = words[/^(water year|a.o hidrol)/i.test(content.trim()) ? 2 : 1];
  return [content.slice(0, second.start).trim(), content.slice(second.start).trim()];
}

/** Columns parted by spaces. `sample` is the first lines that are not comments. */
export function alignedTable(text: string, sample: readonly string[], source: string): Table {
  const byPhrase = sample.map((content) => split(content, PHRASE, source)).filter((words) => words.length > 1);
  const byWord = sample.map((content) => split(content, WORD, source)).filter(holdsData);
  const wideGaps = byPhrase.length > byWord.length / 2 && !byPhrase.some((words) => words.some(runTogether));
  const pattern = wideGaps ? PHRASE : WORD;
  const body = (wideGaps ? byPhrase.filter(holdsData) : byWord).filter((words) => words.length > 1);
  const numeric = body.filter((words) => words.slice(1).every(({ text }) => kindOf(text) !== "text"));
  const width = Math.max(...numeric.map((words) => words.length), commonest(body.map((words) => words.length)));
  const full = body.filter((words) => words.length === width);
  const columns = (full[0] ?? []).map((_, column) => ({
    text: "",
    start: Math.min(...full.map((words) => words[column].start)),
    end: Math.max(...full.map((words) => words[column].end)),
  }));
  const linedUp = columns.every(({ start }, column) => column === 0 || start > columns[column - 1].end);

  function* rows(): Generator<Row> {
    let guide = linedUp ? columns : [];
    let inBody = false;
    for (const { line, content: written } of linesOf(text)) {
      const comment = isComment(written.trimStart());
      const content = comment ? written.replace(/[#/]+/, "") : written;
      let words = split(content, pattern, source);
      if (wideGaps && words.length < width && words.some(runTogether)) words = split(content, WORD, source);
      let cells = words.map((word) => word.text);
      const heading = !inBody && words.length > 1 && !isDatum(kindOf(cells[0]));
      if (comment) cells[0] = `#${cells[0] ?? ""}`;
      else if (heading && words.length > width) {
        // A header can be wider than every sampled row, when each of them has a blank.
        if (wideGaps && !holdsData(words)) guide = words;
        else cells = headerCells(content, words, width, source);
      } else if (heading && wideGaps && words.length === width && linedUp) guide = widen(columns, words);
      else if (words.length > 0 && words.length < Math.max(width, guide.length)) {
        const placed = guide.length > 0 ? place(words, guide) : undefined;
        if (!placed && !heading && words.length > 1 && cells.slice(1).every((cell) => kindOf(cell) === "number")) {
          if (isDatum(kindOf(cells[0])) && words.length < width) throw fileError(source, line, "ragged-row/short");
        }
        cells = placed ?? cells;
      }
      inBody ||= !comment && words.length > 1 && isDatum(kindOf(words[0].text));
      yield { line, cells };
    }
  }
  return tableOf(rows, source, " ");
}

function widen(columns: readonly Word[], names: readonly Word[]): Word[] {
  return columns.map(({ text, start, end }, i) => ({
    text,
    start: Math.max(Math.min(start, names[i].start), i > 0 ? columns[i - 1].end : 0),
    end: Math.min(Math.max(end, names[i].end), columns[i + 1]?.start ?? Number.POSITIVE_INFINITY),
  }));
}
