// Tables that were folded to fit a page.

import { fileError } from "../errors.js";
import { monthsAcross } from "./calendar-headings.js";
import type { Columns } from "./columns.js";
import { areRanks, areYears, isLikeYear } from "./kinds.js";
import type { Reshaped } from "./layout.js";
import type { Role } from "./names.js";
import { fold, roleOf } from "./names.js";
import type { Row, Table } from "./rows.js";
import { madeFrom, rowsAfter } from "./rows.js";

/** Whether the columns between them hold each year, date or number of a row once, but for a slip, as the parts of one list do. */
function areParts(columns: Columns, keys: readonly number[]): boolean {
  const cells = keys.flatMap((key) => [...columns.cells(key), ...columns.cells(key, "date")]);
  return new Set(cells).size > 0.9 * cells.length;
}

/** Rows are numbered down each block by ones, or across the blocks by as many as there are, which is few. */
function stepsEvenly(numbers: readonly number[]): boolean {
  const step = numbers[1] - numbers[0];
  return step >= 1 && step <= 6 && numbers.every((number, i) => number === numbers[0] + i * step);
}

/** Columns that show by their cells alone that they head the blocks of a fold: evenly spaced, and the parts of one list. */
function unnamedKeys(columns: Columns): number[] {
  const { names } = columns;
  const numbered = (c: number): boolean => columns.mostly(c, "number");
  const candidates = [
    columns.all.filter((c) => numbered(c) && columns.cells(c).every(isLikeYear)),
    columns.all.filter((c) => columns.mostly(c, "date")),
    columns.all.filter((c) => numbered(c) && stepsEvenly(columns.cells(c).map(Number))),
  ];
  const fits = (keys: number[], kind: number): boolean => {
    const size = keys[1] - keys[0];
    const even =
      size > 1 && keys[0] < size && keys.every((key, i) => key === keys[0] + i * size && names[key] === names[keys[0]]);
    // An empty column may part the blocks.
    const whole = names.length >= keys.length * size - (columns.count(size - 1, "number") > 0 ? 0 : 1);
    const cells = keys.flatMap((key) => columns.cells(key));
    return even && whole && areParts(columns, keys) && [areYears(cells), true, areRanks(cells)][kind];
  };
  return candidates.find(fits) ?? [];
}

/** Whether a heading is an earlier one again: blank, without its unit, or numbered as in `Year.1`, `Year...3` or `Year_2`. */
function repeats(name: string, earlier: string): boolean {
  const stem = earlier.replace(/\.{3}\d+$/, "");
  return ["", stem, stem.replace(/ ?[([].*/, "")].includes(name.replace(/(?:[._]|\.{3})\d+$/, "")) || name === earlier;
}

/** The header. Where the years run on from block to block, the first block's headings stand for their repeats. */
function namesOf(columns: Columns): string[] {
  const { head, width, names } = columns;
  const written = head.header?.cells ?? names;
  if (!head.header || width < 4) return written;
  const all = Array.from({ length: Math.max(width, written.length) }, (_, column) => column);
  const years = all.filter((c) => columns.mostly(c, "number") && columns.cells(c).every(isLikeYear));
  const size = years[1] - years[0];
  const isFold =
    size > 1 &&
    years.length * size >= all.length &&
    years.every((c, i) => c === years[0] + i * size) &&
    areParts(columns, years) &&
    areYears(years.flatMap((c) => columns.cells(c))) &&
    all.every((c) => repeats(written[c] ?? "", written[c % size] ?? ""));
  return isFold ? all.map((c) => (written[c % size] ?? "").replace(/\.{3}\d+$/, "")) : written;
}

/** `Año, Gasto, Año, Gasto`: one table in several blocks, or stations that each have their own years. */
export function unfold(table: Table, columns: Columns): Reshaped | undefined {
  const { header, titles, body } = columns.head;
  const names = namesOf(columns);
  const named = (role: Role): number[] => names.flatMap((name, column) => (roleOf(name) === role ? column : []));
  const years = named("year");
  const keys = [years, named("date")].find((found) => found.length > 0) ?? unnamedKeys(columns);
  const alike = (shift: number): boolean =>
    keys.every((key) => fold(names[key - shift] ?? "?") === fold(names[keys[0] - shift]));
  if (keys.length < 2 || keys.some((key, i) => key - keys[i - 1] < 2) || !alike(0)) return undefined;
  // After the months, `Year` heads the whole year's figure.
  if (monthsAcross(names).length > 0) return undefined;
  // A block may start before its year, with a rank.
  let lead = 0;
  while (
    lead < keys[0] &&
    lead < keys[1] - keys[0] - 1 &&
    alike(lead + 1) &&
    (!header || names[keys[0] - lead - 1] !== "")
  )
    lead++;
  const starts = keys.map((key) => key - lead);
  const blocks = starts.map((start, i) =>
    [...names.keys()]
      .slice(start, starts[i + 1])
      .filter((c) => (header ? names[c] : columns.count(c, "missing") < columns.rows.length)),
  );
  const headings = blocks.map((block) => block.map((c) => names[c]));
  const same = headings.every((own) => fold(own.join()) === fold(headings[0].join()));
  if (!same && years.length === 0) return undefined;
  if (!same && blocks.some((block) => block.length !== lead + 2))
    throw fileError(table.source, header?.line ?? null, "several-tables/beside");
  // The words of a title are cells too where spaces part the columns.
  const above = table.delimiter === " " && areParts(columns, keys) ? [] : (titles.at(-1)?.cells ?? []);
  const captions = starts.map((start) => above[start] || above[start + 1] || "");
  const stations = same ? captions.every(Boolean) && captions : headings.map((own) => own[lead + 1]);
  const margin = columns.all.slice(0, starts[0]).filter((c) => names[c] !== "");
  const top = [
    ...margin.map((c) => names[c]),
    ...(same ? headings[0] : [...headings[0].slice(0, lead), "year", "value"]),
  ];
  function* rows(): Generator<Row> {
    if (header) yield { line: header.line, cells: stations ? [...top, "station"] : top };
    for (const [i, block] of blocks.entries()) {
      for (const row of rowsAfter(table, header?.index ?? body[0].index - 1, header && names.length)) {
        const cells = [...margin, ...block].map((c) => row.raw(c));
        if (block.some((c) => row.cell(c) !== ""))
          yield { line: row.line, cells: stations ? [...cells, stations[i]] : cells };
      }
    }
  }
  return { table: madeFrom(table, rows) };
}
