import { message } from "../../messages/message.js";
import { isMonth } from "../calendar.js";
import { fileError } from "../errors.js";
import type { ReadOptions } from "../options.js";
import type { Extraction } from "../record.js";
import type { Layout } from "../table/layout.js";
import type { Rows } from "../table/rows.js";

/** The CSV that `extract` writes. People store it: columns may be added, but these never change their meaning. */
export const EXTRACTED_COLUMNS = [
  "year",
  "value",
  "date",
  "station",
  "unit",
  "extreme",
  "days",
  "aggregate",
  "year_start",
  "months",
  "codes",
] as const;

const OTHER_DURATIONS = message("excluded/durations");

type Name = (typeof EXTRACTED_COLUMNS)[number];

/** Undoes the apostrophe that keeps a spreadsheet from running text as a formula. */
const plain = (text: string): string => text.replace(/^'(?=[-=+@\t\r])/, "");

export function extracted(layout: Layout, options: ReadOptions): Partial<Layout> | undefined {
  const { table } = layout;
  if (layout.names.length < 5) return undefined;
  const names = layout.names.map((name) => name.toLowerCase().replace(" ", "_"));
  if (!["year", "value", "extreme", "days", "year_start"].every((name) => names.includes(name))) return undefined;
  const cell = (rows: Rows, name: Name): string => rows.cell(names.indexOf(name));
  const daysOf = (rows: Rows): number => Number(cell(rows, "days") || 1);

  function extractionOf(rows: Rows): Extraction {
    const extreme = cell(rows, "extreme");
    const yearStart = Number(cell(rows, "year_start"));
    const months = cell(rows, "months") === "" ? null : cell(rows, "months").split(" ").map(Number);
    if (
      (extreme !== "max" && extreme !== "min") ||
      ![yearStart, ...(months ?? [])].every(isMonth) ||
      !(daysOf(rows) >= 1)
    ) {
      throw fileError(table.source, rows.line, "bad-extraction");
    }
    const days = cell(rows, "days") === "" ? null : daysOf(rows);
    return { extreme, days, aggregate: cell(rows, "aggregate") === "sum" ? "sum" : "mean", yearStart, months };
  }

  const durations = new Set<number>();
  for (const rows = table.open(); rows.next(); )
    if (["max", "min"].includes(cell(rows, "extreme")) && daysOf(rows) >= 1) durations.add(daysOf(rows));

  const forDuration = (days: number | undefined): Layout => ({
    ...layout,
    decimal: table.delimiter === "," ? "point" : undefined,
    station: names.indexOf("station"),
    values: [names.indexOf("value")],
    preferred: undefined,
    variable: [],
    describe: (id, rows) => ({
      name: plain(id) || undefined,
      unit: plain(cell(rows, "unit")) || undefined,
      extraction: extractionOf(rows),
    }),
    codes: (rows) => plain(cell(rows, "codes")).replaceAll(" ", ","),
    exclude(rows) {
      if (durations.size < 2 || !(daysOf(rows) >= 1)) return undefined;
      if (days !== undefined && durations.has(days)) return daysOf(rows) === days ? undefined : OTHER_DURATIONS;
      throw fileError(table.source, null, "duration-needed/days", { durations: [...durations] });
    },
    forDuration,
  });
  return forDuration(options.days);
}
