// Simulated regions for the benchmarks of `regional`.
import { importSource } from "../source.js";

export const source = await importSource(
  "features/regional/regional",
  "features/regional/model/growth",
  "features/fit/fit",
  "distributions/model",
  "distributions/registry",
  "numeric/normal",
  "numeric/random",
);
const { createRandom, distributionOf, findFamily, modelOfLMoments, normalCdf, normalQuantile } = source;

/** Each site's true distribution, of mean 1: the L-CVs run evenly over `range`. */
export function siteDistributions({ sites, t, t3, range = 0, family = "gev", extreme = "max" }) {
  return Array.from({ length: sites }, (_, i) => {
    const lMoments = { l1: 1, l2: t + range * (i / (sites - 1) - 0.5), t3 };
    return distributionOf(modelOfLMoments(findFamily(family), lMoments, extreme));
  });
}

/** A record for each distribution. Their normal scores have the given correlation in each year. Below zero is zero. */
export function drawRegion(distributions, { years, correlation }, stream) {
  const random = createRandom(2024, stream);
  const shared = Array.from({ length: years }, () => Math.sqrt(correlation) * normalQuantile(random()));
  return distributions.map(({ quantile }, i) => {
    const observations = shared.map((score, year) => {
      const p = normalCdf(score + Math.sqrt(1 - correlation) * normalQuantile(random()));
      return { year: 1970 + year, value: Math.max(0, quantile(p)), date: null, codes: [], line: null };
    });
    const unknown = { source: null, unit: null, column: null, yearConvention: null };
    return { name: `S${i + 1}`, ...unknown, observations, historic: [], notes: [], warnings: [] };
  });
}
