// The result of `trend` as CSV: a row for each return period, then any for given values and for the design life.

import { type Cell, csvTable } from "../../render/csv.js";
import { fitRows } from "../fit/csv.js";
import type { TrendResult } from "./result.js";

export function trendCsv(result: TrendResult): string {
  const { at, stationary, designLife, likelihoodRatio } = result;
  const [head, ...rows] = fitRows({ ...result, goodnessOfFit: null });
  const common = [likelihoodRatio.pValue, ...Object.values(at)];
  const lines: Cell[][] = rows.map((row, i) => {
    const { value, lower, upper } = stationary.quantiles[i] ?? {};
    return [...row, value, lower, upper, ...common, ...(designLife ? [null, null, null] : [])];
  });
  if (designLife) {
    const { from, to, risk, ...level } = designLife;
    const own: Record<string, Cell> = { value: level.value, lower: level.lower, upper: level.upper };
    lines.push([...head.map((name) => own[String(name)]), level.stationary, null, null, ...common, from, to, risk]);
  }
  const further = [
    "stationaryValue",
    "stationaryLower",
    "stationaryUpper",
    "pValue",
    ...Object.keys(at).map((name) => `at.${name}`),
  ];
  return csvTable([[...head, ...further, ...(designLife ? ["designLifeFrom", "designLifeTo", "risk"] : [])], ...lines]);
}
