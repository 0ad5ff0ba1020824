import { readHead } from "../table/head.js";
import { findLayout, type Layout } from "../table/layout.js";
import { type Row, tableOf } from "../table/rows.js";

/** The layout of a format whose reader makes the rows itself, under these column names. */
export function layoutOfRows(source: string, names: string[], rows: () => Iterable<Row>): Layout {
  const table = tableOf(function* () {
    yield { line: 0, cells: names };
    yield* rows();
  }, source);
  return { ...findLayout(table, readHead(table)), decimal: "point" };
}

/** A station's number and its name, as far as they are known. */
export function stationName(...parts: (string | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(" ") || undefined;
}
