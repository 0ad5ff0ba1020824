import { message } from "../../messages/message.js";
import { timeOf } from "../calendar.js";
import { fileError } from "../errors.js";
import { MAX_COLUMNS, tooLarge } from "../limits.js";
import { commonest, isDatum, isLikeYear, kindOf } from "./kinds.js";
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

const PADDED_DATE = /^\s*(\d{4})([ 01]\d)([ 0-3]\d)(?=\s)/;

/** Fortran writes 1 September 1960 as `1960 9 1`, and the 10th as `1960 910`. */
function hasPaddedDates(sample: readonly string[]): boolean {
  const dates = sample.filter((content) => /^\s*\d/.test(content)).map((content) => PADDED_DATE.exec(content));
  const valid = dates.every((date) => date && timeOf(+date[1], +date[2], +date[3]) > 0);
  const isDaily = new Set(dates.map((date) => date?.[1])).size < dates.length / 5;
  return valid && isDaily && dates.some((date) => date && date[2].startsWith(" ") !== date[3].startsWith(" "));
}

const withIsoDate = (content: string): string =>
  content.replace(PADDED_DATE, (_, ...parts: string[]) => parts.slice(0, 3).join("-").replaceAll(" ", "0"));

/** Whether a row of so many words is the end of a folded table or of a wrapped list, and so fills from the left. */
function shortRowTest(full: readonly Word[][], sample: readonly string[]): (count: number, content: string) => boolean {
  const width = full[0]?.length ?? 0;
  const isKey = ({ text }: Word): boolean => isLikeYear(text) || kindOf(text) === "date";
  return (count, content) => {
    const keys = full[0].flatMap((_, column) => (full.every((words) => isKey(words[column])) ? column : []));
    const years = full.flatMap((words) => keys.map((column) => words[column].text));
    if (keys.length === 0) return content === sample.at(-1) && sample.length === full.length + 1;
    return keys.length > 1 && count % (width / keys.length) === 0 && new Set(years).size === years.length;
  };
}

/** Columns parted by spaces. `written` is the first lines that are not comments. */
export function alignedTable(text: string, written: readonly string[], source: string): Table {
  const mend = hasPaddedDates(written) ? withIsoDate : (content: string) => content;
  const sample = written.map(mend);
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
  const fillsFromLeft = shortRowTest(full, sample);

  function* rows(): Generator<Row> {
    let guide = linedUp ? columns : [];
    let inBody = false;
    for (const { line, content: raw } of linesOf(text)) {
      const comment = isComment(raw.trimStart());
      const content = comment ? raw.replace(/[#/]+/, "") : mend(raw);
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
        // R's header is not lined up, and lacks a name for the first column.
        const isRHeader = heading && words.length === width - 1 && !/^\s|\s\s/.test(content.trimEnd());
        const placed = guide.length > 0 && !isRHeader ? place(words, guide) : undefined;
        if (!placed && !heading && words.length > 1 && cells.slice(1).every((cell) => kindOf(cell) === "number")) {
          if (isDatum(kindOf(cells[0])) && words.length < width && !fillsFromLeft(words.length, content))
            throw fileError(source, line, "ragged-row/short");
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
