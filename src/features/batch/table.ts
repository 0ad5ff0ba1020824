// The result of `batch` as a table. Its columns have fixed widths, so that a row can be shown as soon as it is known.

import type { Rarity } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
import { percent, years } from "../../render/figures.js";
import { FIT_TESTS, testFigures } from "../../render/goodness.js";
import type { Say } from "../../render/language.js";
import { briefPosterior, briefPrior } from "../../render/prior.js";
import { designFormat, openLimit } from "../../render/quantiles.js";
import { plainText, WIDTH, wrap } from "../../render/text.js";
import type { BatchFormat, BatchOutline } from "./formats/format.js";
import type { BatchRow, StationResult } from "./result.js";
import type { TableColumn } from "./tasks/task.js";

const PERIOD_WIDTH = 5;
const FIGURE_WIDTH = 8;
const WIDEST_NAME = 30;

const pad = (text: string, width: number): string => (width < 0 ? ` ${text.padEnd(-width)}` : text.padStart(width));

const remark = (label: string, text: string): string => `${wrap(text, `    ${label}: `)}\n`;

function codeRemark(label: string, notices: readonly Notice[]): string {
  return notices.length === 0 ? "" : remark(label, [...new Set(notices.map(({ code }) => code))].join(", "));
}

function rarityRemark(say: Say, { value, returnPeriod, lower, upper }: Rarity, withLimits: boolean): string {
  const period = `${years(returnPeriod ?? Number.POSITIVE_INFINITY)} ${say("years", "años")}`;
  const [from, to] = [years(lower ?? Number.POSITIVE_INFINITY), upper === null ? openLimit(say) : years(upper)];
  const limits = say(` (limits ${from} to ${to})`, ` (límites: ${from} a ${to})`);
  return remark(`T ${say("of", "de")} ${value}`, withLimits ? period + limits : period);
}

/** What has no column, on lines below the station's. */
function remarks(say: Say, result: StationResult, outline: BatchOutline): string {
  const { record, extreme, rarities, confidence, warnings } = result;
  const goodness = "goodnessOfFit" in result && result.goodnessOfFit;
  const pValues = goodness && FIT_TESTS.map((test) => `${test.symbol} ${testFigures(goodness, test)[1]}`);
  const extremes = extreme === "min" ? say("minima", "mínimos") : say("maxima", "máximos");
  return [
    extreme === outline.extreme ? "" : remark(say("fitted as", "ajustada como"), extremes),
    ...(outline.remarks?.(result) ?? []).map(([label, text]) => remark(label, text)),
    "prior" in result && result.prior
      ? remark(
          say("shape", "forma"),
          `${say("prior", "a priori")} ${briefPrior(say, result)}, ${say("posterior", "a posteriori")} ${briefPosterior(result)}`,
        )
      : "",
    ...rarities.map((rarity) => rarityRemark(say, rarity, confidence !== null)),
    pValues ? remark(say("p-values", "valores p"), pValues.join(", ")) : "",
    codeRemark(say("notes", "notas"), record.notes),
    codeRemark(say("warnings", "avisos"), warnings),
  ].join("");
}

export function batchTable(say: Say, outline: BatchOutline): BatchFormat {
  const { level } = outline;
  const before: TableColumn<StationResult & { days?: number }>[] = [
    { heading: "n", width: 4, cell: ({ record }) => String(record.n) },
    ...outline.table,
  ];
  if (outline.severalDurations)
    before.unshift({ heading: say("Days", "Días"), width: 4, cell: ({ days }) => `${days}` });
  const widths = [...before.map(({ width }) => width), PERIOD_WIDTH, FIGURE_WIDTH, FIGURE_WIDTH, FIGURE_WIDTH];
  const cellsOf = (cells: readonly string[]): string => cells.map((cell, j) => ` ${pad(cell, widths[j])}`).join("");
  const headings = [
    ...before.map(({ heading }) => heading),
    ...say(["T", "Value", "Lower", "Upper"], ["T", "Valor", "Inferior", "Superior"]).slice(0, level === null ? 2 : 4),
  ];
  const tableWidth = Math.min(WIDTH, WIDEST_NAME + cellsOf(headings).length);

  /** A name too long for its room is not cut, for its end may be all that tells it from the next. */
  function line(name: string, cells: readonly string[]): string {
    const rest = cellsOf(cells);
    const room = Math.max(0, tableWidth - rest.length);
    return name.length > room ? `${wrap(name)}\n${line("", cells)}` : `${name.padEnd(room)}${rest}\n`;
  }

  function row(result: BatchRow): string {
    const name = plainText(result.record.name ?? "");
    if ("error" in result) {
      const duration = result.days ? say(` (${result.days}-day)`, ` (${result.days} d)`) : "";
      return `${wrap(name)}\n${remark(say("failed", "sin ajuste") + duration, say.notice(result.error))}`;
    }
    const figure = designFormat(result.quantiles, result.record.sd);
    const limit = (value: number | null): string =>
      value === null && result.confidence ? openLimit(say) : figure(value);
    const lines = result.quantiles.map(({ returnPeriod, value, lower, upper }, i) =>
      line(i === 0 ? name : "", [
        ...before.map(({ cell }) => (i === 0 ? cell(result) : "")),
        String(returnPeriod),
        figure(value),
        ...(level === null ? [] : [limit(lower), limit(upper)]),
      ]),
    );
    const predictive = result.quantiles.flatMap(({ returnPeriod, predictive }) =>
      predictive === undefined ? [] : `${figure(predictive)} (T = ${returnPeriod})`,
    );
    if (predictive.length > 0) lines.push(remark(say("predictive", "predictivo"), predictive.join(", ")));
    return lines.join("") + remarks(say, result, outline);
  }

  const limits = level === null ? "" : say(`, with ${percent(level)} limits`, `, con límites de ${percent(level)}`);
  return {
    // The same in every language, since a later run tells a file of results by it.
    head: `${wrap(outline.title + limits, "hydrofreq batch: ")}\n\n${line(say("Station", "Estación"), headings)}`,
    row,
    separator: "",
    heading: (origin) => `\n${wrap(`${say("In", "En")} ${origin}`)}\n`,
  };
}
