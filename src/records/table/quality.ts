// Quality columns of any table. Known words are obeyed; a bare letter or digit means what its agency says, so is reported.

import { message } from "../../messages/message.js";
import { isMissingWord } from "../numbers.js";
import type { Layout } from "./layout.js";
import { roleOf } from "./names.js";
import { isTicked, meaningOfWord } from "./quality-words.js";
import type { Rows } from "./rows.js";

/** The code of a value whose remark has a known word among others: `máximo histórico` only means a record. */
const REMARKED = "remarked";

/** Starts a code that is only the text of some other column, with its number. It never reaches the record. */
export const LABEL = "\0";

const meaningsIn = (cell: string): (string | undefined)[] => cell.split(/[^\p{L}]+/u, 50).map(meaningOfWord);

function remarkCodes(cell: string): string[] {
  if (meaningOfWord(cell)) return [cell];
  return meaningsIn(cell).some((meaning) => ["historic", "failed", "doubtful"].includes(meaning ?? ""))
    ? [REMARKED]
    : [];
}

/** `A,e`, `['ICE', 'ESTIMATED']` or `c("ICE")`. */
function listedCodes(cell: string): string[] {
  const codes = cell
    .replace(/^c\(|[[\]{}()'"]/g, "")
    .split(/[,;|]/, 20)
    .map((code) => code.trim());
  return codes.filter((code) => meaningOfWord(code) ?? (code === "*" || code === "?" || !isMissingWord(code)));
}

/** Reads one column's codes, joined by commas. A table has few distinct cells, so each is taken apart once. */
function codeReader({ names, qualifiers, head }: Layout, column: number): (rows: Rows) => string {
  const name = names[column] ?? "";
  const varies = head.body.some(({ cells }) => cells[column] !== head.body[0].cells[column]);
  const codesOf = (cell: string): string[] => {
    if (!qualifiers.includes(column)) {
      if (roleOf(name) === "remark" || meaningOfWord(cell)) return remarkCodes(cell);
      if (varies && meaningsIn(cell).includes("historic")) return [REMARKED];
      return [`${LABEL}${column}:${cell.slice(0, 60).replaceAll(",", "")}`];
    }
    const ticked = meaningOfWord(name) ? isTicked(cell) : undefined;
    if (ticked === undefined) return listedCodes(cell);
    return ticked ? [name] : meaningOfWord(name) === "ordinary" ? [`${name}=${cell}`] : [];
  };
  const seen = new Map<string, string>();
  return (rows) => {
    const cell = rows.cell(column);
    const codes = seen.get(cell) ?? codesOf(cell).join().replaceAll(" ", "_");
    if (seen.size < 1000) seen.set(cell, codes);
    return codes;
  };
}

/** A column of codes belongs to the values that it is named after, or that it follows, unless all such columns come last. */
function ownerOf({ names, values, qualifiers }: Layout, column: number): number | undefined {
  const named = values.findLast((c) => names[c] !== "" && names[column]?.startsWith(names[c]));
  if (named !== undefined || !qualifiers.includes(column)) return named;
  const interleaved = qualifiers.some((c) => c > values[0] && c < values[values.length - 1]);
  return interleaved ? values.findLast((c) => c < column) : undefined;
}

/** The layout with the codes of its quality columns, unless its format reads its own. */
export function withQuality(layout: Layout): Layout {
  const columns = [...layout.qualifiers, ...layout.remarks];
  if (layout.codes || columns.length === 0) return layout;
  const all = columns.map((column) => ({ read: codeReader(layout, column), owner: ownerOf(layout, column) }));
  const readers = new Map<number, typeof all>();
  return {
    codes(rows, column) {
      const own = readers.get(column) ?? all.filter(({ owner = column }) => owner === column);
      readers.set(column, own);
      let codes = "";
      for (const { read } of own) codes = codes === "" ? read(rows) : `${codes},${read(rows)}`;
      return codes;
    },
    meaningOf: (code) => (code === REMARKED ? code : meaningOfWord(code)),
    historicCode: "historic",
    failedCode: "failed",
    dryCode: "dry",
    codeWarnings: [
      { codes: ["doubtful"], reason: message("doubtful-values/marked") },
      { codes: [REMARKED], reason: message("doubtful-values/remarked") },
      { codes: ["provisional"], reason: message("provisional-values/marked") },
      { codes: ["regulated"], reason: message("regulated-peaks/marked") },
      { codes: ["censored"], reason: message("censored-peaks/marked") },
      { codes: ["dailyMean"], reason: message("daily-mean-peaks/marked") },
      { codes: ["estimated"], reason: message("estimated-values"), from: Number.POSITIVE_INFINITY },
    ],
    ...layout,
  };
}
