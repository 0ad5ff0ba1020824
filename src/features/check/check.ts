// `check`: describes a record and tests whether it is fit for frequency analysis.

import { checkOptions } from "../../declarations/option.js";
import { SCHEMA_VERSION } from "../../declarations/version.js";
import { describe, frequencyTable, usualClasses } from "../../diagnostics/describe.js";
import { cramerTest, helmertTest, pettittTest, studentTest } from "../../diagnostics/homogeneity.js";
import { CRITICAL_Z } from "../../diagnostics/null-distributions.js";
import { judge, type Outcome, type SkipReason, skipped, type TimeSeries } from "../../diagnostics/outcome.js";
import { grubbsBeckTest } from "../../diagnostics/outliers.js";
import { correlogram, correlogramTest, lagOneTest } from "../../diagnostics/persistence.js";
import { senSlope } from "../../diagnostics/sen-slope.js";
import { spectralAnalysis } from "../../diagnostics/spectrum.js";
import { mannKendall, orderOfSize, SHORTEST_SERIES } from "../../diagnostics/trend.js";
import { dataError } from "../../messages/errors.js";
import { type Notice, notice } from "../../messages/notice.js";
import { sortedCopy } from "../../numeric/order.js";
import type { AnnualRecord } from "../../records/record.js";
import { type Data, extremeOf, namingSource, recordOf, summariseRecord, valuesOf } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";
import { type PlottingPosition, plottingPosition } from "../../sample/plotting-positions.js";
import { conclude, recordTest } from "./model/verdicts.js";
import { CHECK_OPTIONS, type CheckOptions } from "./options.js";
import { type CheckResult, type RankedValue, type SeriesPoint, TIME_TESTS, type TimeTestCode } from "./result.js";

type InTime = Pick<CheckResult, "trend" | "correlogram" | "spectrum"> & { outcomeOf(code: TimeTestCode): Outcome };

function testInTime(series: TimeSeries): InTime {
  const lags = correlogram(series);
  const { spectrum, outcome } = spectralAnalysis(lags, series.values.length);
  const { z, pValue, ...kendall } = mannKendall(series.values);
  const outcomes: Record<TimeTestCode, Outcome> = {
    "lag-1": lagOneTest(lags),
    correlogram: correlogramTest(lags),
    spectrum: outcome,
    "mann-kendall": judge(z, [-CRITICAL_Z, CRITICAL_Z], pValue, kendall),
    pettitt: pettittTest(series),
    helmert: helmertTest(series),
    student: studentTest(series),
    "cramer-60": cramerTest(series, 0.6),
    "cramer-30": cramerTest(series, 0.3),
  };
  return {
    trend: senSlope(series, kendall.variance),
    correlogram: lags,
    spectrum,
    outcomeOf: (code) => outcomes[code],
  };
}

function untested(reason: SkipReason): InTime {
  return { trend: null, correlogram: null, spectrum: null, outcomeOf: () => skipped(reason) };
}

function rank({ observations }: AnnualRecord, extreme: Extreme, formula: PlottingPosition): RankedValue[] {
  const sign = extreme === "max" ? -1 : 1;
  return observations
    .toSorted((a, b) => sign * (a.value - b.value))
    .map(({ year, value }, i) => {
      const rarity = plottingPosition(i, observations.length, formula);
      return {
        rank: i + 1,
        year,
        value,
        probability: extreme === "max" ? 1 - rarity : rarity,
        returnPeriod: 1 / rarity,
      };
    });
}

/** Squares of values outside this range of sizes overflow or vanish. */
const SIZES = [1e-140, 1e140];

function refuseUnusable(sorted: Float64Array, { times }: TimeSeries): void {
  const n = sorted.length;
  if (n < 3) throw dataError("too-few-values/check", { n });
  if (sorted[0] === sorted[n - 1]) throw dataError("equal-values/check", { n, value: sorted[0] });
  const size = Math.max(-sorted[0], sorted[n - 1]);
  if (size < SIZES[0] || size > SIZES[1]) throw dataError("out-of-range/check", { size });
  const stray = times.findIndex((time, i) => !Number.isInteger(time) || (i > 0 && time <= times[i - 1]));
  if (stray >= 0) throw dataError("years-out-of-order/check", { number: stray + 1 });
}

function orderWarnings(dated: boolean, order: CheckResult["sortedBySize"], tested: boolean): Notice[] {
  if (order) return [notice("sorted-by-size/check", { order, dated })];
  return dated || !tested ? [] : [notice("no-years/check")];
}

/** Describes a record, and tests it for persistence, cycles, trend, shifts and outliers. */
export function check(data: Data, options: CheckOptions = {}): CheckResult {
  const { extreme: asked, plottingPosition: formula, classes } = checkOptions(CHECK_OPTIONS, options);
  const record = recordOf(data);
  const extreme = extremeOf(record, asked);
  const values = valuesOf(record);
  const dated = record.observations.some(({ year }) => year !== null);
  const times = record.observations.map(({ year }, i) => (dated ? (year ?? Number.NaN) : i + 1));
  const sorted = sortedCopy(values);
  namingSource(record, () => refuseUnusable(sorted, { times, values }));

  const sortedBySize = orderOfSize(values);
  const obstacle = values.length < SHORTEST_SERIES ? "too-short" : sortedBySize && "sorted-by-size";
  const { outcomeOf, trend, ...cycles } = obstacle ? untested(obstacle) : testInTime({ times, values });
  const high = grubbsBeckTest(values, "high");
  const low = grubbsBeckTest(values, "low");
  const tests = [
    ...TIME_TESTS.map((code) => recordTest(code, outcomeOf(code), dated)),
    recordTest("high-outliers", high, dated),
    recordTest("low-outliers", low, dated),
  ];
  const outlier = (value: number): SeriesPoint["outlier"] => {
    if (value > (high.details.threshold ?? value)) return "high";
    return value > 0 && value < (low.details.threshold ?? value) ? "low" : null;
  };
  const table = frequencyTable(sorted, classes ?? usualClasses(values.length));
  return {
    schemaVersion: SCHEMA_VERSION,
    record: summariseRecord(record),
    extreme,
    plottingPosition: formula,
    gaps: dated
      ? times.flatMap((time, i) => (time - times[i - 1] > 1 ? [{ from: times[i - 1] + 1, to: time - 1 }] : []))
      : null,
    sortedBySize,
    statistics: describe(sorted, table),
    tests,
    conclusion: conclude(tests),
    trend,
    ...cycles,
    frequencyTable: table,
    ranked: rank(record, extreme, formula),
    series: record.observations.map(({ year, value }, i) => ({
      time: times[i],
      year,
      value,
      trend: trend && trend.intercept + trend.slope * times[i],
      outlier: outlier(value),
    })),
    warnings: [...record.warnings, ...orderWarnings(dated, sortedBySize, !obstacle)],
  };
}
