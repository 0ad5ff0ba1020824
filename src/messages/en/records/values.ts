// Cells that should hold numbers.

import { counted } from "../../counted.js";
import { quote } from "../../excerpts.js";
import type { Catalogue } from "../../wording.js";

export interface Cell {
  text: string;
}

export interface Suspect {
  value: number;
  line: number;
  /** Its date or its year. */
  when: string | null;
}

export const values = {
  "not-a-number/marred": ({ text }: Cell) =>
    `${quote(text)} is not a number. Leave only the number in the cell, or blank it.`,
  "not-a-number/word": ({ text }: Cell, v) =>
    `${quote(text)} is not a number. Correct it, or, if it marks a missing value, add ${v.option("missing")} ${quote(text)}.`,
  "not-a-number/label": ({ text }: Cell) =>
    `${quote(text)} is not a number, and more values follow it. Remove it, or the rows below it if they are not data.`,
  "mixed-decimal-marks/option": ({ text, mark }: Cell & { mark: string }, v) =>
    `${quote(text)} is not a number under ${v.option("decimal", mark)}. Correct one of them.`,
  "mixed-decimal-marks/cells": ({ text, earlier }: Cell & { earlier: Cell & { line: number } }) =>
    `${quote(text)} has another decimal mark than ${quote(earlier.text)} on line ${earlier.line}. Use one mark throughout.`,
  "ambiguous-decimal-mark": ({ text, mark, other }: Cell & { mark: string; other: string }, v) =>
    `${quote(text)} could be ${text.replace(",", ".")} (${v.option("decimal", mark)}) or ${text.replace(/[.,]/, "")} (${v.option("decimal", other)}), and nothing in the file settles it. Add one of these.`,
  "decimal-mark-assumed": ({ text, grouped, other }: Cell & { grouped: boolean; other: string }, v) =>
    `Numbers such as ${quote(text)} were read ${grouped ? "as thousands" : "with a decimal point"}. If that is wrong, add ${v.option("decimal", other)}.`,
  "mixed-units/rows": ({ unit, earlier }: { unit: string; earlier: string }) =>
    `this row is in ${quote(unit)} and earlier ones are in ${quote(earlier)}. Convert them to one unit.`,

  "suspect-missing-mark": ({ value, line, when }: Suspect, v) =>
    `${value} (${when === null ? "" : `${when}, `}line ${line}) was read as a value. If it marks a missing one, add ${v.option("missing")}=${value}.`,
  "extreme-mismatch": ({ held }: { held: "max" | "min" }, v) =>
    `The file holds annual ${held}ima, but they are being treated as ${held === "min" ? "max" : "min"}ima. Use ${v.option("extreme", held)}.`,
  "zero-words": ({ text, count }: Cell & { count: number }) =>
    `Read as zero: ${counted(count, "value")} marked ${quote(text)}.`,
} satisfies Catalogue;
