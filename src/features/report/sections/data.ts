// The values that were analysed.

import { type Formatter, fixed } from "../../../render/figures.js";
import { capital, quantityName, type Say, withUnit } from "../../../render/language.js";
import type { Markup } from "../../../render/markup.js";
import { inThousands, note, section, sideBySide, table } from "../../../render/page/parts.js";
import { recordFormat } from "../../check/table.js";
import type { Study } from "../report.js";

/** As many rows as a Letter page holds. */
const PAGE_ROWS = 42;
/** The characters that fit across a page, and those that the space around a cell takes. */
const PAGE_WIDTH = 108;
const CELL_SPACE = 2;

/** The file's own digits, where it has few. Means of daily values have sixteen, and are rounded. */
function valueFormat({ observations, check }: Study): Formatter {
  const texts = observations.map(({ value }) => String(Number(value.toPrecision(12))));
  if (texts.some((text) => text.length > 11 || text.includes("e"))) return recordFormat(check);
  const decimals = texts.reduce((most, text) => Math.max(most, text.split(".")[1]?.length ?? 0), 0);
  return (value) => fixed(value, decimals);
}

export function dataSection(say: Say, study: Study): Markup {
  const { observations, fit } = study;
  const figure = inThousands(say, valueFormat(study));
  const dated = observations[0].year !== null;
  const all = [
    [dated ? say("Year", "Año") : say("No.", "N.º"), ...observations.map(({ year }, i) => String(year ?? i + 1))],
    [say("Date", "Fecha"), ...observations.map(({ date }) => date ?? "")],
    [say("Value", "Valor"), ...observations.map(({ value }) => figure(value))],
    [say("Code", "Código"), ...observations.map(({ codes }) => codes.join(", "))],
    [say("Rank", "Orden"), ...observations.map(({ rank }) => String(rank))],
    ["T", ...observations.map(({ returnPeriod }) => fixed(returnPeriod, 2))],
  ];
  const columns = all.filter((column) => column.some((cell, i) => i > 0 && cell !== ""));
  const widths = columns.map((column) => column.reduce((most, cell) => Math.max(most, cell.length), 0) + CELL_SPACE);
  const across = Math.max(1, Math.min(4, Math.floor(PAGE_WIDTH / widths.reduce((sum, width) => sum + width, 2))));
  const head = columns.map(([name]) => name);
  const rows = observations.map((_, i) => columns.map((column) => column[i + 1]));
  const pages = Array.from({ length: Math.ceil(rows.length / (across * PAGE_ROWS)) }, (_, page) => {
    const own = rows.slice(page * across * PAGE_ROWS, (page + 1) * across * PAGE_ROWS);
    const height = Math.ceil(own.length / across);
    const parts = Array.from({ length: Math.ceil(own.length / height) }, (_, j) =>
      own.slice(j * height, (j + 1) * height),
    );
    return sideBySide(parts.map((part) => table({ head, rows: part })));
  });
  const formula = capital(fit.fit.plottingPosition);
  return section(
    "data",
    say("Data", "Datos"),
    note(
      `${withUnit(quantityName(say, fit.record, fit.extreme), fit.record.unit)}. `,
      say(
        `Rank 1 is the most extreme. T is the empirical return period in years, by ${formula}'s formula.`,
        `El orden 1 es el más extremo. T es el periodo de retorno empírico en años, según la fórmula de ${formula}.`,
      ),
    ),
    pages,
  );
}
