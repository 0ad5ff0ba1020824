// One distribution by one method: from a record to the result that `fit --json` prints.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { fitErrors, logLikelihood } from "../../diagnostics/fit-errors.js";
import { trendWarning } from "../../diagnostics/trend.js";
import { distributionOf, nonZeroDistribution, parametersOf, probabilityOf } from "../../distributions/model.js";
import { type Fitted, fitOrExplain, parameterCount } from "../../estimators/fitted.js";
import { prepareSample } from "../../estimators/sample.js";
import { type Curve, designValues, finiteOrNull, rarityOf } from "../../inference/design-values.js";
import type { Confidence, FitMeasures } from "../../inference/result.js";
import { type LimitRequest, type Uncertainty, uncertaintyOf } from "../../inference/uncertainty.js";
import { fitWarnings } from "../../inference/warnings.js";
import { message } from "../../messages/message.js";
import type { Notice } from "../../messages/notice.js";
import type { Message } from "../../messages/wording.js";
import type { AnnualRecord } from "../../records/record.js";
import { type Data, extremeOf, namingSource, recordOf, summariseRecord, valuesOf } from "../../records/summary.js";
import { goodnessOfFit } from "./model/goodness.js";
import { type EstimateSettings, type FitOptions, type FitSettings, fitSettings } from "./options.js";
import type { FitResult } from "./result.js";

export { crossings } from "./durations/crossings.js";
export { andersonDarlingOf } from "./model/goodness.js";

/** A result, with the model and the curve behind it. `designValues(curve, …)` gives further points at little cost. */
export interface Analysis {
  result: FitResult;
  fitted: Fitted;
  curve: Curve;
}

/** The model alone, without limits or measures of fit. */
export function fitModel(record: AnnualRecord, settings: EstimateSettings): Fitted {
  const { family, estimator, zeros } = settings;
  const locate = (index: number): Message => {
    const { line, year } = record.observations[index];
    if (line !== null) return message("value/on-line", { line });
    return year === null ? message("value/numbered", { number: index + 1 }) : message("value/of-year", { year });
  };
  const sample = prepareSample(
    valuesOf(record),
    { family, zeros, extreme: extremeOf(record, settings.extreme) },
    locate,
  );
  return fitOrExplain(sample, estimator, settings);
}

/** The errors and the likelihood of G, the distribution of the non-zero values. */
export function measureFit(fitted: Fitted): FitMeasures {
  const {
    model,
    sample: { data },
    settings: { plottingPosition },
  } = fitted;
  const distribution = nonZeroDistribution(model);
  const count = parameterCount(fitted);
  const { standardError, meanAbsoluteError } = fitErrors(distribution, data, count, plottingPosition);
  const likelihood = logLikelihood(distribution, data);
  return {
    standardError,
    meanAbsoluteError,
    logLikelihood: likelihood,
    aic: likelihood === null ? null : 2 * count - 2 * likelihood,
    bic: likelihood === null ? null : count * Math.log(data.length) - 2 * likelihood,
    plottingPosition,
  };
}

function confidenceOf(
  { level, kind, seed }: LimitRequest,
  { errors, replicates, failedReplicates }: Uncertainty,
): Confidence {
  const standardErrors = errors?.source ?? "asymptotic";
  return { level, method: kind, standardErrors, replicates, failedReplicates, seed: replicates === null ? null : seed };
}

function parameterErrors(
  uncertainty: Uncertainty | null,
  { cyclonic }: FitSettings,
): Record<string, number | null> | null {
  const errors: Record<string, number | null> | undefined = uncertainty?.errors?.ofParameters();
  if (!errors) return null;
  for (const name in errors) errors[name] = finiteOrNull(errors[name] ?? undefined);
  if (cyclonic !== undefined) errors.p = null;
  return errors;
}

/** Completes a model of this record into a result. */
export function describeFit(record: AnnualRecord, fitted: Fitted, settings: FitSettings): Analysis {
  const { limits, returnPeriods } = settings;
  const { model, estimator } = fitted;
  const { family } = model;
  const extreme = extremeOf(record, settings.extreme);
  const probabilities = returnPeriods.map((period) => probabilityOf(period, extreme));
  const uncertainty = limits && uncertaintyOf(fitted, limits, extreme, probabilities);
  const curve: Curve = {
    distribution: distributionOf(model),
    extreme,
    band: uncertainty?.band ?? null,
    standardError: (p) => uncertainty?.errors?.ofQuantile(p),
  };
  const limitWarnings: Notice[] = [...(uncertainty?.warnings ?? [])];
  const quantiles = designValues(curve, returnPeriods, limitWarnings);
  const testWarnings: Notice[] = [];
  const trend = trendWarning(record.observations);
  const result: FitResult = {
    schemaVersion: SCHEMA_VERSION,
    record: summariseRecord(record),
    extreme,
    distribution: family.name,
    method: estimator.name,
    parameters: parametersOf(model),
    parameterStandardErrors: parameterErrors(uncertainty, settings),
    derivedParameters: family.derivedParameters?.(model.theta) ?? null,
    zeroProbability: model.zeroProbability,
    fit: measureFit(fitted),
    confidence: limits && uncertainty && confidenceOf(limits, uncertainty),
    quantiles,
    rarities: settings.values.map((value) => rarityOf(curve, value, limitWarnings)),
    goodnessOfFit: settings.goodness && goodnessOfFit(fitted, settings.goodness, testWarnings),
    warnings: [
      ...record.warnings,
      ...(trend ? [trend] : []),
      ...fitWarnings(fitted, extreme, quantiles),
      ...limitWarnings,
      ...testWarnings,
    ],
  };
  return { result, fitted, curve };
}

/** As `fit`, for settings that are already checked. A refusal names the record's file. */
export function analyse(record: AnnualRecord, settings: FitSettings): Analysis {
  return namingSource(record, () => describeFit(record, fitModel(record, settings), settings));
}

/**
 * Fits one distribution by one method, and gives design values with confidence limits.
 * Throws a `HydrofreqError` if the options are wrong or the data have no fit.
 */
export function fit(data: Data, options: FitOptions = {}): FitResult {
  const settings = fitSettings(options);
  return analyse(recordOf(data), settings).result;
}
