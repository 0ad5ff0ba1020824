import type { Notice } from "../../messages/notice.js";
import { notice } from "../../messages/notice.js";
import type { Message } from "../../messages/wording.js";
import type { Extreme } from "../../sample/extreme.js";
import type { Extraction, PeakFqSettings } from "../record.js";
import { Columns } from "./columns.js";
import { findDateAndYear, findDateColumns, takeDateColumn } from "./date-columns.js";
import type { Head } from "./head.js";
import type { LabelColumns } from "./label-columns.js";
import { findLabelColumns, findRemarkColumns } from "./label-columns.js";
import { fold, unitIn } from "./names.js";
import type { Rows, Table } from "./rows.js";
import { findTimeColumns, type TimeColumns } from "./time-columns.js";
import { findStationColumns, findValueColumns } from "./value-columns.js";

/** What a format knows about one station beyond its values. */
export interface Description {
  name?: string;
  unit?: string;
  /** What values that are already annual are known to be. */
  extreme?: Extreme;
  extraction?: Extraction;
  peakfq?: PeakFqSettings;
}

/** A reason to distrust the values that carry one of these codes. */
export interface CodeWarning {
  codes: readonly string[];
  /** Such as "Affected by regulation". The warning takes its code. */
  reason: Message;
  /** Below this share of the values, a note is enough. */
  from?: number;
}

/** Where a table keeps what. Columns count from 0, and -1 is none. The optional fields are set by known formats. */
export interface Layout extends TimeColumns, LabelColumns {
  table: Table;
  head: Head;
  /** The usual number of cells in a row of data. */
  width: number;
  names: string[];
  units: (string | null)[];
  station: number;
  /** Other columns that name the station. */
  aliases: number[];
  /** Every column that may hold the observations' dates. */
  dates: number[];
  /** The columns that could hold the values. */
  values: number[];
  /** The comments and titles above the table. */
  preamble: string[];
  notes: Notice[];
  warnings?: Notice[];
  /** What the record calls its column, if not by its name in the table. */
  heading?: string;
  /** What the rows, or the headings of a table that was reshaped, say was measured. */
  measured?: string;
  /** The column to read unless another is asked for. */
  preferred?: number;
  /** The words for a code in a column that names the variable. */
  gloss?(cell: string): string | undefined;
  /** What follows from the variable that is read, given its words. */
  forVariable?(measured: string): Partial<Layout>;
  /** The columns whose values are in tenths of their unit. */
  tenths?: readonly number[];
  /** The row's date, where its cell does not tell how much of it is known. */
  dateOf?(rows: Rows): string;
  /** The month that starts each row of a table of years by months. */
  firstMonth?: number;
  /** A column of such a table that sums up its months. */
  summary?: { text: string; statistic: "total" | "mean" };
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
  /** Values with these codes lie outside the systematic record; are not to be used; are zero where the cell is blank. */
  historicCode?: string;
  failedCode?: string;
  dryCode?: string;
  /** For a table whose codes are words: the code above that each stands for, or undefined if it is not known. */
  meaningOf?(code: string): string | undefined;
  /** Why the row is not part of the record, if it is not. Rows are counted by the very object that is returned. */
  exclude?(rows: Rows): Message | undefined;
  /** For formats that repeat the header for each station: what stays the same in a column's name. */
  stableName?(name: string): string;
  /** For a file that stacks several durations: the layout of one. */
  forDuration?(days: number | undefined): Layout;
}

/** A table in a new shape, and what is known of it that its rows no longer show. */
export interface Reshaped {
  table: Table;
  known?: Partial<Layout>;
}

/** Gives each column its job, by its name where that is telling and otherwise by what it holds. */
export function findLayout(table: Table, head: Head, dateColumn?: string): Layout {
  const columns = new Columns(table, head);
  const { names, roles, width } = columns;
  const { source } = table;
  const dates = dateColumn === undefined ? findDateColumns(columns) : [];
  const dateAndYear =
    dateColumn === undefined ? findDateAndYear(columns, dates) : takeDateColumn(columns, source, dateColumn);
  const times = findTimeColumns(columns, source, dateAndYear);
  const labels = findLabelColumns(columns);
  const keys = Object.values(times).filter((column) => column >= 0);
  const { station, aliases } = findStationColumns(columns, keys, labels.variable);
  const values = findValueColumns(columns, station >= 0);
  const remarks = findRemarkColumns(columns, values);
  const units = names.map((name, column) => (roles[column] ? null : unitOf(head, name, column)));
  // A table that labels each row's value has one such column. Its other numbers describe the station.
  const isLong = labels.variable.length > 0 || labels.unit >= 0;
  const preferred =
    isLong && values.length > 1
      ? values.find((c) => /^(?:value|valore?|valeur|wert)\b/.test(fold(names[c])))
      : undefined;
  // Every row consults the layout, and V8 reads an object faster when all its fields were written out.
  const { year, month, day, ordinal, date, clock, minute } = times;
  const { variable, unit, qualifiers } = labels;
  return {
    table,
    head,
    width,
    names,
    units,
    year,
    month,
    day,
    ordinal,
    date,
    clock,
    minute,
    dates,
    station,
    aliases,
    variable,
    unit,
    qualifiers,
    remarks,
    values,
    preferred,
    preamble: [],
    notes: titleNotes(head),
  };
}

export function titleNotes({ titles }: Head): Notice[] {
  return titles.length > 0 ? [notice("title-skipped", { lines: titles.map(({ line }) => line) })] : [];
}

function unitOf(head: Head, name: string, column: number): string | null {
  for (const { cells } of head.subheaders) {
    const cell = cells[column] ?? "";
    const unit = unitIn(cell) ?? /^[([](?!\d+[)\]])(.+)[)\]]$/.exec(cell)?.[1].trim() ?? (cell === "m" ? cell : null);
    if (unit) return unit;
  }
  return unitIn(name);
}
