// Quality columns of any table. Known words are obeyed; a bare letter or digit means what its agency says, so is reported.

import { message } from "../../messages/message.js";
import { isMissingWord } from "../numbers.js";
import type { Layout } from "./layout.js";
import { fold, roleOf } from "./names.js";
import type { Rows } from "./rows.js";

const WORDS = {
  historic: "historic(?:al|[oa])?|historique|historisch|storic[oa]|hist|paleo(?:flood)?",
  failed:
    "bad|missing|fail(?:ed)?|reject(?:ed)?|invalid[oae]?|error|erroneous|errone[oae]|malo|rechazad[oa]|rejeitad[oa]|anulad[oa]|fehlerhaft|ungultig|errato",
  doubtful:
    "suspect(?:e|ed)?|doubtful|questionable|unreliable|poor|incomplete|dudos[oa]|sospechos[oa]|incomplet[oa]|duvidos[oa]|suspeit[oa]|douteu(?:x|se)|fraglich|dubbio",
  provisional: "provisional|preliminary?|provisori[oa]|provisoire|vorlaufig|provvisorio",
  regulated: "regulated|regulad[oa]",
  censored: "lessthan|greaterthan|censored|censurad[oa]|[<>]",
  estimated: "estimated?|estimad[oa]|estimee?|geschatzt|stimat[oa]",
  dry: "dry|zeroflow|sec[oa]?|trocken",
  ordinary:
    "ok|good|fair|valid[oae]?|validee?|validated|approved|complete|(?:un)?checked|systematic|ga[u]?ged|measured|observed|buen[oa]|sistematic[oa]|aforad[oa]|medid[oa]|observad[oa]|aprobad[oa]|definitiv[oa]|bo[am]|bon(?:ne)?|nonqualifiee|gut|gepruft",
};

const PATTERNS = Object.entries(WORDS).map(([meaning, words]) => ({ meaning, pattern: new RegExp(`^(?:${words})$`) }));

/** What a whole cell or heading says of a value, if it is a known word. */
export function meaningOfWord(text: string): string | undefined {
  const word = fold(text).replace(/^is_|[ _.-]/g, "");
  return PATTERNS.find(({ pattern }) => pattern.test(word))?.meaning;
}

/** Of a column such as `historic`. Undefined if the cell is neither yes nor no. */
export function isTicked(cell: string): boolean | undefined {
  if (/^(?:1|x|\*|y|yes|t|true|s|si|sim|oui|ja|verdadero)$/.test(fold(cell))) return true;
  return /^(?:|0|n|no|f|false|nao|non|nein|falso|na)$/.test(fold(cell)) ? false : undefined;
}

/** The code of a value whose remark has a known word among others: `máximo histórico` only means a record. */
const REMARKED = "remarked";

function remarkCodes(cell: string): string[] {
  if (meaningOfWord(cell)) return [cell];
  const meanings = cell.split(/[^\p{L}]+/u, 50).map(meaningOfWord);
  return meanings.some((meaning) => ["historic", "failed", "doubtful"].includes(meaning ?? "")) ? [REMARKED] : [];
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
function codeReader({ names, qualifiers }: Layout, column: number): (rows: Rows) => string {
  const name = names[column];
  const codesOf = (cell: string): string[] => {
    if (!qualifiers.includes(column)) return roleOf(name) === "remark" || meaningOfWord(cell) ? remarkCodes(cell) : [];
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
  const named = values.findLast((c) => names[c] !== "" && names[column].startsWith(names[c]));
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
      { codes: ["estimated"], reason: message("estimated-values"), from: Number.POSITIVE_INFINITY },
    ],
    ...layout,
  };
}
