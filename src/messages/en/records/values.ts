// Cells that should hold numbers.

import { counted } from "../../counted.js";
import { quote } from "../../excerpts.js";
import type { Catalogue } from "../../wording.js";
import { listed } from "../grammar.js";
import { lineList, some } from "./lists.js";

export interface Cell {
  text: string;
}

export interface Suspect {
  value: number;
  line: number;
  /** Its date or its year. */
  when: string | null;
}

const place = ({ line, when }: Omit<Suspect, "value">): string => `${when === null ? "" : `${when}, `}line ${line}`;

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
    `${value} (${place({ line, when })}) was read as a value. If it marks a missing one, add ${v.option("missing")}=${value}.`,
  "extreme-mismatch": ({ held }: { held: "max" | "min" }, v) =>
    `The file holds annual ${held}ima, but they are being treated as ${held === "min" ? "max" : "min"}ima. Use ${v.option("extreme", held)}.`,
  "zero-words": ({ text, count }: Cell & { count: number }) =>
    `Read as zero: ${counted(count, "value")} marked ${quote(text)}.`,
  "not-a-number/stand-in": ({ text }: Cell) => `${quote(text)} is not a number. Write the value that it stands for.`,
  "split-number": ({ value, rest, lines }: { value: number; rest: string; lines: readonly number[] }) =>
    `${value},${rest} was read as ${value}, with ${rest} in the next column (${lineList(lines)}). If it is one number, write it as ${value}${rest}.`,
  "declared-missing": ({ marks }: { marks: readonly string[] }) =>
    `The file declares that ${listed(marks, "or")} marks a missing value.`,
  "suspect-missing-mark/code": ({ value, line, when, count, next }: Suspect & { count: number; next: number }, v) =>
    `${value} looks like a code: it comes ${count === 1 ? "once" : `${count} times`} (${place({ line, when })}${count === 1 ? "" : ", …"}), and no ordinary value is above ${next}. If it marks a missing one, add ${v.option("missing")}=${value}.`,
  "suspect-value": ({ suspects, next }: { suspects: readonly Suspect[]; next: number }) =>
    `Far too large beside the other values, of which the largest is ${next}: ${some(
      suspects.map((one) => `${one.value} (${place(one)})`),
      5,
    )}. Check for a lost decimal mark, another unit or a code.`,
  "extreme-mismatch/heading": ({ text, held }: Cell & { held: "max" | "min" }, v) =>
    `${quote(text)} speaks of ${held}ima, but the values are being treated as ${held === "min" ? "max" : "min"}ima. If they are ${held}ima, use ${v.option("extreme", held)}.`,
  "monthly-not-extremes/heading": ({ text, statistic }: Cell & { statistic: "total" | "mean" }) =>
    `${quote(text)} speaks of ${statistic}s. The result is then the most extreme monthly ${statistic} of each year, not that of a day or an instant.`,
  "monthly-not-extremes/column": ({ text, statistic }: Cell & { statistic: "total" | "mean" }) =>
    `The column ${quote(text)} is the ${statistic} of the months, so they may be monthly ${statistic}s. The result is then the most extreme monthly ${statistic} of each year, not that of a day or an instant.`,
} satisfies Catalogue;
