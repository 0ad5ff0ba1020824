import { fileError } from "../errors.js";
import { areYears, isDatum, type Kind, kindOf, startsWithDigit } from "./kinds.js";
import { fold, isValueName, roleOf, unitIn } from "./names.js";
import type { Row, Table } from "./rows.js";

export interface SampleRow extends Row<string> {
  kinds: Kind[];
  /** How many rows of the table come before it. */
  index: number;
}

/** The top of a table, taken apart. */
export interface Head {
  /** Comments above the data, each as one text. */
  comments: string[];
  /** Rows above the header. */
  titles: SampleRow[];
  header: SampleRow | undefined;
  /** Rows between the header and the data, such as units. */
  subheaders: SampleRow[];
  /** The first rows of data. */
  body: SampleRow[];
  /** Whether `body` is all of them. */
  complete: boolean;
}

const SAMPLE_ROWS = 70;
const MOST_ROWS = 2000;

const LIKE_A_VALUE =
  /^[<>≤≥~≈] ?\d|^\d[\d.,]{0,20} ?[*?+]+$|^\d+[.,]\d+ ?[a-z]{1,3}\.?$|^\d+[OoIl]\d*$|^[OoIl]?\d[\dOoIl]{0,20}[.,][\dOoIl.,]+$/;

const filled = (row: SampleRow): number => row.cells.filter((cell) => cell !== "").length;
const isTimeName = (name: string): boolean => ["year", "date"].includes(roleOf(name) ?? "");

