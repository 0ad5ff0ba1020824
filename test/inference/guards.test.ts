// Where limits depart from their plain definitions: among zero years, and on short records.

import { describe, expect, it } from "vitest";
import { fit } from "../../src/features/fit/fit.js";
import { expectClose, fixture, readValues } from "../support.js";

/** Invented low flows: three dry years in 30, and many nearly dry, so that a normal fit reaches far below zero. */
const LOW_FLOWS = [0, 0, 0, ...Array.from({ length: 27 }, (_, i) => 0.1 + i ** 2 / 50)];

describe.each(["profile", "fiducial", "bootstrap", "asymptotic"])("with zero years, %s limits", (ci) => {
  const options = { distribution: "normal", method: "mle", extreme: "min", ci, replicates: 200 };
  const { quantiles, warnings } = fit(LOW_FLOWS, { ...options, returnPeriods: [2, 3, 4, 5, 6, 8, 10, 20] });

  it("stop at zero, and never rise with the return period", () => {
    for (const [i, { value, lower, upper }] of quantiles.entries()) {
      expect(Math.min(value, lower, upper)).toBeGreaterThanOrEqual(0);
      if (i > 0) expect(value).toBeLessThanOrEqual(quantiles[i - 1].value);
    }
    expect(quantiles.find(({ returnPeriod }) => returnPeriod === 8).value).toBe(0);
    expect(warnings.map(({ code }) => code)).toContain("negative-quantile");
  });

  it("agree with the return period of a value", () => {
    const [dry, low] = fit(LOW_FLOWS, { ...options, values: [0, quantiles[1].value] }).rarities;
    expectClose(low.returnPeriod, 3, 1e-9);
    for (const { returnPeriod, value } of quantiles) expect(value === 0).toBe(returnPeriod >= dry.returnPeriod);
  });
});

it("widens the rare side of a short record by 1 + 4/n in the deviance, and only by default", () => {
  const values = readValues(fixture("tuxtepec.csv"));
  const n = values.length;
  const options = { distribution: "normal", method: "mle", returnPeriods: [2] };
  const { parameters, quantiles, warnings } = fit(values, options);
  // The median of a normal is its mean, whose deviance is n ln(1 + d²/variance).
  const distance = (factor) => parameters.sd * Math.sqrt(Math.expm1((factor * 3.841458820694124) / n));
  expectClose(quantiles[0].lower, parameters.mean - distance(1), 1e-6);
  expectClose(quantiles[0].upper, parameters.mean + distance(1 + 4 / n), 1e-6);
  expectClose(
    fit(values, { ...options, extreme: "min" }).quantiles[0].lower,
    parameters.mean - distance(1 + 4 / n),
    1e-6,
  );
  expectClose(fit(values, { ...options, ci: "profile" }).quantiles[0].upper, parameters.mean + distance(1), 1e-6);
  expect(warnings.map(({ code }) => code)).toContain("short-record-limits");
});

it.each([
  ["papaloapan.csv", "gumbel"],
  ["tuxtepec.csv", "gev"],
])("leaves the profile of a longer record, or of three parameters, alone: %s, %s", (file, distribution) => {
  const limits = (ci) => fit(readValues(fixture(file)), { distribution, method: "mle", ci }).quantiles;
  expect(limits("auto")).toEqual(limits("profile"));
});
