// The result of `joint` as CSV.

import type { Quantile } from "../../inference/result.js";
import { type Cell, csvTable } from "../../render/csv.js";
import { QUANTILE_COLUMNS, quantileCells } from "../../render/quantiles.js";
import type { JointEvent, JointResult } from "./result.js";

const ALONE = ["value", "lower", "upper", "standardError"] as const;
const aloneCells = (quantile: Quantile | undefined): Cell[] => ALONE.map((column) => quantile?.[column]);

const EVENT_COLUMNS = ["event", "allReturnPeriod", "anyReturnPeriod", "conditionalProbability"];

/** A row a station, with the rarity of its own value. `probability` is that of not exceeding, as in the other rows. */
function eventRows({ stations, extreme }: JointResult, event: JointEvent, index: number): Cell[][] {
  return event.each.map(({ probability, returnPeriod }, j) => [
    ...[j + 1, stations[j].record.name, returnPeriod, extreme === "max" ? 1 - probability : probability],
    ...[event.values[j], null, null, null, ...aloneCells(undefined)],
    ...[index + 1, event.all.returnPeriod, event.any.returnPeriod, event.conditional[j]],
  ]);
}

/** A row for each station and return period. Rows for the values asked about follow, with four further columns. */
export function jointCsv(result: JointResult): string {
  const { stations, events } = result;
  const further = events.length > 0 ? EVENT_COLUMNS : [];
  const aloneColumns = ALONE.map((column) => `alone${column[0].toUpperCase()}${column.slice(1)}`);
  const rows = stations.flatMap(({ record, quantiles, alone }, j) =>
    quantiles.map((quantile, i) => [
      ...[j + 1, record.name, ...quantileCells(quantile), ...aloneCells(alone?.quantiles[i])],
      ...further.map(() => null),
    ]),
  );
  return csvTable([
    ["station", "name", ...QUANTILE_COLUMNS, ...aloneColumns, ...further],
    ...rows,
    ...events.flatMap((event, index) => eventRows(result, event, index)),
  ]);
}
