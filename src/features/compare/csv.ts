// The result of `compare` as CSV: a row a fit, best first, then the failures and any spread.

import { type Cell, csvTable } from "../../render/csv.js";
import { GOODNESS_COLUMNS, goodnessCells } from "../../render/goodness.js";
import { BELIEF_COLUMNS, beliefCells } from "../../render/prior.js";
import type { FitResult } from "../fit/result.js";
import type { CompareResult } from "./result.js";

type Row = Record<string, Cell>;

function fitRow({ distribution, method, fit, quantiles, confidence, goodnessOfFit }: FitResult): Row {
  const { standardError, meanAbsoluteError, logLikelihood, aic, bic } = fit;
  const row: Row = { distribution, method, standardError, meanAbsoluteError, logLikelihood, aic, bic };
  for (const { returnPeriod, value, lower, upper } of quantiles) {
    row[`value${returnPeriod}`] = value;
    if (confidence) Object.assign(row, { [`lower${returnPeriod}`]: lower, [`upper${returnPeriod}`]: upper });
  }
  if (confidence) row.limits = confidence.method;
  if (goodnessOfFit) for (const [j, cell] of goodnessCells(goodnessOfFit).entries()) row[GOODNESS_COLUMNS[j]] = cell;
  return row;
}

function bayesianRow(fit: FitResult): Row {
  if (fit.prior === undefined) return {};
  return Object.fromEntries([
    ...fit.quantiles.map(({ returnPeriod, predictive }) => [`predictive${returnPeriod}`, predictive]),
    ...beliefCells(fit).map((cell, j) => [BELIEF_COLUMNS[j], cell]),
  ]);
}

function spreadRows({ spread }: CompareResult): Row[] {
  if (!spread) return [];
  return (["lower", "median", "upper"] as const).map((point) => ({
    distribution: "gev",
    method: `spread-${point}`,
    ...Object.fromEntries(spread.quantiles.map((row) => [`value${row.returnPeriod}`, row[point]])),
  }));
}

export function compareCsv(result: CompareResult): string {
  const { fits, failures, ranking } = result;
  const fitRows = fits.map((fit, i): Row => {
    const score = ranking.scores[i];
    return { rank: score === null ? null : i + 1, ...fitRow(fit), score };
  });
  const parameters = [...new Set(fits.flatMap((fit) => Object.keys(fit.parameters)))].sort();
  const header = [
    ...Object.keys(fitRows[0]),
    ...parameters,
    "warnings",
    "error",
    "message",
    ...Object.keys(Object.assign({}, ...fits.map(bayesianRow))),
  ];
  const rows: Row[] = [
    ...fits.map((fit, i) => ({
      ...fitRows[i],
      ...fit.parameters,
      ...bayesianRow(fit),
      warnings: fit.warnings.map(({ code }) => code).join(" "),
    })),
    ...failures.map(({ distribution, method, code, message }) => ({ distribution, method, error: code, message })),
    ...spreadRows(result),
  ];
  return csvTable([header, ...rows.map((row) => header.map((name) => row[name]))]);
}
