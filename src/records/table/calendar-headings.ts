// Which columns are headed by the months, or by the days of a month.

import { monthNumber } from "../calendar.js";
import type { Columns } from "./columns.js";
import { areYears, isLikeYear } from "./kinds.js";
import { fold, isSummary, roleOf } from "./names.js";

/** A column, and the month or day that heads it. */
export interface Across {
  column: number;
  number: number;
}

/** Headings that are months only when all twelve come in order. */
const MONTH_SEQUENCES = [
  "j f m a m j j a s o n d",
  "e f m a m j j a s o n d",
  "g f m a m g l a s o n d",
  "i ii iii iv v vi vii viii ix x xi xii",
  "1 2 3 4 5 6 7 8 9 10 11 12",
].map((names) => names.split(" "));
const INITIALS = MONTH_SEQUENCES.slice(0, 3);

/** `Ene`, `Jan (mm)` or `Q_JAN`. */
function monthIn(name: string): number {
  const months = name
    .split(/[^\p{L}]+/u, 10)
    .map(monthNumber)
    .filter(Boolean);
  return months.length === 1 ? months[0] : 0;
}

/**
 * The months, with those whose headings are misspelt or oddly cut (`Mzo`, `Jui`) but stand in their place. Left out,
 * they would pass for missing. Before the first month that is known and after the last, the initial must fit too.
 */
function withMisspelt(known: Across[], names: readonly string[]): Across[] {
  const [first, second] = known;
  const stride = (second.column - first.column) / ((second.number - first.number + 12) % 12);
  const placed = (steps: number): Across => ({
    column: first.column + steps * stride,
    number: ((first.number + steps + 11) % 12) + 1,
  });
  const stepsTo = ({ column }: Across): number => (column - first.column) / stride;
  if (!Number.isInteger(stride) || known.some((month) => placed(stepsTo(month)).number !== month.number)) return known;
  const fits = ({ column, number }: Across, name = names[column] ?? ""): boolean =>
    !roleOf(name) && !isSummary(name) && INITIALS.some((initials) => initials[number - 1] === fold(name)[0]);
  let [from, to] = [0, stepsTo(known[known.length - 1])];
  if (to > 11) return known;
  while (known.length > 6 && to - from < 11 && fits(placed(from - 1))) from--;
  while (known.length > 6 && to - from < 11 && fits(placed(to + 1))) to++;
  return Array.from({ length: to - from + 1 }, (_, i) => placed(from + i));
}

export function monthsAcross(names: readonly string[]): Across[] {
  const named = names.map((name, column) => ({ column, number: monthIn(name) })).filter(({ number }) => number > 0);
  if (named.length > 2 && new Set(named.map(({ number }) => number)).size === named.length)
    return withMisspelt(named, names);
  const bare = names.map((name) =>
    fold(name)
      .replace(/^(?:m|mes|month)[ _]?(?=\d)|^0/, "")
      .replace(/^0/, ""),
  );
  // A thirteenth number shows that they count something else.
  if (names.length > 40 || bare.includes("13") || names.includes("0")) return [];
  for (const sequence of MONTH_SEQUENCES) {
    for (let first = 0; first < 12; first++) {
      const start = bare.findIndex((_, at) => sequence.every((_, i) => bare[at + i] === sequence[(first + i) % 12]));
      if (start >= 0) return sequence.map((_, i) => ({ column: start + i, number: ((first + i) % 12) + 1 }));
    }
  }
  return [];
}

/** `1 … 31` or `D1 … D31`, perhaps with flags between them. */
export function daysAcross(names: readonly string[]): Across[] {
  const parts = names.map((name) => /^(\D{0,12})(\d\d?)$/.exec(name));
  const prefix = parts.find((part) => Number(part?.[2]) === 1)?.[1];
  const days = parts.flatMap((part, column) => (part && part[1] === prefix ? { column, number: Number(part[2]) } : []));
  return days.length === 31 && days.every(({ number }, i) => number === i + 1) ? days : [];
}

/** Heads a table that has no header, if its rows are a year and 12 values, or a year, a month and 31. */
export function nameGrid(columns: Columns): void {
  const { rows, width, names, roles } = columns;
  const keys = width === 13 ? ["year"] : width === 33 ? ["year", "month"] : [];
  const isMonthly = keys.length === 1 && columns.variety(0) === rows.length;
  const isDaily = keys.length === 2 && columns.variety(1) === 12 && rows.every(({ cells }) => +cells[1] <= 12);
  if (!(isMonthly || isDaily) || !rows.every(({ cells }) => isLikeYear(cells[0]))) return;
  const isFigure = (c: number): boolean => columns.count(c, "text") + columns.count(c, "date") < rows.length / 2;
  if (!columns.all.every(isFigure) || columns.all.some((c) => c > 0 && areYears(columns.cells(c)))) return;
  for (const c of columns.all) {
    names[c] = keys[c] ?? String(c - keys.length + 1);
    roles[c] = roleOf(names[c]);
  }
}
