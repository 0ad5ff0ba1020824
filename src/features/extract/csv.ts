import { EXTRACTED_COLUMNS } from "../../records/formats/extracted.js";
import { type Cell, csvTable } from "../../render/csv.js";
import { withUnit } from "../../render/language.js";
import type { ExtractedSeries, ExtractResult } from "./result.js";

/** A row for each year, with its value for each of the series. */
function yearRows(series: readonly ExtractedSeries[]): [year: number | null, ...values: (number | null)[]][] {
  const years = [...new Set(series.flatMap(({ values }) => values.map(({ year }) => year)))].sort(
    (a, b) => (a ?? 0) - (b ?? 0),
  );
  return years.map((year) => [
    year,
    ...series.map(({ values }) => values.find((one) => one.year === year)?.value ?? null),
  ]);
}

/** Rain maxima are written as people keep them and as `idf` reads them, with a column for each duration. */
function durationsCsv(series: readonly ExtractedSeries[]): string {
  return csvTable([
    ["year", ...series.map(({ label = "", record }) => withUnit(label, record.unit))],
    ...yearRows(series),
  ]);
}

/** Every row says how it was extracted, so that the file needs no preamble and survives sorting and filtering. */
export function extractCsv({ series }: ExtractResult): string {
  if (series[0].label) return durationsCsv(series);
  const rows = series.flatMap(({ record: { name, unit, extraction }, values }) =>
    values.map(({ year, value, date, codes }) => {
      const cells: Record<(typeof EXTRACTED_COLUMNS)[number], Cell> = {
        year,
        value,
        date,
        station: name,
        unit,
        extreme: extraction.extreme,
        days: extraction.days,
        aggregate: extraction.aggregate,
        year_start: extraction.yearStart,
        months: extraction.months?.join(" "),
        codes: codes.join(" "),
      };
      return EXTRACTED_COLUMNS.map((column) => cells[column]);
    }),
  );
  return csvTable([EXTRACTED_COLUMNS, ...rows]);
}
