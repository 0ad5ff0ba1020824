// The three ways to fit the peaks, each with its limits.

import { hasFreeShape } from "../../../distributions/family.js";
import { gev } from "../../../distributions/gev.js";
import { type Model, parametersOf } from "../../../distributions/model.js";
import { bayes } from "../../../estimators/bayes.js";
import { NoSolution } from "../../../estimators/estimator.js";
import { explained } from "../../../estimators/fitted.js";
import { lmoments } from "../../../estimators/lmoments.js";
import { conflictWith, describePosterior, describePrior } from "../../../inference/bayes/belief.js";
import { posteriorMode, posteriorOf } from "../../../inference/bayes/posterior.js";
import { defaultPrior } from "../../../inference/bayes/prior.js";
import type { Predictive } from "../../../inference/bayes/summaries.js";
import { annualPeaks, centralSpread, credibleBand } from "../../../inference/bayes/yearly.js";
import { formModel } from "../../../inference/engine/form-model.js";
import { maximumOf } from "../../../inference/engine/maximum.js";
import { fartherOn, isNearBound } from "../../../inference/profile-guard.js";
import { message } from "../../../messages/message.js";
import { type Notice, notice } from "../../../messages/notice.js";
import { sortedCopy } from "../../../numeric/order.js";
import { sampleLMoments } from "../../../sample/l-moments.js";
import type { PotSettings } from "../options.js";
import type { PotResult } from "../result.js";
import { type Exceedances, evidenceOf } from "./likelihood.js";
import { fiducialLimitsOf, type Limits, profileLimitsOf } from "./limits.js";

export interface PeakFit {
  /** Of one peak. */
  model: Model;
  limits: Limits | null;
  /** For a Bayesian fit. `reach` is the longest return period that its integrals can tell. */
  posterior?: Pick<PotResult, "prior" | "shapePosterior"> & { predictive: Predictive; reach: number };
  warnings: Notice[];
}

/** As in `fit`, the default limits are guarded where the tail is near a bound and the profile falls short. */
function byLikelihood(data: Exceedances, { limits: request }: PotSettings): PeakFit {
  const estimate = maximumOf(formModel(evidenceOf(data)));
  const model = estimate.model.modelAt(estimate.point);
  if (request?.kind !== "profile") return { model, limits: request && fiducialLimitsOf(data, request), warnings: [] };
  const limits = profileLimitsOf(estimate, data, request);
  if (!(request.automatic && isNearBound(data.family, model.theta[2], 1))) return { model, limits, warnings: [] };
  const { band, replicates } = fiducialLimitsOf(data, request);
  return {
    model,
    limits: { ...limits, band: fartherOn(1, limits.band, band), replicates },
    warnings: [notice("bounded-tail-limits", { minima: false })],
  };
}

/** With the lower bound known, k = l1/l2 − 2 and α = (1 + k) l1 (Hosking and Wallis 1987). */
function byLMoments(data: Exceedances, { limits }: PotSettings): PeakFit {
  const { family, threshold, peaks } = data;
  const { centre, spread } = sampleLMoments(sortedCopy(peaks.map((peak) => peak - threshold)));
  const shape = hasFreeShape(family) ? centre / spread - 2 : 0;
  return {
    model: { family, theta: [threshold, (1 + shape) * centre, shape], mirrored: false, zeroProbability: 0 },
    limits: limits && fiducialLimitsOf(data, limits),
    warnings: [],
  };
}

/** As in `fit`, so that asking for fewer return periods changes no figure. */
const LEAST_REACH = 10_000;

function byBayes(data: Exceedances, settings: PotSettings): PeakFit {
  const { family, threshold, peaks, years } = data;
  const { limits, confidence, returnPeriods, recurrence = false } = settings;
  // The peaks' k is that of the annual maximum, which is what the default prior describes.
  const prior = settings.shapePrior ?? defaultPrior(gev, "max");
  const evidence = evidenceOf(data);
  const mode = posteriorMode(evidence, prior);
  const model = mode.model.modelAt(mode.point);
  // The posterior counts its return periods in peaks.
  const longest = Math.max(LEAST_REACH, ...returnPeriods);
  const posterior = posteriorOf(evidence, prior, (longest * peaks.length) / years);
  const yearly = annualPeaks(posterior, threshold, { peaks: peaks.length, years, recurrence });
  const { band, standardError } = credibleBand(yearly, confidence);
  function ofParameters(): Record<string, number> {
    const all = posterior.models().map(parametersOf);
    const errorOf = (name: string): number => centralSpread(posterior.figure(all.map((one) => one[name])).percentile);
    return Object.fromEntries(family.parameterNames.slice(1).map((name) => [name, errorOf(name)]));
  }
  const hasShape = hasFreeShape(family);
  const belief = hasShape ? describePrior(family, prior, confidence) : null;
  const isCut = belief && [belief.min, belief.max].some((end) => Math.abs(model.theta[2] - end) < 0.01);
  return {
    model,
    limits: limits && {
      band,
      errors: { source: "posterior", ofQuantile: standardError, ofParameters },
      replicates: null,
    },
    posterior: {
      prior: belief,
      shapePosterior: hasShape ? describePosterior(posterior, confidence) : null,
      predictive: yearly.predictive,
      reach: longest,
    },
    warnings: [
      ...(isCut ? [notice("mode-at-cut", { shape: Math.round(model.theta[2]) })] : []),
      ...(hasShape ? conflictWith(family, prior, posterior) : []),
    ],
  };
}

/** A refusal names the fit, and L-moments, which have one whenever the peaks differ. */
export function fitPeaks(data: Exceedances, settings: PotSettings): PeakFit {
  const { method } = settings;
  const differ = data.peaks.some((peak) => peak !== data.peaks[0]);
  function fit(): PeakFit {
    if (!differ) throw new NoSolution(message("equal-values/observations"));
    return (method === bayes ? byBayes : method === lmoments ? byLMoments : byLikelihood)(data, settings);
  }
  return explained(data.family, method, fit, () => (differ ? lmoments : undefined));
}
