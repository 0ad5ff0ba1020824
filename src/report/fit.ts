// The result of `fit`, as a table for a memo and as CSV.

import { findEstimator, findFamily } from "../analysis/options.js";
import type { FitResult } from "../analysis/result.js";
import { type Cell, csvTable } from "./csv.js";
import { ABSENT, commonFormat, fixed, percent, significant } from "./figures.js";
import { GOODNESS_COLUMNS, goodnessCells, goodnessTable } from "./goodness.js";
import {
  limitsNote,
  negativeLimitNote,
  QUANTILE_COLUMNS,
  quantileCells,
  quantileTable,
  rarityTable,
} from "./quantiles.js";
import { labelled, recordBrief } from "./record.js";
import { columns, page, wrap } from "./text.js";

/** "GEV by maximum likelihood, for annual maxima". */
export function modelName({
  distribution,
  method,
  extreme,
}: Pick<FitResult, "distribution" | "method" | "extreme">): string {
  const kind = extreme === "max" ? "maxima" : "minima";
  return `${findFamily(distribution).label} by ${findEstimator(method).label}, for annual ${kind}`;
}

/** A figure with at least four digits, and enough that its standard error shows two. */
export function withError(value: number, error: number | null): [string, string] {
  const needed = error && value ? Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error)) + 2 : 0;
  const text = significant(value, Math.min(12, Math.max(4, needed)));
  if (error === null || text.includes("e") || value === 0) return [text, significant(error, 3)];
  return [text, fixed(error, text.split(".")[1]?.length ?? 0)];
}

/** Pads figures so that their decimal points line up in a right-aligned column. */
function alignPoints(figures: readonly string[]): string[] {
  const decimals = figures.map((figure) => /\..*/.exec(figure)?.[0].length ?? 0);
  return figures.map((figure, i) => figure + " ".repeat(Math.max(...decimals) - decimals[i]));
}

/** Parameters with their standard errors, if there are any. */
export function parameterTable(
  parameters: Record<string, number>,
  errors: Record<string, number | null> | null,
): string {
  const names = Object.keys(parameters);
  const pairs = names.map((name) => withError(parameters[name], errors?.[name] ?? null));
  const [values, spreads] = [0, 1].map((j) => alignPoints(pairs.map((pair) => pair[j])));
  const rows = [["Parameter", "Estimate", "Std. error"], ...names.map((name, i) => [name, values[i], spreads[i]])];
  return columns(errors ? rows : rows.map((row) => row.slice(0, 2)), "lr", 3);
}

/** What a reader must know of the parameters, such as the sign of the shape. */
export function parameterNote({ distribution, extreme }: Pick<FitResult, "distribution" | "extreme">): string | null {
  const note = findFamily(distribution).parameterNote?.(extreme);
  return note ? wrap(note) : null;
}

function parameterNotes(result: FitResult): string[] {
  const { derivedParameters, zeroProbability } = result;
  const derived = Object.entries(derivedParameters ?? {}).filter(([, value]) => value !== null);
  return [
    derived.length > 0 &&
      `Equivalently: ${derived.map(([name, value]) => `${name} ${significant(value, 5)}`).join(", ")}.`,
    parameterNote(result),
    zeroProbability > 0 &&
      `A year is zero with probability ${percent(zeroProbability, 3)}. The parameters, errors of fit and likelihood are those of the other years.`,
  ].flatMap((note) => (note ? [wrap(note)] : []));
}

export function measuresTable({ fit }: FitResult): string {
  const error = commonFormat([fit.standardError], 3);
  const formula = fit.plottingPosition[0].toUpperCase() + fit.plottingPosition.slice(1);
  const table = columns(
    [
      ["Standard error of fit", error(fit.standardError), "  Log-likelihood", fixed(fit.logLikelihood, 2)],
      ["Mean absolute error", error(fit.meanAbsoluteError), "  AIC", fit.aic === null ? ABSENT : fixed(fit.aic, 2)],
    ],
    "lrlr",
  );
  return `${table}\nErrors are measured at ${formula} plotting positions.`;
}

export function fitTable(result: FitResult): string {
  const { record, extreme, confidence } = result;
  const level = confidence?.level ?? null;
  const title = wrap(`Design values${record.unit === null ? "" : ` (${record.unit})`}`);
  return page(
    `${recordBrief(record)}\n${labelled("Model", modelName(result))}`,
    [parameterTable(result.parameters, result.parameterStandardErrors), ...parameterNotes(result)].join("\n"),
    measuresTable(result),
    result.goodnessOfFit && goodnessTable(result.goodnessOfFit),
    `${title}\n${quantileTable(result.quantiles, extreme, level, record.sd)}`,
    rarityTable(result.rarities, extreme, level),
    confidence && limitsNote(confidence, result.warnings),
    negativeLimitNote([result]),
  );
}

/** A row for each return period. Rows for values whose rarity was asked follow, with limits in two further columns. */
function designRows({ quantiles, rarities }: Pick<FitResult, "quantiles" | "rarities">): Cell[][] {
  if (rarities.length === 0) return [[...QUANTILE_COLUMNS], ...quantiles.map(quantileCells)];
  return [
    [...QUANTILE_COLUMNS, "returnPeriodLower", "returnPeriodUpper"],
    ...quantiles.map((quantile) => [...quantileCells(quantile), null, null]),
    ...rarities.map(({ returnPeriod, probability, value, lower, upper }) => [
      returnPeriod,
      probability,
      value,
      null,
      null,
      null,
      lower,
      upper,
    ]),
  ];
}

/** The rows of a fit's CSV, with its heading. Any goodness of fit is repeated at the end of each. */
export function fitRows(result: Pick<FitResult, "quantiles" | "rarities" | "goodnessOfFit">): Cell[][] {
  const rows = designRows(result);
  const { goodnessOfFit } = result;
  if (!goodnessOfFit) return rows;
  return rows.map((row, i) => [...row, ...(i === 0 ? GOODNESS_COLUMNS : goodnessCells(goodnessOfFit))]);
}

export function fitCsv(result: FitResult): string {
  return csvTable(fitRows(result));
}
