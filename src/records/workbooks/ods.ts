// An .ods workbook (OpenDocument 1.3, part 3, chapter 9). The libraries for it lose valid cells without a word: SheetJS
// 0.20 those that have a value and no text, and hucre 1.0 all rows in a group or a repeated heading.

import { fileError } from "../errors.js";
import type { Cell, Row } from "../table/rows.js";
import { clockText } from "./serials.js";
import { damaged, place, type Sheet, uncalculated, type Workbook } from "./sheet.js";
import { Tags } from "./tags.js";
import type { Parts } from "./zip.js";

/** What stands for white space within a paragraph. */
const SPACES: Record<string, string | undefined> = { s: " ", tab: "\t", "line-break": "\n" };

/** Older programs store a failed formula as 0, and only its text tells. */
const ERROR_TEXT = /^(#[¡¿]?[A-Z]|Err:\d)/;

/** The paragraphs of the cell that the cursor has just opened, less those of its comments and drawings. */
function paragraphsOf(tags: Tags): string[] {
  const paragraphs: string[] = [];
  let inParagraph = false;
  for (let depth = tags.empty ? 0 : 1; depth > 0 && tags.next(); ) {
    if (depth === 1 && tags.name === "p") {
      inParagraph = true;
      paragraphs.push("");
    }
    if (!tags.empty) depth += tags.name.startsWith("/") ? -1 : 1;
    inParagraph &&= depth > 1;
    if (inParagraph) paragraphs[paragraphs.length - 1] += (SPACES[tags.name] ?? "") + tags.textAfter();
  }
  return paragraphs;
}

/** For each type of cell but text: the attribute that holds its value, and how to read it. */
const NUMBER = ["value", (value: string): Cell => (Number.isFinite(Number(value)) ? Number(value) : value)] as const;
const VALUES: Record<string, readonly [string, (value: string) => Cell] | undefined> = {
  float: NUMBER,
  percentage: NUMBER,
  currency: NUMBER,
  boolean: ["boolean-value", (value) => value.toUpperCase()],
  date: ["date-value", (value) => value.slice(0, 19).replace("T00:00:00", "").replace("T", " ")],
  time: ["time-value", durationText],
};

/** `09:15:00` for `PT09H15M00S`. */
function durationText(duration: string): string {
  const [, hours, minutes, seconds] = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(duration)?.map(Number) ?? [];
  return hours === undefined ? duration : clockText(Math.round(3600 * hours + 60 * minutes + seconds));
}

function readCell(tags: Tags): Cell {
  const [attribute, read] = VALUES[tags.attribute("value-type") ?? ""] ?? ["string-value", String];
  const stored = tags.attribute(attribute);
  const formula = tags.attribute("formula");
  const paragraphs = paragraphsOf(tags);
  const text = paragraphs.join("\n").trim();
  if (formula !== undefined) {
    if (paragraphs.length === 0 && Number(stored ?? 0) === 0) return uncalculated(formula.replace(/^(\w+:)?=/, ""));
    if (ERROR_TEXT.test(text)) return text;
  }
  return stored ? read(stored) : text;
}

/** The rows from the start of a table's contents. Equal rows, and equal cells, are stored once with their count. */
function* filledRows(xml: string, source: string): Generator<Row> {
  let cells: Cell[] = [];
  let [line, column, rows] = [1, 0, 1];
  for (const tags = new Tags(xml); tags.next(); ) {
    if (tags.name === "table-cell" || tags.name === "covered-table-cell") {
      const isCovered = tags.name !== "table-cell";
      const end = column + Number(tags.attribute("number-columns-repeated") ?? 1);
      const cell = readCell(tags);
      if (cell !== "" && !isCovered) for (; column < end; column++) place(cells, column, cell, source);
      column = end;
    } else if (tags.name === "table-row") {
      [cells, column, rows] = [[], 0, Number(tags.attribute("number-rows-repeated") ?? 1)];
      if (tags.empty) line += rows;
    } else if (tags.name === "/table-row") {
      for (let i = 0; cells.length > 0 && i < rows; i++) yield { line: line + i, cells };
      line += rows;
    } else if (tags.name === "/table") return;
  }
  throw damaged(source);
}

export function openOds(part: Parts, source: string): Workbook {
  if (new Tags(part("META-INF/manifest.xml")).find("encryption-data"))
    throw fileError(source, null, "not-text/password");
  const tags = new Tags(part("content.xml"));
  const workbook: Workbook = { sheets: [], from1904: false };
  const hiddenStyles = new Set<string | undefined>();
  // What follows `dde-links` is copied from other files.
  for (let style: string | undefined; tags.next() && tags.name !== "dde-links"; ) {
    if (tags.name === "style") style = tags.attribute("name");
    else if (tags.name === "table-properties" && tags.attribute("display") === "false") hiddenStyles.add(style);
    else if (tags.name === "null-date") workbook.from1904 = tags.attribute("date-value") === "1904-01-01";
    else if (tags.name === "table")
      workbook.sheets.push(sheetAt(tags, hiddenStyles.has(tags.attribute("style-name")), source));
  }
  return workbook;
}

function sheetAt(tags: Tags, hidden: boolean, source: string): Sheet {
  const [contents, isEmpty] = [tags.rest(), tags.empty];
  return {
    name: tags.attribute("name") ?? "",
    hidden,
    filledRows: () => (isEmpty ? [] : filledRows(contents, source)),
  };
}
