// A short cut for the commonest file, a clean `year,flow`, which spares it the loading and sniffing of the full reader.
// It gives just what the full reader gives, and hands over at anything that would need a decision or a note.

import { areYearsInTurn, withoutBareFooter } from "./doubts.js";
import { NumberReader, wholeNumber } from "./numbers.js";
import type { ReadOptions } from "./options.js";
import { type AnnualRecord, baseName, NO_CODES, type Observation } from "./record.js";
import type { Remarks } from "./series.js";
import { warnOfSuspects } from "./suspects.js";
import { statisticNamed } from "./table/headings.js";
import { isValueName, roleOf, unitIn } from "./table/names.js";

/** The options that make no difference to such a file. */
const HARMLESS = new Set(["source", "encoding", "dateOrder", "extreme"]);
const MOST_ROWS = 365;
const BARE_NAMES = ["flow", "value", "peak", "discharge", "rainfall", "q", "gasto", "caudal", "valor", "lluvia"];

/** The name and unit of the values, and whether years stand before them. */
function readHeader(
  header: string,
): { column: string; unit: string | null; dated: boolean; statistic?: string } | undefined {
  const comma = header.indexOf(",");
  const column = header.slice(comma + 1);
  const dated = comma >= 0;
  if (dated && !["year", "año"].includes(header.slice(0, comma).toLowerCase())) return undefined;
  if (BARE_NAMES.includes(column.toLowerCase()))
    return { column, unit: null, dated, statistic: /^p/i.test(column) ? "max" : undefined };
  const named = dated && /^[\w/³]+(?: \([\w/³]+\))?$/.test(column) && isValueName(column) && !roleOf(column);
  return named ? { column, unit: unitIn(column), dated, statistic: statisticNamed(column) } : undefined;
}

function readRows(text: string, from: number, dated: boolean): Observation[] | undefined {
  const numbers = new NumberReader();
  const rows: Observation[] = [];
  let [inDoubt, settled] = [false, false];
  for (let start = from, last = 0; start < text.length; ) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const year = dated ? wholeNumber(text, start, start + 4) : null;
    if (year !== null) {
      if (!(year > last && year > 1750 && year <= 2050) || text[start + 4] !== ",") return undefined;
      last = year;
    }
    const value = numbers.readSimple(text, dated ? start + 5 : start, text[end - 1] === "\r" ? end - 1 : end);
    const { spelling } = numbers;
    if (!(value >= 0) || spelling === "comma" || spelling === "comma?" || rows.length === MOST_ROWS) return undefined;
    inDoubt ||= spelling === "point?";
    settled ||= spelling === "point";
    rows.push({ value, year, date: null, codes: NO_CODES, line: rows.length + 2 });
    start = end + 1;
  }
  return rows.length > 2 && (settled || !inDoubt) ? rows : undefined;
}

/** The record, or undefined if the text or the options call for the full reader. */
export function readPlain(text: string, options: ReadOptions): AnnualRecord | undefined {
  const source = options.source ?? undefined;
  for (const name in options)
    if (options[name as keyof ReadOptions] !== undefined && !HARMLESS.has(name)) return undefined;
  const end = text.indexOf("\n");
  const header = end > 0 && end < 60 ? readHeader(text.slice(0, text[end - 1] === "\r" ? end - 1 : end)) : undefined;
  if (header?.statistic && header.statistic !== (options.extreme ?? "max")) return undefined;
  const observations = header && readRows(text, end + 1, header.dated);
  if (!header || !observations) return undefined;
  const values = observations.map(({ value }) => value);
  const remarks: Remarks = { notes: [], warnings: [] };
  warnOfSuspects({ times: [], values, lines: [] }, false, remarks);
  if (!header.dated) withoutBareFooter(observations, remarks);
  if (remarks.warnings.length > 0 || (!header.dated && areYearsInTurn(observations))) return undefined;
  return {
    name: baseName(source),
    source: source ?? null,
    unit: header.unit,
    column: header.column,
    observations,
    yearConvention: null,
    historic: [],
    ...remarks,
  };
}
