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
