import { describe, expect, test } from "vitest";
import { standardPearson } from "../../../src/distributions/pearson3.js";
import { b17c } from "../../../src/features/b17c/b17c.js";
import { stationCovariance } from "../../../src/features/b17c/model/covariance.js";
import { grubbsBeckPValue, outlierCount } from "../../../src/features/b17c/model/grubbs-beck.js";
import { noncentralTSurvival, studentUpperQuantile } from "../../../src/features/b17c/model/noncentral-t.js";
import { truncated } from "../../../src/features/b17c/model/truncated.js";
import { createRandom } from "../../../src/numeric/random.js";
import { sampleMoments } from "../../../src/sample/moments.js";
import { expectClose } from "../../support.js";
import { belowRows, codes, drawPeaks, exactRows, PEAKS, thrown } from "./support.js";

const NO_TEST = { lowOutlierTest: "none" };

describe("against SciPy", () => {
  test.each([
    [0.8, -1, 0.5, 0.5767656294855602, -0.2697047560928568, -0.1546683407435303, 0.09031498386299049],
    [-1.2, -Infinity, -0.7, 0.20721736117569997, -1.5411884638404676, -7.441813278553892, 370.4721288906285],
    [0.03, 1.5, Infinity, 0.06760269572654197, 1.9478874021428085, 8.397052941535089, 112.16077548745538],
    [2.5, -5, 1, 0.8737506650074119, -0.3048482327427561, -0.1293160074062039, 0.08475498451056125],
    [0.4, 7, 9, 1.0940324455816535e-7, 7.319398881196503, 394.2539768644523, 158271.00507575308],
  ])("moments at skew %d from %d to %d, by quadrature of pearson3.pdf", (skew, lower, upper, ...expected) => {
    const { probability, moments } = truncated({ lower, upper }, { mean: 0, variance: 1, skew }, 6);
    for (const [i, value] of [probability, moments[1], moments[3], moments[6]].entries())
      expectClose(value, expected[i], 1e-8);
  });

  test.each([
    [1.3, 5, 0, 0.12515031708533855],
    [2.5, 3.2, 1.1, 0.19006753571647103],
    [12, 8.5, 6, 0.02394676341086164],
    [30, 17, 14, 0.00045304228056031057],
    [-1, 19.5, 0.5, 0.9290732032648071],
    [60, 4, 9, 0.001052450272722272],
  ])("nct.sf(%d, %d, %d)", (t, freedom, noncentrality, expected) => {
    expectClose(noncentralTSurvival(t, freedom, noncentrality), expected, 1e-6);
  });

  test("t.isf", () => {
    expectClose(studentUpperQuantile(0.025, 5), 2.5705818356363155, 1e-7);
    expectClose(studentUpperQuantile(5e-5, 5), 11.177710070278613, 1e-6);
    expectClose(studentUpperQuantile(0.05, 13.7), 1.7640394429950403, 1e-7);
  });
});

