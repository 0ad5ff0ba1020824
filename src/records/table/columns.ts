import type { Head, SampleRow } from "./head.js";
import { areRowNumbers, commonest, isDatum, type Kind } from "./kinds.js";
import { isValueName, type Role, roleOf, unitIn } from "./names.js";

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

  constructor(head: Head) {
    this.head = head;
    this.rows = head.body.filter((row) => row.kinds.some(isDatum));
    this.width = commonest(this.rows.map((row) => row.cells.length));
    const names = columnNames(head, this.width);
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
    let count = 0;
    for (const row of this.rows) if (row.kinds[column] === kind) count++;
    return count;
  }

  mostly(column: number, kind: Kind): boolean {
    return this.count(column, kind) > this.rows.length / 2;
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
