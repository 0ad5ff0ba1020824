import { csvTable } from "../../render/csv.js";
import { QUANTILE_COLUMNS, quantileCells } from "../../render/quantiles.js";
import type { IdfResult } from "./result.js";

const INTENSITY_COLUMNS = ["intensity", "intensityLower", "intensityUpper"] as const;

/** A row for each duration and return period. Bayesian fits add their predictive depth. */
export function idfCsv({ durations }: IdfResult): string {
  const more = [...INTENSITY_COLUMNS, ...("predictive" in durations[0].quantiles[0] ? (["predictive"] as const) : [])];
  const rows = durations.flatMap(({ minutes, quantiles }) =>
    quantiles.map((quantile) => [minutes, ...quantileCells(quantile), ...more.map((column) => quantile[column])]),
  );
  return csvTable([["minutes", ...QUANTILE_COLUMNS, ...more], ...rows]);
}
