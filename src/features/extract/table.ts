import { counted } from "../../messages/counted.js";
import type { Extraction } from "../../records/record.js";
import { commonFormat } from "../../render/figures.js";
import type { Say } from "../../render/language.js";
import { labelled, readingLines, recordOrigin } from "../../render/record.js";
import { columns, page, shorten } from "../../render/text.js";
import type { ExtractedSeries, ExtractResult } from "./result.js";

function quantityHeading(say: Say, { extreme, days, aggregate }: Extraction, label?: string): string {
  if (label) return say(`${label} sum, highest`, `Suma máxima de ${label}`);
  const [highest, sum] = [extreme === "max", aggregate === "sum"];
  if (days === null) return highest ? say("Highest", "Máximo") : say("Lowest", "Mínimo");
  return say(
    `${days}-day ${aggregate}, ${highest ? "highest" : "lowest"}`,
    `${sum ? "Suma" : "Media"} ${highest ? "máxima" : "mínima"} de ${counted(days, "día")}`,
  );
}

function seriesTable(say: Say, { label, record, values }: ExtractedSeries): string[] {
  const figure = commonFormat(values.map(({ value }) => value));
  const header = [
    say("Year", "Año"),
    quantityHeading(say, record.extraction, label),
    label || (record.extraction.days ?? 1) > 1 ? say("Last day", "Último día") : say("Date", "Fecha"),
    values.some(({ codes }) => codes.length > 0) ? say("Codes", "Códigos") : "",
  ];
  const rows = values.map(({ year, value, date, codes }) => [
    String(year),
    figure(value),
    date ?? "",
    shorten(codes.join(" "), 30),
  ]);
  const brief = [
    recordOrigin(say, record),
    ...(record.unit === null ? [] : [labelled(say, say("Unit", "Unidad"), record.unit)]),
    ...readingLines(say, record),
  ];
  return [brief.join("\n"), columns([header, ...rows], "rrl")];
}

export function extractTable(say: Say, { series }: ExtractResult): string {
  return page(...series.flatMap((one) => seriesTable(say, one)));
}
