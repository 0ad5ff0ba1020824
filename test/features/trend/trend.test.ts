import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { trend } from "../../../src/features/trend/trend.js";
import { expectSchema } from "../../schema.js";
import { expectClose, hasShared, ROOT, readJson, SHARED } from "../../support.js";

/** A clean CSV as an object of columns. */
function readColumns(path) {
  const [head, ...rows] = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .filter((line) => line[0] !== "#")
    .map((line) => line.split(","));
  return Object.fromEntries(head.map((name, j) => [name.split(" ")[0], rows.map((row) => Number(row[j]))]));
}

const byYear = (years, values) => Object.fromEntries(years.map((year, i) => [year, values[i]]));

function expectLimits(actual, expected, tolerance = 1e-4) {
  for (const side of ["value", "lower", "upper"])
    expectClose(actual[side], expected[side], side === "value" ? tolerance / 10 : tolerance, 0, side);
}

const { year: years, flow, paved } = readColumns(join(ROOT, "examples/invented-urban-creek.csv"));
const base = { years, returnPeriods: [100] };
const withPaved = { ...base, covariates: { paved: byYear(years, paved) } };

describe("against SciPy", () => {
  const { gevByPaved, gumbelByYear } = readJson(join(ROOT, "test/reference/trend.json"));

  it("fits a GEV whose location follows a covariate", () => {
    const result = trend(flow, { ...withPaved, at: { paved: 50 } });
    expectSchema(result, "trend.json");
    for (const [name, value] of Object.entries(gevByPaved.coefficients))
      expectClose(result.coefficients[name], value, 1e-5);
    expectClose(result.fit.logLikelihood, gevByPaved.logLikelihood, 1e-9);
    expectLimits(result.quantiles[0], gevByPaved.q100);
  });

  it("gives the design-life level of a Gumbel with both trends", () => {
    const result = trend(flow, {
      ...base,
      distribution: "gumbel",
      location: ["year"],
      scale: ["year"],
      designLife: { from: 2021, to: 2050 },
      risk: 0.2,
    });
    for (const [name, value] of Object.entries(gumbelByYear.coefficients))
      expectClose(result.coefficients[name], value, 1e-4);
    expectClose(result.likelihoodRatio.pValue, gumbelByYear.pValue, 1e-6);
    expectLimits(result.designLife, gumbelByYear.designLife);
  });
});

describe.skipIf(!hasShared)("against SciPy and R on real records", () => {
  const cases = hasShared ? readJson(join(SHARED, "reference/trends.json")).cases : [];
  it.each(cases)("$id", ({ data, column, distribution, location, logScale, yearOrigin = 0, designLife, expected }) => {
    const table = readColumns(resolve(SHARED, "reference", data));
    const others = [...location, ...logScale].filter((name) => name !== "year");
    // Counting years from the reference's origin gives its intercepts.
    const shifted = table.year.map((year) => year - yearOrigin);
    const covariates = Object.fromEntries(others.map((name) => [name, byYear(shifted, table[name])]));
    const fitAt = ({ year, ...at }, more = {}) =>
      trend(table[column], {
        years: shifted,
        returnPeriods: [100],
        distribution,
        location,
        scale: logScale,
        covariates,
        at: year ? { ...at, year: year - yearOrigin } : at,
        ...more,
      });
    for (const level of expected.q100) expectLimits(fitAt(level.at).quantiles[0], level);
    const life = designLife && {
      designLife: { from: designLife.firstYear - yearOrigin, to: designLife.lastYear - yearOrigin },
      risk: designLife.probability,
    };
    const result = fitAt(designLife?.covariates ?? {}, life);
    for (const [name, error] of Object.entries(expected.standardErrors)) {
      expect(Math.abs(result.coefficients[name] - expected.coefficients[name])).toBeLessThan(1e-4 * error);
      expectClose(result.coefficientStandardErrors[name], error, 1e-4);
    }
    expect(result.fit.logLikelihood).toBeCloseTo(expected.logLikelihood, 6);
    expectClose(result.likelihoodRatio.pValue, expected.likelihoodRatio.pValue, 1e-4);
    if (!designLife) return;
    expectLimits(result.designLife, expected.designLifeLevel);
    expectLimits(result.designLife.oneExpectedEvent, expected.oneExpectedEventLevel);
  });
});

