// Tables with the months or the days across the top, as yearbooks print them.

import { daysInMonth, monthNumber } from "../calendar.js";
import { type Across, daysAcross, monthsAcross } from "./calendar-headings.js";
import type { Columns } from "./columns.js";
import { startsWithDigit } from "./kinds.js";
import type { Reshaped } from "./layout.js";
import type { Cell, Row, Table } from "./rows.js";
import { madeFrom, type Rows, rowsAfter } from "./rows.js";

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
        const label = row.cell(keys[0]) || (row.toArray().find(Boolean) ?? "");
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
