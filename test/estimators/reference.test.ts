import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fit } from "../../src/index.js";
import own from "../reference/fits.json";
import { expectClose, fixture, hasShared, readJson, readValues, SHARED } from "../support.js";

const outside = (hasShared ? ["fits.json", "low-flows.json"] : [])
  .flatMap((name) => readJson(join(SHARED, "reference", name)))
  .filter(({ file }) => file.startsWith("outside/"));

function expectAgreement(values, extreme, expected) {
  const { distribution, method } = expected;
  const label = `${distribution} by ${method}`;
  const run = () => fit(values, { distribution, method, extreme, ci: "none", returnPeriods: [2, 10, 100, 1000] });
  if (expected.noFit) return expect(run, label).toThrow(/There is no .* fit by/);
  const result = run();
  if (method === "lsq" || method === "lad") {
    const error = method === "lsq" ? "standardError" : "meanAbsoluteError";
    return expect(result.fit[error], label).toBeLessThanOrEqual(expected[error] * (1 + 1e-6));
  }
  for (const { returnPeriod, value } of result.quantiles) {
    expectClose(value, expected.quantiles[returnPeriod], 1e-5, result.record.sd, label);
  }
  expect(Object.keys(result.parameters)).toEqual(Object.keys(expected.parameters));
  for (const [name, value] of Object.entries(expected.parameters)) {
    expectClose(result.parameters[name], value, 1e-3, 0.01, `${label} ${name}`);
  }
  expectClose(result.fit.standardError, expected.standardError, 1e-4, 0, label);
  expectClose(result.fit.meanAbsoluteError, expected.meanAbsoluteError, 1e-4, 0, label);
  if (expected.logLikelihood === null) expect(result.fit.logLikelihood, label).toBeNull();
  else expectClose(result.fit.logLikelihood, expected.logLikelihood, 1e-5, 10, label);
}

describe("every fit agrees with SciPy, refusals included", () => {
  it.each(own)("$file", ({ file, extreme, fits }) => {
    for (const expected of fits) expectAgreement(readValues(fixture(file)), extreme, expected);
  });

  it.skipIf(!hasShared)("on the records that may not be redistributed", () => {
    expect(outside.length).toBeGreaterThan(10);
    for (const { file, extreme, fits } of outside) {
      for (const expected of fits) expectAgreement(readValues(join(SHARED, file)), extreme, expected);
    }
  });
});
