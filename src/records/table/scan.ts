import type { HydrofreqError, Notice } from "../../errors.js";
import { MAX_ANNUAL_VALUES, MAX_STATIONS, tooLarge } from "../limits.js";
import { dataError, lineList, list, plural, quote } from "../messages.js";
import type { ReadOptions } from "../options.js";
import { isWidthRow } from "./head.js";
import { kindOf, startsWithDigit } from "./kinds.js";
import type { Description, Layout } from "./layout.js";
import { isSummary } from "./names.js";
import type { Rows } from "./rows.js";
import { TimeReader } from "./times.js";
import { ValueReader, Values } from "./values.js";

/** The rows of one station, or of the whole table if it has no station column. */
export interface Group {
  id: string;
  description: Description;
  /** Empty if the table has no years or dates. */
  times: number[];
  /** Where the table has both a year and a date. */
  years: number[];
  lines: number[];
  /** One for each column that was asked for. */
  columns: Values[];
  /** How many rows the format left out, by reason. */
  excluded?: Map<string, number>;
  error?: HydrofreqError;
}

/** One pass over a table, which sorts its rows into stations and sets aside what is not data. */
export class Scan {
  readonly groups = new Map<string, Group>();
  readonly notes: Notice[];
  readonly warnings: Notice[] = [];
  readonly times: TimeReader;
  readonly values: ValueReader;
  readonly layout: Layout;
  readonly dated: boolean;
  private readonly wanted: readonly number[];
  private columns: readonly number[];
  private readonly key: number;
  private readonly rows: Rows;
  private current: Group | undefined;
  private readonly asideLines: number[] = [];
  private readonly asideLabels: string[] = [];
  /** Rows that are harmless below the table but faults within it. */
  private pending: { id: string; fault(): HydrofreqError; warning?: string }[] = [];

  constructor(layout: Layout, columns: readonly number[], options: ReadOptions) {
    this.layout = layout;
    this.wanted = this.columns = columns;
    this.key = layout.year >= 0 ? layout.year : layout.date;
    this.dated = this.key >= 0;
    this.notes = [...layout.notes];
    this.times = new TimeReader(layout, options.dateOrder);
    this.values = new ValueReader(layout, options);
    const rows = layout.table.open();
    this.rows = rows;
    for (let skip = layout.head.body[0].index; skip > 0; skip--) rows.next();
    while (rows.next()) {
      if (rows.isComment()) {
        if (!layout.stableName) this.setAside(rows.cell(0));
      } else if (this.dated) {
        const time = this.times.read(rows);
        if (Number.isNaN(time)) this.readUntimed();
        else this.add(time);
      } else this.readUndated();
    }
    this.finish();
  }

  private groupOf(id: string): Group {
    let group = this.groups.get(id);
    if (!group) {
      if (this.groups.size === MAX_STATIONS)
        throw tooLarge(this.layout.table.source, `it has over ${MAX_STATIONS} stations`);
      group = { id, description: {}, times: [], years: [], lines: [], columns: this.wanted.map(() => new Values()) };
      this.groups.set(id, group);
    }
    return group;
  }

  /** A blank station is the one above it, as merged cells are saved. */
  private stationId(): string {
    return this.rows.cell(this.layout.station) || (this.current?.id ?? "");
  }

  private add(time: number): void {
    const { rows, layout, columns } = this;
    if (this.pending.length > 0) {
      for (const { id, fault } of this.pending) this.groupOf(id).error ??= fault();
      this.pending = [];
    }
    const id = this.stationId();
    const group = this.current?.id === id ? this.current : this.groupOf(id);
    this.current = group;
    const reason = layout.exclude?.(rows);
    if (reason !== undefined) {
      group.excluded ??= new Map();
      group.excluded.set(reason, (group.excluded.get(reason) ?? 0) + 1);
      return;
    }
    if (rows.count > layout.names.length && !layout.stableName) group.error ??= this.surplus();
    if (layout.describe && group.lines.length === 0) group.description = layout.describe(id, rows);
    group.lines.push(rows.line);
    if (this.dated) group.times.push(time);
    else if (group.lines.length > MAX_ANNUAL_VALUES) {
      throw tooLarge(layout.table.source, `it has over ${MAX_ANNUAL_VALUES} annual values`);
    }
    if (layout.year >= 0 && layout.date >= 0) group.years.push(this.times.year);
    for (let i = 0; i < columns.length; i++) {
      const values = group.columns[i];
      this.values.add(values, rows.raw(columns[i]), rows.line);
      if (layout.codes) {
        values.codes ??= [];
        values.codes.push(layout.codes(rows, columns[i]));
      }
    }
  }