it("is least squares on the logarithms for a lognormal", () => {
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  const slope =
    mean(years.map((year, i) => (year - mean(years)) * Math.log(flow[i]))) /
    mean(years.map((year) => (year - mean(years)) ** 2));
  const { coefficients, changes } = trend(flow, { ...base, distribution: "lognormal", location: ["year"] });
  expectClose(coefficients["location.year"], slope, 1e-8);
  expectClose(changes[0].value, Math.expm1(10 * slope), 1e-8);
});

it.each(["gumbel", "gev", "lognormal", "logpearson3"])(
  "gives the same %s whatever the units and origins",
  (distribution) => {
    const fitIn = (unit, step, origin) =>
      trend(
        flow.map((x) => x * unit),
        {
          ...base,
          distribution,
          location: ["c"],
          scale: ["c"],
          covariates: {
            c: byYear(
              years,
              paved.map((x) => origin + step * x),
            ),
          },
          at: { c: origin + step * 30 },
        },
      );
    const plain = fitIn(1, 1, 0);
    for (const [unit, step, origin] of [
      [35.3147e3, 1e-6, 0],
      [1e-5, -1e4, 1e9],
    ]) {
      const { quantiles, likelihoodRatio } = fitIn(unit, step, origin);
      for (const side of ["value", "lower", "upper"])
        expectClose(quantiles[0][side] / unit, plain.quantiles[0][side], 1e-6);
      expectClose(likelihoodRatio.statistic, plain.likelihoodRatio.statistic, 1e-7);
    }
  },
);

it("fits minima as the mirror of maxima", () => {
  const options = { ...base, designLife: { from: 2021, to: 2040 } };
  const high = trend(flow, options);
  const low = trend(
    flow.map((x) => 1000 - x),
    { ...options, extreme: "min" },
  );
  for (const pick of [(result) => result.quantiles[0], (result) => result.designLife]) {
    const { value, lower, upper } = pick(high);
    expectLimits(pick(low), { value: 1000 - value, lower: 1000 - upper, upper: 1000 - lower }, 1e-5);
  }
  expectClose(low.changes[0].value, -high.changes[0].value, 1e-6);
});

it("gives a span without a trend the quantile of its yearly risk", () => {
  const { designLife, quantiles, stationary } = trend(flow, {
    ...withPaved,
    designLife: { from: 2021, to: 2070 },
    risk: 1 - 0.99 ** 50,
  });
  expectLimits(designLife, quantiles[0]);
  expectClose(designLife.stationary, stationary.quantiles[0].value, 1e-9);
});

it("lists the years that lack a covariate, and fits the stationary model without them too", () => {
  const result = trend(flow, {
    ...base,
    covariates: { paved: { ...withPaved.covariates.paved, 1970: null, 1971: undefined } },
  });
  expect(result).toMatchObject({ yearsLeftOut: [1970, 1971], record: { n: 58 } });
  expect(result.warnings).toContainEqual({ code: "covariate-missing", message: expect.stringContaining("1970") });
  const kept = (_, i) => i !== 9 && i !== 10;
  expectClose(
    result.models[0].fit.logLikelihood,
    trend(flow.filter(kept), { years: years.filter(kept), ci: "none" }).models[0].fit.logLikelihood,
    1e-10,
  );
});

it.each([
  [
    "constant-covariate",
    '"dam"',
    flow,
    {
      covariates: {
        dam: byYear(
          years,
          years.map(() => 0.1),
        ),
      },
    },
  ],
  [
    "collinear-covariate",
    '"age"',
    flow,
    {
      location: ["year", "age"],
      covariates: {
        age: byYear(
          years,
          years.map((year) => (year - 1900) / 3),
        ),
      },
    },
  ],
  ["zero-years", "1961", flow.with(0, 0), {}],
  ["non-positive-value", "1962", flow.with(1, -3), { distribution: "lognormal" }],
  ["no-years", "year", flow, { years: undefined }],
  ["too-few-values", "10", flow.slice(0, 9), { years: years.slice(0, 9) }],
  ["invalid-option", '"soi"', flow, { location: ["soi"] }],
  ["invalid-option", '"soi"', flow, { at: { soi: 1 } }],
  ["invalid-option", "designLife", flow, { risk: 0.1 }],
])("refuses with %s, naming %s", (code, named, values, options) => {
  expect(() => trend(values, { years, ...options })).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(named) }),
  );
});
