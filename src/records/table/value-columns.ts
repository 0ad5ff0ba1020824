import type { Columns } from "./columns.js";
import { areRanks, areRowNumbers, isMarredNumber } from "./kinds.js";
import { isMeasured } from "./label-columns.js";
import { isValueName } from "./names.js";

const isWhole = (cell: string): boolean => /^\d+$/.test(cell);

/** Whether the rows go through the same times twice, or their dates through the same years. */
function timesRepeat({ rows: all }: Columns, keys: readonly number[], variable: readonly number[]): boolean {
  if (keys.length === 0) return false;
  const rows = all.filter(({ cells }) => variable.every((column) => cells[column] === all[0].cells[column]));
  const times = rows.map((row) => keys.map((column) => row.cells[column]).join());
  if (new Set(times).size < rows.length) return true;
  const years = times.map((time) => /\d{4}/.exec(time)?.[0]);
  const changes = years.filter((year, i) => year !== years[i - 1]).length;
  return changes > 0.8 * rows.length && new Set(years).size < 0.7 * rows.length;
}

/** The column that parts the rows into stations, and any others that name them too. `keys` hold the times. */
export function findStationColumns(
  columns: Columns,
  keys: readonly number[],
  variable: readonly number[],
): { station: number; aliases: number[] } {
  const { roles, rows } = columns;
  const leads = (c: number): boolean => keys.length > 0 && c < Math.min(...keys);
  // A number at the left that stays the same from row to row, with values to the right of the year.
  const isNumbering = (c: number): boolean =>
    leads(c) &&
    columns.cells(c).every(isWhole) &&
    rows.length > 3 &&
    new Set(columns.cells(c)).size <= rows.length / 2 &&
    columns.all.some((other) => !leads(other) && roles[other] === undefined && columns.mostly(other, "number"));
  // A station has several rows, unless the table is sorted by time and lists very many of them.
  const isRowId = (c: number): boolean =>
    rows.length > 3 && columns.variety(c) === rows.length && columns.variety(...keys) > 2;
  const isLabel = (c: number): boolean =>
    (roles[c] === "id" || (columns.isFree(c) && (columns.mostly(c, "text") || isNumbering(c)))) && !isRowId(c);
  const named = columns.all.filter((c) => roles[c] === "station");
  // Two stations can share a name, but not a number.
  let station = named.find((c) => !columns.mostly(c, "text")) ?? named[0] ?? -1;
  if (station < 0 && columns.all.some(isLabel)) {
    const grouped = timesRepeat(columns, keys, variable);
    station = columns.claim(
      "station",
      (c) =>
        isLabel(c) && (grouped ? !columns.isConstant(c) : columns.isConstant(c) && (roles[c] === "id" || leads(c))),
    );
  }
  const isAlias = (c: number): boolean => c !== station && (roles[c] === "station" || roles[c] === "id");
  return { station, aliases: station < 0 ? [] : columns.all.filter(isAlias) };
}

/** Every column that could hold the values. A doubtful one is listed, so that its neighbour is never read instead. */
export function findValueColumns(columns: Columns, hasStations: boolean): number[] {
  const { names, roles, hasHeader } = columns;
  for (const c of columns.all) {
    // A station may be called Río or Fuente.
    const label = !hasStations && ["id", "other", "remark"].includes(roles[c] ?? "") && columns.mostly(c, "number");
    if (label && !columns.isConstant(c) && !columns.cells(c).every(isWhole)) roles[c] = undefined;
    if (hasStations && !roles[c] && /_(?:id|code)$/i.test(names[c]) && !isMeasured(columns, c)) roles[c] = "other";
  }
  const unclaimed = columns.all.filter((c) => roles[c] === undefined);
  const counts = unclaimed.length > 1 && columns.isFree(0) && areRowNumbers(columns.cells(0));
  const unranked = unclaimed
    .slice(counts ? 1 : 0)
    .filter((c) => !(columns.isFree(c) && columns.head.complete && unclaimed.length > 1 && areRanks(columns.cells(c))));
  const open = unranked.length > 0 ? unranked : unclaimed;
  const isNumeric = (c: number): boolean =>
    names[c] === ""
      ? columns.mostly(c, "number") || (!hasHeader && columns.count(c, "number") > 0)
      : columns.count(c, "number") > columns.count(c, "text");
  const numeric = open.filter(isNumeric);
  const settled = numeric.some((c) => isValueName(names[c]));
  const isSpoilt = (c: number): boolean =>
    !settled &&
    (isValueName(names[c]) || columns.cells(c, "text").filter(isMarredNumber).length >= columns.rows.length / 2);
  // A named column that is empty so far may be a station that starts late.
  const isLate = (c: number): boolean =>
    (numeric.length !== 1 || !columns.head.complete) &&
    names[c] !== "" &&
    columns.count(c, "text") + columns.count(c, "date") + columns.count(c, "clock") === 0;
  const values = open.filter((c) => isNumeric(c) || isSpoilt(c) || isLate(c));
  return values.length > 0 ? values : open.filter((c) => names[c] !== "" || !hasHeader);
}
