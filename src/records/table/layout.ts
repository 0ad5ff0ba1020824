import type { Notice } from "../../errors.js";
import { yearOf } from "../calendar.js";
import { DateReader } from "../dates.js";
import { lineList } from "../messages.js";
import type { Extraction, Extreme } from "../record.js";
import { commonest } from "./aligned.js";
import type { Head, SampleRow } from "./head.js";
import { areRowNumbers, areYears, isDatum, type Kind } from "./kinds.js";
import { isValueName, type Role, roleOf, unitIn } from "./names.js";
import type { Rows, Table } from "./rows.js";

/** What a format knows about one station beyond its values. */
export interface Description {
  name?: string;
  unit?: string;
  /** What values that are already annual are known to be. */
  extreme?: Extreme;
  extraction?: Extraction;
}

/** A reason to distrust the values that carry one of these codes. */
export interface CodeWarning {
  codes: readonly string[];
  code: string;
  /** Such as "Affected by regulation", which a count of the values follows. */
  text: string;
}

/** Where a table keeps what. Columns count from 0, and -1 is none. The optional fields are set by known formats. */
export interface Layout {
  table: Table;
  head: Head;
  names: string[];
  units: (string | null)[];
  year: number;
  month: number;
  day: number;
  /** Day of the year. */
  ordinal: number;
  date: number;
  clock: number;
  station: number;
  /** The columns that could hold the values. */
  values: number[];
  notes: Notice[];
  /** The column to read unless another is asked for. */
  preferred?: number;
  /** Set where the format has itself acted on the request for a column. */
  columnChosen?: boolean;
  /** Set where the format fixes it. */
  decimal?: "point";
  missing?: readonly string[];
  /** The month in which the agency's year starts, for dated annual values. */
  yearStart?: number;
  yearNamedFor?: "starts";
  /** Called on each station's first row that is not excluded. */
  describe?(id: string, rows: Rows): Description;
  /** The row's qualification codes, joined by commas. */
  codes?(rows: Rows, column: number): string;
  codeWarnings?: readonly CodeWarning[];
  historicCode?: string;
  /** Why the row is not part of the record, if it is not. */
  exclude?(rows: Rows): string | undefined;
  /** For formats that repeat the header for each station: what stays the same in a column's name. */
  stableName?(name: string): string;
  /** For a file that stacks several durations: the layout of one. */
  forDuration?(days: number | undefined): Layout;
}

/** A name above a unit, as in `,Gasto` over `Año,(m3/s)`, belongs to the header. */
function columnNames(head: Head, width: number): string[] {
  const cells = head.header?.cells ?? [];
  // R writes no name over its row numbers.
  const shifted = cells.length === width - 1 && areRowNumbers(head.body.map((row) => row.cells[0]));
  const above = head.titles.at(-1)?.cells ?? [];
  return (shifted ? ["", ...cells] : cells).map((cell, column) => {
    const name = cell.replace(/\s+/g, " ");
    const bare = name === "" || name.startsWith("(") || unitIn(name) === name;
    const upper = above.length === cells.length && column > 0 && bare ? above[column] : "";
    return `${upper} ${name}`.trim() || (head.subheaders[0]?.cells[column] ?? "");
  });
}

function unitOf(head: Head, name: string, column: number, unitColumn: number): string | null {
  for (const { cells } of head.subheaders) {
    const cell = cells[column] ?? "";
    const unit = unitIn(cell) ?? /^[([](.+)[)\]]$/.exec(cell)?.[1].trim() ?? (cell === "m" ? cell : null);
    if (unit) return unit;
  }
  return unitIn(name) ?? (head.body[0].cells[unitColumn] || null);
}

function isCompactDate(cell: string): boolean {
  const year = cell.length >= 8 ? yearOf(new DateReader().read(cell)) : 0;
  return year >= 1500 && year <= 2200;
}

