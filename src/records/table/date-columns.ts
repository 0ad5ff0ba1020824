// Which column holds the dates, and which the years.

import { yearOf } from "../calendar.js";
import { choose } from "../choose.js";
import { DateReader } from "../dates.js";
import type { Columns } from "./columns.js";
import { areShortMonths, areSparseYears, areYears, countUp } from "./kinds.js";
import { isWaterYear } from "./names.js";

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

/** `Data` is a date in Portuguese and Italian, `Datum` in German, and `Tag` a day. In English they are not. */
function dropFalseFriends(columns: Columns): void {
  const { roles, names, width } = columns;
  for (const c of columns.all) {
    if (roles[c] === "day" && /^tag$/i.test(names[c]) && !columns.mostly(c, "number") && !columns.mostly(c, "date"))
      roles[c] = undefined;
    if (roles[c] !== "date" || !/^dat[au]/i.test(names[c]) || columns.count(c, "date") > 0) continue;
    const cells = columns.cells(c);
    const leads = c === 0 && width > 1 && !roles.includes("year") && cells.length > 0 && areSerials(cells);
    if (!leads && !areCompactDates(cells)) roles[c] = undefined;
  }
}

/** One date on every row, with no clock or station to tell the rows apart, is that of the gauge or of the download. */
function isFixedDate(columns: Columns, column: number): boolean {
  const tellsRowsApart = (c: number): boolean =>
    ["clock", "station", "id"].includes(columns.roles[c] ?? "") ||
    columns.mostly(c, "clock") ||
    (columns.isFree(c) && columns.mostly(c, "text"));
  return (
    columns.rows.length > 2 &&
    columns.isConstant(column) &&
    !columns.all.some((c) => tellsRowsApart(c) && !columns.isConstant(c))
  );
}

/** The columns whose dates may be those of the observations: they change about as often as any other time does. */
export function findDateColumns(columns: Columns): number[] {
  dropFalseFriends(columns);
  const { roles } = columns;
  const year = roles.indexOf("year");
  const dated = columns.all.filter((c) => {
    if (c === year || (roles[c] && ["other", "station", "remark"].includes(roles[c]))) return false;
    const sparse =
      roles[c] === "date" &&
      year < 0 &&
      columns.count(c, "date") > columns.count(c, "number") + columns.count(c, "text");
    return sparse || columns.mostly(c, "date");
  });
  if (dated.length === 0) return dated;
  const parts = year < 0 ? 0 : columns.variety(year, roles.indexOf("month"), roles.indexOf("day"));
  const most = Math.max(parts, ...dated.map((c) => columns.variety(c)));
  // A dated extreme may be absent in most years, so a column with blanks is not judged by how often it changes.
  const changes = (c: number): boolean => columns.variety(c) > Math.min(most, columns.count(c, "date")) / 2;
  const kept = dated.filter((c) => changes(c) && !isFixedDate(columns, c));
  for (const c of dated) if (!kept.includes(c)) roles[c] = "other";
  return kept;
}

/** The column that `dateColumn` names. It takes the place of every other year and date. */
export function takeDateColumn(columns: Columns, source: string, request: string): [date: number, year: number] {
  const { roles, names } = columns;
  const choices = columns.all.map((c) => ({ item: c, names: [names[c]], position: c + 1 }));
  const [column] = choose(source, "column", request, choices);
  const holdsYears =
    roles[column] === "year" ||
    (columns.mostly(column, "number") && columns.cells(column).every((cell) => +cell <= 2500));
  for (const c of columns.all)
    if (roles[c] === "year" || roles[c] === "date" || columns.mostly(c, "date")) roles[c] = "other";
  roles[column] = holdsYears ? "year" : "date";
  return holdsYears ? [-1, column] : [column, -1];
}

/** `dated` are the columns that hold dates. Without any, numbers may yet be dates or years. */
export function findDateAndYear(columns: Columns, dated: readonly number[]): [date: number, year: number] {
  const { roles } = columns;
  let year = roles.indexOf("year");
  // A series that has a water year too takes its months and days from the calendar one.
  if (roles.includes("month") && dated.length === 0 && year >= 0 && columns.variety(year) < columns.rows.length / 3)
    year = columns.all.find((c) => roles[c] === "year" && !isWaterYear(columns.names[c])) ?? year;
  const full = dated.filter((c) => columns.mostly(c, "date"));
  let date = full.find((c) => roles[c] === "date" || roles[c] === "clock") ?? full[0] ?? dated[0] ?? -1;
  for (const c of dated) roles[c] = "date";
  if (date < 0 && year >= 0 && areCompactDates(columns.cells(year))) return [year, -1];
  if (date < 0 && year < 0) date = roles.indexOf("date");
  if (date < 0 && year < 0)
    date = columns.claim("date", (c) => columns.mostly(c, "text") && areShortMonths(columns.cells(c, "text")));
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
