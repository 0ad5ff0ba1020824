import { plainText } from "./text.js";

export type Cell = string | number | boolean | null | undefined;

/** Numbers keep full precision. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return cell === null || cell === undefined ? "" : String(cell);
  const safe = plainText(cell);
  const text = /^\s*[=+\-@]/.test(safe) ? `'${safe}` : safe;
  // Excel in Spanish splits at semicolons, and would take what follows one for a new cell.
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""').replace(/;(?=\s*[=+\-@])/g, ";'")}"` : text;
}

export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(csvCell).join(",")}\n`;
}

export function csvTable(rows: readonly (readonly Cell[])[]): string {
  return rows.map(csvLine).join("");
}
