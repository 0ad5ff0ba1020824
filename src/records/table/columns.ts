import { columnNames } from "./column-names.js";
import type { Head, SampleRow } from "./head.js";
import { commonest, isDatum, type Kind } from "./kinds.js";
import { isValueName, type Role, roleOf } from "./names.js";
import type { Table } from "./rows.js";

/** The columns of a table's first rows, while their jobs are being found. */
export class Columns {
  readonly head: Head;
  readonly rows: SampleRow[];
  /** The usual number of cells in a row. */
  readonly width: number;
  readonly names: string[];
  readonly hasHeader: boolean;
  /** At first what the names tell, and then what is claimed. */
  readonly roles: (Role | undefined)[];
  readonly all: number[];
  private readonly tallies: Record<Kind, number>[] = [];

  constructor({ delimiter }: Table, head: Head) {
    this.head = head;
    this.rows = head.body.filter((row) => row.kinds.some(isDatum));
    this.width = commonest(this.rows.map((row) => row.cells.length));
    const names = columnNames(head, this.width, delimiter);
    this.hasHeader = names.length > 0;
    // Cells beyond a header make no column: `1985,12,5` under `year,flow` must not pass.
    this.names = this.hasHeader ? names : Array(this.width).fill("");
    this.roles = this.names.map(roleOf);
    this.all = this.names.map((_, column) => column);
  }

  cells(column: number, kind: Kind = "number"): string[] {
    const cells: string[] = [];
    for (const row of this.rows) if (row.kinds[column] === kind) cells.push(row.cells[column]);
    return cells;
  }

  count(column: number, kind: Kind): number {
    if (column < 0) return 0;
    let tally = this.tallies[column];
    if (!tally) {
      tally = { missing: 0, number: 0, date: 0, clock: 0, text: 0 };
      for (const { kinds } of this.rows) if (column < kinds.length) tally[kinds[column]]++;
      this.tallies[column] = tally;
    }
    return tally[kind];
  }

  mostly(column: number, kind: Kind): boolean {
    return this.count(column, kind) > this.rows.length / 2;
  }

  /** How many different things these columns say, taken together. */
  variety(...columns: number[]): number {
    return new Set(this.rows.map(({ cells }) => columns.map((column) => cells[column]).join())).size;
  }

  isConstant(column: number): boolean {
    return this.rows.every((row) => row.cells[column] === this.rows[0].cells[column]);
  }

  /** Whether the column has no job yet, and its name suggests none. */
  isFree(column: number): boolean {
    return this.roles[column] === undefined && !isValueName(this.names[column]);
  }

  /** Gives the job to the first column that passes the test; -1 if none does. */
  claim(role: Role, test: (column: number) => boolean): number {
    const column = this.all.findIndex(test);
    if (column >= 0) this.roles[column] = role;
    return column;
  }
}
