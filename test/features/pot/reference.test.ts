import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { pot, readPeaks } from "../../../src/index.js";
import { expectClose, hasShared, readJson, SHARED } from "../../support.js";
import { reference, series } from "./series.js";

describe("an invented series, against SciPy", () => {
  it.each(reference.pickings)("picks the same peaks with $options", ({ options, dates }) => {
    const result = pot(series, { ...options, method: "lmoments", ci: "none" });
    expect(result.peaks.map(({ date }) => date)).toEqual(dates);
    expectClose(result.rate, dates.length / reference.years, 1e-12);
  });

  const picking = { ...reference.pickings[0].options, returnPeriods: [10, 100] };

  it.each([
    ["mle", {}, 1e-4],
    ["exponential", { distribution: "exponential" }, 1e-4],
    ["lmoments", { method: "lmoments", replicates: 20000 }, 0.03],
    ["bayes", { method: "bayes" }, 0.015],
  ])("fits by %s", (name, options, tolerance) => {
    const { parameters, quantiles } = pot(series, { ...picking, ...options });
    const { scale, shape, levels } = reference.fits[name];
    expectClose(parameters.scale, scale, 1e-5);
    expectClose(parameters.shape ?? 0, shape, 1e-5, 1);
    for (const { returnPeriod, value, lower, upper, predictive } of quantiles) {
      const [expected, ...others] = levels[returnPeriod];
      expectClose(value, expected, 1e-5);
      for (const [i, other] of others.entries()) expectClose([lower, upper, predictive][i], other, tolerance);
    }
  });

  it.each(["poisson", "independence"])("has the same %s test", (name) => {
    const found = pot(series, picking).tests[name];
    expectClose(found.statistic, reference.tests[name].statistic, 1e-9);
    expectClose(found.pValue, reference.tests[name].pValue, 1e-8);
  });
});

const folder = join(SHARED, "reference");
const cases = hasShared ? readJson(join(folder, "peaks.json")).cases : [];

describe.skipIf(!hasShared)("real records, against SciPy and R", () => {
  it.each(cases)("$id", async ({ data, column, threshold, rule: { type, ...rule }, expected }) => {
    const source = await readPeaks(readFileSync(join(folder, data)), { column });
    const picking = { above: threshold, ...(type === "all" ? { run: 0 } : rule), returnPeriods: [2, 10, 100] };
    const fits = {
      gpdMle: {},
      exponential: { distribution: "exponential" },
      gpdLmoments: { method: "lmoments", ci: "none" },
    };
    for (const [name, options] of Object.entries(fits)) {
      for (const kind of ["annualProbability", "recurrenceInterval"]) {
        const result = pot(source, { ...picking, ...options, recurrence: kind === "recurrenceInterval" });
        const dates = result.peaks.map(({ date }) => date);
        expect([result.peakCount, dates.slice(0, 5), dates.at(-1)]).toEqual([
          expected.peakCount,
          expected.firstPeakDates,
          expected.lastPeakDate,
        ]);
        expectClose(result.record.years, expected.days / 365.25, 1e-12);
        expectClose(result.meanExcess, expected.meanExcess, 1e-7);
        const { parameters, standardErrors = {}, logLikelihood, levels, limitsRatePoisson } = expected[name];
        for (const key in parameters)
          expectClose(result.parameters[key], parameters[key], 1e-5, key === "shape" ? 1 : 0);
        for (const key in standardErrors) expectClose(result.parameterStandardErrors[key], standardErrors[key], 1e-4);
        if (logLikelihood) expectClose(result.fit.logLikelihood - logLikelihood, 0, 1e-6, 1);
        expect(result.quantiles).toHaveLength(3);
        for (const { returnPeriod, value, lower, upper } of result.quantiles) {
          expectClose(value, levels[kind][returnPeriod], 1e-5);
          for (const [i, limit] of limitsRatePoisson?.[kind][returnPeriod]?.entries() ?? [])
            expectClose([lower, upper][i], limit, 1e-4);
        }
      }
    }
  });
});
