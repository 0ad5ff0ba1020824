// Lists with no years that were wrapped to fit a page.

import { notice } from "../../messages/notice.js";
import type { ReadOptions } from "../options.js";
import type { Columns } from "./columns.js";
import type { Head } from "./head.js";
import { areRanks, countUp, isLikeYear } from "./kinds.js";
import type { Reshaped } from "./layout.js";
import type { Row, Table } from "./rows.js";
import { madeFrom } from "./rows.js";

/** Fewer rows than this make no record of each column. */
const FEWEST_ROWS = 5;

/** Whether lines of bare numbers are one list, rather than a record in each column. */
function isWrapped({ header, titles, body }: Head, counts: readonly number[], inNetwork: boolean): boolean {
  if (header)
    return (
      new Set(header.cells).size === 1 &&
      !titles.some(({ cells }) => cells.filter(Boolean).length === header.cells.length)
    );
  const upper = body.slice(0, -1);
  const endsEarly = counts[upper.length] < Math.min(...counts.slice(0, -1));
  const runsOn = upper.every(({ cells }) => cells.at(-1) === "") && body[upper.length].cells.at(-1) !== "";
  const isUneven = body.some(({ cells }, i) => cells.length > body[i - 1]?.cells.length);
  const isSquat = counts[0] > 3 && (body.length < FEWEST_ROWS || (body.length <= counts[0] && !inNetwork));
  return body.length === 1 ? counts[0] >= FEWEST_ROWS : endsEarly || runsOn || isUneven || isSquat;
}

/** A list with no years, typed on one line or wrapped over several. */
export function unwrap(
  table: Table,
  columns: Columns,
  { column }: ReadOptions,
  inNetwork: boolean,
): Reshaped | undefined {
  const { header, body, complete } = columns.head;
  const counts = body.map(({ cells }) => cells.findLastIndex(Boolean) + 1);
  if (!complete || column !== undefined || !isWrapped(columns.head, counts, inNetwork)) return undefined;
  const isKey = (c: number): boolean => {
    const cells = columns.cells(c);
    return (
      columns.mostly(c, "number") &&
      (cells.filter(isLikeYear).length > 0.7 * cells.length || countUp(cells.map(Number)) || areRanks(cells))
    );
  };
  const isLabelled = body.some(({ kinds }) => kinds.includes("text")) || columns.all.some(isKey);
  if (body.some(({ kinds }) => kinds.includes("date")) || (body.length > 1 && isLabelled)) return undefined;
  const rows = (): Row[] => [
    ...(header ? [{ line: header.line, cells: [header.cells[0]] }] : []),
    ...body.flatMap(({ line, cells }, i) => cells.slice(0, counts[i]).map((cell) => ({ line, cells: [cell] }))),
  ];
  const warnings = body.length > 1 ? [notice("wrapped-list", { count: body.length })] : [];
  return { table: madeFrom(table, rows), known: { warnings } };
}
