import { type Model, parametersOf } from "../../../distributions/model.js";
import { isEstimator } from "../../../estimators/estimator.js";
import { fitOrExplain } from "../../../estimators/fitted.js";
import { prepareSample } from "../../../estimators/sample.js";
import type { AnnualRecord } from "../../../records/record.js";
import { type Data, isFiniteList, namingSource, recordOf } from "../../../records/summary.js";
import { analyse, fitModel } from "../fit.js";
import { type EstimateOptions, estimateSettings, fitSettings } from "../options.js";
import { needsHistory } from "./ordinary.js";

export interface Estimate {
  distribution: string;
  method: string;
  parameters: Record<string, number>;
  /** The probability of a zero year. The parameters describe the other years. */
  zeroProbability: number;
}

function modelOfRecord(record: AnnualRecord, options: EstimateOptions): Model {
  const settings = fitSettings({ ...options, ci: "none" });
  if (needsHistory(record, settings)) return analyse(record, settings).fitted.model;
  return namingSource(record, () => fitModel(record, settings)).model;
}

/** The parameters alone, as `fit` finds them but without its design values, limits or warnings. For tight loops. */
export function estimate(data: Data, options: EstimateOptions = {}): Estimate {
  const settings = estimateSettings(options);
  const { family, estimator, zeros, extreme } = settings;
  // Bare numbers need no record around them.
  const model =
    isFiniteList(data) && isEstimator(estimator)
      ? fitOrExplain(prepareSample(data, { family, zeros, extreme: extreme ?? "max" }), estimator, settings).model
      : modelOfRecord(recordOf(data), options);
  const { zeroProbability } = model;
  return { distribution: family.name, method: estimator.name, parameters: parametersOf(model), zeroProbability };
}
