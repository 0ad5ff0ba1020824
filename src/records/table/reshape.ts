import { daysInMonth, monthNumber } from "../calendar.js";
import { fileError } from "../errors.js";
import type { Head } from "./head.js";
import { areYears, startsWithDigit } from "./kinds.js";
import { fold, roleOf } from "./names.js";
import { type Cell, type Row, type Rows, type Table, tableOf } from "./rows.js";
import { splitText } from "./split.js";

function* rowsAfter(table: Table, index: number): Generator<Rows> {
  const rows = table.open();
  for (let i = 0; rows.next(); i++) if (i > index && !rows.isBlank() && !rows.isComment()) yield rows;
}

/** `Año, Gasto, Año, Gasto`: a table folded to fit a page, or stations that each have their own years. */
function unfold(table: Table, head: Head): Table | undefined {
  const { header } = head;
  const starts = header?.cells.flatMap((name, column) => (roleOf(name) === "year" ? [column] : [])) ?? [];
  if (!header || starts.length < 2 || starts.some((start, i) => start - starts[i - 1] < 2)) return undefined;
  if (starts.some((start) => fold(header.cells[start]) !== fold(header.cells[starts[0]]))) return undefined;
  const blocks = starts.map((start, i) => header.cells.slice(start, starts[i + 1]).filter((name) => name !== ""));
  const titles = starts.map((start) => {
    const above = head.titles.at(-1)?.cells ?? [];
    return above[start] || above[start + 1] || "";
  });
  const same = blocks.every((block) => fold(block.join()) === fold(blocks[0].join()));
  if (!same && blocks.some((block) => block.length !== 2)) {
    throw fileError(table.source, header.line, "several-tables/beside");
  }
  const stations = !same ? blocks.map((block) => block[1]) : titles.every(Boolean) ? titles : undefined;
  const names = same ? blocks[0] : ["year", "value"];
  return tableOf(
    function* () {
      yield { line: header.line, cells: stations ? [...names, "station"] : names };
      for (const [block, start] of starts.entries()) {
        for (const rows of rowsAfter(table, header.index)) {
          const cells = names.map((_, offset) => rows.raw(start + offset));
          if (cells.some((cell) => cell !== ""))
            yield { line: rows.line, cells: stations ? [...cells, stations[block]] : cells };
        }
      }
    },
    table.source,
    table.delimiter,
  );
}

/** Years across the top and a station a row. */
function transpose(table: Table, head: Head): Table | undefined {
  const top = [head.titles.at(-1), head.header, head.body[0]].find((row) => {
    const cells = row?.cells.slice(1).filter((cell) => cell !== "") ?? [];
    return cells.length >= 5 && areYears(cells) && cells.every((cell, i) => cell !== cells[i - 1]);
  });
  if (!top || areYears(head.body.slice(1).map((row) => row.cells[0]))) return undefined;
  return tableOf(
    function* (): Generator<Row> {
      yield { line: top.line, cells: ["station", "year", "value"] };
      const years = top.cells.flatMap((cell, column) => (/^\d{4}$/.test(cell) ? [column] : []));
      for (const rows of rowsAfter(table, top.index)) {
        const station: Cell = years[0] === 0 ? `line ${rows.line}` : rows.cell(0);
        for (const column of years) yield { line: rows.line, cells: [station, top.cells[column], rows.raw(column)] };
      }
    },
    table.source,
    table.delimiter,
  );
}

/** Daily values as yearbooks print them: a row a month with its days across, or a row a day with the months across. */
function unrollCalendar(table: Table, { header }: Head): Table | undefined {
  if (!header || header.cells.length < 14) return undefined;
  const roles = header.cells.map(roleOf);
  const [year, month, day, station] = (["year", "month", "day", "station"] as const).map((role) => roles.indexOf(role));
  if (year < 0 || month < 0 === day < 0) return undefined;
  const numbers = header.cells.map((name) =>
    day < 0 ? Number(/^\D{0,12}(\d\d?)$/.exec(name)?.[1]) : monthNumber(name),
  );
  const first = numbers.findIndex((number) => number > 0);
  const across = numbers.slice(first, first + (day < 0 ? 31 : 12));
  if (across.length < (day < 0 ? 31 : 12) || !across.every((number, i) => number === i + 1)) return undefined;
  return tableOf(
    function* (): Generator<Row> {
      yield { line: header.line, cells: ["year", "month", "day", "value", "station"] };
      let lastYear = "";
      for (const rows of rowsAfter(table, header.index)) {
        const down = rows.cell(Math.max(month, day));
        if (!startsWithDigit(down) && monthNumber(down) === 0) {
          yield { line: rows.line, cells: [down || rows.cell(year)] };
          continue;
        }
        // The year is often written only on its first row.
        lastYear = rows.cell(year) || lastYear;
        for (const number of across) {
          const [m, d] = day < 0 ? [down, String(number)] : [String(number), down];
          const value = rows.raw(first + number - 1);
          const exists = Number(d) <= daysInMonth(Number(lastYear), Number(m) || monthNumber(m));
          // The days that a month lacks are padded with blanks, marks or zeros.
          if (exists || Number.parseFloat(String(value)) > 0)
            yield { line: rows.line, cells: [lastYear, m, d, value, rows.cell(station)] };
        }
      }
    },
    table.source,
    table.delimiter,
  );
}

/** A record typed on a single line. */
function standUp(table: Table, { header, body, complete }: Head): Table | undefined {
  const [{ line, cells, kinds }] = body;
  const numbers = kinds.filter((kind) => kind === "number").length;
  if (header || !complete || body.length > 1 || numbers < 5 || kinds.includes("date")) return undefined;
  return tableOf(() => cells.map((cell) => ({ line, cells: [cell] })), table.source, table.delimiter);
}

/** A CSV that a spreadsheet took for one column and saved so is split again. Any other table is returned as it is. */
export function resplit(table: Table): Table {
  const [top] = rowsAfter(table, -1);
  if (top?.cell(1) !== "") return table;
  const parts = top.cell(0).split(/[,;\t]/, 100);
  if (parts.length < 2 || !parts.some((part) => roleOf(part)) || (top.next() && top.cell(1) !== "")) return table;
  let text = "";
  let line = 1;
  for (const rows of rowsAfter(table, -1)) {
    text += "\n".repeat(rows.line - line) + rows.cell(0);
    line = rows.line;
  }
  return splitText(text, table.source);
}

/** The table with a row for each year, if it is laid out otherwise. */
export function reshape(table: Table, head: Head): Table | undefined {
  return unfold(table, head) ?? unrollCalendar(table, head) ?? transpose(table, head) ?? standUp(table, head);
}
