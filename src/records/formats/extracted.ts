import { dataError, list } from "../messages.js";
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
    const isMonth = (month: number): boolean => Number.isInteger(month) && month >= 1 && month <= 12;
    const extreme = cell(rows, "extreme");
    const yearStart = Number(cell(rows, "year_start"));
    const months = cell(rows, "months") === "" ? null : cell(rows, "months").split(" ").map(Number);
    if (
      (extreme !== "max" && extreme !== "min") ||
      ![yearStart, ...(months ?? [])].every(isMonth) ||
      !(daysOf(rows) >= 1)
    ) {
      const cause =
        "the columns extreme, days, year_start and months are not as extract wrote them. Restore or remove them.";
      throw dataError("bad-extraction", table.source, rows.line, cause);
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
    describe: (id, rows) => ({
      name: plain(id) || undefined,
      unit: plain(cell(rows, "unit")) || undefined,
      extraction: extractionOf(rows),
    }),
    codes: (rows) => plain(cell(rows, "codes")).replaceAll(" ", ","),
    exclude(rows) {
      if (durations.size < 2 || !(daysOf(rows) >= 1)) return undefined;
      if (days !== undefined && durations.has(days)) return daysOf(rows) === days ? undefined : "other durations";
      const cause = `there are ${durations.size} durations. Choose with --days: ${list([...durations].map(String))}.`;
      throw dataError("duration-needed", table.source, null, cause);
    },
    forDuration,
  });
  return forDuration(options.days);
}