function sample(table: Table): { rows: SampleRow[]; comments: string[]; remark?: SampleRow; complete: boolean } {
  const rows: SampleRow[] = [];
  const comments: string[] = [];
  let remark: SampleRow | undefined;
  const cursor = table.open();
  for (let index = 0, data = 0, size = 0; cursor.next(); index++) {
    if (cursor.isBlank()) continue;
    if (data === SAMPLE_ROWS || rows.length === MOST_ROWS || size > 2e6)
      return { rows, comments, remark, complete: false };
    const cells = cursor.toArray();
    if (!cursor.isComment()) {
      const kinds = cells.map(kindOf);
      rows.push({ line: cursor.line, cells, kinds, index });
      size += cells.length;
      if (kinds.some(isDatum)) data++;
    } else if (data === 0 && comments.length < 100_000) {
      comments.push(cells.join(table.delimiter || " "));
      const names = [cells[0].replace(/^[#/]+\s*/, "") || "#", ...cells.slice(1)];
      if (names.length > 1) remark = { line: cursor.line, cells: names, kinds: names.map(kindOf), index };
    }
  }
  return { rows, comments, remark, complete: true };
}

/** The row that names a year or date column, with years or dates under it. `Date:, 2020-01-31` is a title. */
function namedHeader(rows: readonly SampleRow[]): number {
  let found = -1;
  let key = -1;
  for (const [i, row] of rows.entries()) {
    if (key >= 0 && isDatum(row.kinds[key])) return found;
    const column = row.cells.findIndex((cell, c) => row.kinds[c] === "text" && !cell.endsWith(":") && isTimeName(cell));
    if (column >= 0 && row.kinds[column + 1] !== "date" && row.cells.length > 1) [found, key] = [i, column];
  }
  return found;
}

/** Without such a header, data start at the first year or date, or else at the first row with all its numbers. */
function firstDataRow(rows: readonly SampleRow[]): number {
  const data = rows.filter((row) => row.kinds.some(isDatum));
  const width = Math.max(0, ...data.map((row) => row.cells.length));
  const numeric: number[] = [];
  for (let column = 0; column < width; column++) {
    const cells = data.filter((row) => isDatum(row.kinds[column]));
    if (cells.length <= data.length / 2) continue;
    const dated = cells.filter((row) => row.kinds[column] === "date").length > cells.length / 2;
    if (width > 1 && (dated || areYears(cells.map((row) => row.cells[column])))) {
      const isData = (row: SampleRow): boolean =>
        isDatum(row.kinds[column]) || startsWithDigit(row.cells[column] ?? "");
      // A lone cell is a title, unless data follow it at once.
      return rows.findIndex((row, i) => isData(row) && (filled(row) > 1 || !rows[i + 1] || isData(rows[i + 1])));
    }
    numeric.push(column);
  }
  const isData = (row: SampleRow): boolean =>
    row.kinds.some(isDatum) && numeric.every((column) => row.kinds[column] !== "text");
  const found = rows.findIndex(isData);
  let first = found < 0 ? rows.findIndex((row) => row.kinds.some(isDatum)) : found;
  while (first > 0 && rows[first - 1].kinds.every((kind) => kind === "missing") && !isRule(rows[first - 1])) first--;
  // `<5` or `12.5*` on the first line is a bad value rather than a header.
  if (first > 0 && filled(rows[first - 1]) === 1 && LIKE_A_VALUE.test(rows[first - 1].cells.join(""))) return first - 1;
  // Under a name such as `flow`, a word is a bad value rather than a second header.
  const isHeading = (row: SampleRow): boolean => row.cells.some((cell) => isValueName(cell) || unitIn(cell));
  if (first > 1 && !isHeading(rows[first - 1]) && !isRule(rows[first - 1])) {
    const above = rows[first - 2];
    if (above.cells.some((cell) => isValueName(cell) && !cell.includes(" ")) || rows[first - 1].kinds.some(isDatum)) {
      if (filled(above) >= filled(rows[first - 1]) && filled(rows[first - 1]) === filled(rows[first])) first--;
    }
  }
  return first;
}

const isRule = (row: SampleRow): boolean => row.cells.every((cell) => /^(?:[-=_:+ ]{3,})?$/.test(cell));
const isUnitRow = (row: SampleRow): boolean =>
  row.cells.every((cell) => cell === "" || /^[([][^([]*[)\]]$/.test(cell) || unitIn(cell) === cell);
/** The row of field widths under the header of a USGS RDB file. */
export const isWidthRow = (cells: readonly string[]): boolean => cells.every((cell) => /^\d*[sdn]$/.test(cell));

/** The rows of a form, `Station: …`, down to a label such as `Values:`. They may hold dates and numbers of their own. */
function countFormRows(rows: readonly SampleRow[]): number {
  if (!rows[0]?.cells[0].includes(":")) return 0;
  const label = /^(?:values|data|valores|datos|dados|valeurs|donnees|werte|daten|valori|dati) ?:$/;
  return rows.slice(0, -1).findLastIndex((row) => filled(row) === 1 && label.test(fold(row.cells[0]))) + 1;
}

export function readHead(table: Table): Head {
  const { rows, comments, remark, complete } = sample(table);
  const form = rows.splice(0, countFormRows(rows));
  if (rows.length === 0)
    throw fileError(table.source, null, comments.length > 0 ? "empty-file/comments" : "empty-file/blank");
  let at = namedHeader(rows);
  let first: number;
  if (at >= 0) {
    const isSubheader = (row: SampleRow): boolean => isWidthRow(row.cells) || !row.cells.some(startsWithDigit);
    for (first = at + 1; first < rows.length && isSubheader(rows[first]) && !rows[first].kinds.some(isDatum); ) first++;
  } else {
    first = firstDataRow(rows);
    at = first - 1;
    while (at >= 0 && (isRule(rows[at]) || (at > 0 && isUnitRow(rows[at])))) at--;
    const narrow = (row: SampleRow): boolean => filled(row) === 1 && row.cells[0] !== "" && filled(rows[first]) > 1;
    if (at >= 0 && narrow(rows[at])) at = -1;
  }
  if (first < 0 || first === rows.length) throw fileError(table.source, null, "no-values/rows");
  const commented = remark?.cells.length === rows[first].cells.length && remark.cells.some(isTimeName);
  return {
    comments,
    titles: [...form, ...rows.slice(0, at < 0 ? first : at)],
    header: at >= 0 ? rows[at] : commented ? remark : undefined,
    subheaders: at < 0 ? [] : rows.slice(at + 1, first).filter((row) => !isRule(row) && !isWidthRow(row.cells)),
    body: rows.slice(first),
    complete,
  };
}
