// What the comments and titles above a table declare.

import { MISSING_NUMBERS } from "../numbers.js";
import type { Head } from "./head.js";
import { fold, roleOf, unitIn } from "./names.js";

const MISSING_LABEL =
  "rinval|missing|no ?_?data|fill ?_?value|invalid|faltantes?|sin datos?|sem dados?|falhas?|manquantes?|lacunes?|fehl(?:wert|kenn|end)[a-z]*|mancant[ei]";

/** A negative or very large number, or one digit over and over. Any other number beside such a label is a count or a year. */
const MARK =
  "(?<![\\d.,-])(-?\\d+(?:\\.\\d*)?e\\+?\\d+|-\\d+(?:[.,]\\d+)?|(?:\\d{5,}|999\\d?|888+|777+|99(?=[.,]9))(?:[.,]\\d+)?)(?![\\d%])";

const DECLARATIONS = [
  new RegExp(`(?:${MISSING_LABEL})[^\\d]{0,40}?${MARK}`),
  new RegExp(
    `${MARK}["']? ?(?:[=:]|(?:is|are|means|marks|indicates?|denotes?|indica|significa|for)\\b)[^\\d,;]{0,20}?(?:${MISSING_LABEL})`,
  ),
];

/** The comments and titles, a line each. */
export function preambleOf({ comments, titles }: Head): string[] {
  const lines = [...comments, ...titles.map(({ cells }) => cells.filter(Boolean).join(" "))];
  return lines.slice(0, 500).map((line) => line.slice(0, 500).replace(/^[#/,; ]+/, ""));
}

/** The marks of a missing value that the preamble declares, beyond the usual ones. */
export function declaredMissing(preamble: readonly string[]): string[] {
  const marks = preamble.flatMap((line) => DECLARATIONS.flatMap((pattern) => pattern.exec(fold(line))?.[1] ?? []));
  return [...new Set(marks)].filter((mark) => !MISSING_NUMBERS.includes(Number(mark.replace(",", "."))));
}

/** What follows `Key:` on the first line that starts so. `key` is folded. */
export function declared(preamble: readonly string[], key: string): string | undefined {
  const pattern = new RegExp(`^(?:${key}) ?:`);
  const line = preamble.find((text) => pattern.test(fold(text)));
  return line?.slice(line.indexOf(":") + 1).trim();
}

export function declaredUnit(preamble: readonly string[]): string | null {
  return unitIn(declared(preamble, "units?|unidad(?:es?)?|unite|einheit|unita") ?? "");
}

/** The lines that may say what the table holds: not those that name its station or give a figure of it. */
export function captionsOf(preamble: readonly string[]): string[] {
  return preamble.filter(
    (line) => !/: ?-?\d/.test(line) && !["station", "id"].includes(roleOf(line.split(":")[0]) ?? ""),
  );
}
