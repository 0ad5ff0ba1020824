// The errors of a regional estimate, by simulation (Hosking and Wallis 1997, section 6.4).
//
// Regions are drawn from the growth curve with correlated sites, and fitted as the real one was. Heterogeneity is laid
// over them afterwards: stretching a site's values about their mean of 1 by a factor c multiplies its L-CV by c and
// leaves its other ratios alone. So one simulation both measures the heterogeneity and gives the errors under it.

import type { Distribution } from "../../../distributions/distribution.js";
import { distributionOf } from "../../../distributions/model.js";
import { unlessRefused } from "../../../estimators/fitted.js";
import { dataError } from "../../../messages/errors.js";
import { evenGrid } from "../../../numeric/grid.js";
import { createRandom, type Random } from "../../../numeric/random.js";
import { sampleLRatios } from "../../../sample/l-moments.js";
import type { RegionalSettings } from "../options.js";
import { lCvDispersion } from "./homogeneity.js";
import type { Pooling } from "./pooling.js";
import { type Progress, regionSimulator } from "./simulation.js";
import { regionalLMoments, type Site, weightedMean } from "./site.js";

export interface Replicate {
  /** The growth curve that was fitted to it. */
  growth: Distribution;
  /** Each site's sample mean. */
  means: Float32Array;
  /** Where each site's true L-CV lies within their range, from −½ to ½, and the weighted mean of these. */
  offsets: Float32Array;
  meanOffset: number;
}

export interface RegionErrors {
  /** Those that had a fit. */
  replicates: Replicate[];
  lcvRange: number;
  /** The same as a share of the regional L-CV. */
  relativeRange: number;
  /** The mean of the growth curve: 1, but for a pooled fit that does not match the mean. */
  mean: number;
}

/** The widest range, in regional L-CVs. It leaves the steadiest site a tenth of the region's variability. */
const WIDEST_RANGE = 1.8;
const FEWEST_REFITS = 20;

/** Fisher and Yates's shuffle, of a copy. */
function shuffled(values: readonly number[], random: Random): Float32Array {
  const copy = new Float32Array(values);
  for (let i = copy.length - 1; i > 0; i--) {
    const j = Math.floor((i + 1) * random());
    const value = copy[i];
    copy[i] = copy[j];
    copy[j] = value;
  }
  return copy;
}

/** The range over which evenly spread L-CVs have the variance that chance leaves unexplained. */
function estimatedRange(sites: readonly Site[], chanceVariance: number): number {
  const excess = lCvDispersion(sites, sites, regionalLMoments(sites)) ** 2 - chanceVariance;
  return Math.sqrt((12 * Math.max(0, excess) * (sites.length - 1)) / (sites.length + 1));
}

export function simulateErrors(
  sites: readonly Site[],
  { model, refit }: Pooling,
  correlation: number,
  { replicates: count, seed, lcvRange: givenRange }: RegionalSettings,
  progress: Progress,
): RegionErrors {
  const { draw, mean } = regionSimulator(sites, distributionOf(model), correlation);
  const evenly = evenGrid(-0.5, 0.5, sites.length);
  const replicates: Replicate[] = [];
  let chanceVariance = 0;
  for (let r = 0; r < count; r++) {
    progress(r, count);
    const random = createRandom(seed, r);
    const values = draw(random);
    const lMoments = values.map(sampleLRatios);
    chanceVariance += lCvDispersion(sites, lMoments, regionalLMoments(sites, lMoments)) ** 2 / count;
    const fitted = unlessRefused(() => refit(values, lMoments));
    if (!fitted) continue;
    const means = new Float32Array(lMoments.map(({ l1 }) => l1));
    const offsets = shuffled(evenly, random);
    replicates.push({
      growth: distributionOf(fitted),
      means,
      offsets,
      meanOffset: weightedMean(sites, (i) => offsets[i]),
    });
  }
  if (replicates.length < FEWEST_REFITS) {
    throw dataError("bootstrap-failed", { failed: count - replicates.length, replicates: count });
  }
  const t = regionalLMoments(sites).l2;
  const lcvRange = Math.min(givenRange ?? estimatedRange(sites, chanceVariance), WIDEST_RANGE * t);
  return { replicates, lcvRange, relativeRange: lcvRange / t, mean };
}
