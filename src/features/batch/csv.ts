// The result of `batch` as CSV: a row a station, under a header that depends on the flags alone.

import type { Notice } from "../../messages/notice.js";
import { type Cell, csvLine } from "../../render/csv.js";
import type { Say } from "../../render/language.js";
import type { BatchFormat, BatchOutline } from "./formats/format.js";
import type { BatchRow, StationResult } from "./result.js";

function figureColumns({ returnPeriods, values, level, csv }: BatchOutline): string[] {
  const sides = (count: number): number => (level === null ? 1 : count);
  return [
    ...["n", "zeros", "firstYear", "lastYear"],
    ...returnPeriods.flatMap((period) => ["value", "lower", "upper"].slice(0, sides(3)).map((name) => name + period)),
    ...values.flatMap((value) => ["", "Lower", "Upper"].slice(0, sides(3)).map((end) => `returnPeriod${end}${value}`)),
    ...(level === null ? [] : ["confidence"]),
    ...csv.flatMap(({ headings }) => headings),
  ];
}

/** In the order of `figureColumns`. */
function figures(result: StationResult, { level, csv }: BatchOutline): Cell[] {
  const { record } = result;
  const cells: Cell[] = [record.n, record.zeros, record.firstYear, record.lastYear];
  for (const { value, lower, upper } of result.quantiles) {
    cells.push(value);
    if (level !== null) cells.push(lower, upper);
  }
  for (const { returnPeriod, lower, upper } of result.rarities) {
    cells.push(returnPeriod);
    if (level !== null) cells.push(lower, upper);
  }
  if (level !== null) cells.push(result.confidence?.level);
  for (const columns of csv) cells.push(...columns.cells(result));
  return cells;
}

/** Numbers as cells. `JSON.stringify` gives the digits of `String` in much less time. */
const numberCells = (cells: readonly Cell[]): string => JSON.stringify(cells).slice(1, -1).replaceAll("null", "");

const textCells = (cells: readonly Cell[]): string => csvLine(cells).slice(0, -1);

const codesOf = (notices: readonly Notice[]): string => notices.map(({ code }) => code).join(" ");

export function batchCsv(say: Say, outline: BatchOutline): BatchFormat {
  const { severalDurations } = outline;
  const header = [
    ...["name", "source", "column", "unit"],
    ...(severalDurations ? ["days"] : []),
    ...["extreme", "distribution", "method", "limits"],
    ...figureColumns(outline),
    ...["notes", "warnings", "error", "message"],
    ...(outline.plots ? ["plot"] : []),
  ];

  function row(result: BatchRow): string {
    if ("error" in result) {
      const { record, days, error } = result;
      const cells: Record<string, Cell> = { ...record, days, error: error.code, message: say.notice(error) };
      return csvLine(header.map((name) => cells[name]));
    }
    const { record, days, extreme, distribution, method, confidence, warnings } = result;
    // Only the record's cells hold the user's text. Names of fits and codes need no quoting.
    const station = textCells([record.name, record.source, record.column, record.unit]);
    const model = `${severalDurations ? `${days},` : ""}${extreme},${distribution},${method},${confidence?.method ?? ""}`;
    const end = outline.plots ? `,${csvLine([result.plot])}` : "\n";
    const notices = `${codesOf(record.notes)},${codesOf(warnings)}`;
    return `${station},${model},${numberCells(figures(result, outline))},${notices},,${end}`;
  }

  return { head: csvLine(header), row, separator: "" };
}
