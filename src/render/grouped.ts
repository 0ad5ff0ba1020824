// A table of figures with their errors, in titled groups of rows.

import { columns, WIDTH } from "./text.js";

/** A cell with its ± under those of the cells above and below. */
function alignErrors(rows: readonly string[][]): string[][] {
  const tail = (cell: string): number => / ±.*/.exec(cell)?.[0].length ?? 0;
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => tail(row[j]))));
  return rows.map((row, i) => (i === 0 ? row : row.map((cell, j) => cell + " ".repeat(widths[j] - tail(cell)))));
}

/** One table, with a group of rows for each thing estimated. A group is a title and a row a method. */
export function grouped(head: string[], groups: readonly { title: string; rows: string[][] }[]): string {
  const lines = columns(alignErrors([head, ...groups.flatMap(({ rows }) => rows)]), "lr").split("\n");
  if (head.length > 3 && lines.some((line) => line.length > WIDTH)) {
    // Too wide for the page: the later columns go below.
    const halves = [(row: string[]) => row.slice(0, 3), (row: string[]) => row.toSpliced(1, 2)];
    const parts = halves.map((half) =>
      grouped(
        half(head),
        groups.map(({ title, rows }) => ({ title, rows: rows.map(half) })),
      ),
    );
    return parts.join("\n\n");
  }
  const body = lines.slice(1);
  return [lines[0], ...groups.flatMap(({ title, rows }) => [title, ...body.splice(0, rows.length)])].join("\n");
}
