// Tables with the months or the days across the top, as yearbooks print them.

import { daysInMonth, monthNumber } from "../calendar.js";
import type { Columns } from "./columns.js";
import { startsWithDigit } from "./kinds.js";
import type { Reshaped } from "./layout.js";
import { fold } from "./names.js";
import type { Cell, Row, Table } from "./rows.js";
import { madeFrom, type Rows, rowsAfter } from "./rows.js";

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

/** `Ene`, `Jan (mm)` or `Q_JAN`. */
function monthIn(name: string): number {
  const months = name
    .split(/[^\p{L}]+/u, 10)
    .map(monthNumber)
    .filter(Boolean);
  return months.length === 1 ? months[0] : 0;
}

export function monthsAcross(names: readonly string[]): Across[] {
  const named = names.map((name, column) => ({ column, number: monthIn(name) })).filter(({ number }) => number > 0);
  if (named.length > 2 && new Set(named.map(({ number }) => number)).size === named.length) return named;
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
function daysAcross(names: readonly string[]): Across[] {
  const parts = names.map((name) => /^(\D{0,12})(\d\d?)$/.exec(name));
  const prefix = parts.find((part) => Number(part?.[2]) === 1)?.[1];
  const days = parts.flatMap((part, column) => (part && part[1] === prefix ? { column, number: Number(part[2]) } : []));
  return days.length === 31 && days.every(({ number }, i) => number === i + 1) ? days : [];
}

/**
 * A row for each cell under `across`, with the labels of its row and its flag. `timesOf` gives a row's times under
 * `timeNames`, cell by cell, and nothing for a row that has none.
 */
export function unroll(
  table: Table,
  { head, names, roles, all }: Columns,
  across: readonly Across[],
  keys: readonly number[],
  timeNames: readonly string[],
  timesOf: (rows: Rows) => ((number: number, value: Cell) => string[] | undefined) | undefined,
): Required<Reshaped> {
  const isLabel = (c: number): boolean =>
    c < across[0].column ? names[c] !== "" : ["station", "unit", "variable"].includes(roles[c] ?? "");
  const labels = all.filter((c) => !keys.includes(c) && isLabel(c));
  const flagged = across.every(({ column }) => roles[column + 1] === "quality");
  function* rows(): Generator<Row> {
    const top = [...labels.map((c) => names[c]), ...timeNames, "value", ...(flagged ? ["flag"] : [])];
    yield { line: head.header?.line ?? 0, cells: top };
    for (const row of rowsAfter(table, head.body[0].index - 1, names.length)) {
      const { line } = row;
      const labelled = labels.map((c) => row.raw(c));
      const timeOf = timesOf(row);
      if (!timeOf) {
        // A footer is passed on as one row, to be reported. A repeated header is dropped.
        const label = row.toArray().find(Boolean) ?? "";
        const first = across.map(({ column }) => row.raw(column)).find((cell) => cell !== "") ?? "";
        if (first !== names[across[0].column])
          yield { line, cells: [...labels.map(() => ""), label, ...timeNames.slice(1).fill(""), first] };
        continue;
      }
      for (const { column, number } of across) {
        const times = timeOf(number, row.raw(column));
        if (times)
          yield { line, cells: [...labelled, ...times, row.raw(column), ...(flagged ? [row.raw(column + 1)] : [])] };
      }
    }
  }
  return { table: madeFrom(table, rows), known: { values: [labels.length + timeNames.length], preferred: undefined } };
}

/** Daily values: a row a month with its days across, or a row a day with the months across. */
export function unrollCalendar(table: Table, columns: Columns): Reshaped | undefined {
  const { names, roles } = columns;
  const [year, month, day] = (["year", "month", "day"] as const).map((role) => roles.indexOf(role));
  if (year < 0 || month < 0 === day < 0) return undefined;
  const across = day < 0 ? daysAcross(names) : monthsAcross(names);
  if (across.length === 0) return undefined;
  let lastYear = "";
  return unroll(table, columns, across, [year, month, day], ["year", "month", "day"], (rows) => {
    const down = rows.cell(Math.max(month, day));
    if (!startsWithDigit(down) && monthNumber(down) === 0) return undefined;
    // The year is often written only on its first row.
    lastYear = rows.cell(year) || lastYear;
    return (number, value) => {
      const [m, d] = day < 0 ? [down, String(number)] : [String(number), down];
      const exists = Number(d) <= daysInMonth(Number(lastYear), Number(m) || monthNumber(m));
      // The days that a month lacks are padded with blanks, marks or zeros.
      return exists || Number.parseFloat(String(value)) > 0 ? [lastYear, m, d] : undefined;
    };
  });
}
