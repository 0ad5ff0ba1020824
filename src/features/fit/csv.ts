import { type Cell, csvTable } from "../../render/csv.js";
import { GOODNESS_COLUMNS, goodnessCells } from "../../render/goodness.js";
import { QUANTILE_COLUMNS, quantileCells } from "../../render/quantiles.js";
import type { FitResult } from "./result.js";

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

/** The rows of a fit's CSV, with its heading. Any goodness of fit is repeated at the end of each, before any `predictive`. */
export function fitRows(result: Pick<FitResult, "quantiles" | "rarities" | "goodnessOfFit" | "prior">): Cell[][] {
  const rows = designRows(result);
  const { quantiles, rarities, goodnessOfFit, prior } = result;
  const addColumns = (headings: readonly Cell[], cellsOf: (row: number) => readonly Cell[]): void => {
    for (const [i, row] of rows.entries()) row.push(...(i === 0 ? headings : cellsOf(i - 1)));
  };
  if (goodnessOfFit) addColumns(GOODNESS_COLUMNS, () => goodnessCells(goodnessOfFit));
  if (prior !== undefined) {
    addColumns(["predictive"], (i) => [quantiles[i]?.predictive ?? null]);
    if (rarities.length > 0)
      addColumns(["returnPeriodPredictive"], (i) => [rarities[i - quantiles.length]?.predictive ?? null]);
  }
  return rows;
}

export function fitCsv(result: FitResult): string {
  return csvTable(fitRows(result));
}
