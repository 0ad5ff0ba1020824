import { parametersOf } from "../../../distributions/model.js";
import { isEstimator } from "../../../estimators/estimator.js";
import { fitOrExplain } from "../../../estimators/fitted.js";
import { prepareSample } from "../../../estimators/sample.js";
import { type Data, isFiniteList, namingSource, recordOf } from "../../../records/summary.js";
import { fitModel } from "../fit.js";
import { type EstimateOptions, estimateSettings } from "../options.js";

export interface Estimate {
  distribution: string;
  method: string;
  parameters: Record<string, number>;
  /** The probability of a zero year. The parameters describe the other years. */
  zeroProbability: number;
}

/** The parameters alone, as `fit` finds them but without its design values, limits or warnings. For tight loops. */
export function estimate(data: Data, options: EstimateOptions = {}): Estimate {
  const settings = estimateSettings(options);
  const { family, estimator, zeros, extreme } = settings;
  const ofRecord = (record = recordOf(data)): ReturnType<typeof fitModel> =>
    namingSource(record, () => fitModel(record, settings));
  // Bare numbers need no record around them.
  const { model } =
    isFiniteList(data) && isEstimator(estimator)
      ? fitOrExplain(prepareSample(data, { family, zeros, extreme: extreme ?? "max" }), estimator, settings)
      : ofRecord();
  const { zeroProbability } = model;
  return { distribution: family.name, method: estimator.name, parameters: parametersOf(model), zeroProbability };
}
