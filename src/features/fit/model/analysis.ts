// What every fit shares: from a record to a sample, and from a fitted model and its limits to a result.

import { SCHEMA_VERSION } from "../../../declarations/version.js";
import { fitErrors, logLikelihood } from "../../../diagnostics/fit-errors.js";
import { trendWarning } from "../../../diagnostics/trend.js";
import { distributionOf, nonZeroDistribution, parametersOf } from "../../../distributions/model.js";
import { type Fitted, parameterCount } from "../../../estimators/fitted.js";
import { prepareSample, type Sample } from "../../../estimators/sample.js";
import { type Curve, designValues, finiteOrNull, rarityOf } from "../../../inference/design-values.js";
import type { Confidence, FitMeasures } from "../../../inference/result.js";
import type { LimitRequest, Uncertainty } from "../../../inference/uncertainty.js";
import { fitWarnings } from "../../../inference/warnings.js";
import { message } from "../../../messages/message.js";
import { type Notice, notice } from "../../../messages/notice.js";
import type { Message } from "../../../messages/wording.js";
import type { AnnualRecord } from "../../../records/record.js";
import { extremeOf, summariseRecord, valuesOf } from "../../../records/summary.js";
import type { EstimateSettings, FitSettings } from "../options.js";
import type { FitResult } from "../result.js";
import { goodnessOfFit } from "./goodness.js";

/** A result, with the model and the curve behind it. `designValues(curve, …)` gives further points at little cost. */
export interface Analysis {
  result: FitResult;
  fitted: Fitted;
  curve: Curve;
  /** For a Bayesian fit, the predictive value of any return period. */
  predictive?(returnPeriod: number): number;
}

export function sampleOfRecord(record: AnnualRecord, { family, zeros, extreme }: EstimateSettings): Sample {
  const locate = (index: number): Message => {
    const { line, year } = record.observations[index];
    if (line !== null) return message("value/on-line", { line });
    return year === null ? message("value/numbered", { number: index + 1 }) : message("value/of-year", { year });
  };
  return prepareSample(valuesOf(record), { family, zeros, extreme: extremeOf(record, extreme) }, locate);
}

/** Only Bulletin 17C takes a historic period from a WATSTORE file's I card. */
function unusedPeriod({ peakfq }: AnnualRecord, { history }: FitSettings): Notice[] {
  const years = peakfq?.historicPeriod;
  const isDecided = history.thresholds.length > 0 || history.ignoreHistoric;
  return years && !isDecided ? [notice("i-card-unused/other-method", { years })] : [];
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

/** `uncertainty` is null without limits. */
export function assemble(
  record: AnnualRecord,
  fitted: Fitted,
  settings: FitSettings,
  uncertainty: Uncertainty | null,
): Analysis {
  const { limits, returnPeriods } = settings;
  const { model, estimator } = fitted;
  const { family } = model;
  const extreme = extremeOf(record, settings.extreme);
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
      ...unusedPeriod(record, settings),
      ...(trend ? [trend] : []),
      ...fitWarnings(fitted, extreme, quantiles),
      ...limitWarnings,
      ...testWarnings,
    ],
  };
  return { result, fitted, curve };
}