describe("expected moments", () => {
  test("are the sample moments of a complete record, at the Weibull positions", () => {
    const { parameters, years } = b17c(PEAKS);
    const expected = Object.values(sampleMoments(PEAKS.map(Math.log10)));
    for (const [i, value] of Object.values(parameters).entries()) expectClose(value, expected[i], 1e-12);
    for (const { lower, probability } of years)
      expectClose(probability, PEAKS.filter((peak) => peak <= lower).length / 13, 1e-12);
  });

  test("weight the skews of a complete record by Bulletin 17B's errors", () => {
    const { asymmetry: g } = sampleMoments(PEAKS.map(Math.log10));
    const mse = 10 ** (-0.33 + 0.08 * g - (0.94 - 0.26 * g) * Math.log10(1.2));
    const { skew, parameters } = b17c(PEAKS, { regionalSkew: -0.3, regionalSkewMse: 0.2 });
    expectClose(skew.stationMse, mse, 1e-12);
    expectClose(parameters.skewlog10, (0.2 * g - 0.3 * mse) / (0.2 + mse), 1e-12);
  });

  test("take a regional skew as it is, with its own error", () => {
    const result = b17c(PEAKS, { skew: "regional", regionalSkew: -0.3, regionalSkewMse: 0.16 });
    expect(result.parameters.skewlog10).toBe(-0.3);
    expectClose(result.parameterStandardErrors.skewlog10, 0.4, 1e-12);
    const exact = b17c(PEAKS, { skew: "regional", regionalSkew: -0.3 });
    expect(codes(exact.warnings)).toContain("regional-skew-exact");
    expect(exact.quantiles[5].varianceLog10).toBeLessThan(result.quantiles[5].varianceLog10);
  });

  test.each([-0.8, 0, 0.6])("recover a skew of %d from a record censored on both sides", (skew) => {
    const distribution = standardPearson(skew);
    const intervals = Array.from({ length: 4000 }, (_, year) => {
      const peak = 10 ** (3 + 0.3 * distribution.quantile((year + 0.5) / 4000));
      return { year, lower: peak < 700 ? 0 : Math.min(peak, 2500), upper: peak > 2500 ? null : Math.max(peak, 700) };
    });
    const { parameters } = b17c({ intervals }, { ...NO_TEST, ci: "none" });
    for (const [i, value] of Object.values(parameters).entries()) expectClose(value, [3, 0.3, skew][i], 0.005, 1);
  });

  test("do not depend on the unit", () => {
    const at = (scale) =>
      b17c({
        intervals: [...belowRows(1900, 1949, 4000 * scale), ...exactRows([0, 9, ...PEAKS].map((peak) => peak * scale))],
      });
    const base = at(1);
    for (const scale of [1e-6, 1e6]) {
      const scaled = at(scale);
      expect(scaled.lowOutliers.count).toBe(2);
      for (const [i, quantile] of scaled.quantiles.entries()) {
        for (const key of ["value", "lower", "upper"]) expectClose(quantile[key] / scale, base.quantiles[i][key], 1e-5);
      }
    }
  });
});

describe("low outliers", () => {
  test("the p-value of the least of n is that of Grubbs and Beck's 10% point", () => {
    // K is the deviate from the mean of all n. The test's statistic leaves the tested value out.
    for (const [n, k] of [
      [20, 2.385],
      [50, 2.768],
      [100, 3.017],
    ]) {
      const w = ((-k * n) / (n - 1)) * Math.sqrt((n - 2) / (n - 1 - (n * k * k) / (n - 1)));
      expectClose(grubbsBeckPValue(w, 1, n), 0.1, 0.04);
    }
  });

  test("the two sweeps", () => {
    expect(outlierCount([0.2, 0.004, 0.3, 0.05])).toBe(2);
    expect(outlierCount([0.09, 0.02, 0.08, 0.3, 0.01])).toBe(3);
    expect(outlierCount([0.2, 0.006])).toBe(0);
  });

  test("a low outlier's size does not matter", () => {
    const [a, b] = [3, 0].map((low) => b17c([low, ...PEAKS]));
    expect(a.lowOutliers).toMatchObject({ threshold: 530, count: 1, zeros: 0, test: "mgbt" });
    expect(b.lowOutliers).toMatchObject({ threshold: 530, count: 1, zeros: 1 });
    expect(a.quantiles).toEqual(b.quantiles);
  });

  test("a given threshold replaces the test, and no test still censors zeros", () => {
    expect(b17c(PEAKS, { lowOutlierThreshold: 760 }).lowOutliers).toMatchObject({
      threshold: 760,
      count: 2,
      test: "fixed",
    });
    expect(b17c([3, ...PEAKS], NO_TEST).lowOutliers).toMatchObject({ threshold: null, count: 0, test: "none" });
    expect(b17c([0, 3, ...PEAKS], NO_TEST).lowOutliers).toMatchObject({ threshold: 3, count: 1 });
  });

  test("a record that is half zeros takes the single test", () => {
    const { lowOutliers } = b17c([...Array(13).fill(0), 20, ...PEAKS]);
    expect(lowOutliers).toMatchObject({ threshold: 530, count: 14, zeros: 13, test: "single" });
  });
});

