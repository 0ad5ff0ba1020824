import { monthNumber, yearOf } from "../calendar.js";
import { DateReader } from "../dates.js";
import { fileError } from "../errors.js";
import type { Columns } from "./columns.js";
import { areSparseYears, areYears, countUp } from "./kinds.js";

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

const dates = new DateReader();
dates.digitsAreDates = true;

/** Such as 19850917, or 198509 where the years run on as values would not. */
function areCompactDates(cells: readonly string[]): boolean {
  if (cells.length === 0 || cells.some((cell) => cell.length < 6)) return false;
  const years = cells.map((cell) => yearOf(dates.read(cell)));
  if (!years.every((year) => year >= 1500 && year <= 2200) || cells.some((cell) => /\D/.test(cell))) return false;
  return cells[0].length >= 8 || (cells.length > 5 && cells[0].length === 6 && areYears(years.map(String)));
}

/** A spreadsheet's days for 1902 to 2100, as they show when a column loses its date format. */
const areSerials = (cells: readonly string[]): boolean =>
  cells.every((cell) => Number.parseInt(cell, 10) > 2500 && Number.parseInt(cell, 10) < 73500);

function findDateAndYear(columns: Columns): [date: number, year: number] {
  const { roles } = columns;
  let year = roles.indexOf("year");
  let date = columns.claim(
    "date",
    (c) => columns.mostly(c, "date") && c !== year && roles[c] !== "other" && roles[c] !== "station",
  );
  if (date < 0 && year >= 0 && areCompactDates(columns.cells(year))) return [year, -1];
  if (date < 0 && year < 0) date = roles.indexOf("date");
  if (date >= 0 || roles.length < 2) return [date, year];

  const namesTime = (c: number): boolean => ["date", "clock", "day", "month"].includes(roles[c] ?? "");
  const open = (c: number): boolean => (columns.isFree(c) || namesTime(c)) && columns.mostly(c, "number");
  date = columns.claim("date", (c) => {
    if (!open(c)) return false;
    const cells = columns.cells(c);
    if (areCompactDates(cells)) return true;
    if (!areSerials(cells)) return false;
    if (year >= 0) return roles[c] === "date";
    return namesTime(c) || (c === 0 && cells.length > 30 && countUp(cells.map(Number)));
  });
  if (date >= 0 || year >= 0) return [date, year];
  year = columns.claim("year", (c) => (open(c) || roles[c] === "id") && areYears(columns.cells(c)));
  if (year < 0) year = columns.claim("year", (c) => c === 0 && open(c) && areSparseYears(columns.cells(c)));
  return [date, year];
}

/** Rows that step through days, months or hours are not annual values, though they name no year. */
function refuseCycles(columns: Columns, source: string): void {
  const { roles, names, rows } = columns;
  const cyclic = columns.all.find((c) => {
    const role = roles[c];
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

export function findTimeColumns(columns: Columns, source: string): TimeColumns {
  const { roles, names, width } = columns;
  const [date, year] = findDateAndYear(columns);
  if (date < 0 && year < 0) refuseCycles(columns, source);
  const within = (c: number, most: number): boolean =>
    columns.cells(c).every((cell) => /^\d\d?$/.test(cell) && +cell <= most);
  // Under no names, or under initials, the month and the day stand next to the year, on one side or the other.
  const fits = (c: number, name: RegExp, most: number): boolean =>
    name.test(names[c] ?? "?") && columns.mostly(c, "number") && within(c, most);
  for (const [m, d] of [
    [year + 1, year + 2],
    [year - 1, year - 2],
    [year - 2, year - 1],
  ]) {
    if (year < 0 || width < 4 || !fits(m, /^m{0,2}$/i, 12) || !fits(d, /^d{0,2}$/i, 31)) continue;
    if (m < year && names[d] === "" && within(d, 12)) continue;
    [roles[m], roles[d]] = ["month", "day"];
    break;
  }
  // Beside a water year, a month does not say in which calendar year it lies.
  const parts = date < 0 && year >= 0 && !/w|h[iy]d/i.test(names[year]);
  const month = parts ? roles.indexOf("month") : -1;
  const day = month < 0 ? -1 : roles.indexOf("day");
  const ordinal =
    parts && month < 0 ? roles.findIndex((role, c) => role === "ordinal" || (role === "day" && !within(c, 31))) : -1;
  const isClock = (c: number): boolean =>
    columns.mostly(c, "clock") || (roles[c] === "clock" && columns.mostly(c, "number"));
  const clock = date < 0 && day < 0 && ordinal < 0 ? -1 : columns.claim("clock", isClock);
  return { year, month, day, ordinal, date, clock, minute: clock < 0 ? -1 : roles.indexOf("minute") };
}
