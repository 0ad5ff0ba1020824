// The CSV of peaks that `pot` writes, which is still read when a spreadsheet has saved it again.

import { isMonth } from "../calendar.js";
import { fileError } from "../errors.js";
import type { Layout } from "../table/layout.js";
import { type Listing, readSpan } from "./peak-list.js";

/**
 * People store it: columns may be added, but these never change their meaning. The last two hold lists, which are spread
 * over the rows so that no cell grows long. Those from `station` to `months` are the same in every row.
 */
export const PEAK_COLUMNS = [
  "date",
  "value",
  "station",
  "unit",
  "threshold",
  "record_years",
  "record_period",
  "separation",
  "trough",
  "run",
  "year_start",
  "months",
  "gaps",
  "annual_maxima",
] as const;

export type PeakColumn = (typeof PEAK_COLUMNS)[number];

const placeOf = ({ names }: Layout, name: PeakColumn): number =>
  names.findIndex((own) => own.toLowerCase().replace(" ", "_") === name);

export const isSavedPeaks = (layout: Layout): boolean =>
  (["date", "value", "threshold", "record_years"] as const).every((name) => placeOf(layout, name) >= 0);

/** Undoes the apostrophe that keeps a spreadsheet from running text as a formula. */
const plain = (text: string): string | undefined => text.replace(/^'(?=\s*[-=+@])/, "") || undefined;

export function savedPeakLayout(layout: Layout): Layout {
  const [date, value, station, unit] = PEAK_COLUMNS.map((name) => placeOf(layout, name));
  return {
    ...layout,
    decimal: layout.table.delimiter === "," ? "point" : undefined,
    date,
    dates: [date],
    year: -1,
    month: -1,
    day: -1,
    station,
    values: [value],
    preferred: undefined,
    variable: [],
    describe: (id, rows) => ({ name: plain(id), unit: plain(rows.cell(unit)) }),
  };
}

/** What the rows on these lines say of their record. */
export function savedListing(layout: Layout, lines: Iterable<number>): Listing {
  const { source } = layout.table;
  const wanted = new Set(lines);
  const rows: { line: number; cells: string[] }[] = [];
  for (const row = layout.table.open(); row.next(); )
    if (wanted.has(row.line)) rows.push({ line: row.line, cells: row.toArray() });

  /** The words of a column, each with the first line that has it. */
  function wordsOf(name: PeakColumn): [word: string, line: number][] {
    const place = placeOf(layout, name);
    const words = rows.flatMap(({ line, cells }) => (cells[place]?.match(/\S+/g) ?? []).map((w) => [w, line] as const));
    return [...new Map(words.toReversed())].sort((a, b) => a[1] - b[1]);
  }
  function numberOf(name: PeakColumn, text: string, line: number, passes = (x: number) => x >= 0): number {
    const number = Number(text.replace(",", ".") || Number.NaN);
    if (Number.isFinite(number) && passes(number)) return number;
    throw fileError(source, line, "bad-peak-list", { name, text });
  }
  function single(name: PeakColumn, passes?: (x: number) => boolean): number | undefined {
    const [first, other] = wordsOf(name);
    if (other) throw fileError(source, other[1], "bad-peak-list/differs", { name });
    return first && numberOf(name, ...first, passes);
  }
  const spansOf = (name: PeakColumn) => wordsOf(name).map(([word, line]) => readSpan(word.split("/"), source, line));

  const [separation, trough, run] = [single("separation"), single("trough"), single("run")];
  const months = wordsOf("months").map((word) => numberOf("months", ...word, isMonth));
  const annualMaxima = wordsOf("annual_maxima").map(([word, line]) => {
    const [year, value = ""] = word.split("=");
    return {
      year: numberOf("annual_maxima", year, line),
      value: numberOf("annual_maxima", value, line, () => true),
    };
  });
  const parted = separation !== undefined && trough !== undefined;
  return {
    threshold: single("threshold", () => true),
    years: single("record_years", (years) => years > 0),
    period: spansOf("record_period")[0],
    gaps: spansOf("gaps"),
    rule: parted ? { type: "separation", separation, trough } : run === undefined ? undefined : { type: "run", run },
    months: months.length > 0 ? months.sort((a, b) => a - b) : undefined,
    yearStart: single("year_start", isMonth),
    annualMaxima: annualMaxima.length > 0 ? annualMaxima.sort((a, b) => a.year - b.year) : undefined,
  };
}
