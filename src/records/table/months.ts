// Tables of years by months.

import { notice } from "../../messages/notice.js";
import { spanEnd } from "../dates.js";
import { fileError } from "../errors.js";
import { NumberReader } from "../numbers.js";
import type { ReadOptions } from "../options.js";
import { unroll } from "./across.js";
import { type Across, monthsAcross } from "./calendar-headings.js";
import type { Columns } from "./columns.js";
import { isLikeYear, startsWithDigit } from "./kinds.js";
import type { Layout, Reshaped } from "./layout.js";
import { fold } from "./names.js";
import type { Table } from "./rows.js";

/** The month that starts the year of a table: the first, if its months run on in order through December. */
export function firstMonthOf(months: readonly number[]): number {
  const inOrder = months.every((month, i) => i === 0 || month === (months[i - 1] % 12) + 1);
  return inOrder && months.indexOf(1) > 0 ? months[0] : 1;
}

/** The calendar year of a month, in a year that is labelled for its end or as `1985-86`. */
export function calendarYear(label: string, month: number, firstMonth: number): string {
  const end = spanEnd(label) || Number(label);
  return end > 999 ? String(end - (firstMonth > 1 && month >= firstMonth ? 1 : 0)) : label;
}

/** A column beside the months that is their total or their mean, to within rounding. */
function summaryOf({ names, all, rows }: Columns, months: readonly Across[]): Layout["summary"] {
  const reader = new NumberReader();
  const totals = rows.map(({ cells }) => months.reduce((sum, { column }) => sum + reader.read(cells[column] ?? ""), 0));
  for (const c of all.filter((c) => c < months[0].column || c > months[months.length - 1].column)) {
    for (const [statistic, divisor] of [
      ["total", 1],
      ["mean", months.length],
    ] as const) {
      const agree = rows.filter(
        ({ cells }, i) => Math.abs((reader.read(cells[c] ?? "") * divisor) / totals[i] - 1) < 0.02,
      );
      if (agree.length > rows.length / 2) return { text: names[c], statistic };
    }
  }
  return undefined;
}

/** Monthly values, a row a year. A column that is asked for by name is read as it stands. */
export function unrollMonths(
  table: Table,
  columns: Columns,
  options: ReadOptions,
  inNetwork: boolean,
): Reshaped | undefined {
  const { names, roles, all } = columns;
  const months = monthsAcross(names);
  if (months.length === 0) return undefined;
  const [first, last] = [names[months[0].column], names[months[months.length - 1].column]];
  const numbered = /^\d/.test(first);
  const holdsYears = (c: number): boolean =>
    c < months[0].column &&
    columns.rows.filter(({ cells }) => isLikeYear(cells[c]) || spanEnd(cells[c]) > 0).length > columns.rows.length / 2;
  const year = roles.includes("year") ? roles.indexOf("year") : all.findIndex(holdsYears);
  const isHeading = (request: string): boolean =>
    /^\d+$/.test(request) || names.some((name) => fold(name).includes(fold(request.split(",")[0])));
  if (year < 0 || (numbered && inNetwork) || [options.column ?? []].flat().some(isHeading)) return undefined;
  const firstMonth = firstMonthOf(months.map(({ number }) => number));
  const lines = new Map<string, number>();
  let [lastHeader, lastLabel] = [0, ""];
  // A year with a row for each statistic may be written only on the first.
  const isShared = columns.rows[1]?.cells[year] === "";
  const { table: unrolled, known } = unroll(table, columns, months, [year], ["year", "month"], (rows) => {
    const label = rows.cell(year) || (isShared ? lastLabel : "");
    lastLabel = label;
    if (!startsWithDigit(label) && rows.cell(months[0].column) === first) lastHeader = Math.max(lastHeader, rows.line);
    if (!startsWithDigit(label)) return undefined;
    // A year that comes again under a second header is another table's, such as totals below maxima.
    const key = [label, ...rows.toArray().slice(0, months[0].column)].join();
    const earlier = lines.get(key) ?? rows.line;
    if (earlier < lastHeader && lastHeader < rows.line)
      throw fileError(table.source, lastHeader, "several-tables/below");
    lines.set(key, earlier);
    return (month) => [calendarYear(label, month, firstMonth), String(month)];
  });
  const warnings = numbered ? [notice("months-assumed")] : [];
  const summary = summaryOf(columns, months);
  return {
    table: unrolled,
    known: { ...known, firstMonth, summary, warnings, heading: `${first}–${last}`, measured: first },
  };
}
