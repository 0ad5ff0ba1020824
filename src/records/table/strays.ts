import type { HydrofreqError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import type { Notice } from "../../messages/notice.js";
import { notice } from "../../messages/notice.js";
import { fileError } from "../errors.js";
import { MAX_STRAYS, tooLarge } from "../limits.js";
import { isWidthRow } from "./head.js";
import { kindOf, startsWithDigit } from "./kinds.js";
import type { Layout } from "./layout.js";
import { fold, isSummary, roleOf } from "./names.js";
import type { Rows } from "./rows.js";
import type { ValueReader } from "./values.js";

/** A row that has a number, but no year or date. */
interface Untimed {
  line: number;
  label: string;
}

/** Judges the rows among a table's data that may be something else: comments, footers, repeated headers or faults. */
export class Strays {
  /** Where the columns that were asked for now lie. A repeated header can move them. */
  columns: readonly number[];
  /** Rows that are harmless below the table, but faults of the station `id` if more data follow. */
  readonly pending: { id: string; fault(): HydrofreqError; untimed?: Untimed }[] = [];
  private readonly layout: Layout;
  private readonly wanted: readonly number[];
  private readonly rows: Rows;
  private readonly values: ValueReader;
  private readonly key: number;
  /** Whether the first column holds no text of its own, so that a word there labels the row. */
  private readonly hasMargin: boolean;
  private readonly lines: number[] = [];
  private readonly labels: string[] = [];
  /** In a lone column, a blank line that has values below it may stand for a missing one. */
  private readonly blanks: number[] = [];
  private innerBlanks = 0;
  private total = 0;
  private firstFault: (() => HydrofreqError) | undefined;
  private readonly early: Untimed[] = [];

  constructor(layout: Layout, columns: readonly number[], rows: Rows, values: ValueReader) {
    this.layout = layout;
    this.wanted = this.columns = columns;
    this.rows = rows;
    this.values = values;
    this.key = layout.year >= 0 ? layout.year : layout.date;
    this.hasMargin = this.key > 0 && layout.station !== 0 && layout.head.body[0].kinds[0] !== "text";
  }

  comment(): void {
    if (!this.layout.stableName) this.setAside(this.rows.cell(0));
  }

  /** A mean that was filled across the table has a mean year too. */
  takeSummary(): boolean {
    if (!this.hasMargin) return false;
    const label = this.rows.cell(0);
    if (label === "" || startsWithDigit(label) || !isSummary(label)) return false;
    this.setAside(label);
    return true;
  }

  /** Takes a row with no readable year or date, and gives its fault if it has one. `id` is undefined above the data. */
  takeUntimed(id: string | undefined): (() => HydrofreqError) | undefined {
    const { rows, layout, key } = this;
    if (rows.isBlank()) return undefined;
    const cells = rows.toArray();
    if (this.isHeader(cells)) return undefined;
    const { line } = rows;
    const text = rows.cell(key);
    const written = [key, layout.month, layout.day, layout.ordinal].flatMap((column) => cells[column] ?? []).join("-");
    const fault = (): HydrofreqError =>
      fileError(layout.table.source, line, "bad-date/unreadable", { text: text && written });
    const hasValue = this.columns.some((column) => this.values.isNumber(rows.raw(column)));
    const label = cells.find((cell) => cell !== "") ?? "";
    const summary = cells.slice(0, Math.max(key, this.columns[0]) + 1).some((cell, column) => {
      const isName = column === layout.station && startsWithDigit(text) && !/^\d+[.,]\d+$/.test(text);
      return !isName && isSummary(cell);
    });
    if (id !== undefined && roleOf(text) && fold(text) === fold(layout.names[key]) && cells.length > 1) {
      this.pending.push({ id, fault: () => fileError(layout.table.source, line, "several-tables/below") });
      this.setAside(label);
    } else if (summary) this.setAside(label);
    else if (!hasValue) {
      // Cut off from its value by a wrong delimiter. Otherwise a footnote, or 30 February in a table of 31-day months.
      if (startsWithDigit(text) && cells.length === 1 && !/[a-z]{3}.* |^\d\d?[.)]? [a-z]{4}/i.test(text))
        return this.count(fault);
      this.setAside(label);
    } else if (startsWithDigit(text)) return this.count(fault);
    else {
      this.count(fault);
      if (id === undefined) this.early.push({ line, label });
      else this.pending.push({ id, fault, untimed: { line, label } });
    }
    return undefined;
  }

  /** Takes the row unless it is data. With no years to tell data from a footer, only the label can. */
  takeUndated(id: string): boolean {
    const { rows, layout } = this;
    if (rows.isBlank()) {
      if (layout.width === 1 && this.blanks.length < MAX_STRAYS) this.blanks.push(rows.line);
      return true;
    }
    let first = 0;
    while (rows.cell(first) === "") first++;
    const label = rows.cell(first);
    if (startsWithDigit(label) || this.values.isMissing(label) || kindOf(label) !== "text") {
      const beside = layout.names[first + 1] ? "" : rows.cell(first + 1);
      if (beside !== "" && first + 1 !== layout.station && isSummary(beside)) return this.takeFooter(beside, id);
      this.innerBlanks = this.blanks.length;
      return false;
    }
    if (this.isHeader(rows.toArray())) return true;
    const inValues = layout.values.includes(first) || rows.count === 1;
    const isProse = inValues && /[\s:]|^[`=_~]{3}/.test(label) && !/^[^\s:]+ ?-?[\d.,]+$/.test(label);
    if (!isProse && !(isSummary(label) && (first !== layout.station || !label.includes(" ")))) return false;
    return this.takeFooter(label, id);
  }

  private takeFooter(label: string, id: string): true {
    const { layout } = this;
    const { line } = this.rows;
    if (this.pending.length === 0)
      this.pending.push({
        id,
        fault: () => fileError(layout.table.source, line, "not-a-number/label", { text: label }),
      });
    this.setAside(label);
    return true;
  }

  private isHeader(cells: readonly string[]): boolean {
    const { names, stableName, head } = this.layout;
    const written = head.header?.cells ?? [];
    const isSame = (column: number): boolean =>
      [names[column], written[column]].some((name) => name && fold(name) === fold(cells[column] ?? ""));
    if (!stableName) return this.wanted.every(isSame);
    if (cells[this.key] !== names[this.key]) return isWidthRow(cells);
    const stable = cells.map(stableName);
    this.columns = this.wanted.map((column) => stable.indexOf(stableName(names[column])));
    return true;
  }

  /** A file with so many rows that are not data is refused whole, for its first fault if it has one. */
  private count(fault?: () => HydrofreqError): (() => HydrofreqError) | undefined {
    this.firstFault ??= fault;
    if (++this.total <= MAX_STRAYS) return fault;
    throw this.firstFault?.() ?? tooLarge(this.layout.table.source, message("excess/other-rows", { most: MAX_STRAYS }));
  }

  private setAside(label: string): void {
    this.count();
    this.lines.push(this.rows.line);
    if (this.labels.length < 3) this.labels.push(label);
  }

  /** What was left out, once every row is read. */
  report(notes: Notice[], warnings: Notice[]): void {
    const { lines, labels } = this;
    const untimed = [...this.early, ...this.pending.flatMap((row) => row.untimed ?? [])];
    if (untimed.length > 0)
      warnings.push(notice("row-left-out", { lines: untimed.map(({ line }) => line), label: untimed[0].label }));
    if (this.innerBlanks > 0) notes.push(notice("blank-lines", { lines: this.blanks.slice(0, this.innerBlanks) }));
    if (lines.length > 0) notes.push(notice("rows-skipped", { lines, labels }));
  }
}
