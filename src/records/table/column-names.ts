// The name of each column, from one row of headings or from two.

import type { Head } from "./head.js";
import { areRowNumbers, areYears } from "./kinds.js";
import { roleOf, unitIn } from "./names.js";

const hasRepeats = (cells: readonly string[]): boolean => {
  if (new Set(cells).size === cells.length) return false;
  const names = cells.filter((cell) => cell !== "" && !roleOf(cell));
  return new Set(names).size < names.length;
};

/** A merged heading is saved in the first of its cells. It is joined to each of the names below it. */
function underMerged(upper: readonly string[], lower: readonly string[]): string[] {
  let merged = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [own = "", name = ""] = [upper[column], lower[column]];
    const isKey = roleOf(own) !== undefined;
    merged = isKey ? "" : own || merged;
    if (roleOf(name)) return name;
    return name === "" || isKey ? own || name : `${merged} ${name}`;
  });
}

/** R writes no name over its row names, be they numbers, years or dates. */
function lacksFirstName({ header, body }: Head, width: number, delimiter: string): boolean {
  if (header?.cells.length !== width - 1) return false;
  const first = body.map((row) => row.cells[0]);
  if (areRowNumbers(first)) return true;
  // Under commas, the extra cell is more likely the second half of a number.
  if (delimiter === "," || header.cells.some((name) => name === "" || ["year", "date"].includes(roleOf(name) ?? "")))
    return false;
  const endsInNumber = body.filter((row) => row.kinds[width - 1] === "number").length > body.length / 2;
  return endsInNumber && (areYears(first) || body[0].kinds[0] === "date");
}

function headings(head: Head, width: number, delimiter: string): string[] {
  const cells = head.header?.cells ?? [];
  if (lacksFirstName(head, width, delimiter)) return ["", ...cells];
  const [above = [], below = []] = [head.titles.at(-1)?.cells, head.subheaders[0]?.cells];
  const spans = below.some(
    (name, c) => name !== "" && !cells[c] && below[c - 1] && cells[c - 1] && !roleOf(cells[c - 1]),
  );
  const repeats = hasRepeats(cells);
  if (repeats && delimiter !== " " && new Set(above.filter(Boolean)).size > 1) return underMerged(above, cells);
  if (spans || (repeats && below.length > 0)) return underMerged(cells, below);
  // A name above a unit, as in `,Gasto` over `Año,(m3/s)`, belongs to the header.
  return cells.map((name, column) => {
    const bare = name === "" || name.startsWith("(") || unitIn(name) === name;
    const upper = above.length === cells.length && column > 0 && bare ? above[column] : "";
    return `${upper} ${name}`.trim() || (below[column] ?? "");
  });
}

/** Empty if the table has no header. */
export function columnNames(head: Head, width: number, delimiter: string): string[] {
  return headings(head, width, delimiter).map((name) => name.replace(/\s+/g, " ").trim());
}
