// A short cut for the commonest files, a clean `year,flow` or `Año;Gasto`, which spares them the loading of the full reader.
// It gives just what the full reader gives, and hands over at anything that would need a decision or a note.

import { areYearsInTurn, withoutBareFooter } from "./doubts.js";
import { NumberReader, wholeNumber } from "./numbers.js";
import type { ReadOptions } from "./options.js";
import { type AnnualRecord, baseName, NO_CODES, type Observation } from "./record.js";
import type { Remarks } from "./series.js";
import { warnOfSuspects } from "./suspects.js";

/** The options that make no difference to such a file. */
const HARMLESS = new Set(["source", "encoding", "dateOrder", "extreme"]);
const MOST_ROWS = 365;

/** `year,flow`, `year,peak_cfs`, `Año;Gasto (m³/s)`, or such a name of values alone. */
const HEADER =
  /^(?:(?:year|año)([,;]))?((?:(peak(?:_flow)?|qmax)|flow|value|discharge|rain(?:fall)?|q|gasto|caudal|valor|lluvia)(?:_(cfs|cms|m3s|mm)| \((cfs|m[3³]\/s|mm)\))?)\r?\n/i;

/** `delimiter` follows each year, if there are years. Semicolons go with decimal commas. */
function readRows(text: string, from: number, delimiter: string | undefined): Observation[] | undefined {
  const dated = delimiter !== undefined;
  const [sure, doubtful] = delimiter === ";" ? ["comma", "comma?"] : ["point", "point?"];
  const numbers = new NumberReader();
  const rows: Observation[] = [];
  let [inDoubt, settled] = [false, false];
  for (let start = from, last = 0; start < text.length; ) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const year = dated ? wholeNumber(text, start, start + 4) : null;
    if (year !== null) {
      if (!(year > last && year > 1750 && year <= 2050) || text[start + 4] !== delimiter) return undefined;
      last = year;
    }
    const value = numbers.readSimple(text, dated ? start + 5 : start, text[end - 1] === "\r" ? end - 1 : end);
    const { spelling } = numbers;
    if (!(value >= 0) || rows.length === MOST_ROWS) return undefined;
    if (spelling === sure) settled = true;
    else if (spelling === doubtful) inDoubt = true;
    else if (spelling !== "plain") return undefined;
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
  const header = HEADER.exec(text);
  if (!header) return undefined;
  const [top, delimiter, column, maxima, suffix, bracketed] = header;
  const unit = suffix ?? bracketed ?? null;
  if ((maxima && options.extreme === "min") || (unit && !delimiter)) return undefined;
  const observations = readRows(text, top.length, delimiter);
  if (!observations) return undefined;
  const values = observations.map(({ value }) => value);
  const remarks: Remarks = { notes: [], warnings: [] };
  warnOfSuspects({ times: [], values, lines: [] }, false, remarks);
  if (!delimiter) withoutBareFooter(observations, remarks);
  if (remarks.warnings.length > 0 || (!delimiter && areYearsInTurn(observations))) return undefined;
  return {
    name: baseName(source),
    source: source ?? null,
    unit,
    column,
    observations,
    yearConvention: null,
    historic: [],
    ...remarks,
  };
}
