// The result of `batch` as CSV: a row a station, under a header that depends on the flags alone.

import type { Notice } from "../../messages/notice.js";
import { type Cell, csvLine } from "../../render/csv.js";
import { GOODNESS_COLUMNS, goodnessCells } from "../../render/goodness.js";
import type { B17cResult } from "../b17c/result.js";
import type { FitResult } from "../fit/result.js";
import type { BatchFormat, BatchOutline, BatchRow } from "./result.js";

const MEASURES = ["standardError", "meanAbsoluteError", "logLikelihood", "aic", "bic"];
const B17C_COLUMNS = ["lowOutliers", "lowOutlierThreshold", "stationSkew", "yearsFitted"];

function figureColumns({ kind, parameters, returnPeriods, values, level, goodness }: BatchOutline): string[] {
  const sides = (count: number): number => (level === null ? 1 : count);
  return [
    ...["n", "zeros", "firstYear", "lastYear"],
    ...returnPeriods.flatMap((period) => ["value", "lower", "upper"].slice(0, sides(3)).map((name) => name + period)),
    ...values.flatMap((value) => ["", "Lower", "Upper"].slice(0, sides(3)).map((end) => `returnPeriod${end}${value}`)),
    ...(level === null ? [] : ["confidence"]),
    ...parameters,
    ...MEASURES,
    ...(goodness ? GOODNESS_COLUMNS : []),
    ...(kind === "b17c" ? B17C_COLUMNS : []),
  ];
}

/** In the order of `figureColumns`. */
function figures(result: FitResult | B17cResult, { parameters, level, goodness }: BatchOutline): Cell[] {
  const { record, fit } = result;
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
  for (const name of parameters) cells.push(result.parameters[name]);
  cells.push(fit.standardError, fit.meanAbsoluteError, fit.logLikelihood, fit.aic, fit.bic);
  if (goodness) cells.push(...goodnessCells(result.goodnessOfFit));
  if ("lowOutliers" in result) {
    cells.push(result.lowOutliers.count, result.lowOutliers.threshold, result.skew.station, result.years.length);
  }
  return cells;
}

/** Numbers as cells. `JSON.stringify` gives the digits of `String` in much less time. */
const numberCells = (cells: readonly Cell[]): string => JSON.stringify(cells).slice(1, -1).replaceAll("null", "");

const textCells = (cells: readonly Cell[]): string => csvLine(cells).slice(0, -1);

const codesOf = (notices: readonly Notice[]): string => notices.map(({ code }) => code).join(" ");

export function batchCsv(outline: BatchOutline): BatchFormat {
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
      const cells: Record<string, Cell> = { ...record, days, error: error.code, message: error.message };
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
