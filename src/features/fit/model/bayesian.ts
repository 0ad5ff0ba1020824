// A Bayesian fit: the posterior mode, credible limits and predictive values.

import type { FormFamily, Theta } from "../../../distributions/family.js";
import { parametersOf } from "../../../distributions/model.js";
import { bayes, takesShapePrior } from "../../../estimators/bayes.js";
import { type Estimator, type PriorChoice, refuseZeroAtBound } from "../../../estimators/estimator.js";
import { explained, type Fitted } from "../../../estimators/fitted.js";
import type { Sample } from "../../../estimators/sample.js";
import { conflictWith, describePosterior, describePrior } from "../../../inference/bayes/belief.js";
import { type Evidence, type Posterior, posteriorMode, posteriorOf } from "../../../inference/bayes/posterior.js";
import { defaultPrior } from "../../../inference/bayes/prior.js";
import { annualValues, centralSpread, credibleBand, type Yearly } from "../../../inference/bayes/yearly.js";
import { finiteOrNull } from "../../../inference/design-values.js";
import { SHAPE } from "../../../inference/engine/form-likelihood.js";
import type { FormModel } from "../../../inference/engine/form-model.js";
import type { Estimate } from "../../../inference/engine/model.js";
import { exactly, type Observation } from "../../../inference/engine/observations.js";
import type { Quantile } from "../../../inference/result.js";
import type { Uncertainty } from "../../../inference/uncertainty.js";
import { type Notice, notice } from "../../../messages/notice.js";
import type { AnnualRecord } from "../../../records/record.js";
import { extremeOf } from "../../../records/summary.js";
import type { Extreme } from "../../../sample/extreme.js";
import { FIT_OPTIONS, type FitSettings } from "../options.js";
import type { FitResult } from "../result.js";
import { type Analysis, assemble } from "./analysis.js";

/** The given observations, or else the sample's own values. */
function evidenceOf({ family, data }: Sample, extreme: Extreme, observations?: readonly Observation[]): Evidence {
  return { family: family as FormFamily, extreme, observations: observations ?? Array.from(data, (x) => exactly(x)) };
}

const priorOf = ({ family, extreme = "max" }: Evidence, given: PriorChoice | undefined): PriorChoice =>
  given ?? defaultPrior(family, extreme);

/** An estimate of the engine's, in the coordinates of a standardised sample. */
export function onSample({ family, centre, width }: Sample, { model, point }: Estimate<FormModel>): Theta {
  return family.rescale(model.modelAt(point).theta, -centre / width, 1 / width);
}

/** The posterior mode, as an estimator. */
export function modeEstimator(extreme: Extreme, observations?: readonly Observation[]): Estimator {
  return {
    ...bayes,
    estimate(sample, { shapePrior }, warnings) {
      refuseZeroAtBound(sample);
      const evidence = evidenceOf(sample, extreme, observations);
      const mode = posteriorMode(evidence, priorOf(evidence, shapePrior));
      const [{ lower, upper }, shape] = [mode.model.box, mode.point[SHAPE]];
      if (takesShapePrior(sample.family) && (shape === lower[SHAPE] || shape === upper[SHAPE])) {
        warnings.push(notice("mode-at-cut", { shape: Math.round(shape) }));
      }
      return onSample(sample, mode);
    },
  };
}

function credibleLimits(posterior: Posterior, yearly: Yearly, level: number): Uncertainty {
  const { band, standardError } = credibleBand(yearly, level);
  function ofParameters(): Record<string, number> {
    const all = posterior.models().map(parametersOf);
    const errorOf = (name: string): number => centralSpread(posterior.figure(all.map((one) => one[name])).percentile);
    return Object.fromEntries(Object.keys(all[0]).map((name) => [name, errorOf(name)]));
  }
  const errors = { source: "posterior", ofQuantile: standardError, ofParameters } as const;
  return { band, errors, replicates: null, failedReplicates: null, warnings: [] };
}

function predictiveWarnings({ quantiles, record }: FitResult): Notice[] {
  const warn = (key: "predictive-beyond-limits" | "negative-predictive", found: readonly Quantile[]): Notice[] =>
    found.length > 0 ? [notice(key, { returnPeriods: found.map(({ returnPeriod }) => returnPeriod) })] : [];
  const isBeyond = ({ predictive, lower, upper }: Quantile): boolean =>
    typeof predictive === "number" && (predictive < (lower ?? predictive) || predictive > (upper ?? predictive));
  const isNegative = ({ predictive, value }: Quantile): boolean =>
    Number(predictive) < 0 && value >= 0 && record.min >= 0;
  return [
    ...warn("predictive-beyond-limits", quantiles.filter(isBeyond)),
    ...warn("negative-predictive", quantiles.filter(isNegative)),
  ];
}

/** `fitted` is the mode, and holds the prior. `observations` take the place of its sample's values. */
export function describeBayesian(
  record: AnnualRecord,
  fitted: Fitted,
  settings: FitSettings,
  observations?: readonly Observation[],
): Analysis {
  const { sample } = fitted;
  const { limits, returnPeriods } = settings;
  const extreme = extremeOf(record, settings.extreme);
  const evidence = evidenceOf(sample, extreme, observations);
  const { family } = evidence;
  const prior = priorOf(evidence, fitted.settings.shapePrior);
  const posterior = explained(family, bayes, () =>
    posteriorOf(evidence, prior, Math.max(...returnPeriods), limits?.level),
  );
  const yearly = annualValues(posterior, sample.zeros, sample.data.length);
  const { result, curve } = assemble(
    record,
    fitted,
    settings,
    limits && credibleLimits(posterior, yearly, limits.level),
  );

  const { quantile, upperQuantile, cdf, survival } = yearly.predictive;
  const predictive = (returnPeriod: number): number => (extreme === "max" ? upperQuantile : quantile)(1 / returnPeriod);
  for (const design of result.quantiles) design.predictive = finiteOrNull(predictive(design.returnPeriod));
  for (const rarity of result.rarities) {
    const returnPeriod = 1 / (extreme === "max" ? survival : cdf)(rarity.value);
    rarity.predictive = returnPeriod <= posterior.reach ? returnPeriod : null;
  }
  const level = limits?.level ?? (FIT_OPTIONS.confidence.default as number);
  const hasShape = takesShapePrior(family);
  result.prior = hasShape ? describePrior(family, prior, level) : null;
  result.shapePosterior = hasShape ? describePosterior(posterior, level) : null;
  result.warnings.push(...predictiveWarnings(result));
  if (hasShape) result.warnings.push(...conflictWith(family, prior, posterior));
  return { result, fitted, curve, predictive };
}
