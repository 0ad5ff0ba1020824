import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { criticalDiscordancy } from "../../../src/features/regional/model/discordancy.js";
import { readLMomentTable } from "../../../src/features/regional/model/l-moment-table.js";
import { regional } from "../../../src/features/regional/regional.js";
import { readStations } from "../../../src/records/read.js";
import { expectClose, hasShared, readJson, SHARED } from "../../support.js";

const reference = hasShared ? readJson(join(SHARED, "reference/regional.json")) : { regions: [] };
const { returnPeriods } = reference;

/** In the reference's order. */
async function stationsOf({ data, sites }) {
  const bytes = readFileSync(join(SHARED, "reference", data));
  const table = await readLMomentTable(bytes, {});
  const all = table
    ? table.map(({ name, lMoments }) => ({ name, ...lMoments }))
    : (await readStations(bytes, {})).map((station) => station.read());
  return sites.station.map((name) => all.find((station) => station.name === name));
}

const expectAll = (found, expected, tolerance, floor = 0) => {
  expect(found).toHaveLength(expected.length);
  for (const [i, value] of expected.entries()) expectClose(found[i], value, tolerance, floor, `figure ${i}`);
};
const valuesOf = (quantiles) => quantiles.map(({ value }) => value);

it.skipIf(!hasShared)("has the critical values of D that lmomRFA has", () => {
  expectAll(reference.criticalD.sites.map(criticalDiscordancy), reference.criticalD.value, 1e-4);
});

describe.each(reference.regions)("$name against lmomRFA", (expected) => {
  const analysed = async (options) => regional(await stationsOf(expected), { returnPeriods, ci: "none", ...options });

  it("has the same L-moments, D, H and Z", async () => {
    const { stations, lMoments, heterogeneity, candidates, correlation } = await analysed();
    for (const figure of ["n", "mean", "t", "t3", "t4", "t5"]) {
      expectAll(
        stations.map((station) => station.lMoments[figure]),
        expected.sites[figure],
        1e-7,
        0.01,
      );
    }
    expectAll(
      stations.map(({ discordancy }) => discordancy),
      expected.sites.D,
      1e-7,
      0.01,
    );
    const discordant = stations.filter((station) => station.discordant).map(({ record }) => record.name);
    expect(discordant).toEqual(expected.discordant);
    expectAll(Object.values(lMoments), Object.values(expected.regionalRatios), 1e-7, 0.01);
    expectAll(heterogeneity.dispersions, expected.heterogeneity.observedV, 1e-7);
    const kappa = { h: -1, ...heterogeneity.parameters };
    expectAll([kappa.location, kappa.scale, kappa.shape, kappa.h], Object.values(expected.simulationKappa), 2e-4, 0.1);
    for (const [j, h] of [heterogeneity.h1, heterogeneity.h2, heterogeneity.h3].entries()) {
      expect(Math.abs(h - expected.heterogeneity.H[j])).toBeLessThan(4 * expected.heterogeneity.sdOfHWith500[j] + 0.02);
    }
    const { tau4, Z, sdOfZWith500 } = expected.goodnessOfFit;
    expectAll(
      candidates.map(({ lKurtosis }) => lKurtosis),
      tau4,
      2e-5,
      1,
    );
    for (const [j, { z }] of candidates.entries()) expect(Math.abs(z - Z[j])).toBeLessThan(4 * sdOfZWith500[j] + 0.02);
    if (expected.meanCorrelation) {
      expect(correlation.pairs).toBe(expected.meanCorrelation.pairs);
      expectClose(correlation.mean, expected.meanCorrelation.value, 1e-7);
    }
  });

  it("has the same growth curves and design values", async () => {
    const stations = await stationsOf(expected);
    for (const [name, { noFit, parameters, quantiles }] of Object.entries(expected.growthCurves)) {
      const options = { distribution: name === "gum" ? "gumbel" : name, returnPeriods, ci: "none", simulations: 20 };
      // Where there is no Wakeby, lmom gives a Pareto.
      if (noFit || (name === "wak" && parameters.gamma === 0)) {
        expect(() => regional(stations, options)).toThrow(/has no .* growth curve/);
        continue;
      }
      const result = regional(stations, options);
      expectAll(Object.values(result.parameters), Object.values(parameters), 2e-4, 0.1);
      expectAll(valuesOf(result.growthCurve), quantiles, 2e-5);
      if (name !== expected.siteQuantiles100.dist) continue;
      const hundred = result.stations.map((station) => station.quantiles[returnPeriods.indexOf(100)]);
      expectAll(valuesOf(hundred), expected.siteQuantiles100.values, 2e-5);
    }
  });

  it.runIf(expected.stationYear)("has the same pooled fits", async () => {
    const { n, sd, largestOverSmallestCvSquared, gumbelMoments, gevLmoments } = expected.stationYear;
    const gumbel = await analysed({ method: "station-year", distribution: "gumbel", estimator: "moments" });
    expectAll(Object.values(gumbel.pooled), [n, sd, largestOverSmallestCvSquared], 1e-7);
    expectAll(valuesOf(gumbel.growthCurve), gumbelMoments, 2e-5);
    expectAll(valuesOf((await analysed({ method: "station-year" })).growthCurve), gevLmoments, 2e-5);
  });

  it.each(expected.accuracy ?? [])(
    "has the same errors at a correlation of $correlation and a range of $lcvRange",
    { timeout: 60_000 },
    async (accuracy) => {
      const { dist: distribution, correlation, lcvRange, level: confidence } = accuracy;
      const options = { distribution, correlation, lcvRange, confidence, returnPeriods: accuracy.returnPeriods };
      const result = await analysed({ ...options, ci: "auto", simulations: 20 });
      const curves = Object.entries(accuracy.sites).map(([name, figures]) => [
        result.stations.find(({ record }) => record.name === name).quantiles,
        figures,
      ]);
      for (const [quantiles, { rmse, lower, upper }] of [[result.growthCurve, accuracy.growthCurve], ...curves]) {
        for (const [i, found] of quantiles.entries()) {
          expectClose(found.standardError, rmse[i], 0.16, 0, "rmse");
          expect(Math.abs(found.lower - lower[i]) / rmse[i]).toBeLessThan(0.4);
          expect(Math.abs(found.upper - upper[i]) / rmse[i]).toBeLessThan(0.4);
        }
      }
    },
  );
});
