// Tables with the years across the top.

import { monthNumber } from "../calendar.js";
import type { Head, SampleRow } from "./head.js";
import { areYears, startsWithDigit } from "./kinds.js";
import type { Reshaped } from "./layout.js";
import { calendarYear, firstMonthOf } from "./months.js";
import { roleOf } from "./names.js";
import type { Row, Table } from "./rows.js";
import { madeFrom, rowsAfter } from "./rows.js";

/** A row of numbers may have been taken for a title, a header or data. */
const topRows = ({ titles, header, body }: Head): SampleRow[] =>
  [...titles, header, body[0]].filter((row) => row !== undefined);

const yearColumns = (cells: readonly string[]): number[] =>
  cells.flatMap((cell, column) => (/^\d{4}$/.test(cell) ? column : []));

/** Down the side are stations, or the months or days of the year. */
export function transpose(table: Table, head: Head): Reshaped | undefined {
  const top = topRows(head).find((row) => {
    const cells = row.cells.slice(1).filter((cell) => cell !== "" && !roleOf(cell));
    return cells.length >= 5 && areYears(cells) && cells.every((cell, i) => cell !== cells[i - 1]);
  });
  if (!top || areYears(head.body.slice(1).map((row) => row.cells[0]))) return undefined;
  const side = top.cells.slice(0, yearColumns(top.cells)[0]);
  const below = head.body.filter(({ index }) => index > top.index);
  const months = below.map(({ cells }) => monthNumber(cells[0])).filter(Boolean);
  const names = months.length > Math.max(2, below.length / 2) ? side.with(0, "month") : side;
  const roles = names.map(roleOf);
  const byTime = roles.some((role) => role === "month" || role === "day" || role === "ordinal");
  const firstMonth = roles.join() === "month" ? firstMonthOf(months) : undefined;
  const { line: topLine, index, cells: topCells } = top;
  function* rows(): Generator<Row> {
    yield { line: topLine, cells: [...(byTime ? names : ["station"]), "year", "value"] };
    let years = { line: topLine, cells: topCells };
    for (const row of rowsAfter(table, index)) {
      const { line } = row;
      const cells = row.toArray();
      // A long row is wrapped, under further years.
      const columns = yearColumns(years.cells);
      const next = Number(cells[side.length]) - Number(years.cells[columns[columns.length - 1]]);
      if (
        next > 0 &&
        next < 10 &&
        (side.length === 0 || cells[0] === topCells[0]) &&
        areYears(cells.slice(side.length).filter(Boolean))
      ) {
        years = { line, cells };
        continue;
      }
      const labels = byTime
        ? cells.slice(0, side.length)
        : [side.length > 0 ? cells[0] : `line ${topLine + line - years.line}`];
      for (const column of columns) {
        const year = calendarYear(years.cells[column], monthNumber(cells[0]), firstMonth ?? 1);
        yield { line, cells: [...labels, year, row.raw(column)] };
      }
    }
  }
  return { table: madeFrom(table, rows), known: byTime ? { firstMonth, values: [side.length + 1] } : undefined };
}

/** A row a decade, under the digits 0 to 9. */
export function unrollDecades(table: Table, head: Head): Reshaped | undefined {
  const top = topRows(head).find(({ cells }) => cells.slice(-10).join("") === "0123456789" && cells.length < 12);
  const decades = head.body.filter(({ index, cells }) => top && index > top.index && startsWithDigit(cells[0]));
  if (!top || decades.length === 0 || !decades.every(({ cells }) => /^\d{3}0s?$/.test(cells[0]))) return undefined;
  const { line, index } = top;
  function* rows(): Generator<Row> {
    yield { line, cells: ["year", "value"] };
    for (const row of rowsAfter(table, index, 11)) {
      const decade = Number.parseInt(row.cell(0), 10);
      if (Number.isNaN(decade)) yield { line: row.line, cells: [row.cell(0), row.raw(1)] };
      else
        for (let digit = 0; digit < 10; digit++)
          yield { line: row.line, cells: [String(decade + digit), row.raw(digit + 1)] };
    }
  }
  return { table: madeFrom(table, rows) };
}
