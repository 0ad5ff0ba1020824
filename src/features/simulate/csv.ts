// The result of `simulate`, and the samples themselves, as CSV.

import { type Cell, csvTable } from "../../render/csv.js";
import type { Records } from "./model/experiment.js";
import type { Accuracy, Coverage, Exceedance, Simulated, SimulateResult } from "./result.js";

const ACCURACY = ["bias", "relativeBias", "rmse", "relativeRmse", "efficiency"] as const;
const COVERAGE = ["covered", "belowLower", "aboveUpper", "open"] as const;

const cellsOf = (figure: Simulated | null | undefined): Cell[] => [figure?.value, figure?.monteCarloError];

function figures(accuracy: Accuracy, coverage: Coverage | null): Cell[] {
  return [
    accuracy.trueValue,
    ...ACCURACY.flatMap((name) => cellsOf(accuracy[name])),
    ...COVERAGE.flatMap((name) => cellsOf(coverage?.[name])),
  ];
}

/** A row for each method and thing estimated. Each figure is followed by its Monte Carlo error. */
export function simulateCsv({ methods }: SimulateResult): string {
  const head = ["method", "joint", "limits", "fitted", "failures", "parameter", "station", "returnPeriod", "trueValue"];
  const hasExceedance = methods[0].quantiles.some(({ exceedance }) => exceedance);
  const last = (exceedance?: Exceedance): Cell[] =>
    hasExceedance ? [exceedance?.value, exceedance?.predictive].flatMap(cellsOf) : [];
  const rows = methods.flatMap(({ method, joint, confidence, fitted, failures, parameters, quantiles }) => {
    const lead = [method, joint, confidence?.method, fitted, failures.count];
    return [
      ...parameters.map((row) => [...lead, row.name, null, null, ...figures(row, null), ...last()]),
      ...quantiles.map((row) => [
        ...lead,
        null,
        row.station,
        row.returnPeriod,
        ...figures(row, row.coverage),
        ...last(row.exceedance),
      ]),
    ];
  });
  const names = [...ACCURACY, ...COVERAGE, ...(hasExceedance ? ["exceedance", "predictiveExceedance"] : [])];
  return csvTable([[...head, ...names.flatMap((name) => [name, `${name}Error`])], ...rows]);
}

const FIRST_YEAR = 1901;
/** Longer records would run into years that no reader takes for years. They are written without any. */
const LONGEST_DATED = 300;

/** A long table that the other commands read: stations `sample1`, `sample2`…, or `sample1a`, `sample1b`… */
export function samplesCsv(count: number, lengths: readonly number[], sample: (index: number) => Records): string {
  const dated = Math.max(...lengths) <= LONGEST_DATED;
  const parts = [dated ? "station,year,value\n" : "station,value\n"];
  for (let index = 0; index < count; index++) {
    for (const [station, values] of sample(index).entries()) {
      const name = `sample${index + 1}${lengths.length > 1 ? "abc"[station] : ""}`;
      parts.push(csvTable(values.map((value, i) => (dated ? [name, FIRST_YEAR + i, value] : [name, value]))));
    }
  }
  return parts.join("");
}
