import { message } from "../../messages/message.js";
import type { Notice } from "../../messages/notice.js";
import { MAX_ANNUAL_VALUES, MAX_STATIONS, MAX_VALUES, tooLarge } from "../limits.js";
import { DITTO } from "../numbers.js";
import type { ReadOptions } from "../options.js";
import type { Series } from "../series.js";
import type { Group } from "./group.js";
import { addUnit } from "./group.js";
import type { Layout } from "./layout.js";
import { canHideSplit, couldBeSplit, raggedRow } from "./ragged.js";
import type { Rows } from "./rows.js";
import { Store } from "./store.js";
import { Strays } from "./strays.js";
import { TimeReader } from "./times.js";
import { zeroTestOf } from "./value-words.js";
import { ValueReader, Values } from "./values.js";

/** One pass over a table, which sorts its rows into stations and sets aside what is not data. */
export class Scan {
  readonly groups = new Map<string, Group>();
  readonly notes: Notice[];
  readonly warnings: Notice[];
  readonly times: TimeReader;
  readonly values: ValueReader;
  readonly layout: Layout;
  private readonly dated: boolean;
  private readonly rows: Rows;
  private readonly strays: Strays;
  private current: Group | undefined;
  private readonly stored: Record<"times" | "years" | "lines", Store>;
  /** One for each column that was asked for. */
  private readonly numbers: Store[];
  private readonly watched: boolean[];
  private readonly zeroTests: Values["isZero"][];

  constructor(layout: Layout, columns: readonly number[], options: ReadOptions) {
    this.layout = layout;
    this.dated = layout.year >= 0 || layout.date >= 0;
    this.notes = [...layout.notes];
    this.warnings = [...(layout.warnings ?? [])];
    this.watched = columns.map((column) => canHideSplit(layout, column));
    this.zeroTests = columns.map((column) => zeroTestOf(layout, column));
    this.times = new TimeReader(layout, options.dateOrder);
    this.values = new ValueReader(layout, options);
    this.rows = layout.table.open();
    this.strays = new Strays(layout, columns, this.rows, this.values);
    const expected = Math.min(layout.table.countLines?.() ?? 64, Math.ceil(MAX_VALUES / columns.length));
    this.stored = { times: new Store(expected), years: new Store(expected), lines: new Store(expected) };
    this.numbers = columns.map(() => new Store(expected));
    this.readRows();
    this.strays.report(this.notes, this.warnings);
    this.times.report(this.notes, this.warnings);
  }

  /** A station's rows in one of the columns that were asked for, in the order of the file. Throws its error. */
  series({ runs, count, columns, error }: Group, slot: number, label: string, warnings: Notice[]): Series {
    if (error) throw error;
    const { times, years, lines } = this.stored;
    return {
      label,
      times: times.gather(runs, count),
      years: years.gather(runs, count),
      values: this.values.settle(columns[slot], this.numbers[slot].gather(runs, count), warnings),
      lines: lines.gather(runs, count),
      codes: columns[slot].codes ?? [],
    };
  }

  private readRows(): void {
    const { rows, strays } = this;
    for (let skip = this.layout.head.body[0].index; skip > 0; skip--) rows.next();
    while (rows.next()) {
      if (rows.isComment()) strays.comment();
      else if (!this.dated) {
        if (!strays.takeUndated(this.current?.id ?? "")) this.add(Number.NaN);
      } else if (!strays.takeSummary()) {
        const time = this.times.read(rows);
        if (!Number.isNaN(time)) this.add(time);
        else {
          const fault = strays.takeUntimed(this.current && this.stationId());
          if (fault) this.groupOf(this.stationId()).error ??= fault();
        }
      }
    }
  }

  private groupOf(id: string): Group {
    let group = this.groups.get(id);
    if (!group) {
      if (this.groups.size === MAX_STATIONS)
        throw tooLarge(this.layout.table.source, message("excess/stations", { most: MAX_STATIONS }));
      const columns = this.strays.columns.map((_, slot) => new Values(this.zeroTests[slot]));
      const aliases = this.layout.aliases.map((column) => this.rows.cell(column));
      group = { id, description: {}, aliases, runs: [], count: 0, columns };
      this.groups.set(id, group);
    }
    return group;
  }

  /** A blank station is the one above it, as merged cells are saved. So is a ditto mark. */
  private stationId(): string {
    const id = this.rows.cell(this.layout.station);
    const above = this.current?.id ?? "";
    return id === "" || id === above || DITTO.test(id) ? above : id;
  }

  private add(time: number): void {
    const { rows, layout, strays } = this;
    if (strays.pending.length > 0)
      for (const { id, fault } of strays.pending.splice(0)) this.groupOf(id).error ??= fault();
    const id = this.stationId();
    const group = this.current?.id === id ? this.current : this.groupOf(id);
    this.current = group;
    const reason = layout.exclude?.(rows);
    if (reason !== undefined) {
      group.excluded ??= new Map();
      group.excluded.set(reason, (group.excluded.get(reason) ?? 0) + 1);
      return;
    }
    if (rows.count > layout.width || rows.count > layout.names.length) group.error ??= raggedRow(layout, rows);
    if (layout.describe && group.count === 0) group.description = layout.describe(id, rows);
    if (layout.unit >= 0) addUnit(group, rows.cell(layout.unit), layout.table.source, rows.line);
    this.store(group, time);
  }

  private store(group: Group, time: number): void {
    const { rows, layout } = this;
    const { columns } = this.strays;
    const { times, years, lines } = this.stored;
    const { runs } = group;
    if (group.count > 0 && runs[runs.length - 1] === lines.length) runs[runs.length - 1]++;
    else runs.push(lines.length, lines.length + 1);
    lines.push(rows.line);
    if (this.dated) times.push(time);
    if (layout.year >= 0 && layout.date >= 0) years.push(this.times.year);
    for (let i = 0; i < columns.length; i++) {
      const values = group.columns[i];
      const value = this.values.read(values, rows.raw(columns[i]), rows.line, group.count);
      this.numbers[i].push(value);
      if (this.watched[i] && couldBeSplit(value, rows.cell(columns[i] + 1))) {
        values.splits ??= [];
        values.splits.push({ position: group.count, rest: rows.cell(columns[i] + 1) });
      }
      if (layout.codes) {
        values.codes ??= [];
        values.codes.push(layout.codes(rows, columns[i]));
      }
    }
    group.count++;
    const { source } = layout.table;
    if (lines.length * columns.length > MAX_VALUES)
      throw tooLarge(source, message("excess/values", { most: MAX_VALUES }));
    if (!this.dated && group.count > MAX_ANNUAL_VALUES)
      throw tooLarge(source, message("excess/annual-values", { most: MAX_ANNUAL_VALUES }));
  }
}
