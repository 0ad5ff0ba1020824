import type { Notice } from "../../messages/notice.js";
import { EXTRACTED_COLUMNS } from "../../records/formats/extracted.js";
import type { DroppedYear, Extraction, Observation } from "../../records/record.js";
import type { RecordSummary } from "../../records/summary.js";
import { type Cell, csvTable } from "../../render/csv.js";
import { commonFormat } from "../../render/figures.js";
import { speaker } from "../../render/language.js";
import { labelled, recordOrigin } from "../../render/record.js";
import { columns, page, shorten } from "../../render/text.js";

/** One station's extremes for one duration. */
export interface ExtractedSeries {
  record: RecordSummary & { extraction: Extraction };
  values: Omit<Observation, "line">[];
  droppedYears: readonly DroppedYear[];
  warnings: readonly Notice[];
}

/** Every row says how it was extracted, so that the file needs no preamble and survives sorting and filtering. */
export function extractCsv(series: readonly ExtractedSeries[]): string {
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

function seriesTable({ record, values }: ExtractedSeries): string[] {
  const { extreme, days, aggregate } = record.extraction;
  const figure = commonFormat(values.map(({ value }) => value));
  const quantity = (days === null ? "" : `${days}-day ${aggregate}, `) + (extreme === "max" ? "highest" : "lowest");
  const header = [
    "Year",
    quantity[0].toUpperCase() + quantity.slice(1),
    (days ?? 1) > 1 ? "Last day" : "Date",
    values.some(({ codes }) => codes.length > 0) ? "Codes" : "",
  ];
  const rows = values.map(({ year, value, date, codes }) => [
    String(year),
    figure(value),
    date ?? "",
    shorten(codes.join(" "), 30),
  ]);
  const brief = [
    recordOrigin(speaker("en"), record),
    ...(record.unit === null ? [] : [labelled(speaker("en"), "Unit", record.unit)]),
    labelled(speaker("en"), "Years", record.yearConvention ?? ""),
    ...record.notes.map(({ message }) => labelled(speaker("en"), "Note", message)),
  ];
  return [brief.join("\n"), columns([header, ...rows], "rrl")];
}

export function extractTable(series: readonly ExtractedSeries[]): string {
  return page(...series.flatMap(seriesTable));
}
