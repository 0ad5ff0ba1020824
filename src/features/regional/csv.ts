import { type Cell, csvTable } from "../../render/csv.js";
import { QUANTILE_COLUMNS, quantileCells } from "../../render/quantiles.js";
import type { RegionalResult } from "./result.js";

const STATION_COLUMNS = ["unit", "n", "mean", "t", "t3", "t4", "discordancy", "discordant"];
const COLUMNS = [
  "station",
  "kind",
  ...QUANTILE_COLUMNS,
  "atSite",
  "predictive",
  "distribution",
  ...STATION_COLUMNS,
  "error",
];

const padded = (row: readonly Cell[]): Cell[] => COLUMNS.map((_, j) => row[j]);

/** A row for each station and return period. Those of any ungauged site, the growth curve and the failures follow. */
export function regionalCsv({ stations, ungauged, growthCurve, distribution, failures }: RegionalResult): string {
  const gauged = stations.flatMap(({ record, lMoments: { n, mean, t, t3, t4 }, discordancy, discordant, quantiles }) =>
    quantiles.map((quantile) => [
      ...[record.name, "station", ...quantileCells(quantile), quantile.atSite, quantile.predictive, distribution],
      ...[record.unit, n, mean, t, t3, t4, discordancy, discordant],
    ]),
  );
  const curve = (kind: string, mean: number, quantiles: RegionalResult["growthCurve"]): Cell[][] =>
    quantiles.map((quantile) => [null, kind, ...quantileCells(quantile), null, null, distribution, null, null, mean]);
  const rows = [
    ...gauged,
    ...(ungauged ? curve("ungauged", ungauged.index, ungauged.quantiles) : []),
    ...curve("growth-curve", 1, growthCurve),
    ...failures.map(({ record, error }) => padded([record.name, "failure"]).with(-1, error.message)),
  ];
  return csvTable([COLUMNS, ...rows.map(padded)]);
}
