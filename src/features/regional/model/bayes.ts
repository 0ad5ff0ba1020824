// The design values of every station, each from its own posterior under the network's prior.

import type { FormFamily } from "../../../distributions/family.js";
import { gev } from "../../../distributions/gev.js";
import { distributionOf, returnLevel } from "../../../distributions/model.js";
import { priorRange } from "../../../estimators/bayes.js";
import { unlessRefused } from "../../../estimators/fitted.js";
import { marginalLikelihood } from "../../../inference/bayes/posterior.js";
import { defaultPrior } from "../../../inference/bayes/prior.js";
import { finiteOrNull } from "../../../inference/design-values.js";
import { exactly } from "../../../inference/engine/observations.js";
import { dataError } from "../../../messages/errors.js";
import { messageOf, notice } from "../../../messages/notice.js";
import type { AnnualRecord } from "../../../records/record.js";
import type { Extreme } from "../../../sample/extreme.js";
import { analyse, fitModel } from "../../fit/fit.js";
import { estimateSettings, fitSettings } from "../../fit/options.js";
import type { RegionalSettings } from "../options.js";
import type { RegionalFailure } from "../result.js";
import type { Correlations } from "./correlation.js";
import type { Estimates } from "./estimates.js";
import { failureWarning, type Members, orRefusal } from "./members.js";
import { effectiveStations, likelihoodAtNodes, type Normal, networkPrior } from "./network-prior.js";
import type { Progress } from "./simulation.js";
import type { Site } from "./site.js";

/** The default prior as a normal. A flat one lends its mean and its standard deviation. */
function usualPrior(family: FormFamily, extreme: Extreme): Normal {
  const prior = defaultPrior(family, extreme);
  const [min, max] = priorRange(family);
  return typeof prior === "object" ? prior : { mean: (min + max) / 2, sd: (max - min) / Math.sqrt(12) };
}

/** Null if it cannot be worked out. */
function likelihoodOf({ values }: Site, family: FormFamily, extreme: Extreme): Float64Array | null {
  const observations = values?.map((value) => exactly(value)) ?? [];
  const likelihood = unlessRefused(() =>
    likelihoodAtNodes(marginalLikelihood({ family, extreme, observations }), priorRange(family)),
  );
  return likelihood?.every(Number.isFinite) ? likelihood : null;
}

/** Rounded as it is printed, so that `fit` gives the same answers with it. */
const rounded = ({ mean, sd }: Normal): Normal => ({ mean: Number(mean.toFixed(3)), sd: Number(sd.toFixed(3)) });

export function bayesianEstimates(
  { sites, extreme }: Members,
  { meanCube }: Correlations,
  settings: RegionalSettings,
  progress: Progress,
): Estimates {
  const { returnPeriods, confidence, ci, zeros, correlation } = settings;
  const family = (settings.distribution ?? gev) as FormFamily;
  const likelihoods = sites.flatMap((site, i) => {
    progress(i, 2 * sites.length);
    const likelihood = likelihoodOf(site, family, extreme);
    return likelihood ? [likelihood] : [];
  });
  const worth =
    likelihoods.length &&
    effectiveStations(likelihoods.length, correlation === undefined ? meanCube : correlation ** 3);
  const shapePrior = rounded(networkPrior(likelihoods, priorRange(family), usualPrior(family, extreme), worth));

  const options = { distribution: family.name, extreme, zeros };
  const bayesian = fitSettings({ ...options, method: "bayes", shapePrior, returnPeriods, confidence, ci });
  const alone = estimateSettings(options);
  const fits = sites.map(({ record }, i) => {
    progress(sites.length + i, 2 * sites.length);
    return orRefusal(() => analyse(record as AnnualRecord, bayesian).result);
  });
  const failures = sites.flatMap(({ name, source }, i): RegionalFailure[] => {
    const error = fits[i];
    return "code" in error ? [{ record: { name, source }, error }] : [];
  });
  const [first] = fits.flatMap((fit) => ("code" in fit ? [] : fit));
  if (!first)
    throw dataError("too-few-stations", { count: 0, causes: failures.map((one) => messageOf(failureWarning(one))) });
  const stations = fits.map((fit, i) => {
    if ("code" in fit) return { parameters: null, quantiles: [], warnings: [] };
    const own = unlessRefused(() => distributionOf(fitModel(sites[i].record as AnnualRecord, alone).model));
    const quantiles = fit.quantiles.map((quantile) => ({
      ...quantile,
      atSite: own && finiteOrNull(returnLevel(own, quantile.returnPeriod, extreme)),
    }));
    // The remedy that `fit` names is an option of its own.
    const warnings = fit.warnings.map((one) =>
      one.code === "prior-conflict" ? notice("prior-conflict/network") : one,
    );
    return { parameters: fit.parameters, quantiles, warnings };
  });
  return {
    stations,
    failures,
    growth: null,
    distribution: family.name,
    estimator: "bayes",
    parameters: null,
    growthCurve: [],
    ungauged: null,
    pooled: null,
    prior: { parameter: first.prior?.parameter ?? "k", ...shapePrior, effectiveStations: worth },
    confidence: first.confidence,
    lcvRange: null,
    warnings: [],
  };
}
