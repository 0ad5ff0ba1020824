// Flood frequency by USGS Bulletin 17C: a record and options in, a plain result out.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { trendWarning } from "../../diagnostics/trend.js";
import { logpearson3 } from "../../distributions/logpearson3.js";
import { distributionOf, type Model, parametersOf } from "../../distributions/model.js";
import { finiteOrNull } from "../../inference/design-values.js";
import type { Notice } from "../../messages/notice.js";
import type { IntervalRecord } from "../../records/interval-table.js";
import type { AnnualRecord } from "../../records/record.js";
import { type Data, namingSource, summariseRecord } from "../../records/summary.js";
import { readCurve } from "./model/curve.js";
import { confidenceLimits } from "./model/limits.js";
import { isLowOutlier, type Screening } from "./model/low-outliers.js";
import { measuresOf } from "./model/measures.js";
import type { Peaks } from "./model/peak.js";
import { hirschStedinger } from "./model/positions.js";
import { type Bulletin17cFit, fitBulletin17c } from "./model/procedure.js";
import { peaksOf } from "./model/sources.js";
import { applyThresholds, isNextYear, runsOf } from "./model/thresholds.js";
import { b17cWarnings } from "./model/warnings.js";
import { type FloodYear, isExact, type Moments } from "./model/years.js";
import { type B17cOptions, type B17cPlan, planB17c } from "./options.js";
import type { B17cResult, B17cYear, ThresholdPeriod, YearKind } from "./result.js";

const NO_LIMITS: Notice = {
  code: "no-limits",
  message: "The record is too short or too heavily censored for EMA confidence limits to exist.",
};

const ROUGH_LIMITS: Notice = {
  code: "rough-limits",
  message:
    "The limits are rough: the record is too short or too heavily censored for their equations to be met exactly.",
};

function modelFrom({ mean, variance, skew }: Moments): Model {
  return { family: logpearson3, theta: [mean, Math.sqrt(variance), skew], mirrored: false, zeroProbability: 0 };
}

function kindOf(year: FloodYear, screening: Screening): YearKind {
  if (isLowOutlier(year, screening)) return "low-outlier";
  if (isExact(year.flow)) return year.historic ? "historic" : "systematic";
  return year.flow.lower === 0 ? "censored" : "interval";
}

function describeYears(years: readonly FloodYear[], screening: Screening, plan: B17cPlan): B17cYear[] {
  const exceedances = hirschStedinger(years, plan.plottingPosition);
  return years.map((year, i) => ({
    year: year.year,
    kind: kindOf(year, screening),
    historic: year.historic,
    lower: year.flow.lower,
    upper: finiteOrNull(year.flow.upper),
    thresholdLower: year.perception.lower,
    thresholdUpper: finiteOrNull(year.perception.upper),
    probability: exceedances[i] === null ? null : 1 - exceedances[i],
  }));
}

function thresholdPeriods(years: readonly B17cYear[]): ThresholdPeriod[] {
  return runsOf(
    years.filter(({ thresholdLower, thresholdUpper }) => thresholdLower > 0 || thresholdUpper !== null),
    (a, b) => isNextYear(a, b) && a.thresholdLower === b.thresholdLower && a.thresholdUpper === b.thresholdUpper,
  ).map((run) => ({
    from: run[0].year ?? 0,
    to: run.at(-1)?.year ?? 0,
    lower: run[0].thresholdLower,
    upper: run[0].thresholdUpper,
  }));
}

/** The exact systematic peaks, which are what `fit` would take. With fewer than two, all the exact peaks. */
function gaugedRecord(record: AnnualRecord, years: readonly FloodYear[]): AnnualRecord {
  const exact = years.filter(({ flow }) => isExact(flow));
  const gauged = exact.filter(({ historic }) => !historic);
  const observations = (gauged.length > 1 ? gauged : exact).map(({ year, flow }) => ({
    value: flow.lower,
    year,
    date: null,
    codes: [],
    line: null,
  }));
  return { ...record, observations };
}

function standardErrorsOf({ final, covarianceAt }: Bulletin17cFit): Record<string, number> | null {
  const covariance = covarianceAt(final);
  if (!covariance) return null;
  const [mean, variance, skew] = covariance.matrix.map((row, i) => Math.sqrt(row[i]));
  return { meanlog10: mean, sdlog10: variance / (2 * Math.sqrt(final.variance)), skewlog10: skew };
}

function analyse(peaks: Peaks, plan: B17cPlan): B17cResult {
  const { settings, level } = plan;
  const { years: given, notes, warnings } = applyThresholds(peaks, plan.thresholds);
  const fit = fitBulletin17c(given, settings);
  const { screening } = fit;
  const model = modelFrom(fit.final);
  const curve = distributionOf(model);
  const found = level === null ? null : confidenceLimits(fit.final, fit.covarianceAt, level);
  const years = describeYears(given, screening, plan);
  const record = gaugedRecord({ ...peaks.record, notes: [...peaks.record.notes, ...notes] }, given);
  const regional = settings.skew !== "station";
  const result: B17cResult = {
    schemaVersion: SCHEMA_VERSION,
    record: summariseRecord(record),
    extreme: "max",
    distribution: logpearson3.name,
    method: "ema",
    parameters: parametersOf(model),
    parameterStandardErrors: found && standardErrorsOf(fit),
    derivedParameters: null,
    zeroProbability: 0,
    stationParameters: parametersOf(modelFrom(fit.station)),
    skew: {
      option: settings.skew,
      station: fit.station.skew,
      stationMse: fit.stationSkewMse > 0 ? fit.stationSkewMse : null,
      regional: regional ? settings.regionalSkew : null,
      regionalMse: regional ? settings.regionalSkewMse : null,
    },
    lowOutliers: {
      threshold: screening.threshold || null,
      count: years.filter(({ kind }) => kind === "low-outlier").length,
      zeros: years.filter(({ upper }) => upper === 0).length,
      test: screening.test,
      pValues: screening.tested,
    },
    fit: measuresOf(curve, years, fit.fitted, plan.plottingPosition),
    confidence:
      level === null || !found
        ? null
        : { level, method: "ema", standardErrors: "asymptotic", replicates: null, failedReplicates: null, seed: null },
    ...readCurve(curve, found?.curve ?? null, plan, warnings),
    goodnessOfFit: null,
    warnings: [...record.warnings, ...warnings],
    thresholds: thresholdPeriods(years),
    years,
  };
  const doubts = [
    ...b17cWarnings(result, model),
    trendWarning(record.observations),
    level === null || found?.solved ? null : found ? ROUGH_LIMITS : NO_LIMITS,
  ];
  result.warnings.push(...doubts.filter((doubt) => doubt !== null));
  return result;
}

/**
 * Fits log-Pearson III by the Expected Moments Algorithm of Bulletin 17C, to annual peaks, a record from `readRecord`
 * or a table of flow intervals. Returns what `b17c --json` prints. Throws a `HydrofreqError`.
 */
export function b17c(data: Data | IntervalRecord, options: B17cOptions = {}): B17cResult {
  const plan = planB17c(options);
  const peaks = peaksOf(data, plan);
  return namingSource(peaks.record, () => analyse(peaks, plan));
}
