import { describe, expect, it } from "vitest";
import { fit } from "../../../src/features/fit/fit.js";
import { likelihoodAtNodes, networkPrior } from "../../../src/features/regional/model/network-prior.js";
import { regional } from "../../../src/features/regional/regional.js";
import { recordOf } from "../../../src/records/summary.js";
import expected from "../../reference/regional.json";
import { expectClose } from "../../support.js";

const { values, returnPeriods, correlation, lcvRange } = expected;
const QUICK = { distribution: "gev", returnPeriods, simulations: 20, replicates: 200 };

function dated(list, fields = {}) {
  const record = recordOf(list);
  return { ...record, observations: record.observations.map((one, i) => ({ ...one, year: 1990 + i })), ...fields };
}

const records = values.map((list) => dated(list));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const expectAll = (found, wanted, tolerance, floor = 0) => {
  expect(found).toHaveLength(wanted.length);
  for (const [i, value] of wanted.entries()) expectClose(found[i], value, tolerance, floor);
};
const column = (rows, name) => rows.map((row) => row[name]);

describe("an invented region against SciPy", () => {
  const options = { ...QUICK, simulations: 4000, replicates: 6000, confidence: 0.9, correlation, lcvRange };
  const result = regional(records, options);

  it("has the same L-moments, discordancy and correlation", () => {
    for (const [
      i,
      {
        lMoments: { mean, t, t3, t4 },
      },
    ] of result.stations.entries())
      expectAll([mean, t, t3, t4], expected.sites[i], 1e-10);
    expectAll(column(result.stations, "discordancy"), expected.discordancy, 1e-9);
    expectClose(result.correlation.mean, expected.meanCorrelation, 1e-12);
  });

  it("has the same H and Z, within the noise of the simulations", () => {
    const { h1, h2, h3, dispersions, verdict } = result.heterogeneity;
    expectAll(dispersions, expected.dispersions, 1e-10);
    expectAll([h1, h2, h3], expected.h, 0.06, 1);
    expectClose(result.candidates.find(({ distribution }) => distribution === "gev").z, expected.zOfGev, 0.06);
    expect(verdict).toBe("homogeneous");
  });

  it("has the same growth curves, limits and fit of one station", () => {
    const [{ quantiles }] = result.stations;
    expectAll(column(result.growthCurve, "value"), expected.growthCurve, 1e-9);
    expectAll(column(quantiles, "atSite"), expected.firstAlone, 1e-9);
    for (const [i, { lower, upper }] of quantiles.entries()) expectAll([lower, upper], expected.firstLimits[i], 0.015);
    const pooled = regional(records, { ...QUICK, method: "station-year" });
    expectAll(column(pooled.growthCurve, "value"), expected.pooledGrowthCurve, 1e-9);
  });

  it("has the same prior, with which `fit` gives the same answers", () => {
    const { prior, stations } = regional(records, { method: "bayes", correlation, returnPeriods, simulations: 20 });
    expectAll([prior.mean, prior.sd], [expected.prior.mean, expected.prior.sd], 0.002, 1);
    const alone = fit(values[2], { method: "bayes", shapePrior: { mean: prior.mean, sd: prior.sd }, returnPeriods });
    expect(stations[2].quantiles).toMatchObject(alone.quantiles);
  });
});

it("moves the default prior by as much as the stations are worth", () => {
  const station = likelihoodAtNodes((shape) => -0.5 * ((shape - 0.2) / 0.2) ** 2, [-1, 1]);
  const prior = (count, worth) => networkPrior(Array(count).fill(station), [-1, 1], { mean: -0.1, sd: 0.2 }, worth);
  expectAll(Object.values(prior(0, 0)), [-0.1, 0.2], 1e-3);
  const means = [1, 3, 10, 100].map((count) => prior(count, count).mean);
  expect(means).toEqual(means.toSorted((a, b) => a - b));
  expect(means[0]).toBeLessThan(0);
  expectClose(means[3], 0.2, 0.01, 1);
  expectClose(prior(100, 3).mean, means[1], 1e-9, 1);
});

it("adopts the candidate of least |Z|", () => {
  const { candidates, distribution } = regional(records, { ci: "none" });
  expect(column(candidates, "distribution")).toEqual(["glo", "gev", "gno", "pearson3", "gpd"]);
  expect(distribution).toBe(candidates.toSorted((a, b) => Math.abs(a.z) - Math.abs(b.z))[0].distribution);
});

it("gives the same from L-moments, lists and records, but knows no correlation without years", () => {
  const options = { ...QUICK, correlation: 0.3 };
  const { stations } = regional(records, options);
  const lMoments = column(stations, "lMoments");
  for (const given of [values, lMoments]) {
    const { quantiles } = regional(given, options).stations[3];
    for (const name of ["value", "upper", "atSite"])
      expectAll(column(quantiles, name), column(stations[3].quantiles, name), 1e-7);
    expect(codes(regional(given, QUICK))).toContain("unknown-correlation");
  }
  expect(() => regional(lMoments, { method: "bayes" })).toThrow(/needs the values/);
});

