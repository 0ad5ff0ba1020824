import { message } from "../../messages/message.js";
import { MAX_LINE, tooLarge } from "../limits.js";
import { isMissingWord } from "../numbers.js";
import { alignedTable } from "./aligned.js";
import { delimitedTable } from "./delimited.js";
import { areRowNumbers, areSparseYears, areYears, countUp, hasDigit, isDatum, isNumber, kindOf } from "./kinds.js";
import { roleOf } from "./names.js";
import { isComment, linesOf, type Table } from "./rows.js";

const SAMPLE_LINES = 80;

function sampleLines(text: string, source: string): string[] {
  const lines: string[] = [];
  let size = 0;
  for (const { line, content } of linesOf(text)) {
    if (content.length > MAX_LINE) throw tooLarge(source, message("excess/characters", { line, most: MAX_LINE }));
    const trimmed = content.trim();
    if (trimmed === "" || isComment(trimmed)) continue;
    lines.push(content);
    size += content.length;
    if (lines.length === SAMPLE_LINES || (size > 2 ** 20 && lines.length > 2)) break;
  }
  return lines;
}

/** `314 340 192` is three values rather than hundreds of millions. */
const isList = (line: string): boolean => /^(?:\d{3}|\d+[ ,]\d{3})(?:[ ,]\d{3}){2,}$/.test(line.trim());

const holdsData = (cells: readonly string[]): boolean =>
  cells.length > 1 && (cells.some(isNumber) || cells.some((cell) => kindOf(cell) === "date"));

/** Whether a row has a cell such as `1985 12` or `1985;12`, left by splitting at the wrong character. */
const isJumbled = (cells: readonly string[], jumble: RegExp): boolean =>
  cells.some((cell) => jumble.test(cell) && kindOf(cell) === "text");

/** The first candidate that gives at least half as many rows of data as any other way of splitting. */
function likeliest(candidates: readonly string[], lines: readonly string[], source: string): string {
  function* rowsBy(candidate: string): Generator<string[]> {
    for (const rows = delimitedTable(lines.join("\n"), candidate, source).open(); rows.next(); ) {
      const cells = rows.toArray();
      if (holdsData(cells)) yield cells;
    }
  }
  const isSpaced = (cells: readonly string[]): boolean => isJumbled(cells, /\d"?\s+"?-?\d/);
  // No other way can give more rows than there are lines.
  let plain = 0;
  for (const cells of candidates.length > 0 ? rowsBy(candidates[0]) : [])
    if ((candidates[0] !== "," || !isSpaced(cells)) && ++plain > lines.length / 2) return candidates[0];
  const isSingle = (line: string): boolean =>
    !isList(line) && isDatum(kindOf(line.trim().replace(/^"([^"]*)"$/, "$1")));
  const single = lines.filter(isSingle).length;
  const spaced = lines
    .filter((line) => !isSingle(line))
    .map((line) => line.replaceAll('"', "").trim().split(/\s+/, 1000))
    .filter((words) => holdsData(words) && !isJumbled(words, /\d[,;|]|[,;|]\d/));
  const aligned = spaced.length;
  const counts = candidates.map((candidate) => {
    const rows = [...rowsBy(candidate)];
    // Only a comma can be a decimal mark in aligned text.
    const rivalled = candidate === "," && aligned > rows.length / 2;
    return rivalled ? rows.filter((cells) => !isSpaced(cells)).length : rows.length;
  });
  const most = Math.max(...counts, aligned, single / 2);
  // A year whose value is blank stands alone too.
  const paired = spaced.filter((words) => words.every((word) => kindOf(word) !== "text")).length;
  return candidates.find((_, i) => counts[i] > most / 2) ?? (aligned > single || paired > single / 4 ? " " : "");
}

/** Whether the commas lie inside the numbers of a single column, as in `12,5` or `1,234.5`. */
function commasAreInNumbers(lines: readonly string[]): boolean {
  const trimmed = lines.map((line) => line.trim());
  const start = trimmed.findIndex((line) => /\d,\d/.test(line) && isNumber(line));
  if (start < 0) return false;
  let first = start;
  while (first > 0 && (isNumber(trimmed[first - 1]) || isMissingWord(trimmed[first - 1]))) first--;
  if (/,\S|,$/.test(trimmed[first - 1] ?? "")) return false;
  const body = trimmed.slice(first).filter((line) => /^[-\d]/.test(line) && hasDigit(line));
  const numbers = body.filter((line) => isNumber(line) && !isList(line));
  if (numbers.length < 0.9 * body.length) return false;
  const leading = numbers.map((line) => line.split(",")[0]);
  if (areYears(leading) || areSparseYears(leading)) return false;
  // A count at the left is a column, unless there are so few rows that `1,234 2,500 3,100` could be chance.
  const byChance = numbers.length < 8 && (!areRowNumbers(leading) || numbers.every((line) => /,\d{3}\b/.test(line)));
  const everyRow = numbers.every((line) => line.includes(","));
  return byChance || !everyRow || !countUp(leading.map(Number));
}

/** Two columns under a header, with as many tabs between them as looked right to the typist. */
function isAlignedByTabs(lines: readonly string[]): boolean {
  const gaps = lines.map((line) => line.trim().match(/\t+/g) ?? []);
  if (gaps.some((own) => own.length > 1) || lines.some((line) => line.startsWith("\t"))) return false;
  const top = lines[gaps.findIndex((own) => own.length === 1)] ?? "";
  return new Set(gaps.flat()).size > 1 && !holdsData(top.split("\t").map((cell) => cell.trim()));
}

/** Finds what separates the cells of a text. */
export function splitText(text: string, source: string): Table {
  const declared = /^"?sep=(.)"?\r?\n/i.exec(text.slice(0, 10));
  if (declared) return delimitedTable(text.slice(declared[0].trimEnd().length), declared[1], source);

  const lines = sampleLines(text, source);
  const sample = lines.join("\n");
  const present = ["\t", ";", "|", ","].filter((delimiter) => sample.includes(delimiter));
  const spaced = /\S[ \t]+\S/.test(sample);
  const quoted = sample.includes('"');
  let delimiter = spaced || quoted || present.length > 1 ? likeliest(present, lines, source) : (present[0] ?? "");
  if (delimiter === " " || (delimiter === "\t" && isAlignedByTabs(lines))) return alignedTable(text, lines, source);
  if (delimiter === "," && commasAreInNumbers(lines)) delimiter = "";
  // Where every row under `station` starts with #, that is how the stations are named.
  const hashed = lines.length === 1 && delimiter !== "" && roleOf(lines[0].split(delimiter)[0]) === "station";
  return delimitedTable(text, delimiter, source, !hashed);
}
