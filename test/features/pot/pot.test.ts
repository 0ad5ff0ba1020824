import { describe, expect, it } from "vitest";
import { fit, pot, readRecord } from "../../../src/index.js";
import { expectSchema } from "../../schema.js";
import { expectClose } from "../../support.js";
import { codesOf, csvOf, dated, reference, series } from "./series.js";

const QUICK = { ci: "none", method: "lmoments" };
const refusal = (code) => expect.objectContaining({ code });
const withValues = (change) => ({ ...series, values: series.values.map((value, i) => change(value, series.dates[i])) });

describe("the threshold", () => {
  it.each([{}, { rate: 1 }, { rate: 5, run: 2 }])("gives the rate of %o, and the same again as `above`", (options) => {
    const result = pot(series, { ...QUICK, ...options });
    expect(result.peakCount).toBe(Math.round((options.rate ?? 3) * reference.years));
    expect(pot(series, { ...QUICK, run: options.run, above: result.threshold }).peaks).toEqual(result.peaks);
  });

  it("is the largest peak left out", () => {
    const all = pot(series, { ...QUICK, above: 20 }).peaks.map(({ value }) => value);
    const { threshold, peakCount } = pot(series, QUICK);
    expect(threshold).toBe(all.sort((a, b) => b - a)[peakCount]);
  });

  it("says so where no threshold gives the rate", () => {
    const snowmelt = dated(
      series.values.map((_, i) => (100 + ((Math.floor(i / 365) * 37) % 53)) * Math.sin((Math.PI * i) / 365) ** 2),
    );
    expect(codesOf(pot(snowmelt, QUICK).warnings)).toEqual(
      expect.arrayContaining(["rate-not-reached", "low-threshold"]),
    );
  });
});

describe("return periods", () => {
  it("leaves out those that the rate cannot support, under every method", () => {
    for (const method of ["mle", "lmoments", "bayes"]) {
      const options = { method, distribution: "exponential", rate: 1, returnPeriods: [1.5, 1.7, 10] };
      const { quantiles, threshold, warnings } = pot(series, options);
      expect(quantiles.map(({ returnPeriod }) => returnPeriod)).toEqual([1.7, 10]);
      expect(quantiles[0].lower).toBeNull();
      expect(quantiles[1].lower).toBeGreaterThan(threshold);
      expect(codesOf(warnings)).toContain("below-threshold");
    }
    expect(() => pot(series, { rate: 1, returnPeriods: [1.1] })).toThrow(refusal("below-threshold"));
  });

  it("takes an average interval under a year: u + α ln(λT) for the exponential", () => {
    const result = pot(series, { distribution: "exponential", recurrence: true, returnPeriods: [0.5] });
    expectClose(result.quantiles[0].value, result.threshold + result.meanExcess * Math.log(0.5 * result.rate), 1e-7);
    expect(result.annualMaxima.quantiles).toEqual([]);
    expect(() => pot(series, { returnPeriods: [0.5] })).toThrow(/`recurrence`/);
  });

  it.each([false, true])("gives a design value its own period back, with recurrence %s", (recurrence) => {
    const [{ value, upper }] = pot(series, { recurrence, returnPeriods: [20] }).quantiles;
    const { rarities, warnings } = pot(series, { recurrence, values: [1, value, upper] });
    expectClose(rarities[0].returnPeriod, 20, 1e-9);
    expectClose(rarities[1].lower, 20, 1e-3);
    expect(codesOf(warnings)).toContain("below-threshold");
  });

  it("stands beside what fit gives for the same years", async () => {
    const { quantiles } = fit(await readRecord(csvOf(series), { yearStart: 10 }), { method: "mle" });
    expect(pot(series, { yearStart: 10 }).annualMaxima.quantiles).toEqual(quantiles);
  });
});

