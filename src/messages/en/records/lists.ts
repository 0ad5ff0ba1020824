// Lists that a file can make too long to print.

import { runsOf } from "../../excerpts.js";

export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

/** "a, b, c and 17 more". */
export function some(items: readonly (string | number)[], most = 20): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}

/** "1920, 1922–1925". */
export const ranges = (numbers: readonly number[]): string => some(runsOf(numbers));

export const lineList = (lines: readonly number[]): string =>
  `${lines.length === 1 ? "line" : "lines"} ${ranges(lines)}`;
