// The result of `check` as CSV: one of its tables at a time, under the names that the JSON has.

import { type Cell, csvTable } from "../../render/csv.js";
import type { CheckResult } from "./result.js";

function fieldsOf<T extends Record<K, Cell>, K extends string>(rows: readonly T[], ...fields: K[]): Cell[][] {
  return [fields, ...rows.map((row) => fields.map((field) => row[field]))];
}

/** Nested figures as pairs of a dotted name and a value. */
function flatten(figures: object, prefix = ""): Cell[][] {
  return Object.entries(figures).flatMap(([name, value]) =>
    value !== null && typeof value === "object" ? flatten(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );
}

const TABLES = {
  tests: ({ tests }) =>
    fieldsOf(tests, "code", "statistic", "lower", "upper", "pValue", "verdict", "reason", "message"),
  statistics: ({ statistics, trend }) => [["statistic", "value"], ...flatten({ ...statistics, trend })],
  frequencies: ({ frequencyTable }) => fieldsOf(frequencyTable, "from", "to", "count", "share", "cumulativeShare"),
  ranked: ({ ranked }) => fieldsOf(ranked, "rank", "year", "value", "probability", "returnPeriod"),
  series: ({ series }) => fieldsOf(series, "time", "year", "value", "trend", "outlier"),
  correlogram: ({ correlogram }) => fieldsOf(correlogram ?? [], "lag", "pairs", "correlation", "lower", "upper"),
  spectrum: ({ spectrum }) => fieldsOf(spectrum?.points ?? [], "frequency", "period", "density", "noise", "limit"),
} satisfies Record<string, (result: CheckResult) => Cell[][]>;

export type CheckCsvTable = keyof typeof TABLES;

export const CHECK_CSV_TABLES = Object.keys(TABLES) as CheckCsvTable[];

export function checkCsv(result: CheckResult, table: CheckCsvTable = "tests"): string {
  return csvTable(TABLES[table](result));
}