/** Gives each column its job, by its name where that is telling and otherwise by what it holds. */
export function findLayout(table: Table, head: Head): Layout {
  const data = head.body.filter((row) => row.kinds.some(isDatum));
  const width = commonest(data.map((row) => row.cells.length));
  const names = columnNames(head, width);
  const labelled = names.length;
  // Columns beyond the header count only where they hold no numbers: `1985,12,5` under `year,flow` must not pass.
  if (labelled === 0) while (names.length < width) names.push("");
  const roles: (Role | undefined)[] = names.map(roleOf);
  const columns = names.map((_, column) => column);
  const having = (column: number, kind: Kind): SampleRow[] => data.filter((row) => row.kinds[column] === kind);
  const mostly = (column: number, kind: Kind): boolean => having(column, kind).length > data.length / 2;
  const cellsOf = (column: number): string[] => having(column, "number").map((row) => row.cells[column]);
  const free = (column: number): boolean => roles[column] === undefined && !isValueName(names[column]);
  const claim = (role: Role, test: (column: number) => boolean): number => {
    const column = columns.findIndex(test);
    if (column >= 0) roles[column] = role;
    return column;
  };

  let year = roles.indexOf("year");
  let date = claim("date", (c) => mostly(c, "date") && c !== year && roles[c] !== "other" && roles[c] !== "station");
  if (date < 0 && year < 0) date = roles.indexOf("date");
  if (date < 0 && names.length > 1) {
    const open = (c: number): boolean =>
      (free(c) || roles[c] === "date" || roles[c] === "clock") && mostly(c, "number");
    date = claim("date", (c) => open(c) && cellsOf(c).every(isCompactDate));
    if (date < 0 && year < 0) year = claim("year", (c) => (open(c) || roles[c] === "id") && areYears(cellsOf(c)));
  }
  const within = (c: number, most: number): boolean =>
    cellsOf(c).every((cell) => /^\d\d?$/.test(cell) && +cell <= most);
  if (labelled === 0 && year >= 0 && width > year + 3 && within(year + 1, 12) && within(year + 2, 31)) {
    [roles[year + 1], roles[year + 2]] = ["month", "day"];
  }
  // Beside a water year, a month does not say in which calendar year it lies.
  const parts = date < 0 && year >= 0 && !/w|h[iy]d/i.test(names[year]);
  const month = parts ? roles.indexOf("month") : -1;
  const day = month < 0 ? -1 : roles.indexOf("day");
  const clock =
    date < 0 && day < 0
      ? -1
      : claim("clock", (c) => mostly(c, "clock") || (roles[c] === "clock" && mostly(c, "number")));

  const keys = [year, month, day, date, clock].filter((column) => column >= 0);
  const repeats = (cells: string[]): boolean => new Set(cells).size < cells.length;
  const timesRepeat = (): boolean =>
    keys.length > 0 && repeats(data.map((row) => keys.map((column) => row.cells[column]).join()));
  const isLabel = (c: number): boolean => roles[c] === "id" || (free(c) && mostly(c, "text"));
  const constant = (c: number): boolean => data.every((row) => row.cells[c] === data[0].cells[c]);
  let station = roles.indexOf("station");
  if (station < 0 && columns.some(isLabel)) {
    const grouped = timesRepeat();
    const leads = (c: number): boolean => keys.length > 0 && c < keys[0] && constant(c);
    station = claim(
      "station",
      (c) => isLabel(c) && (grouped ? !constant(c) : roles[c] === "id" ? constant(c) : leads(c)),
    );
  }

  const open = columns.filter((column) => roles[column] === undefined);
  const counting = (c: number): boolean => open.length > 1 && c === 0 && free(c) && areRowNumbers(cellsOf(c));
  const numeric = (c: number): boolean =>
    names[c] === ""
      ? mostly(c, "number") || (labelled === 0 && cellsOf(c).length > 0)
      : cellsOf(c).length > having(c, "text").length;
  let values = open.filter((column) => numeric(column) && !counting(column));
  if (values.length !== 1 || !head.complete) {
    // A named column that is empty so far may be a station that starts late.
    const blank = (c: number): boolean => names[c] !== "" && having(c, "text").length + having(c, "date").length === 0;
    values = open.filter((column) => (numeric(column) || blank(column)) && !counting(column));
  }
  if (values.length === 0)
    values = open.filter((column) => !counting(column) && (names[column] !== "" || labelled === 0));

  const above = head.titles.map((row) => row.line);
  const notes =
    above.length > 0 ? [{ code: "title-skipped", message: `Not read: ${lineList(above)}, above the table.` }] : [];
  const unitColumn = roles.indexOf("unit");
  const units = names.map((name, column) => (roles[column] ? null : unitOf(head, name, column, unitColumn)));
  const ordinal = parts && month < 0 ? roles.indexOf("ordinal") : -1;
  return { table, head, names, units, year, month, day, ordinal, date, clock, station, values, notes };
}
