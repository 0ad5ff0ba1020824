// One distribution by one method: from a record to the result that `fit --json` prints.

import { bayes } from "../../estimators/bayes.js";
import { isEstimator } from "../../estimators/estimator.js";
import { type Fitted, fitOrExplain } from "../../estimators/fitted.js";
import { dataError, usageError } from "../../messages/errors.js";
import { isIntervalRecord, type PeakData } from "../../records/historic/data.js";
import { type FloodHistory, floodHistory } from "../../records/historic/history.js";
import type { IntervalRecord } from "../../records/historic/interval-record.js";
import { addsFloods } from "../../records/historic/options.js";
import type { AnnualRecord } from "../../records/record.js";
import { extremeOf, namingSource, recordOf } from "../../records/summary.js";
import { type Analysis, sampleOfRecord } from "./model/analysis.js";
import { describeBayesian, modeEstimator } from "./model/bayesian.js";
import { analyseHistory } from "./model/historic.js";
import { analyseValues, describeValues, needsHistory } from "./model/ordinary.js";
import { type EstimateSettings, type FitOptions, type FitSettings, fitSettings, takesHistory } from "./options.js";
import type { FitResult } from "./result.js";

export { crossings } from "./durations/crossings.js";
export { type Analysis, measureFit } from "./model/analysis.js";
export { andersonDarlingOf } from "./model/goodness.js";

/** The model of the record's own values, without limits or measures of fit. */
export function fitModel(record: AnnualRecord, settings: EstimateSettings): Fitted {
  const { estimator: method, extreme } = settings;
  const estimator = isEstimator(method) ? method : modeEstimator(extremeOf(record, extreme));
  return fitOrExplain(sampleOfRecord(record, settings), estimator, settings);
}

/** Completes a model of the record's own values into a result. */
export function describeFit(record: AnnualRecord, fitted: Fitted, settings: FitSettings): Analysis {
  if (addsFloods(settings.history)) throw usageError("history-not-applicable/several-fits");
  return (fitted.estimator.name === bayes.name ? describeBayesian : describeValues)(record, fitted, settings);
}

function analyseRecord(record: AnnualRecord, settings: FitSettings): Analysis {
  if (isEstimator(settings.estimator)) return analyseValues(record, settings);
  return namingSource(record, () => describeBayesian(record, fitModel(record, settings), settings));
}

function historyOf(data: AnnualRecord | IntervalRecord, { history }: FitSettings): FloodHistory {
  if (isIntervalRecord(data) || addsFloods(history)) return floodHistory(data, history);
  // Without a threshold a file's historic peaks cannot be weighed. They stay out, under the note that says so.
  const { record, years } = floodHistory({ ...data, historic: [] }, history);
  const notes = [...data.notes.filter(({ code }) => code === "historic-peaks"), ...record.notes];
  return { record: { ...record, notes }, years };
}

/** As `fit`, for settings that are already checked. A refusal names the record's file. */
export function analyse(data: AnnualRecord | IntervalRecord, settings: FitSettings): Analysis {
  if (!needsHistory(data, settings)) return analyseRecord(data as AnnualRecord, settings);
  const history = historyOf(data, settings);
  const { record, years } = history;
  if (years.length === record.observations.length) return analyseRecord(record, settings);
  return namingSource(record, () => {
    if (takesHistory({ ...settings, extreme: extremeOf(record, settings.extreme) }))
      return analyseHistory(history, settings);
    throw dataError("history-not-applicable/data");
  });
}

/**
 * Fits one distribution by one method, and gives design values with confidence limits. The data are values, a record
 * from `readRecord`, or for `mle` and `bayes` a table of flow intervals.
 * Throws a `HydrofreqError` if the options are wrong or the data have no fit.
 */
export function fit(data: PeakData, options: FitOptions = {}): FitResult {
  const settings = fitSettings(options);
  return analyse(isIntervalRecord(data) ? data : recordOf(data), settings).result;
}
