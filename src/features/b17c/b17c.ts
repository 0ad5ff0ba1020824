// Flood frequency by USGS Bulletin 17C: a record and options in, a plain result out.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { trendWarning } from "../../diagnostics/trend.js";
import { logpearson3 } from "../../distributions/logpearson3.js";
import { distributionOf, type Model, parametersOf } from "../../distributions/model.js";
import { notice } from "../../messages/notice.js";
import { isIntervalRecord, type PeakData } from "../../records/historic/data.js";
import { type FloodHistory, floodHistory } from "../../records/historic/history.js";
import { measuresOverYears } from "../../records/historic/measures.js";
import { describeYears, thresholdPeriods } from "../../records/historic/result.js";
import { namingSource, recordOf, summariseRecord } from "../../records/summary.js";
import { readCurve } from "./model/curve.js";
import { withCard } from "./model/i-card.js";
import { confidenceLimits } from "./model/limits.js";
import { isLowOutlier } from "./model/low-outliers.js";
import type { Moments } from "./model/moments.js";
import { type Bulletin17cFit, fitBulletin17c } from "./model/procedure.js";
import { b17cWarnings, regulationNotes, weightingWarning } from "./model/warnings.js";
import { type B17cOptions, type B17cSettings, b17cSettings } from "./options.js";
import type { B17cResult } from "./result.js";

function modelFrom({ mean, variance, skew }: Moments): Model {
  return { family: logpearson3, theta: [mean, Math.sqrt(variance), skew], mirrored: false, zeroProbability: 0 };
}

function standardErrorsOf({ final, covarianceAt }: Bulletin17cFit): Record<string, number> | null {
  const covariance = covarianceAt(final);
  if (!covariance) return null;
  const [mean, variance, skew] = covariance.matrix.map((row, i) => Math.sqrt(row[i]));
  return { meanlog10: mean, sdlog10: variance / (2 * Math.sqrt(final.variance)), skewlog10: skew };
}

/** `ruleChosen` is whether the caller named the skew's weighting, and so needs no word of the other. */
function analyse({ record, years: given }: FloodHistory, settings: B17cSettings, ruleChosen: boolean): B17cResult {
  const { level, plottingPosition } = settings;
  const warnings = [...record.warnings];
  const fit = fitBulletin17c(given, settings);
  const { screening } = fit;
  const model = modelFrom(fit.final);
  const curve = distributionOf(model);
  const found = level === null ? null : confidenceLimits(fit.final, fit.covarianceAt, level);
  const years = describeYears(given, plottingPosition);
  for (const [i, year] of given.entries()) if (isLowOutlier(year, screening)) years[i].kind = "low-outlier";
  const isWeighted = settings.skew === "weighted";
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
      weighting: isWeighted ? settings.skewWeighting : null,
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
    fit: measuresOverYears(
      curve,
      model.theta.length,
      years,
      fit.fitted.map(({ flow }) => flow),
      plottingPosition,
    ),
    confidence:
      level === null || !found
        ? null
        : { level, method: "ema", standardErrors: "asymptotic", replicates: null, failedReplicates: null, seed: null },
    ...readCurve(curve, found?.curve ?? null, settings, warnings),
    goodnessOfFit: null,
    warnings,
    thresholds: thresholdPeriods(years),
    years,
  };
  const doubts = [
    ...b17cWarnings(result, model),
    trendWarning(record.observations),
    level === null || found?.solved ? null : notice(found ? "rough-limits" : "no-limits/ema"),
    isWeighted && !ruleChosen ? weightingWarning(fit) : null,
  ];
  result.warnings.push(...doubts.filter((doubt) => doubt !== null));
  return result;
}

/**
 * Fits log-Pearson III by the Expected Moments Algorithm of Bulletin 17C, to annual peaks, a record from `readRecord`
 * or a table of flow intervals. Returns what `b17c --json` prints. Throws a `HydrofreqError`.
 */
export function b17c(data: PeakData, options: B17cOptions = {}): B17cResult {
  const given = b17cSettings(options);
  const record = isIntervalRecord(data) ? null : recordOf(data);
  const { data: peaks, settings } = record?.peakfq
    ? namingSource(record, () => withCard(record, options))
    : { data, settings: given };
  const history = floodHistory(peaks, settings);
  if (record) history.record.notes = [...history.record.notes, ...regulationNotes(record)];
  return namingSource(history.record, () => analyse(history, settings, Boolean(options.skewWeighting)));
}
