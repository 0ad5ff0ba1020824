// The result of `pot` as CSV: its design values, or its peaks in a form that it reads back.

import { PEAK_COLUMNS, type PeakColumn } from "../../records/peaks/saved.js";
import { type Cell, csvTable } from "../../render/csv.js";
import { fitRows } from "../fit/csv.js";
import type { Period, PotResult } from "./result.js";

export const POT_CSV_TABLES = ["quantiles", "peaks"] as const;

function quantileRows(result: PotResult): Cell[][] {
  const { quantiles, annualMaxima, threshold, peakCount, rate, recurrence } = result;
  const [head, ...rows] = fitRows({ ...result, goodnessOfFit: null });
  const common = { threshold, peakCount, rate, recurrence };
  return [
    [...head, "annualValue", "annualLower", "annualUpper", ...Object.keys(common)],
    ...rows.map((row, i) => {
      const annual = annualMaxima?.quantiles.find(({ returnPeriod }) => returnPeriod === quantiles[i]?.returnPeriod);
      return [...row, annual?.value, annual?.lower, annual?.upper, ...Object.values(common)];
    }),
  ];
}

const interval = ({ from, to }: Period): string => `${from}/${to}`;

function peakRows({ record, peaks, threshold, rule, annualMaxima }: PotResult): Cell[][] {
  /** For each row, the words that are dated up to its peak. The last row takes the rest. */
  function spread(words: readonly (readonly [date: string, word: string])[]): string[] {
    const cells = peaks.map((): string[] => []);
    let row = 0;
    for (const [date, word] of words) {
      while (row < peaks.length - 1 && peaks[row].date < date) row++;
      cells[row].push(word);
    }
    return cells.map((cell) => cell.join(" "));
  }
  const gaps = spread(record.gaps.map((gap) => [gap.from, interval(gap)]));
  const maxima = spread(annualMaxima?.values.map(({ year, value }) => [String(year), `${year}=${value}`]) ?? []);
  const rows = peaks.map(({ date, value }, i) => {
    const cells: Partial<Record<PeakColumn, Cell>> = {
      ...rule,
      date,
      value,
      station: record.name,
      unit: record.unit,
      threshold,
      record_years: record.years,
      record_period: record.period && interval(record.period),
      year_start: record.yearStart,
      months: record.months?.join(" "),
      gaps: gaps[i],
      annual_maxima: maxima[i],
    };
    return PEAK_COLUMNS.map((column) => cells[column]);
  });
  return [[...PEAK_COLUMNS], ...rows];
}

export function potCsv(result: PotResult, table: (typeof POT_CSV_TABLES)[number] = "quantiles"): string {
  return csvTable((table === "peaks" ? peakRows : quantileRows)(result));
}
