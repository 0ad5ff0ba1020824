// Hosking and Wallis's H and Z (1997, sections 4.3 and 5.2). Both set the region beside simulated ones that are
// homogeneous, with independent sites.

import { gev } from "../../../distributions/gev.js";
import { glo } from "../../../distributions/glo.js";
import { gno } from "../../../distributions/gno.js";
import { gpd } from "../../../distributions/gpd.js";
import { kappa } from "../../../distributions/kappa.js";
import { lMomentRatios } from "../../../distributions/l-moment-ratios.js";
import { distributionOf, type Model, parametersOf } from "../../../distributions/model.js";
import { pearson3 } from "../../../distributions/pearson3.js";
import { unlessRefused } from "../../../estimators/fitted.js";
import { dataError } from "../../../messages/errors.js";
import { createRandom } from "../../../numeric/random.js";
import type { Extreme } from "../../../sample/extreme.js";
import { type LRatios, sampleLRatios } from "../../../sample/l-moments.js";
import { sampleMoments } from "../../../sample/moments.js";
import type { Heterogeneity, RegionalCandidate } from "../result.js";
import { modelOfLMoments } from "./growth.js";
import { type Progress, regionSimulator } from "./simulation.js";
import { lCv, regionalLMoments, type Site, weightedMean } from "./site.js";

export const CANDIDATES = [glo, gev, gno, pearson3, gpd];

/** The two-sided 10% point of the normal distribution. */
export const CRITICAL_Z = 1.645;

/** V1: the weighted standard deviation of the L-CVs about the region's. */
export function lCvDispersion(sites: readonly Site[], samples: readonly LRatios[], region: LRatios): number {
  return Math.sqrt(weightedMean(sites, (i) => (lCv(samples[i]) - region.l2) ** 2));
}

/** V1, V2, V3 and the regional t4. */
function statistics(sites: readonly Site[], samples: readonly LRatios[]): number[] {
  const region = regionalLMoments(sites, samples);
  const skew = (i: number): number => (samples[i].t3 - region.t3) ** 2;
  return [
    lCvDispersion(sites, samples, region),
    weightedMean(sites, (i) => Math.sqrt((lCv(samples[i]) - region.l2) ** 2 + skew(i))),
    weightedMean(sites, (i) => Math.sqrt(skew(i) + (samples[i].t4 - region.t4) ** 2)),
    region.t4,
  ];
}

/** The kappa. Above the ratios that it can have, the logistic; far below them, the Pareto. */
function simulatedModel(region: LRatios): Model {
  const nearest = region.t4 >= (1 + 5 * region.t3 ** 2) / 6 ? glo : gpd;
  const [model] = [kappa, nearest].flatMap(
    (family) => unlessRefused(() => modelOfLMoments(family, region, "max")) ?? [],
  );
  if (!model) throw dataError("no-solution/region", { t3: region.t3 });
  return model;
}

export function testRegion(
  sites: readonly Site[],
  extreme: Extreme,
  { simulations, seed }: { simulations: number; seed: number },
  progress: Progress,
): { heterogeneity: Heterogeneity; candidates: RegionalCandidate[] } {
  const region = regionalLMoments(sites);
  const model = simulatedModel(region);
  const { draw } = regionSimulator(sites, distributionOf(model), 0);
  const simulated = Array.from({ length: simulations }, (_, r) => {
    progress(r, simulations);
    // The streams from 0 up are those of the limits.
    return statistics(sites, draw(createRandom(seed, -1 - r)).map(sampleLRatios));
  });
  const [v1, v2, v3, t4] = [0, 1, 2, 3].map((j) => sampleMoments(simulated.map((row) => row[j])));
  const dispersions = statistics(sites, sites).slice(0, 3);
  const [h1, h2, h3] = [v1, v2, v3].map(({ centre, spread }, j) => (dispersions[j] - centre) / spread);
  const verdict = h1 < 1 ? "homogeneous" : h1 < 2 ? "possibly-heterogeneous" : "heterogeneous";
  const bias = t4.centre - region.t4;
  const candidates = CANDIDATES.flatMap((family) => {
    const ratios = unlessRefused(() => lMomentRatios(distributionOf(modelOfLMoments(family, region, extreme))));
    if (!ratios) return [];
    const z = (ratios[1] - region.t4 + bias) / t4.spread;
    return { distribution: family.name, lKurtosis: ratios[1], z, accepted: Math.abs(z) <= CRITICAL_Z };
  });
  const source = { distribution: model.family.name, parameters: parametersOf(model), simulations, seed };
  return { heterogeneity: { h1, h2, h3, verdict, dispersions, ...source }, candidates };
}
