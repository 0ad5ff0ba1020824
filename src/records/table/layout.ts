import type { Notice } from "../../messages/notice.js";
import { notice } from "../../messages/notice.js";
import type { Message } from "../../messages/wording.js";
import type { Extreme } from "../../sample/extreme.js";
import type { Extraction, PeakFqSettings } from "../record.js";
import { Columns } from "./columns.js";
import type { Head } from "./head.js";
import { unitIn } from "./names.js";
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
export interface Layout extends TimeColumns {
  table: Table;
  head: Head;
  /** The usual number of cells in a row of data. */
  width: number;
  names: string[];
  units: (string | null)[];
  station: number;
  /** Other columns that name the station. */
  aliases: number[];
  /** The column that gives each row's unit. */
  unit: number;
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

/** Gives each column its job, by its name where that is telling and otherwise by what it holds. */
export function findLayout(table: Table, head: Head): Layout {
  const columns = new Columns(head);
  const { names, roles } = columns;
  const times = findTimeColumns(columns, table.source);
  const keys = Object.values(times).filter((column) => column >= 0);
  const { station, aliases } = findStationColumns(columns, keys);
  const values = findValueColumns(columns, station >= 0);
  const above = head.titles.map((row) => row.line);
  const notes = above.length > 0 ? [notice("title-skipped", { lines: above })] : [];
  const units = names.map((name, column) => (roles[column] ? null : unitOf(head, name, column)));
  const unit = roles.indexOf("unit");
  return { table, head, width: columns.width, names, units, ...times, station, aliases, unit, values, notes };
}

function unitOf(head: Head, name: string, column: number): string | null {
  for (const { cells } of head.subheaders) {
    const cell = cells[column] ?? "";
    const unit = unitIn(cell) ?? /^[([](?!\d+[)\]])(.+)[)\]]$/.exec(cell)?.[1].trim() ?? (cell === "m" ? cell : null);
    if (unit) return unit;
  }
  return unitIn(name);
}
