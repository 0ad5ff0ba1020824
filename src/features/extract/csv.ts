import { EXTRACTED_COLUMNS } from "../../records/formats/extracted.js";
import { type Cell, csvTable } from "../../render/csv.js";
import type { ExtractResult } from "./result.js";

/** Every row says how it was extracted, so that the file needs no preamble and survives sorting and filtering. */
export function extractCsv({ series }: ExtractResult): string {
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
