import { monthNumber } from "../calendar.js";
import { DateReader, parseClock } from "../dates.js";
import { isDryWord, isMissingWord, NumberReader } from "../numbers.js";

export type Kind = "missing" | "number" | "date" | "clock" | "text";

const numbers = new NumberReader();
const dates = new DateReader();

export const isNumber = (cell: string): boolean => !Number.isNaN(numbers.read(cell));

/** What a cell holds, judged alone. A bare year is a number. */
export function kindOf(cell: string): Kind {
  if (isNumber(cell)) return "number";
  if (isMissingWord(cell) || isDryWord(cell)) return "missing";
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

/** Years with any gaps between them, which only their order and their place at the left can tell from values. */
export function areSparseYears(cells: readonly string[]): boolean {
  const years = cells.map(Number);
  const rises = (year: number, i: number): boolean => year > (years[i - 1] ?? 1750) && year <= 2100;
  return years.length > 2 && years.every((year, i) => Number.isInteger(year) && rises(year, i));
}

/** Whether the cells count the rows: 1, 2, 3… or 0, 1, 2… */
export function areRowNumbers(cells: readonly string[]): boolean {
  const first = cells[0] === "0" ? 0 : 1;
  return cells.length > 2 && cells.every((cell, i) => cell === String(first + i));
}

/** Whether the cells rank the rows, in any order and with a few ties. */
export function areRanks(cells: readonly string[]): boolean {
  const ranks = cells.map(Number).sort((a, b) => a - b);
  return (
    ranks.length > 7 && ranks[0] === 1 && ranks.every((rank, i) => Math.abs(rank - (i + 1)) <= 2) && countUp(ranks)
  );
}

export const isLikeYear = (cell: string): boolean => /^(?:1[6-9]|20)\d\d$/.test(cell);

/** Whether most steps from one number to the next are of one, as in a count of years or days. */
export function countUp(numbers: readonly number[]): boolean {
  const ones = numbers.filter((number, i) => number - numbers[i - 1] === 1).length;
  return numbers.length > 2 && ones >= 0.7 * (numbers.length - 1);
}

/** Whether a text is a number with something stuck to it, such as `<5`, `120*` or `12 cfs`. */
export function isMarredNumber(text: string): boolean {
  const match = /^[<>≤≥~≈(]? ?-?\d[\d.,]{0,20} ?(\D{0,8}|m3\/s)$/.exec(text);
  return match !== null && monthNumber(match[1].replace("-", "")) === 0;
}

export function commonest(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Whether the cells run `Dec-85`, `Jan-86` for over a year, as a spreadsheet shows months. Days would not. */
export function areShortMonths(cells: readonly string[]): boolean {
  if (cells.length <= 12 || startsWithDigit(cells[0])) return false;
  const parts = cells.map((cell) => /^(\p{L}{3,10})\.?[-/ ](\d\d)$/u.exec(cell));
  return countUp(parts.map((part) => (part ? 12 * Number(part[2]) + monthNumber(part[1]) : Number.NaN)));
}
