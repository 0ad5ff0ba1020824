// Columns that several tasks have.

import type { FitMeasures } from "../../../inference/result.js";
import { GOODNESS_COLUMNS, goodnessCells } from "../../../render/goodness.js";
import type { Say } from "../../../render/language.js";
import { BELIEF_COLUMNS, beliefCells } from "../../../render/prior.js";
import { plainText } from "../../../render/text.js";
import type { FitResult } from "../../fit/result.js";
import type { CsvColumns, TableColumn } from "./task.js";

export const unitColumn = (say: Say): TableColumn => ({
  heading: say("Unit", "Unidad"),
  width: -6,
  cell: ({ record }) => plainText(record.unit ?? ""),
});

export const parameterColumns = (names: readonly string[]): CsvColumns<Pick<FitResult, "parameters">> => ({
  headings: names,
  cells: ({ parameters }) => names.map((name) => parameters[name]),
});

export const MEASURE_COLUMNS: CsvColumns<{ fit: FitMeasures }> = {
  headings: ["standardError", "meanAbsoluteError", "logLikelihood", "aic", "bic"],
  cells: ({ fit }) => [fit.standardError, fit.meanAbsoluteError, fit.logLikelihood, fit.aic, fit.bic],
};

export const TEST_COLUMNS: CsvColumns<FitResult> = {
  headings: GOODNESS_COLUMNS,
  cells: ({ goodnessOfFit }) => goodnessCells(goodnessOfFit) as (number | null | undefined)[],
};

export const bayesianColumns = (returnPeriods: readonly number[]): CsvColumns => ({
  headings: [...returnPeriods.map((period) => `predictive${period}`), ...BELIEF_COLUMNS],
  cells: (result) => [...result.quantiles.map(({ predictive }) => predictive), ...beliefCells(result)],
});
