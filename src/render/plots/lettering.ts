// Fitting text without a browser to measure it. Widths err on the wide side of Arial's and Helvetica's.

import { shownText } from "../markup.js";

export const FONT = "Arial, Helvetica, 'Liberation Sans', sans-serif";
export const FONT_SIZE = 12;

/** In ems. The first class that matches a letter counts. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,:;!'|/ijlftíI]/, 0.29],
  [/[-()[\]r²³]/, 0.35],
  [/[mw%M]/, 0.89],
  [/[\da-zà-åè-ü–]/, 0.56],
  [/[A-VX-Z&]/, 0.76],
  [/[\x20-\u052f…]/, 1.02],
];
const WIDEST = 1.3;

export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const letter of text) ems += WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? WIDEST;
  return ems * size;
}

/** As many letters as fit, and at least one. */
function fitting(text: string, width: number, size: number): string {
  let kept = "";
  let used = 0;
  for (const letter of text) {
    used += textWidth(letter, size);
    if (used > width && kept !== "") break;
    kept += letter;
  }
  return kept;
}

/** Breaks at spaces, or inside a word too long for a line. What does not fit in `most` lines ends in an ellipsis. */
export function wrapText(text: string, width: number, most: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (let rest = shownText(text).trim(); rest !== ""; ) {
    const head = fitting(rest, width, size);
    if (head === rest) return [...lines, rest];
    if (lines.length === most - 1) return [...lines, `${fitting(rest, width - 1.1 * size, size).trimEnd()}…`];
    const space = rest.lastIndexOf(" ", head.length);
    const end = space > head.length / 3 ? space : head.length;
    lines.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  return lines;
}
