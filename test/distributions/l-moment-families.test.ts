import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lMomentRatios } from "../../src/distributions/l-moment-ratios.js";
import { findFamily } from "../../src/distributions/registry.js";
import { matchLRatios } from "../../src/estimators/lmoments.js";
import { fit } from "../../src/features/fit/fit.js";
import { sampleLRatios } from "../../src/sample/l-moments.js";
import cases from "../reference/l-moment-families.json";
import { expectClose, fixture, hasShared, readJson, readValues, SHARED } from "../support.js";

describe.each(cases)("$family $parameters against SciPy", ({ parameters, lMoments, ...expected }) => {
  const family = findFamily(expected.family);
  const distribution = family.distribution(family.fromParameters(parameters));

  it("has the same quantiles, τ3 and τ4", () => {
    for (const [i, p] of expected.probabilities.entries()) {
      expectClose(distribution.quantile(p), expected.quantiles[i], 1e-10, 1);
    }
    const [t3, t4] = lMomentRatios(distribution);
    expectClose(t3, lMoments.t3, 1e-7, 1);
    expectClose(t4, lMoments.t4, 1e-7, 1);
  });

  it("is found again from its L-moments", () => {
    const found = family.toParameters(matchLRatios(family, lMoments));
    for (const [i, parameter] of parameters.entries()) expectClose(found[i], parameter, 1e-5, 1);
  });
});

it("finds a kappa with the given ratios all over the plane below the logistic's curve", () => {
  const kappa = findFamily("kappa");
  for (let t3 = -0.6; t3 < 0.65; t3 += 0.1) {
    const [least, logistic] = [(5 * t3 * t3 - 1) / 4, (1 + 5 * t3 * t3) / 6];
    for (const share of [0.35, 0.6, 0.8, 0.999]) {
      const t4 = least + share * (logistic - least);
      const ratios = lMomentRatios(kappa.distribution(matchLRatios(kappa, { l1: 1, l2: 0.2, t3, t4 })));
      expectClose(ratios[0], t3, 1e-5, 1);
      expectClose(ratios[1], t4, 1e-5, 1);
    }
  }
});

it("gives the L-moments of a sample as their definition by subsets does", () => {
  // With five values there is one subset of five: l5 = (x5 − 4 x4 + 6 x3 − 4 x2 + x1)/5. l2 is half the mean gap.
  const { l1, l2, t5 } = sampleLRatios([1, 2, 4, 8, 16]);
  expectClose(l1, 6.2, 1e-14);
  expectClose(l2, 3.6, 1e-14);
  expectClose(t5 * l2, (16 - 32 + 24 - 8 + 1) / 5, 1e-12);
});

it.each([
  ["kappa", "canton.csv", /L-skewness of 0\.224 .* logistic's 0\.209, and the data have 0\.289/],
  ["wakeby", "azueta.csv", /t3 = 0\.273, t4 = 0\.055 and t5 = 0\.034/],
])("says why there is no %s for %s", (distribution, file, cause) => {
  expect(() => fit(readValues(fixture(file)), { distribution, method: "lmoments" })).toThrow(cause);
});

it("refuses a kappa of two clusters, and a Wakeby of five values", () => {
  const method = "lmoments";
  expect(() => fit([1, 1.01, 1.02, 9, 9.01, 9.02], { distribution: "kappa", method })).toThrow(/the least of any/);
  expect(() => fit([1, 2, 4, 8, 16], { distribution: "wakeby", method })).toThrow(/more than 5 values/);
});

it.each(["kappa", "wakeby"])(
  "fits the %s by L-moments unasked, and warns that its limits fall short",
  (distribution) => {
    const { method, warnings } = fit(readValues(fixture("la-estrella.csv")), { distribution, replicates: 100 });
    expect(method).toBe("lmoments");
    expect(warnings.map(({ code }) => code)).toContain("narrow-limits");
  },
);

it.skipIf(!hasShared)("agrees with R's lmom on real records", () => {
  const { atSite, returnPeriods } = readJson(join(SHARED, "reference/regional.json"));
  for (const { data, station, fits } of atSite) {
    const rows = readFileSync(join(SHARED, "reference", data), "utf8").split("\n");
    const values = rows.filter((row) => row.startsWith(`${station},`)).map((row) => Number(row.split(",")[2]));
    for (const [distribution, { noFit, parameters, quantiles }] of Object.entries(fits)) {
      const fitting = () => fit(values, { distribution, method: "lmoments", returnPeriods, ci: "none" });
      // Where there is no Wakeby, lmom gives a Pareto.
      if (noFit || parameters.gamma === 0) {
        expect(fitting).toThrow(/There is no/);
        continue;
      }
      const found = fitting();
      for (const [i, value] of quantiles.entries()) expectClose(found.quantiles[i].value, value, 2e-5);
      for (const [i, value] of Object.values(parameters).entries()) {
        expectClose(Object.values(found.parameters)[i], value, 2e-4, 0.1);
      }
    }
  }
});
