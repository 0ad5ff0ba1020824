// Tables that stack several variables, such as flow and stage, in one column of values. One of them is read.

import { message } from "../../messages/message.js";
import { notice } from "../../messages/notice.js";
import type { Message } from "../../messages/wording.js";
import { loose } from "../choose.js";
import { fileError } from "../errors.js";
import type { ReadOptions } from "../options.js";
import type { Quantity } from "./headings.js";
import { namesVariable, quantityNamed, statisticNamed } from "./headings.js";
import { hasDigit } from "./kinds.js";
import type { Layout } from "./layout.js";
import { fold } from "./names.js";
import { type Rows, rowsAfter } from "./rows.js";

interface Variable {
  key: string;
  cells: string[];
  /** The cells, with any codes put in words. */
  words: string[];
}

/** More than this are no variables, but something that changes from row to row. */
const MOST_VARIABLES = 1000;

/** The USGS's codes for parameters and statistics, without the zeros that a spreadsheet strips. */
const USGS_CODES = new Map(Object.entries({ 60: "flow", 65: "stage", 45: "rain" }));
const USGS_STATISTICS = new Map(Object.entries({ 1: "max", 2: "min", 3: "mean", 6: "total" }));

function wordFor({ gloss, names }: Layout, column: number, cell: string): string {
  const usgs = /^(?:parameter|parm|stat[a-z]*)_(?:code|cd|id)$/i.test(names[column]) || /^000\d\d$/.test(cell);
  const codes = /^stat/i.test(names[column]) ? USGS_STATISTICS : USGS_CODES;
  return gloss?.(cell) ?? (usgs ? codes.get(loose(cell)) : undefined) ?? cell;
}

/** Gives each row's variable in turn. A row that names none has the one above it, as merged cells are saved. */
function keyReader({ variable }: Layout): (rows: Rows) => string {
  let [written, key] = ["", ""];
  return (rows) => {
    let cells = "";
    for (const column of variable) cells += `${rows.cell(column)}\n`;
    if (cells !== written && cells.length > variable.length) [written, key] = [cells, fold(cells)];
    return key;
  };
}

function listVariables(layout: Layout): Variable[] {
  const { table, head, year, date, values } = layout;
  const telling = year >= 0 ? year : date >= 0 ? date : values[0];
  const keyOf = keyReader(layout);
  const found = new Map<string, Variable>();
  for (const rows of rowsAfter(table, head.body[0].index - 1)) {
    if (!hasDigit(rows.cell(telling))) continue;
    const key = keyOf(rows);
    if (found.has(key)) continue;
    const cells = layout.variable.map((column) => rows.cell(column));
    found.set(key, { key, cells, words: cells.map((cell, i) => wordFor(layout, layout.variable[i], cell)) });
    if (found.size > MOST_VARIABLES) break;
  }
  return [...found.values()];
}

const quantityOf = ({ words }: Variable): Quantity | undefined => quantityNamed(words.join(" "));
const statisticOf = ({ words }: Variable): string | undefined => statisticNamed(words.join(" "));

/** Names each variable by the first column that tells them all apart, or else by all that vary. */
function labeller(variables: readonly Variable[]): (variable: Variable) => string {
  const variety = variables[0].words.map((_, i) => new Set(variables.map(({ words }) => words[i])).size);
  const telling = variety.indexOf(variables.length);
  return ({ words }) => words[telling] || words.filter((word, i) => word && variety[i] > 1).join(" ") || "-";
}

/** Those that pass the test, if any do. */
function preferring(variables: Variable[], test: (variable: Variable) => boolean): Variable[] {
  return variables.some(test) ? variables.filter(test) : variables;
}

/** Flow before all else, and rain before all but stage. Then the USGS's daily mean, or the extreme that is wanted. */
function likeliest({ names, variable }: Layout, all: Variable[], { extreme = "max" }: ReadOptions): Variable[] {
  let left = preferring(all, (one) => quantityOf(one) === "flow");
  if (!left.some((one) => quantityOf(one) === "stage")) left = preferring(left, (one) => quantityOf(one) === "rain");
  const [first] = left;
  const usgs = variable.findIndex((column) => /^stat[a-z]*_(?:cd|id)$/i.test(names[column]));
  const sameQuantity = left.every((one) => quantityOf(one) === quantityOf(first) && statisticOf(one));
  if (!sameQuantity || (!quantityOf(first) && variable.length > 1)) return left;
  return preferring(
    preferring(left, ({ words }) => words[usgs] === "mean"),
    (one) => statisticOf(one) === extreme,
  );
}

/** The variables that the requests name, and the requests that are left to name columns. */
function requested(layout: Layout, all: Variable[], requests: readonly string[]): [Variable[], string[]] {
  const labelOf = labeller(all);
  const namedBy = (request: string, among: Variable[]): Variable[] => {
    const wanted = loose(request);
    const exact = among.filter((one) =>
      [labelOf(one), ...one.cells, ...one.words].some((name) => loose(name) === wanted),
    );
    if (exact.length > 0 || /^\d+$/.test(wanted) || layout.names.some((name) => fold(name).includes(wanted)))
      return exact;
    const quantity = namesVariable(request) && !statisticNamed(request) ? quantityNamed(request) : undefined;
    return among.filter((one) =>
      quantity ? quantityOf(one) === quantity : fold(one.words.join(" ")).includes(wanted),
    );
  };
  let left = all;
  const rest = requests
    .flatMap((request) =>
      namedBy(request, all).length > 0 || layout.names.includes(request) ? request : request.split(","),
    )
    .filter((request) => {
      const named = namedBy(request, left);
      if (named.length > 0) left = named;
      return named.length === 0 || layout.values.some((column) => loose(layout.names[column]) === loose(request));
    });
  return [left, rest];
}

/** The layout of one variable, and the options less what went into choosing it. */
export function chooseVariable(layout: Layout, options: ReadOptions): [Layout, ReadOptions] {
  const all = layout.variable.length > 0 ? listVariables(layout) : [];
  if (all.length === 0) return [layout, options];
  // A wide table that was melted into a long one calls its stations variables.
  const melted = layout.station < 0 && layout.variable.length === 1 && !layout.gloss;
  if (
    melted &&
    (options.station !== undefined || (all.length > 1 && !all.some((one) => quantityOf(one) ?? statisticOf(one))))
  )
    return [{ ...layout, station: layout.variable[0] }, options];
  const [named, columns] = requested(layout, all, [options.column ?? []].flat());
  const [chosen, ...rivals] = likeliest(layout, named, options);
  const labelOf = labeller(all);
  if (rivals.length > 0) {
    const offered = [chosen, ...rivals].map(labelOf);
    throw fileError(layout.table.source, null, "column-needed/variables", { offered });
  }
  const measured = chosen.words.join(" ");
  const own = { ...layout, measured, ...layout.forVariable?.(measured) };
  const rest = { ...options, column: columns.length > 0 ? columns : undefined };
  if (all.length === 1) return [own, rest];
  const keyOf = keyReader(layout);
  const reasons = new Map(all.map((one) => [one.key, message("excluded/variable", { label: labelOf(one) })]));
  const unknown = message("excluded/variable", { label: "" });
  const exclude = (rows: Rows): Message | undefined => {
    const key = keyOf(rows);
    return key === chosen.key ? layout.exclude?.(rows) : (reasons.get(key) ?? unknown);
  };
  return [{ ...own, exclude, notes: [...own.notes, notice("variable-read", { label: labelOf(chosen) })] }, rest];
}