it("takes the farther of the profile and the fiducial upper limit where the tail is bounded", () => {
  // The quantiles of a Pareto of k = 0.4, in a scrambled order.
  const peak = (i) => 10 + (1 - ((((i * 17) % 41) + 0.5) / 41) ** 0.4) / 0.4;
  const bounded = dated(Array.from({ length: 4100 }, (_, i) => (i % 100 ? 0 : peak(i / 100))));
  const [auto, profile, fiducial] = ["auto", "profile", "fiducial"].map((ci) =>
    pot(bounded, { above: 10, returnPeriods: [100], ci }),
  );
  expect(fiducial.quantiles[0].upper).toBeGreaterThan(profile.quantiles[0].upper);
  expect(auto.quantiles).toEqual([{ ...profile.quantiles[0], upper: fiducial.quantiles[0].upper }]);
  expect(codesOf(auto.warnings)).toContain("bounded-tail-limits");
});

describe("the record", () => {
  it("is the same whether a gap has blank values or no rows, in any order", () => {
    const kept = [...series.values.keys()].filter((i) => !Number.isNaN(series.values[i])).reverse();
    const result = pot({
      dates: kept.map((i) => new Date(series.dates[i])),
      values: kept.map((i) => series.values[i]),
    });
    expect(result).toEqual(pot(series));
    expect(result.record).toMatchObject({ missingDays: 345, gaps: [{ from: "2002-12-02", to: "2003-01-15" }, {}] });
  });

  it("measures hourly values in days", () => {
    const hourly = pot(
      dated(
        series.values.flatMap((value) => Array(24).fill(value)),
        1,
      ),
      QUICK,
    );
    const daily = pot(series, QUICK);
    expect([hourly.peaks, hourly.quantiles]).toEqual([daily.peaks, daily.quantiles]);
  });

  it("warns of gaps in one season, and not of a missing year", () => {
    const whole = (value) => (Number.isNaN(value) ? 5 : value);
    const without = (pattern) =>
      pot(
        withValues((value, date) => (pattern.test(date) ? null : whole(value))),
        QUICK,
      );
    expect(without(/^200[2-5]-0[12]/).warnings[0].message).toMatch(/seasonal: 33% .* January and February, against 0%/);
    expect(codesOf(without(/^2004/).warnings)).not.toContain("seasonal-gaps");
  });

  it("counts a season as a year", () => {
    const summers = withValues((value, date) => (/-0[6-9]-/.test(date) ? value : null));
    expect(codesOf(pot(summers, QUICK).warnings)).toContain("seasonal-gaps");
    const { record, warnings } = pot(summers, { ...QUICK, months: [6, 7, 8, 9] });
    expect(record.years).toBe(11);
    expect(codesOf(warnings)).not.toContain("seasonal-gaps");
  });

  it("warns of peaks that come in wet years, and of those that belong to one event", () => {
    const wetAndDry = withValues((value, date) => (date[3] % 2 ? value : value / 10));
    expect(codesOf(pot(wetAndDry, QUICK).warnings)).toContain("clustered-peaks");
    expect(codesOf(pot(series, { ...QUICK, above: 20, run: 0 }).warnings)).toContain("dependent-peaks");
  });
});

it.each([
  ["threshold-above-data", series, { above: 1e4 }],
  ["too-few-peaks", series, { rate: 0.5 }],
  ["too-few-peaks", dated(Array(4000).fill(7)), {}],
  ["equal-values", dated(series.values.map((_, i) => (i % 100 ? 0 : 7))), { above: 1 }],
  ["invalid-option", series, { above: 50, rate: 2 }],
  ["invalid-option", series, { run: 1, trough: 0.5 }],
  ["invalid-option", series, { shapePrior: "beta" }],
  ["invalid-input", [1, 2, 3], {}],
  ["bad-date", { dates: ["2001-02-30"], values: [1] }, {}],
  ["not-a-number", { dates: ["2001-02-03"], values: ["1"] }, {}],
  ["duplicate-date", { dates: ["2001-02-03", "2001-02-03"], values: [1, 2] }, {}],
])("refuses with %s (%#)", (code, data, options) => {
  expect(() => pot(data, options)).toThrow(refusal(code));
});

it("keeps to its schema", { timeout: 60_000 }, () => {
  for (const method of ["mle", "lmoments", "bayes"]) expectSchema(pot(series, { method, values: [150] }), "pot.json");
});
