// Monthly series that name the water year of each month.

import { monthNumber } from "../calendar.js";
import type { Columns } from "./columns.js";
import type { Reshaped } from "./layout.js";
import { calendarYear } from "./months.js";
import { isWaterYear } from "./names.js";
import type { Row, Table } from "./rows.js";
import { madeFrom, rowsAfter } from "./rows.js";

const monthIn = (cell = ""): number => Number(cell) || monthNumber(cell);

/** The same rows with calendar years, if they show in which month the year turns. */
export function dateWaterMonths(table: Table, columns: Columns): Reshaped | undefined {
  const { names, roles, head } = columns;
  const [year, month] = [roles.indexOf("year"), roles.indexOf("month")];
  if (year < 0 || month < 0 || !isWaterYear(names[year]) || roles.includes("day") || roles.includes("date"))
    return undefined;
  if (roles.lastIndexOf("year") > year) return undefined;
  const sample = columns.rows.map(({ cells }) => ({ label: cells[year], month: monthIn(cells[month]) }));
  const turns = sample.filter(
    (row, i) => i > 0 && row.label !== sample[i - 1].label && row.month === (sample[i - 1].month % 12) + 1,
  );
  const firstMonth = turns[0]?.month;
  // Annual peaks with their months turn on every row. Months sorted from 1 to 12 show nothing.
  if (!(firstMonth > 1) || turns.some((row) => row.month !== firstMonth) || columns.variety(year) > sample.length / 3)
    return undefined;
  function* rows(): Generator<Row> {
    yield { line: head.header?.line ?? 0, cells: names.with(year, "year") };
    for (const row of rowsAfter(table, head.body[0].index - 1, names.length)) {
      const cells = names.map((_, column) => row.raw(column));
      yield {
        line: row.line,
        cells: cells.with(year, calendarYear(row.cell(year), monthIn(row.cell(month)), firstMonth)),
      };
    }
  }
  return { table: madeFrom(table, rows), known: { firstMonth } };
}
