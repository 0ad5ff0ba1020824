// The shape of a table, and the rows that were left out of it.

import { quote } from "../../excerpts.js";
import type { Catalogue, Message, None } from "../../wording.js";
import { counted } from "../grammar.js";
import { lineList, ranges, some } from "./lists.js";

export interface Lines {
  lines: readonly number[];
}

export interface Footer {
  value: number;
  line: number | null;
  statistic: "mean" | "total";
}

export const rows = {
  "no-values/rows": "no rows of numbers were found. The file needs a column of values, one a year, or a daily series.",
  "no-values/column": (_: None, v) =>
    `no column of values was found. If there is one, name it with ${v.option("column")}.`,
  "no-values/years": "the numbers are consecutive years, not values. Put each year's value beside it.",
  "no-values/missing": ({ heading }: { heading: string | null }, v) =>
    `every value${heading ? ` of ${quote(heading)}` : ""} is missing. Check the file, ${v.option("column")} and ${v.option("missing")}.`,
  "no-values/excluded": ({ reasons }: { reasons: readonly Message[] }, v) =>
    `every row is left out (${some(reasons.map(v.say))}). Check the file and the options.`,
  "ragged-row/extra": ({ cells, columns, commas }: { cells: number; columns: number; commas: boolean }) =>
    `this row has ${cells} cells where the table has ${counted(columns, "column")}. ${
      commas
        ? "If a number holds a comma, put it in quotes or separate the columns with semicolons."
        : "Remove the extra cells, or name their columns in the header."
    }`,
  "ragged-row/short":
    "this row has fewer values than the others, and their columns cannot be told. Write NA in each blank.",
  "several-tables/beside":
    "there are several year columns. Put each table in a file of its own, or give them one year column.",
  "several-tables/below": "another table starts here, under other headings. Put each table in a file of its own.",

  "title-skipped": ({ lines }: Lines) => `Not read: ${lineList(lines)}, above the table.`,
  "blank-lines": ({ lines }: Lines) => `Passed over as blank: ${lineList(lines)}.`,
  "repeated-rows": ({ lines }: Lines) =>
    `Left out ${counted(lines.length, "exact repeat")} of a row: ${lineList(lines)}.`,
  "rows-skipped": ({ lines, labels }: Lines & { labels: readonly string[] }) =>
    `Left out as not data: ${lineList(lines)} (${labels.map(quote).join(", ")}${lines.length > labels.length ? ", …" : ""}).`,
  "rows-excluded": ({ count, reason }: { count: number; reason: Message }, v) =>
    `Left out ${counted(count, "row")}: ${v.say(reason)}.`,
  "row-left-out": ({ lines, label }: Lines & { label: string }) =>
    lines.length === 1
      ? `Line ${lines[0]} (${quote(label)}) has a number but no year or date, and was left out.`
      : `Lines ${ranges(lines)} (${quote(label)}, …) have a number but no year or date, and were left out.`,
  "rows-skipped/footer": ({ value, line, statistic, more }: Footer & { more: boolean }) =>
    `${value} (line ${line}) is the ${statistic} of the values above it, and was left out as a footer${more ? " with the figures below it" : ""}.`,
  "suspect-footer": ({ value, line, statistic }: Footer) =>
    `${value} (line ${line}) is the ${statistic} of the values above it, but was read as a value. If it is a footer, remove it.`,
  "missing-values/years": ({ years }: { years: readonly number[] }) =>
    `Left out ${counted(years.length, "year")} with no value: ${ranges(years)}.`,
  "missing-values/lines": ({ lines }: Lines) =>
    `Left out ${counted(lines.length, "missing value")}: ${lineList(lines)}.`,
  "repeated-rows/tied": ({ years }: { years: readonly number[] }) =>
    `The same value has more than one date in ${ranges(years)}. It counts once, at the earliest.`,
  "wrapped-list": ({ count }: { count: number }, v) =>
    `The ${count} lines were read as one list of values. If each column is a record of its own, choose it with ${v.option("column")}.`,
  "months-assumed": (_: None, v) =>
    `The 12 columns of values were taken for months. If each is a record of its own, choose it with ${v.option("column")}.`,
} satisfies Catalogue;
