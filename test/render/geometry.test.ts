import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findFamily } from "../../src/distributions/registry.js";
import { compareRecord } from "../../src/features/compare/compare.js";
import { comparisonPlot } from "../../src/features/compare/model/plot-points.js";
import { compareSettings } from "../../src/features/compare/options.js";
import { analyse } from "../../src/features/fit/fit.js";
import { fitSettings } from "../../src/features/fit/options.js";
import { plotOfFits } from "../../src/features/fit/plot.js";
import { analyseJointly, jointSettings } from "../../src/features/joint/joint.js";
import { jointPlot } from "../../src/features/joint/model/plot-points.js";
import { histogram, quantilePairs, ratioDiagram } from "../../src/features/report/model/plot-points.js";
import { recordOf } from "../../src/records/summary.js";
import { speaker } from "../../src/render/language.js";
import { shareOf, ticksOf } from "../../src/render/plots/axis.js";
import { ratiosOf } from "../../src/render/plots/ratio-diagram.js";
import { expectClose, fixture, readValues } from "../support.js";
import { gevValues } from "./cases.js";

const FLOODS = readValues(fixture("tennessee.csv"));
const DRY = readValues(fixture("synthetic-dry-years.csv"));
const fitOf = (values, options) => analyse(recordOf(values), fitSettings(options));

describe("probability paper", () => {
  test.each([
    ["gumbel", "max", "gumbel", ({ location, scale }, x) => location + scale * x],
    ["gumbel", "min", "gumbel", ({ location, scale }, x) => location - scale * x],
    ["normal", "max", "normal", ({ mean, sd }, x) => mean + sd * x],
    ["lognormal", "max", "lognormal", ({ meanlog, sdlog }, x) => Math.exp(meanlog + sdlog * x)],
    ["lognormal", "min", "lognormal", ({ meanlog, sdlog }, x) => Math.exp(meanlog - sdlog * x)],
  ])("%s for the %simum is a straight line on its own paper", (distribution, extreme, paper, line) => {
    const analysis = fitOf(FLOODS, { distribution, extreme, ci: "none" });
    const plot = plotOfFits([analysis], null);
    expect(plot.paper.name).toBe(paper);
    for (const { x, value } of plot.curves[0].points)
      expectClose(value, line(analysis.result.parameters, x), 1e-9, 100);
  });

  test("the most extreme value stands at Gringorten's return period, (n + 0.12)/0.56", () => {
    const y = -Math.log(-Math.log(1 - 0.56 / 57.12));
    for (const [extreme, end, value] of [
      ["max", -1, Math.max(...FLOODS)],
      ["min", 0, Math.min(...FLOODS)],
    ]) {
      const { samples } = plotOfFits([fitOf(FLOODS, { extreme, plottingPosition: "gringorten", ci: "none" })], null);
      expectClose(samples[0].at(end)[0], y, 1e-12);
      expect(samples[0].at(end)[1]).toBe(value);
    }
  });

  test.each(["lmoments", "mle"])("the band by %s ends at the limits of the table", (method) => {
    const analysis = fitOf(FLOODS, { method });
    const last = plotOfFits([analysis], null).curves[0].points.at(-1);
    for (const key of ["value", "lower", "upper"]) expectClose(last[key], analysis.result.quantiles.at(-1)[key], 1e-6);
  });

  test("with 4 zeros in 40 the curve is zero from T = 10 on, on an axis that can show it", () => {
    const { paper, curves, samples } = plotOfFits([fitOf(DRY, { distribution: "lp3", extreme: "min" })], null);
    expect(paper.logarithmic).toBe(false);
    expect(samples[0].filter(([, value]) => value === 0)).toHaveLength(4);
    for (const { x, value } of curves[0].points) expect(value === 0).toBe(1 / paper.chance(x) > 10 - 1e-9);
  });

  test("a heavy tail gets a logarithmic axis", () => {
    expect(plotOfFits([fitOf(gevValues(45, { shape: -0.9, seed: 5 }), {})], null).paper.name).toBe("loggumbel");
  });

  test("a comparison draws six different distributions, each by its best fit", () => {
    const comparison = compareRecord(recordOf(FLOODS), compareSettings({}));
    const { curves, ranks } = comparisonPlot(comparison, comparison.analyses[0], null);
    const names = comparison.result.fits.map(({ distribution }) => distribution);
    expect(curves.map(({ distribution }) => distribution)).toEqual([...new Set(names)].slice(0, 6));
    expect(ranks).toEqual(curves.map(({ distribution }) => names.indexOf(distribution) + 1));
  });
});

