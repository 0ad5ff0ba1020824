import { monthNumber } from "../calendar.js";
import { fileError } from "../errors.js";
import type { Columns } from "./columns.js";
import { countUp } from "./kinds.js";
import { isWaterYear } from "./names.js";

/** Where a table keeps its times. Columns count from 0, and -1 is none. */
export interface TimeColumns {
  year: number;
  month: number;
  day: number;
  /** Day of the year. */
  ordinal: number;
  date: number;
  clock: number;
  minute: number;
}

/** `1985.042, 1985.125`: even steps of less than a year. */
function areFractionalYears(cells: readonly string[]): boolean {
  const timeAt = (row: number): number => Number(cells[row]?.replace(",", "."));
  const step = timeAt(1) - timeAt(0);
  if (!(cells.length > 11 && timeAt(0) > 1500 && timeAt(0) < 2200 && step > 0 && step < 0.6)) return false;
  return cells.every((_, row) => row === 0 || Math.abs(timeAt(row) - timeAt(row - 1) - step) < step / 2);
}

/** Rows that step through days, months or hours are not annual values, though they name no year. */
function refuseCycles(columns: Columns, source: string): void {
  const { roles, names, rows } = columns;
  const cyclic = columns.all.find((c) => {
    const role = roles[c];
    if (names.length > 1 && areFractionalYears(columns.cells(c))) return true;
    const months = (): number[] =>
      columns.cells(c, "text").map((cell) => monthNumber(/[a-z]+/i.exec(cell)?.[0] ?? "") || Number.NaN);
    if (role === "day" || role === "ordinal" || role === "month") {
      return countUp(columns.cells(c).map(Number)) || countUp(months());
    }
    if (role !== "clock") return columns.mostly(c, "text") && countUp(months());
    // Seconds since 1970, as loggers write them.
    return columns.mostly(c, "clock") || columns.cells(c).some((cell) => /^\d{9}/.test(cell));
  });
  if (cyclic === undefined) return;
  throw fileError(source, rows[0].line, "not-annual/cycle", { column: names[cyclic] || cyclic + 1 });
}

export function findTimeColumns(columns: Columns, source: string, [date, year]: [number, number]): TimeColumns {
  const { roles, names, width } = columns;
  if (date < 0 && year < 0) refuseCycles(columns, source);
  const within = (c: number, most: number): boolean =>
    columns.cells(c).every((cell) => /^\d\d?$/.test(cell) && +cell <= most);
  const cycles = (c: number, most: number): boolean =>
    roles[c] === undefined &&
    within(c, most) &&
    countUp(columns.cells(c).map(Number)) &&
    columns.variety(year) < columns.rows.length / 3;
  // The month and the day stand next to the year, on one side or the other. Under names of an unknown language, they
  // must be seen to run through the calendar.
  const fits = (c: number, name: RegExp, most: number): boolean =>
    name.test(names[c] ?? "?") && columns.mostly(c, "number") && within(c, most);
  const areMonthAndDay = (m: number, d: number): boolean =>
    (fits(m, /^m{0,2}$/i, 12) && fits(d, /^d{0,2}$/i, 31)) ||
    (fits(m, /./, 12) && !roles[m] && cycles(d, 31) && !within(d, 12));
  for (const [m, d] of [
    [year + 1, year + 2],
    [year - 1, year - 2],
    [year - 2, year - 1],
  ]) {
    if (year < 0 || width < 4 || !areMonthAndDay(m, d)) continue;
    if (m < year && names[d] === "" && within(d, 12)) continue;
    [roles[m], roles[d]] = ["month", "day"];
    break;
  }
  const cyclic = [year + 1, year - 1].find((c) => year >= 0 && width > 2 && cycles(c, 12) && columns.variety(c) === 12);
  if (cyclic !== undefined && !roles.includes("month")) roles[cyclic] = "month";
  // Beside a water year, a month does not say in which calendar year it lies.
  const parts = date < 0 && year >= 0 && !isWaterYear(names[year]);
  const month = parts ? roles.indexOf("month") : -1;
  const day = month < 0 ? -1 : roles.indexOf("day");
  const ordinal =
    parts && month < 0 ? roles.findIndex((role, c) => role === "ordinal" || (role === "day" && !within(c, 31))) : -1;
  const isClock = (c: number): boolean =>
    columns.mostly(c, "clock") || (roles[c] === "clock" && columns.mostly(c, "number"));
  const clock = date < 0 && day < 0 && ordinal < 0 ? -1 : columns.claim("clock", isClock);
  return { year, month, day, ordinal, date, clock, minute: clock < 0 ? -1 : roles.indexOf("minute") };
}
