import { describe, expect, it } from "vitest";
import { FAMILIES } from "../../src/distributions/registry.js";
import { ESTIMATORS } from "../../src/estimators/registry.js";
import { fit } from "../../src/index.js";
import { expectClose, fixture, readValues } from "../support.js";

/** A record that every method can fit, so that a refusal fails the test. The Papaloapan has no Wakeby fit. */
const recordFor = ({ distribution }) =>
  readValues(fixture(distribution === "wakeby" ? "canton.csv" : "papaloapan.csv"));

const CASES = FAMILIES.flatMap((family) =>
  ESTIMATORS.filter((estimator) => estimator.applies(family)).map(({ name }) => ({
    distribution: family.name,
    method: name,
    hasLocation: family.lnBase === null && !family.anchored,
  })),
);

const fitted = (data, options) => fit(data, { returnPeriods: [2, 100], replicates: 100, ...options });

/** Asserts that fitting factor × x + shift gives the same answer in the new unit, limits and warnings included. */
function expectEquivariant(options, factor, shift) {
  const values = recordFor(options);
  const plain = fitted(values, options);
  const moved = fitted(
    values.map((x) => factor * x + shift),
    options,
  );
  expect(plain.quantiles).toHaveLength(2);
  for (const [i, quantile] of plain.quantiles.entries()) {
    for (const figure of ["value", "lower", "upper"]) {
      expectClose((moved.quantiles[i][figure] - shift) / factor, quantile[figure], 1e-5, plain.record.sd, figure);
    }
    expectClose(moved.quantiles[i].standardError / factor, quantile.standardError, 1e-3);
  }
  expectClose(moved.fit.standardError / factor, plain.fit.standardError, 1e-5);
  if (plain.fit.logLikelihood === null) expect(moved.fit.logLikelihood).toBeNull();
  else expectClose(moved.fit.logLikelihood + values.length * Math.log(factor), plain.fit.logLikelihood, 1e-5);
  // These two are about the distance from zero, which a datum moves.
  const codes = ({ warnings }) =>
    warnings.map(({ code }) => code).filter((code) => !["negative-quantile", "wide-limits"].includes(code));
  expect(codes(moved)).toEqual(codes(plain));
}

describe.each(CASES)("$distribution by $method", ({ hasLocation, ...options }) => {
  it("follows a change of unit, and of datum if it has a location", () => {
    expectEquivariant(options, 1e-6, 0);
    expectEquivariant(options, 1e6, 0);
    if (hasLocation) expectEquivariant(options, 1, 1e7);
  });
});

describe("fits are continuous through zero shape and skew", () => {
  const symmetric = Array.from({ length: 41 }, (_, i) => 100 + 10 * Math.atanh((i - 20) / 21));

  it.each(["moments", "lmoments", "sextiles", "mle", "pome", "lsq", "mps"])("Pearson III by %s", (method) => {
    const hundredYears = (distribution, nudge) =>
      fit(symmetric.with(40, symmetric[40] + nudge), { distribution, method, returnPeriods: [100] }).quantiles[0];
    const level = hundredYears("pearson3", 0);
    expectClose(level.value, hundredYears("normal", 0).value, 1e-7);
    for (const nudge of [-1e-4, -1e-9, 1e-9, 1e-4]) {
      const near = hundredYears("pearson3", nudge);
      for (const figure of ["value", "lower", "upper", "standardError"])
        expectClose(near[figure], level[figure], 1e-5, 100);
    }
  });
});
