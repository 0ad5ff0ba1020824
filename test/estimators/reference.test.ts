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

it("takes the higher of two maxima of the likelihood", () => {
  const ordinary = [399, 426, 481, 487, 491, 501, 503, 525, 525, 532, 549, 567, 639, 645, 662];
  const large = [1239, 1359, 1368, 1483, 1540, 1541, 1564, 1598, 1635, 1693, 1725, 1730, 1765, 1909, 2032];
  const result = fit([...ordinary, ...large], { method: "mle", ci: "none" });
  // SciPy finds this one from a start at k = −0.8, and a lower one, −231.718 at k = 0.415, from k = 0.4.
  expectClose(result.parameters.shape, -0.85541576, 1e-6);
  expectClose(result.fit.logLikelihood, -229.8913339402, 1e-10);
});