  /** A number beyond the last column is usually the rest of a value that its comma split. */
  private surplus(): HydrofreqError | undefined {
    const { rows, layout } = this;
    if (!rows.toArray().slice(layout.names.length).some(startsWithDigit)) return undefined;
    const remedy =
      layout.table.delimiter === ","
        ? "If a number holds a comma, put it in quotes or separate the columns with semicolons."
        : "Remove the extra cells, or name their columns in the header.";
    const cause = `this row has ${rows.count} cells where the table has ${plural(layout.names.length, "column")}.`;
    return dataError("ragged-row", layout.table.source, rows.line, `${cause} ${remedy}`);
  }

  /** A row with no readable year or date: a footer, a repeated header or a fault. */
  private readUntimed(): void {
    const { rows, layout } = this;
    if (rows.isBlank()) return;
    const cells = rows.toArray();
    const text = rows.cell(this.key);
    if (this.isHeader(cells)) return;
    const hasValue = this.columns.some((column) => this.values.isNumber(rows.raw(column)));
    const label = cells.find((cell) => cell !== "") ?? "";
    const { line } = rows;
    const parts = [this.key, layout.month, layout.day]
      .filter((column) => column >= 0)
      .map((column) => rows.cell(column));
    const fault = (): HydrofreqError => {
      const cause = text === "" ? "this row has no year or date" : `${quote(parts.join("-"))} is not a year or a date`;
      return dataError(
        "bad-date",
        layout.table.source,
        line,
        `${cause}. Write it as 1985 or 1985-09-17, or remove the row.`,
      );
    };
    if (startsWithDigit(text) && (hasValue || !/[a-z]{3}.* /i.test(text))) {
      // Tables with 31 days in every month leave the days that do not exist without a value.
      if (hasValue || cells.length === 1) this.groupOf(this.stationId()).error ??= fault();
      else this.setAside(label);
    } else if (
      !hasValue ||
      cells.some((cell, column) => column <= Math.max(this.key, this.columns[0]) && isSummary(cell))
    ) {
      this.setAside(label);
    } else {
      const warning = `Line ${line} (${quote(label)}) has a number but no year or date, and was left out.`;
      if (this.current) this.pending.push({ id: this.stationId(), fault, warning });
      else this.warnings.push({ code: "row-left-out", message: warning });
    }
  }

  private isHeader(cells: readonly string[]): boolean {
    const { names, stableName } = this.layout;
    if (!stableName) return this.wanted.every((column) => cells[column] === names[column] && names[column] !== "");
    if (cells[this.key] !== names[this.key]) return isWidthRow(cells);
    const stable = cells.map(stableName);
    this.columns = this.wanted.map((column) => stable.indexOf(stableName(names[column])));
    return true;
  }

  /** With no years to tell data from a footer, only the label can. */
  private readUndated(): void {
    const { rows, layout } = this;
    if (rows.isBlank()) return;
    let first = 0;
    while (rows.cell(first) === "") first++;
    const label = rows.cell(first);
    if (startsWithDigit(label) || this.values.isMissing(label) || kindOf(label) !== "text") {
      this.add(Number.NaN);
      return;
    }
    const inValues = layout.values.includes(first) || rows.count === 1;
    const isProse = inValues && /[\s:]/.test(label) && !/^[^\s:]+ ?-?[\d.,]+$/.test(label);
    if (!isProse && !(isSummary(label) && (first !== layout.station || !label.includes(" ")))) {
      this.add(Number.NaN);
      return;
    }
    const { line } = rows;
    const cause = `${quote(label)} is not a number, and more values follow it. Remove it, or the rows below it if they are not data.`;
    const id = this.current?.id ?? "";
    if (this.pending.length === 0)
      this.pending.push({ id, fault: () => dataError("not-a-number", layout.table.source, line, cause) });
    this.setAside(label);
  }

  private setAside(label: string): void {
    this.asideLines.push(this.rows.line);
    if (this.asideLabels.length < 4) this.asideLabels.push(quote(label));
  }

  private finish(): void {
    const unlabelled = this.pending.flatMap(({ warning }) => warning ?? []);
    if (unlabelled.length > 0)
      this.warnings.push({ code: "row-left-out", message: list(unlabelled, 5).replaceAll("., ", ". ") });
    if (this.asideLines.length > 0) {
      const labels = this.asideLabels.slice(0, 3).join(", ") + (this.asideLabels.length > 3 ? ", …" : "");
      this.notes.push({
        code: "rows-skipped",
        message: `Left out as not data: ${lineList(this.asideLines)} (${labels}).`,
      });
    }
    this.times.report(this.notes, this.warnings);
  }
}
