import type { HydrofreqError } from "../../messages/errors.js";
import { fileError } from "../errors.js";
import { startsWithDigit } from "./kinds.js";
import type { Layout } from "./layout.js";
import type { Rows } from "./rows.js";

/** Whether a value and the cell after it could be the two halves of one number, such as 1,234 or 12,5. */
function holdsSplitNumber({ names, values, width }: Layout, rows: Rows): boolean {
  if (rows.count <= width && rows.cell(names.length) === "") return false;
  return values.some((column) => {
    const pair = `${rows.cell(column)},${rows.cell(column + 1)}`;
    if (rows.count > names.length) return /^-?\d+,\d+(?:\.\d+)?$/.test(pair);
    // Within the header's width, only thousands in a column that is not meant for values are suspect.
    return !values.includes(column + 1) && /^-?\d{1,3},\d{3}(?:\.\d+)?$/.test(pair);
  });
}

/** The fault of a row that has more cells than the header or than most rows, unless they are mere notes beside it. */
export function raggedRow(layout: Layout, rows: Rows): HydrofreqError | undefined {
  const { names, values, table } = layout;
  if (layout.stableName) return undefined;
  const commas = table.delimiter === ",";
  let spills = startsWithDigit(rows.cell(names.length));
  if (values.every((column) => rows.cell(column) === "")) {
    for (let column = names.length; column < rows.count; column++) spills ||= startsWithDigit(rows.cell(column));
  }
  if (!spills && !(commas && holdsSplitNumber(layout, rows))) return undefined;
  const columns = rows.count > names.length ? names.length : layout.width;
  return fileError(table.source, rows.line, "ragged-row/extra", { cells: rows.count, columns, commas });
}
