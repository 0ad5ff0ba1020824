// Lists that a file can make too long to print.

import { runsOf } from "../../excerpts.js";

export const MONTHS = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split(
  " ",
);

/** "a, b, c y 17 más". */
export function some(items: readonly (string | number)[], most = 20): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ` y ${items.length - most} más` : "");
}

/** "1920, 1922–1925". */
export const ranges = (numbers: readonly number[]): string => some(runsOf(numbers));

export const lineList = (lines: readonly number[]): string =>
  `${lines.length === 1 ? "línea" : "líneas"} ${ranges(lines)}`;
