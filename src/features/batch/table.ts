// The result of `batch` as a table. Its columns have fixed widths, so that a row can be shown as soon as it is known.

import type { Rarity } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
import { fixed, percent, years } from "../../render/figures.js";
import { FIT_TESTS, testFigures } from "../../render/goodness.js";
import { designFormat } from "../../render/quantiles.js";
import { plainText, WIDTH, wrap } from "../../render/text.js";
import type { B17cResult } from "../b17c/result.js";
import type { FitResult } from "../fit/result.js";
import { type BatchFormat, type BatchOutline, type BatchRow, TABLE_TITLE } from "./result.js";

type Result = (FitResult | B17cResult) & { days?: number };

/** A heading, a width and the cell of a result. Columns of text have a negative width. */
type Column = readonly [heading: string, width: number, cell: (result: Result) => string];

const DAYS: Column = ["Days", 4, ({ days }) => String(days)];
const SIZE: Column = ["n", 4, ({ record }) => String(record.n)];
const UNIT: Column = ["Unit", -6, ({ record }) => plainText(record.unit ?? "")];
const CHOICE: Column = ["Best fit", -20, ({ distribution, method }) => `${distribution} ${method}`];
const SKEW: Column = ["Skew", 6, ({ parameters }) => fixed(parameters.skewlog10, 3)];
const LOW: Column = ["Low", 3, (result) => ("lowOutliers" in result ? String(result.lowOutliers.count) : "")];

const PERIOD_WIDTH = 5;
const FIGURE_WIDTH = 8;
const WIDEST_NAME = 30;

const pad = (text: string, width: number): string => (width < 0 ? ` ${text.padEnd(-width)}` : text.padStart(width));

const remark = (label: string, text: string): string => `${wrap(text, `    ${label}: `)}\n`;

function codeRemark(label: string, notices: readonly Notice[]): string {
  return notices.length === 0 ? "" : remark(label, [...new Set(notices.map(({ code }) => code))].join(", "));
}

function rarityRemark({ value, returnPeriod, lower, upper }: Rarity, withLimits: boolean): string {
  const period = `${years(returnPeriod ?? Number.POSITIVE_INFINITY)} years`;
  const limits = `${years(lower ?? Number.POSITIVE_INFINITY)} to ${upper === null ? "open" : years(upper)}`;
  return remark(`T of ${value}`, withLimits ? `${period} (limits ${limits})` : period);
}

/** What has no column, on lines below the station's. */
function remarks(result: Result, outline: BatchOutline): string {
  const { record, extreme, rarities, confidence, goodnessOfFit: goodness, warnings } = result;
  const pValues = goodness && FIT_TESTS.map((test) => `${test.symbol} ${testFigures(goodness, test)[1]}`);
  return [
    extreme === outline.extreme ? "" : remark("fitted as", extreme === "min" ? "minima" : "maxima"),
    outline.kind === "best" && record.unit !== null ? remark("unit", record.unit) : "",
    ...rarities.map((rarity) => rarityRemark(rarity, confidence !== null)),
    pValues ? remark("p-values", pValues.join(", ")) : "",
    codeRemark("notes", record.notes),
    codeRemark("warnings", warnings),
  ].join("");
}

export function batchTable(outline: BatchOutline): BatchFormat {
  const { kind, level } = outline;
  const before = [
    ...(outline.severalDurations ? [DAYS] : []),
    SIZE,
    ...{ fit: [UNIT], best: [CHOICE], b17c: [SKEW, LOW, UNIT] }[kind],
  ];
  const widths = [...before.map(([, width]) => width), PERIOD_WIDTH, FIGURE_WIDTH, FIGURE_WIDTH, FIGURE_WIDTH];
  const cellsOf = (cells: readonly string[]): string => cells.map((cell, j) => ` ${pad(cell, widths[j])}`).join("");
  const headings = [...before.map(([heading]) => heading), "T", "Value", ...(level === null ? [] : ["Lower", "Upper"])];
  const nameWidth = Math.min(WIDEST_NAME, WIDTH - cellsOf(headings).length);

  /** A name too long for its column is not cut, for its end may be all that tells it from the next. */
  function line(name: string, cells: readonly string[]): string {
    if (name.length > nameWidth) return `${wrap(name)}\n${line("", cells)}`;
    return `${name.padEnd(nameWidth)}${cellsOf(cells)}\n`;
  }

  function row(result: BatchRow): string {
    const name = plainText(result.record.name ?? "");
    if ("error" in result) {
      return `${wrap(name)}\n${remark(result.days ? `failed (${result.days}-day)` : "failed", result.error.message)}`;
    }
    const figure = designFormat(result.quantiles, result.record.sd);
    const limit = (value: number | null): string => (value === null && result.confidence ? "open" : figure(value));
    const lines = result.quantiles.map(({ returnPeriod, value, lower, upper }, i) =>
      line(i === 0 ? name : "", [
        ...before.map(([, , cell]) => (i === 0 ? cell(result) : "")),
        String(returnPeriod),
        figure(value),
        ...(level === null ? [] : [limit(lower), limit(upper)]),
      ]),
    );
    return lines.join("") + remarks(result, outline);
  }

  const title = `${outline.model}${level === null ? "" : `, with ${percent(level)} limits`}`;
  return {
    head: `${wrap(title, TABLE_TITLE)}\n\n${line("Station", headings)}`,
    row,
    separator: "",
    heading: (origin) => `\n${wrap(`In ${origin}`)}\n`,
  };
}
