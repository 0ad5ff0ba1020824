// The columns that say what each row's value is: of which variable, in which unit, and how far to be trusted.

import type { Columns } from "./columns.js";
import { namesVariable, quantityNamed } from "./headings.js";
import type { Role } from "./names.js";
import { unitIn } from "./names.js";
import { isTicked, meaningOfWord } from "./quality-words.js";

/** Columns count from 0, and -1 is none. */
export interface LabelColumns {
  /** Together they name the parameter and its statistic. */
  variable: number[];
  unit: number;
  /** Qualification codes. */
  qualifiers: number[];
  /** Other text, in which only known words count. */
  remarks: number[];
}

/** A list of codes is short. A column with more different numbers than this was measured. */
const MOST_CODES = 8;

export function isMeasured(columns: Columns, column: number): boolean {
  const variety = new Set(columns.cells(column)).size;
  const fractional = variety > 1 && columns.cells(column).some((cell) => !Number.isInteger(Number(cell)));
  return variety > MOST_CODES || fractional || (variety === columns.rows.length && variety > 2);
}

/** What the cells of a column with no telling name show it to be. */
function roleShown(columns: Columns, column: number): Role | undefined {
  const cellsOf = (): string[] => columns.rows.map((row) => row.cells[column] ?? "");
  const isTick = (cell = ""): boolean => isTicked(cell) !== undefined;
  if (
    isTick(columns.rows[0]?.cells[column]) &&
    meaningOfWord(columns.names[column]) &&
    cellsOf().every(isTick) &&
    cellsOf().some(Boolean)
  )
    return "quality";
  if (!columns.mostly(column, "text"))
    return /^(?:type?|tipo|kind)$/i.test(columns.names[column]) &&
      columns.mostly(column, "number") &&
      !isMeasured(columns, column)
      ? "quality"
      : undefined;
  const filled = [...new Set(cellsOf())].filter(Boolean);
  if (filled.every((cell) => unitIn(cell) === cell || cell === "m")) return "unit";
  // `rain` beside other words is more likely the cause of a flood.
  const isGauged = (cell: string): boolean =>
    namesVariable(cell) && ["flow", "stage"].includes(quantityNamed(cell) ?? "");
  if (filled.every(namesVariable) || (filled.length <= MOST_CODES && filled.some(isGauged))) return "variable";
  // Where most rows say `good`, the other words qualify their values too, known or not.
  const isMostlyOrdinary = (): boolean =>
    filled.length <= MOST_CODES &&
    cellsOf().filter((cell) => meaningOfWord(cell) === "ordinary").length > columns.rows.length / 2;
  return filled.every(meaningOfWord) || isMostlyOrdinary() ? "quality" : undefined;
}

export function findLabelColumns(columns: Columns): Omit<LabelColumns, "remarks"> {
  const { roles, names } = columns;
  for (const c of columns.all) {
    const role = roles[c];
    if (role === undefined && columns.names.length > 1) roles[c] = roleShown(columns, c);
    else if ((role === "variable" || role === "quality") && columns.mostly(c, "number") && isMeasured(columns, c))
      roles[c] = /^(?:code|flag)s?$/i.test(names[c]) ? "other" : undefined;
  }
  const having = (role: Role): number[] => columns.all.filter((c) => roles[c] === role);
  return { variable: having("variable"), unit: roles.indexOf("unit"), qualifiers: having("quality") };
}

/** What is left once the stations and the values are known, unless it holds numbers. It may lie just beyond the header. */
export function findRemarkColumns(columns: Columns, values: readonly number[]): number[] {
  const isLeft = (c: number): boolean =>
    columns.roles[c] === undefined &&
    columns.rows.some(({ cells, kinds }) => kinds[c] === "text" || cells[c] === "*") &&
    columns.count(c, "number") === 0;
  return [...columns.all, columns.all.length].filter(
    (c) => !values.includes(c) && (columns.roles[c] === "remark" || isLeft(c)),
  );
}
