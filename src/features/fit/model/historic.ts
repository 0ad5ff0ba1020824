// A fit to years that are not all exact: historic floods, years below a threshold, and peaks known as a range.

import type { FormFamily } from "../../../distributions/family.js";
import { distributionOf, parametersOf } from "../../../distributions/model.js";
import { bayes } from "../../../estimators/bayes.js";
import type { Estimator } from "../../../estimators/estimator.js";
import { explained, fitSample, parameterCount, unlessRefused } from "../../../estimators/fitted.js";
import { prepareSample, type Sample } from "../../../estimators/sample.js";
import { normalBand } from "../../../inference/band.js";
import { type FormModel, formModel } from "../../../inference/engine/form-model.js";
import { deltaMethod, observedCovariance } from "../../../inference/engine/information.js";
import { maximumOf } from "../../../inference/engine/maximum.js";
import type { Estimate } from "../../../inference/engine/model.js";
import type { Observation } from "../../../inference/engine/observations.js";
import { quantileBand } from "../../../inference/engine/profile.js";
import type { LimitRequest, Uncertainty } from "../../../inference/uncertainty.js";
import { lengthWarnings } from "../../../inference/warnings.js";
import { dataError } from "../../../messages/errors.js";
import { message } from "../../../messages/message.js";
import { type Notice, notice } from "../../../messages/notice.js";
import { isInside } from "../../../numeric/grid.js";
import type { FloodHistory } from "../../../records/historic/history.js";
import { measuresOverYears } from "../../../records/historic/measures.js";
import { describeYears, thresholdPeriods } from "../../../records/historic/result.js";
import { type FloodYear, isExact } from "../../../records/historic/years.js";
import type { AnnualRecord } from "../../../records/record.js";
import type { FitSettings } from "../options.js";
import { type Analysis, assemble } from "./analysis.js";
import { describeBayesian, modeEstimator, onSample } from "./bayesian.js";

/** A year below a threshold may or may not have been a zero, so zeros cannot be set aside. They are censored instead. */
function censorZeros(years: readonly FloodYear[], warnings: Notice[]): FloodYear[] {
  const count = years.filter(({ flow }) => flow.upper === 0).length;
  const least = years.reduce((low, { flow }) => (flow.upper > 0 ? Math.min(low, flow.upper) : low), Infinity);
  if (count > 0) warnings.push(notice("zeros-censored", { count, least }));
  return years.map((year) => (year.flow.upper === 0 ? { ...year, flow: { lower: 0, upper: least } } : year));
}

function limitsOf(estimate: Estimate<FormModel>, { kind, level }: LimitRequest): Uncertainty {
  const { model, point } = estimate;
  const covariance = observedCovariance(estimate);
  const errorOf = covariance && deltaMethod(point, covariance, (moved) => model.modelAt(moved));
  const names = Object.keys(parametersOf(model.modelAt(point)));
  const errors: Uncertainty["errors"] = errorOf && {
    source: "asymptotic",
    ofQuantile: (p) => errorOf((moved) => distributionOf(moved).quantile(p)),
    ofParameters: () => Object.fromEntries(names.map((name) => [name, errorOf((moved) => parametersOf(moved)[name])])),
  };
  const simulation = { replicates: null, failedReplicates: null, warnings: [] };
  if (kind === "profile") return { band: quantileBand(estimate, level), errors, ...simulation };
  if (!errors) throw dataError("history-not-applicable/limits", { kind });
  return { band: normalBand(model.distributionAt(point).quantile, errors.ofQuantile, level), errors, ...simulation };
}

function byLikelihood(
  record: AnnualRecord,
  sample: Sample,
  observations: Observation[],
  settings: FitSettings,
): Analysis {
  const { estimator: method, limits } = settings;
  const family = sample.family as FormFamily;
  const withPrior = () =>
    unlessRefused(() => fitSample(sample, modeEstimator("max", observations), settings)) ? bayes : undefined;
  const [estimate, fitted] = explained(
    family,
    method,
    () => {
      const found = maximumOf(formModel({ family, observations }));
      const theta = onSample(sample, found);
      const estimator: Estimator = { ...method, estimate: () => theta };
      return [found, fitSample(sample, estimator, settings)] as const;
    },
    withPrior,
  );
  const [, , shape] = fitted.theta;
  if (!isInside(shape, family.form.shapes.regular)) fitted.warnings.push(notice("irregular-likelihood", { shape }));
  return assemble(record, fitted, settings, limits && limitsOf(estimate, limits));
}

function byPosterior(
  record: AnnualRecord,
  sample: Sample,
  observations: Observation[],
  settings: FitSettings,
): Analysis {
  const mode = explained(sample.family, bayes, () => fitSample(sample, modeEstimator("max", observations), settings));
  return describeBayesian(record, mode, settings, observations);
}

/** For settings that `takesHistory`. The analysis's `fitted` holds only the exact peaks, and cannot be fitted again. */
export function analyseHistory({ record, years: given }: FloodHistory, settings: FitSettings): Analysis {
  const { family, estimator, zeros, limits, plottingPosition, returnPeriods } = settings;
  // Both would need records simulated under the same thresholds.
  if (settings.goodness) throw dataError("history-not-applicable/goodness");
  if (limits?.kind === "bootstrap" || limits?.kind === "fiducial") {
    throw dataError("history-not-applicable/limits", { kind: limits.kind });
  }
  const warnings: Notice[] = [];
  const known = zeros === "keep" ? given : censorZeros(given, warnings);
  const observations = known.map(({ flow }) => flow);
  const exact = known.filter(({ flow }) => isExact(flow));
  const sample = prepareSample(
    exact.map(({ flow }) => flow.lower),
    { family, zeros, extreme: "max" },
    (i) => message("value/of-year", { year: exact[i].year ?? i + 1 }),
  );
  const analysis = (estimator === bayes ? byPosterior : byLikelihood)(record, sample, observations, settings);
  const { result, curve, fitted } = analysis;
  const years = describeYears(known, plottingPosition);
  const measures = measuresOverYears(curve.distribution, parameterCount(fitted), years, observations, plottingPosition);
  // The length of the record is that of all its years, not of the exact ones.
  const others = result.warnings.filter(({ code }) => code !== "short-record" && code !== "extrapolation");
  warnings.push(...lengthWarnings(years.length, years.length, returnPeriods), ...others);
  return { ...analysis, result: { ...result, fit: measures, warnings, thresholds: thresholdPeriods(years), years } };
}
