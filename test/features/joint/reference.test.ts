import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { joint } from "../../../dist/index.js";
import { expectClose, ROOT, readJson } from "../../support.js";
import { load } from "./support.js";

const { pairs } = readJson(join(ROOT, "test/reference/bivariate.json"));

function expectFit(result, { logLikelihood, ...parameters }) {
  expect(Object.keys(result.parameters).sort()).toEqual(Object.keys(parameters).sort());
  for (const [name, value] of Object.entries(parameters)) {
    if (name.startsWith("shape")) expectClose(result.parameters[name], value, 1e-3, 1, name);
    else expectClose(result.parameters[name], value, 1e-4, 0, name);
  }
  if (logLikelihood === undefined) return;
  expect(result.logLikelihood).toBeGreaterThan(logLikelihood - 1e-6);
  expect(result.logLikelihood).toBeLessThan(logLikelihood + 1e-4);
}

describe.each(pairs)("$files", (pair) => {
  const fitted = async (options) => joint(await load(pair.files), { ci: "none", ...options });

  it("agrees with evd's fbvevd", async () => {
    const result = await fitted({});
    expect(result.commonYears).toBe(pair.commonYears);
    expectFit(result, pair.mle);
    expectFit(await fitted({ commonYears: true }), pair.mleCommonYears);
    if (pair.mleGevMargins) expectFit(await fitted({ margins: ["gev", "gev"] }), pair.mleGevMargins);
  });

  it("agrees with SciPy by maximum entropy, and within 7% with Domínguez (1995)", async () => {
    const result = await fitted({ method: "pome" });
    expectFit(result, pair.pome);
    expect(Math.abs(result.entropyResiduals.v) + Math.abs(result.entropyResiduals.w)).toBeLessThan(1e-12);
    for (const [name, value] of Object.entries(pair.dominguez ?? {})) expectClose(result.parameters[name], value, 0.07);
  });
});

describe("against differential evolution in SciPy", () => {
  it.each(readJson(join(ROOT, "test/reference/joint.json")))("$model $margins on $files", async (row) => {
    const { files, margins, model, hundredYear } = row;
    const result = joint(await load(files), {
      margins,
      model,
      returnPeriods: [100],
      ci: hundredYear ? "profile" : "none",
    });
    expect(result.logLikelihood).toBeGreaterThan(row.logLikelihood - 1e-6);
    // A global search can miss the summit of a mixture; where it has not, the fits are the same.
    if (result.logLikelihood < row.logLikelihood + 1e-4) {
      expectClose(result.parameters.m ?? result.parameters.a, row.strength, 1e-3);
    } else expect(margins).toContain("gumbel2");
    const { value, lower, upper } = result.stations[0].quantiles[0];
    for (const [i, expected] of (hundredYear ?? []).entries()) expectClose([value, lower, upper][i], expected, 1e-4);
  });
});