describe("diagnostics", () => {
  const { fitted, result } = fitOf(FLOODS, { distribution: "gumbel", ci: "none" });
  const pointsOf = (name, extreme = "max") => ratiosOf(findFamily(name), extreme, [-0.1, 0.6]);

  // Hosking and Wallis (1997), Regional Frequency Analysis, appendix.
  test.each([
    ["gumbel", Math.log(9 / 8) / Math.LN2, 16 - (10 * Math.log(3)) / Math.LN2],
    ["normal", 0, (30 * Math.atan(Math.SQRT2)) / Math.PI - 9],
    ["exponential", 1 / 3, 1 / 6],
  ])("the L-moment ratios of %s", (name, lSkew, lKurtosis) => {
    const [[t3, t4]] = pointsOf(name);
    expectClose(t3, lSkew, 1e-8, 1);
    expectClose(t4, lKurtosis, 1e-8, 1);
  });

  test.each([
    ["glo", (t3) => (1 + 5 * t3 ** 2) / 6],
    ["gpd", (t3) => (t3 * (1 + 5 * t3)) / (5 + t3)],
  ])("the L-moment curve of %s", (name, lKurtosis) => {
    expect(pointsOf(name).length).toBeGreaterThan(30);
    for (const [t3, t4] of pointsOf(name)) expectClose(t4, lKurtosis(t3), 1e-7, 1);
  });

  test("the Gumbel for minima is skewed the other way", () => {
    expectClose(pointsOf("gumbel", "min")[0][0], -Math.log(9 / 8) / Math.LN2, 1e-8);
  });

  test("a fit by L-moments has the record's L-skewness", () => {
    const diagram = ratioDiagram(fitOf(FLOODS, { ci: "none" }).fitted, "max");
    expectClose(diagram.fitted[0], diagram.record[0], 1e-7, 1);
  });

  test("the density peaks at n × class width/(α e), and the Q–Q plot's middle is the median", () => {
    const { location, scale } = result.parameters;
    const { classes, density } = histogram(fitted);
    const peak = Math.max(...density.map(([, height]) => height));
    expectClose(peak, (57 * (classes[0].to - classes[0].from)) / (scale * Math.E), 1e-3);
    expectClose(quantilePairs(fitted)[28][0], location - scale * Math.log(Math.LN2), 1e-12);
  });
});

test.each([2, 3])("contours among %i stations have the logistic model's joint return periods", (count) => {
  const shared = gevValues(40);
  const records = [2, 3, 4]
    .slice(0, count)
    .map((seed) => recordOf(gevValues(40, { seed }).map((own, i) => own + 2 * shared[i])));
  const analysis = analyseJointly(records, jointSettings({ pairByRow: true, ci: "none" }, count));
  const { parameters } = analysis.result;
  const rate = (j, x) => Math.exp(-(x - parameters[`location${j + 1}`]) / parameters[`scale${j + 1}`]);
  const { pairs } = jointPlot(analysis, null);
  expect(pairs).toHaveLength(count === 2 ? 1 : 3);
  for (const pair of pairs) {
    for (const kind of ["both", "either"]) {
      for (const { returnPeriod, points } of pair[kind]) {
        expect(points.length).toBeGreaterThan(30);
        for (const point of points) {
          const [a, b] = pair.stations.map((j, side) => rate(j, point[side]));
          const either = 1 - Math.exp(-((a ** parameters.m + b ** parameters.m) ** (1 / parameters.m)));
          const chance = kind === "either" ? either : 2 - Math.exp(-a) - Math.exp(-b) - either;
          expectClose(1 / chance, returnPeriod, 1e-6);
        }
      }
    }
  }
});

test("an axis of any size has ticks, inside it and labelled with their own values", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(-15, 15), between(-6, 8), fc.boolean(), fc.boolean(), (start, spread, logarithmic, across) => {
      const axis = { title: "", logarithmic, domain: [10 ** start, 10 ** start * (1 + 10 ** spread)] };
      const ticks = ticksOf(axis, 400, across, speaker("en"));
      expect(ticks.length).toBeGreaterThan(1);
      for (const { at, label } of ticks) {
        expect(Math.abs(shareOf(axis, at) - 0.5)).toBeLessThan(0.500001);
        expectClose(Number(label.replaceAll(",", "")), at, 1e-12);
      }
    }),
    { seed: 7, numRuns: 500 },
  );
});
