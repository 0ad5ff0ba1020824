import type { HydrofreqError } from "../../messages/errors.js";
import type { Notice } from "../../messages/notice.js";
import { notice } from "../../messages/notice.js";
import { fileError } from "../errors.js";
import type { Series } from "../series.js";
import { startsWithDigit } from "./kinds.js";
import type { Layout } from "./layout.js";
import { roleOf } from "./names.js";
import type { Rows } from "./rows.js";

/** Whether a value and the cell after it could be the two halves of one number, such as 1,234 or 12,5. */
function holdsSplitNumber({ names, values, width }: Layout, rows: Rows): boolean {
  if (rows.count <= width && rows.cell(names.length) === "") return false;
  return values.some((column) => {
    const pair = `${rows.cell(column)},${rows.cell(column + 1)}`;
    if (rows.count > names.length) return /^-?\d+,\d+(?:\.\d+)?$/.test(pair);
    // Within the header's width, only thousands in a column that is not meant for values are suspect.
    return !values.includes(column + 1) && /^-?\d{1,3},\d{3}(?:\.\d+)?$/.test(pair);
  });
}

/** The fault of a row that has more cells than the header or than most rows, unless they are mere notes beside it. */
export function raggedRow(layout: Layout, rows: Rows): HydrofreqError | undefined {
  const { names, values, table } = layout;
  if (layout.stableName) return undefined;
  const commas = table.delimiter === ",";
  let spills = startsWithDigit(rows.cell(names.length));
  if (values.every((column) => rows.cell(column) === "")) {
    for (let column = names.length; column < rows.count; column++) spills ||= startsWithDigit(rows.cell(column));
  }
  if (!spills && !(commas && holdsSplitNumber(layout, rows))) return undefined;
  const columns = rows.count > names.length ? names.length : layout.width;
  return fileError(table.source, rows.line, "ragged-row/extra", { cells: rows.count, columns, commas });
}

/** A row whose value, with the cell after it, could be one number with an unquoted thousands separator. */
export interface Split {
  position: number;
  /** The would-be second half. */
  rest: string;
}

/** Whether a column is to be watched for numbers that are split and yet leave their row no longer than the others. */
export function canHideSplit(
  { table, names, decimal, year, date, month, day, clock, station }: Layout,
  column: number,
): boolean {
  const next = column + 1;
  return (
    table.delimiter === "," &&
    !decimal &&
    next < names.length &&
    ![year, date, month, day, clock, station].includes(next)
  );
}

export const couldBeSplit = (value: number, rest: string): boolean =>
  value >= 1 &&
  value < 1000 &&
  (rest.length === 3 || rest[3] === ".") &&
  Number.isInteger(value) &&
  /^\d{3}(?:\.\d+)?$/.test(rest);

/** How many times smaller than the usual value the first halves must all be. Small floods are seldom so far below it. */
const SPLIT_RATIO = 20;

/** Warns where the splits are likelier than a column of three-digit numbers. `next` names that column. */
export function warnOfSplits(
  splits: readonly Split[],
  next: string,
  { values, lines }: Series,
  warnings: Notice[],
): void {
  const positions = new Set(splits.map(({ position }) => position));
  const others = values.filter((value, row) => value > 0 && !positions.has(row)).sort();
  const largest = splits.reduce((most, { position }) => Math.max(most, values[position]), 0);
  const tiny = others.length > 0 ? largest * SPLIT_RATIO < others[others.length >> 1] : largest < 10;
  const padded = roleOf(next) === undefined && splits.some(({ rest }) => rest.startsWith("0"));
  if (!tiny && !padded && roleOf(next) !== "remark") return;
  const [{ position, rest }] = splits;
  warnings.push(
    notice("split-number", { value: values[position], rest, lines: [...positions].map((row) => lines[row]) }),
  );
}
