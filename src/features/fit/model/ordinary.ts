// A fit of exact values by a method that needs nothing else. It loads neither the posterior nor historic floods.

import { hasForm } from "../../../distributions/family.js";
import { probabilityOf } from "../../../distributions/model.js";
import { type Estimator, isEstimator } from "../../../estimators/estimator.js";
import { type Fitted, fitOrExplain } from "../../../estimators/fitted.js";
import { uncertaintyOf } from "../../../inference/uncertainty.js";
import { type Notice, notice } from "../../../messages/notice.js";
import { hasHistory, isIntervalRecord } from "../../../records/historic/data.js";
import type { IntervalRecord } from "../../../records/historic/interval-record.js";
import type { AnnualRecord } from "../../../records/record.js";
import { extremeOf, namingSource } from "../../../records/summary.js";
import { type FitSettings, takesHistory } from "../options.js";
import { type Analysis, assemble, sampleOfRecord } from "./analysis.js";

/** Whether the fit is of more than the record's own values. Other methods read a coded peak as the value it shows. */
export function needsHistory(data: AnnualRecord | IntervalRecord, settings: FitSettings): boolean {
  return isIntervalRecord(data) || (hasHistory(data, settings.history) && takesHistory(settings));
}

export function isOrdinary(data: AnnualRecord | IntervalRecord, settings: FitSettings): data is AnnualRecord {
  return isEstimator(settings.estimator) && !needsHistory(data, settings);
}

export function describeValues(record: AnnualRecord, fitted: Fitted, settings: FitSettings): Analysis {
  const { limits, returnPeriods } = settings;
  const extreme = extremeOf(record, settings.extreme);
  const probabilities = returnPeriods.map((period) => probabilityOf(period, extreme));
  return assemble(record, fitted, settings, limits && uncertaintyOf(fitted, limits, extreme, probabilities));
}

/** Nobody can design from a value whose upper limit at this return period is so many times as large. */
const [DESIGN_PERIOD, TOO_WIDE] = [100, 3];

/** Says what would narrow the default limits of a flood, if they are too wide to use. */
function wideLimits({ result, curve, fitted }: Analysis, { limits }: FitSettings): Notice[] {
  if (!(limits?.automatic && curve.band && result.extreme === "max" && hasForm(fitted.model.family))) return [];
  const listed = result.quantiles.find(({ returnPeriod }) => returnPeriod === DESIGN_PERIOD);
  const p = 1 - 1 / DESIGN_PERIOD;
  const value = curve.distribution.quantile(p);
  const ratio = (listed ? (listed.upper ?? Number.POSITIVE_INFINITY) : curve.band(p, 1)) / value;
  if (!(value > 0 && ratio > TOO_WIDE)) return [];
  return [notice("wide-limits", { times: Number.isFinite(ratio) ? Number(ratio.toPrecision(2)) : null })];
}

/** For data and settings that are `isOrdinary`. */
export function analyseValues(record: AnnualRecord, settings: FitSettings): Analysis {
  return namingSource(record, () => {
    const fitted = fitOrExplain(sampleOfRecord(record, settings), settings.estimator as Estimator, settings);
    const analysis = describeValues(record, fitted, settings);
    analysis.result.warnings.push(...wideLimits(analysis, settings));
    return analysis;
  });
}
