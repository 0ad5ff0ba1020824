// The two ways to one growth curve: the index flood averages L-moments, and the station-year method pools values.

import type { Family } from "../../../distributions/family.js";
import type { Model } from "../../../distributions/model.js";
import { findFamily } from "../../../distributions/registry.js";
import { wakeby } from "../../../distributions/wakeby.js";
import { type Estimator, NoSolution } from "../../../estimators/estimator.js";
import { fitSample } from "../../../estimators/fitted.js";
import { prepareSample } from "../../../estimators/sample.js";
import { twoPopulationWarnings } from "../../../estimators/two-populations/warnings.js";
import { dataError } from "../../../messages/errors.js";
import { messageOf, type Notice } from "../../../messages/notice.js";
import type { Extreme } from "../../../sample/extreme.js";
import type { LRatios } from "../../../sample/l-moments.js";
import { sampleMoments } from "../../../sample/moments.js";
import { estimateSettings } from "../../fit/options.js";
import type { RegionalSettings } from "../options.js";
import type { PooledSample, RegionalCandidate } from "../result.js";
import { modelOfLMoments } from "./growth.js";
import { regionalLMoments, type Site, scaledValues } from "./site.js";

/** A growth curve, with the means to fit it again. Both functions throw a data error where there is no fit. */
export interface Pooling {
  model: Model;
  estimator: string;
  pooled: PooledSample | null;
  warnings: Notice[];
  /** To a simulated region: each site's values, and their L-moments. */
  refit(values: readonly Float64Array[], lMoments: readonly LRatios[]): Model;
  /** To one site's values alone, without any zeros that were set aside. */
  atSite(site: Site): Model;
}

function orExplain<T>(family: Family, fitting: () => T): T {
  try {
    return fitting();
  } catch (error) {
    if (!(error instanceof NoSolution)) throw error;
    throw dataError("no-solution/growth-curve", { family: family.label, cause: messageOf(error) });
  }
}

function bestFamily(candidates: readonly RegionalCandidate[], region: LRatios): Family {
  const [best] = candidates.toSorted((a, b) => Math.abs(a.z) - Math.abs(b.z));
  if (!best) throw dataError("no-solution/region", { t3: region.t3 });
  return findFamily(best.distribution);
}

export function indexFlood(
  sites: readonly Site[],
  extreme: Extreme,
  asked: Family | undefined,
  candidates: readonly RegionalCandidate[],
): Pooling {
  const region = regionalLMoments(sites);
  const family = asked ?? bestFamily(candidates, region);
  if (family === wakeby && Number.isNaN(region.t5)) throw dataError("bad-l-moments/no-t5");
  const fitTo = (lMoments: LRatios): Model => modelOfLMoments(family, lMoments, extreme);
  return {
    model: orExplain(family, () => fitTo(region)),
    estimator: "lmoments",
    pooled: null,
    warnings: [],
    refit: (_, lMoments) => fitTo(regionalLMoments(sites, lMoments)),
    atSite: fitTo,
  };
}

export function stationYear(sites: readonly Site[], extreme: Extreme, options: RegionalSettings): Pooling {
  const { distribution, estimator: method, plottingPosition, cyclonic } = options;
  const settings = estimateSettings({
    distribution: distribution?.name,
    method: method?.name,
    plottingPosition,
    cyclonic,
  });
  const { family } = settings;
  const estimator = settings.estimator as Estimator;
  const sampleOf = (values: ArrayLike<number>) => prepareSample(values, { family, extreme, zeros: "keep" });
  const scaled = scaledValues(sites);
  const fitted = orExplain(family, () => fitSample(sampleOf(scaled), estimator, settings));
  const cvs = sites.map(({ values, l1 }) => sampleMoments(values ?? []).spread / l1);
  const varianceRatio = (Math.max(...cvs) / Math.min(...cvs)) ** 2;
  return {
    model: fitted.model,
    estimator: estimator.name,
    pooled: { n: scaled.length, sd: sampleMoments(scaled).spread, varianceRatio },
    warnings: [...fitted.warnings, ...twoPopulationWarnings(fitted)],
    refit(values, lMoments) {
      const pooled = new Float64Array(scaled.length);
      let filled = 0;
      for (const [i, own] of values.entries()) for (const value of own) pooled[filled++] = value / lMoments[i].l1;
      return fitSample(sampleOf(pooled), estimator, { ...settings, resampled: true }).model;
    },
    // A count of cyclonic values is that of the whole region.
    atSite: ({ values }) => fitSample(sampleOf(values ?? []), estimator, { plottingPosition }).model,
  };
}