describe("confidence limits", () => {
  test("a long complete record has the textbook covariance of moments", () => {
    const [n, g] = [1e7, 0.5];
    const everything = [{ lower: -Infinity, upper: Infinity, count: n }];
    const { matrix } = stationCovariance(everything, { mean: 3, variance: 1, skew: g });
    expectClose(n * matrix[0][0], 1, 1e-4);
    expectClose(n * matrix[0][1], g, 1e-4);
    expectClose(n * matrix[1][1], 2 + 1.5 * g * g, 1e-4);
    expectClose(n * matrix[2][2], 6 + 9 * g * g + (15 / 8) * g ** 4, 1e-4);
  });

  test("the variance with a historic period is that of repeated samples", () => {
    const fits = Array.from({ length: 400 }, (_, seed) => {
      const intervals = drawPeaks(500, 0.2, seed).map((peak, year) => {
        const thresholdLower = year < 400 ? 3000 : 0;
        return { year, lower: peak < thresholdLower ? 0 : peak, upper: Math.max(peak, thresholdLower), thresholdLower };
      });
      return b17c({ intervals }, { ...NO_TEST, returnPeriods: [100], ci: seed < 40 ? "ema" : "none" }).quantiles[0];
    });
    const { spread } = sampleMoments(fits.map(({ value }) => Math.log10(value)));
    const stated = sampleMoments(fits.slice(0, 40).map(({ varianceLog10 }) => Math.sqrt(varianceLog10))).centre;
    expectClose(stated, spread, 0.12);
  });

  test("are continuous where the skew enters the band around zero", () => {
    const [inside, outside] = [0.063245, 0.063246].map(
      (regionalSkew) => b17c(PEAKS, { skew: "regional", regionalSkew, regionalSkewMse: 0.1 }).quantiles[5],
    );
    for (const key of ["lower", "upper"]) expectClose(inside[key], outside[key], 1e-4);
  });

  test("at one return period do not depend on the others, and invert to the limits of a return period", () => {
    const { quantiles } = b17c(PEAKS, { returnPeriods: [1.01, 30, 100, 5000] });
    expect(b17c(PEAKS, { returnPeriods: [100] }).quantiles[0]).toEqual(quantiles[2]);
    const { value, lower, upper } = quantiles[1];
    const { rarities } = b17c(PEAKS, { values: [value, lower, upper] });
    for (const period of [rarities[0].returnPeriod, rarities[1].upper, rarities[2].lower])
      expectClose(period, 30, 1e-6);
  });
});

test("Hirsch–Stedinger positions, worked by hand", () => {
  // Two floods of 3000 or more in 20 years share the top tenth. The other 11 gauged peaks share the rest.
  const flood = { year: 1942, lower: 5000, upper: 6000, thresholdLower: 3000, historic: true };
  const { years } = b17c({ intervals: [flood, ...belowRows(1943, 1949, 3000), ...exactRows(PEAKS)] });
  const exceedance = (year) => 1 - years.find((entry) => entry.year === year).probability;
  expectClose(exceedance(1942), 0.1 / 3, 1e-12);
  expectClose(exceedance(1956), 0.2 / 3, 1e-12);
  expectClose(exceedance(1953), 0.1 + 0.9 / 12, 1e-12);
  expect(years[1]).toMatchObject({ kind: "censored", probability: null });
});

test("any record gives ordered, finite figures or a named refusal", () => {
  const random = createRandom(8);
  let fitted = 0;
  for (let seed = 0; seed < 120; seed++) {
    const zeros = seed % 3 === 0 ? 0.6 * random() : 0;
    const peaks = drawPeaks(5 + Math.floor(60 * random()), 4 * random() - 2, seed);
    const gauged = exactRows(peaks.map((peak) => (random() < zeros ? 0 : Number(peak.toPrecision(2)))));
    const intervals = seed % 2 ? [...belowRows(1850, 1949, 2000 + 8000 * random()), ...gauged] : gauged;
    const options = seed % 5 < 2 ? { regionalSkew: 0, regionalSkewMse: 0.3 } : {};
    let result = null;
    const error = thrown(() => {
      result = b17c({ intervals }, options);
    });
    if (error) {
      expect(["too-few-values", "no-skew-error"]).toContain(error.code);
      continue;
    }
    fitted++;
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    if (codes(result.warnings).includes("no-limits")) continue;
    for (const { lower, value, upper } of result.quantiles)
      expect(0 < lower && lower < value && value < upper).toBe(true);
  }
  expect(fitted).toBeGreaterThan(110);
});
