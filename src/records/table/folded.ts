// Tables that were folded or wrapped to fit a page.

import { notice } from "../../messages/notice.js";
import { fileError } from "../errors.js";
import type { ReadOptions } from "../options.js";
import type { Columns } from "./columns.js";
import { areRowNumbers, areYears, countUp, isLikeYear } from "./kinds.js";
import type { Reshaped } from "./layout.js";
import type { Role } from "./names.js";
import { fold, roleOf } from "./names.js";
import type { Row, Table } from "./rows.js";
import { madeFrom, rowsAfter } from "./rows.js";

/** Whether the columns between them hold each year, date or number of a row once, as the parts of one list do. */
function areParts(columns: Columns, keys: readonly number[]): boolean {
  const cells = keys.flatMap((key) => [...columns.cells(key), ...columns.cells(key, "date")]);
  return new Set(cells).size === cells.length;
}

/** Columns that show by their cells alone that they head the blocks of a fold: evenly spaced, and the parts of one list. */
function unnamedKeys(columns: Columns): number[] {
  const { names, rows } = columns;
  const numbered = (c: number): boolean => columns.mostly(c, "number");
  const candidates = [
    columns.all.filter((c) => numbered(c) && columns.cells(c).every(isLikeYear)),
    columns.all.filter((c) => columns.mostly(c, "date")),
    columns.all.filter(
      (c) => numbered(c) && countUp(columns.cells(c).map(Number)) && +rows[0].cells[c] % rows.length === 1,
    ),
  ];
  const fits = (keys: number[], kind: number): boolean => {
    const size = keys[1] - keys[0];
    const even =
      size > 1 && keys[0] < size && keys.every((key, i) => key === keys[0] + i * size && names[key] === names[keys[0]]);
    // An empty column may part the blocks.
    const whole = names.length >= keys.length * size - (columns.count(size - 1, "number") > 0 ? 0 : 1);
    return (
      even && whole && areParts(columns, keys) && (kind > 0 || areYears(keys.flatMap((key) => columns.cells(key))))
    );
  };
  return candidates.find(fits) ?? [];
}

/** `Año, Gasto, Año, Gasto`: one table in several blocks, or stations that each have their own years. */
export function unfold(table: Table, columns: Columns): Reshaped | undefined {
  const { header, titles, body } = columns.head;
  const names = header?.cells ?? columns.names;
  const named = (role: Role): number[] => names.flatMap((name, column) => (roleOf(name) === role ? column : []));
  const years = named("year");
  const keys = [years, named("date")].find((found) => found.length > 0) ?? unnamedKeys(columns);
  const alike = (shift: number): boolean =>
    keys.every((key) => fold(names[key - shift] ?? "?") === fold(names[keys[0] - shift]));
  if (keys.length < 2 || keys.some((key, i) => key - keys[i - 1] < 2) || !alike(0)) return undefined;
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
    columns.all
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

/** Fewer rows than this make no record of each column. */
const FEWEST_ROWS = 5;

/** A list with no years, typed on one line or wrapped over several. */
export function unwrap(table: Table, columns: Columns, { column }: ReadOptions): Reshaped | undefined {
  const { header, body, complete } = columns.head;
  const counts = body.map(({ cells }) => cells.findLastIndex(Boolean) + 1);
  const isKey = (c: number): boolean =>
    body.length > 1 && (columns.cells(c).every(isLikeYear) || areRowNumbers(columns.cells(c)));
  if (header || !complete || column !== undefined || counts[0] < (body.length > 1 ? 4 : 5)) return undefined;
  if (
    body.some(({ kinds }) => kinds.includes("date") || (body.length > 1 && kinds.includes("text"))) ||
    columns.all.some((c) => columns.mostly(c, "number") && isKey(c))
  )
    return undefined;
  const upper = body.slice(0, -1);
  const endsEarly = counts[upper.length] < Math.min(...counts.slice(0, -1));
  const runsOn = upper.every(({ cells }) => cells.at(-1) === "") && body[upper.length].cells.at(-1) !== "";
  if (!(body.length < FEWEST_ROWS || endsEarly || runsOn)) return undefined;
  const rows = (): Row[] =>
    body.flatMap(({ line, cells }, i) => cells.slice(0, counts[i]).map((cell) => ({ line, cells: [cell] })));
  const warnings = body.length > 1 ? [notice("wrapped-list", { count: body.length })] : [];
  return { table: madeFrom(table, rows), known: { warnings } };
}
