// Real gauges, against R's IDF and lmom, SciPy, and the table that Environment Canada publishes.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { idf, readRainfall } from "../../../src/index.js";
import { expectClose, hasShared, readJson, SHARED } from "../../support.js";

const cases = hasShared ? readJson(join(SHARED, "reference/idf.json")).cases : [];
const read = (path, options) => readRainfall(readFileSync(join(SHARED, "reference", path)), options);
const rainfallOf = ({ data, minutes, annualMaxima }) => read(data, annualMaxima && { months: [7], durations: minutes });
const GUMBEL_MOMENTS = { model: "separate", distribution: "gumbel", method: "moments", ci: "none" };

function expectTable({ durations }, pick, table, tolerance, floor = 0) {
  expect(durations).toHaveLength(table.length);
  for (const [i, row] of table.entries())
    for (const [j, value] of row.entries()) expectClose(pick(durations[i].quantiles[j]), value, tolerance, floor);
}

describe.skipIf(!hasShared)("the reference gauges", () => {
  it.each(cases)("$name has the same maxima and joint model", async (gauge) => {
    const rainfall = await rainfallOf(gauge);
    expect(rainfall.durations.map(({ minutes }) => minutes)).toEqual(gauge.minutes);
    expect(rainfall.durations.map(({ record }) => record.observations.length)).toEqual(gauge.n);
    expect(rainfall.warnings).toEqual([]);
    for (const [i, row] of (gauge.annualMaxima?.depthsByYearThenDuration ?? []).entries())
      expect(rainfall.durations.map(({ record }) => record.observations[i].value)).toEqual(row);
    for (const distribution of ["gev", "gumbel"]) {
      const { logLikelihood, intensities, intensities100, ...parameters } = gauge.durationGev[distribution];
      const result = idf(rainfall, { distribution, ci: "none", returnPeriods: intensities ? undefined : [100] });
      expectClose(result.logLikelihood, logLikelihood, 1e-9);
      for (const name in parameters) expectClose(result.parameters[name], parameters[name], 1e-3, 0.01, name);
      expectTable(result, ({ intensity }) => intensity, intensities ?? intensities100.map((value) => [value]), 1e-4);
    }
  });

  it.each(cases)("$name has the same separate fits and equations", async (gauge) => {
    const rainfall = await rainfallOf(gauge);
    for (const [name, expected] of Object.entries(gauge.perDuration)) {
      const [distribution, method] = name.toLowerCase().split(/(?<=gev|gumbel)/);
      const result = idf(rainfall, { ...GUMBEL_MOMENTS, distribution, method });
      expectTable(result, ({ value }) => value, expected.depths, 1e-6);
      expect(result.warnings.some(({ code }) => code === "durations-cross")).toBe(
        expected.returnPeriodsWhereDepthsCross.length > 0,
      );
    }
    const { equation, powerLaws } = idf(rainfall, GUMBEL_MOMENTS);
    for (const name of "Kmnc")
      expectClose(equation[name], gauge.equation.toGumbelMomentsQuantiles.cFree[name], 1e-3, 1, name);
    for (const [j, law] of powerLaws.entries())
      for (const name of "AB") expectClose(law[name], gauge.powerLawPerReturnPeriod[name][j], 1e-6);
  });

  it("resamples Uccle's years to the same limits", async () => {
    const gauge = cases.find(({ name }) => name === "uccle");
    const { returnPeriods, sd, ...limits } = gauge.bootstrap;
    for (const [i, { quantiles }] of idf(await rainfallOf(gauge), {
      ci: "bootstrap",
      returnPeriods,
    }).durations.entries()) {
      for (const [j, { intensityLower, intensityUpper, standardError }] of quantiles.entries()) {
        expectClose((60 * standardError) / gauge.minutes[i], sd[i][j], 0.12);
        expect(Math.abs(intensityLower - limits.lower[i][j])).toBeLessThan(0.6 * sd[i][j]);
        expect(Math.abs(intensityUpper - limits.upper[i][j])).toBeLessThan(0.6 * sd[i][j]);
      }
    }
  });

  it("gives Charlottetown's published table from the agency's own file", async () => {
    const [{ publishedFile, published }] = cases;
    const result = idf(await read(publishedFile), { ...GUMBEL_MOMENTS, ci: "asymptotic" });
    expect(result.record).toMatchObject({ name: "8300301 CHARLOTTETOWN A", unit: "mm" });
    // To 0.1, the last digit printed.
    expectTable(result, ({ value }) => value, published.depths, 1e-4, 1000);
    expectTable(
      result,
      ({ intensity, intensityUpper }) => intensityUpper - intensity,
      published.intensityHalfWidths95,
      1e-4,
      1000,
    );
    for (const [j, { A, B }] of result.powerLaws.entries()) {
      expectClose(A, published.A[j], 1e-4, 1000);
      expectClose(B, published.B[j], 1e-3, 1);
    }
  });
});
