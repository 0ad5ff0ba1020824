import { DateReader, parseClock } from "../dates.js";
import { isMissingWord, NumberReader } from "../numbers.js";

export type Kind = "missing" | "number" | "date" | "clock" | "text";

const numbers = new NumberReader();
const dates = new DateReader();

/** What a cell holds, judged alone. A bare year is a number. */
export function kindOf(cell: string): Kind {
  if (!Number.isNaN(numbers.read(cell))) return "number";
  if (isMissingWord(cell)) return "missing";
  if (!hasDigit(cell)) return "text";
  if (!Number.isNaN(dates.read(cell))) return "date";
  return Number.isNaN(parseClock(cell)) ? "text" : "clock";
}

export const isDatum = (kind: Kind): boolean => kind === "number" || kind === "date";

export const hasDigit = (text: string): boolean => /\d/.test(text);

export const startsWithDigit = (text: string): boolean => text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57;

/** Whether cells of a column with no telling name are years: nearly all in range, and close together as flows are not. */
export function areYears(cells: readonly string[]): boolean {
  const years = cells.map(Number).filter((year) => Number.isInteger(year) && year >= 1500 && year <= 2200);
  if (years.length === 0 || years.length < 0.7 * cells.length) return false;
  const distinct = [...new Set(years)].sort((a, b) => a - b);
  const close = distinct.filter((year, i) => year - distinct[i - 1] <= 3).length;
  return close >= (distinct.length - 1) / 2;
}

/** Whether the cells count the rows: 1, 2, 3… or 0, 1, 2… */
export function areRowNumbers(cells: readonly string[]): boolean {
  const first = cells[0] === "0" ? 0 : 1;
  return cells.length > 2 && cells.every((cell, i) => cell === String(first + i));
}