it("keeps each station's unit, and scales an ungauged site", () => {
  const plain = regional(records, QUICK);
  const cubicFeet = dated(
    values[0].map((x) => 35.3 * x),
    { unit: "cfs" },
  );
  const mixed = regional([cubicFeet, dated(values[1], { unit: "m3/s" }), ...records.slice(2)], { ...QUICK, index: 50 });
  expect(codes(mixed)).toContain("mixed-units");
  expectClose(mixed.stations[0].quantiles[1].upper, 35.3 * plain.stations[0].quantiles[1].upper, 1e-6);
  expectClose(mixed.ungauged.quantiles[1].upper, 50 * plain.growthCurve[1].upper, 1e-6);
});

it("widens the limits for correlation and for heterogeneity, by either growth curve", () => {
  for (const method of ["lmoments", "station-year"]) {
    const error = (options) =>
      regional(records, { ...QUICK, method, correlation: 0, lcvRange: 0, ...options }).growthCurve[1].standardError;
    expect(error({ correlation: 0.8 })).toBeGreaterThan(1.3 * error({}));
    expect(error({ lcvRange: 0.15 })).toBeGreaterThan(1.3 * error({}));
  }
});

it("fits minima as the mirror image of maxima", () => {
  // 2 × mean − x has the same mean and L-CV, and the opposite skew.
  const mirrored = expected.sites.map(([mean, t, t3, t4], i) => ({ n: values[i].length, mean, t, t3: -t3, t4 }));
  const { growthCurve } = regional(mirrored, { ...QUICK, extreme: "min" });
  expectAll(
    column(growthCurve, "value"),
    expected.growthCurve.map((value) => 2 - value),
    1e-8,
    1,
  );
  expect(codes(regional(mirrored, { ...QUICK, extreme: "min" }))).toContain("negative-quantile");
});

it("gives years of zero their own probability", () => {
  // With half its years dry, a station's 20-year flood is the 10-year flood of its other years.
  const dry = [...values[0], ...values[0].map(() => 0)];
  const floods = regional([dry, ...values.slice(1)], { ...QUICK, returnPeriods: [20, 1.1, 2.2] }).stations[0];
  expect(floods.zeroProbability).toBe(0.5);
  expectClose(floods.quantiles[0].value, expected.sites[0][0] * expected.growthCurve[0], 1e-9);
  expect(floods.quantiles[1]).toMatchObject({ value: 0, lower: 0, upper: 0 });
  // Fourteen zeros in 28 years leave it open whether this one is dry.
  expect(floods.quantiles[2].lower).toBe(0);
  expect(floods.quantiles[2].value).toBeGreaterThan(0);
});

it("leaves out what cannot be used, says why, and goes on", () => {
  const bad = {
    short: [1, 2, 3],
    flat: [5, 5, 5, 5, 5],
    negative: [-1, 2, 3, 4, 5],
    text: [1, 2, "x", 4, 5],
    twice: values[1].map((x) => 2 * x),
    percent: { n: 20, mean: 5, t: 25, t3: 0.1, t4: 0.1 },
  };
  const result = regional({ ...values, ...bad }, QUICK);
  expect(result.failures.map(({ error }) => error.code)).toEqual([
    "too-few-values",
    "equal-values",
    "negative-value",
    "not-a-number",
    "repeated-station",
    "bad-l-moments",
  ]);
  expectAll(column(result.growthCurve, "value"), expected.growthCurve, 1e-9);
  expect(() => regional([values[0], bad.short])).toThrow(/at least 2 usable stations.* 2 is left out/);
});

it("names a rounded copy and a discordant station, and drops one only on request", () => {
  const copy = dated(values[4].slice(0, 20).map((x) => Math.round(35.3 * x)));
  expect(codes(regional([...records, copy], QUICK))).toContain("repeated-station");
  const slipped = dated([40_000, ...values[3].slice(1)], { name: "slipped" });
  const result = regional([...records, slipped], QUICK);
  expect(column(result.stations, "discordant")).toEqual([...records.map(() => false), true]);
  expect(result.warnings.find(({ code }) => code === "heterogeneous-region").message).toContain("bayes");
  const without = regional([...records, slipped], { ...QUICK, exclude: ["slipped"] });
  expect(without.excluded).toEqual(["slipped"]);
  expectAll(column(without.growthCurve, "value"), expected.growthCurve, 1e-9);
  expect(() => regional([...records, slipped], { exclude: ["sliped"] })).toThrow(/Did you mean slipped/);
});

it.each([
  [{ distribution: "gumbel2" }, /station-year/],
  [{ distribution: "lp3" }, /station-year/],
  [{ estimator: "mle" }, /station-year/],
  [{ method: "bayes", index: 5 }, /growth curve/],
  [{ method: "bayes", distribution: "gumbel" }, /no such parameter/],
  [{ method: "station-year", estimator: "bayes" }, /no "bayes" for `estimator`/],
  [{ method: "station-year", distribution: "kappa", estimator: "mle" }, /Choose from: lmoments/],
])("refuses %j", (options, remedy) => {
  expect(() => regional(records, options)).toThrow(remedy);
});
