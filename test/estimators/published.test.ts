import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { gev } from "../../src/distributions/gev.js";
import { distributionOf, modelOf } from "../../src/distributions/model.js";
import { fit } from "../../src/index.js";
import { sampleMoments } from "../../src/sample/moments.js";
import published from "../reference/published.json";
import { expectClose, fixture, hasShared, readJson, readValues, SHARED } from "../support.js";

it.each(published.dominguez)("Domínguez (1995), table $table: Gumbel for $file", (expected) => {
  for (const method of ["moments", "mle", "pome"]) {
    const result = fit(readValues(fixture(expected.file)), { distribution: "gumbel", method, ci: "none" });
    expectClose(result.parameters.location, expected[method].location, 5e-5, 0, method);
    expectClose(result.parameters.scale, expected[method].scale, 5e-5, 0, method);
    expectClose(result.fit.standardError, expected[method].standardError, 2e-4, 0, method);
  }
});

describe("Campos (2001), Cuadro 2", () => {
  function expectCampos(path, { gev: expected }) {
    const by = (method) => fit(readValues(path), { method, ci: "none" });
    expectClose(by("mle").parameters.shape, expected.mle.shape, 1e-3, 1, path);
    expectClose(by("mle").parameters.scale, expected.mle.scale, 1e-3, 0, path);
    expectClose(by("lmoments").parameters.shape, expected.lmoments.shape, 3e-3, 1, path);
    // He prints three decimals.
    expect(by("lsq").fit.standardError).toBeLessThanOrEqual(expected.lsq.standardError + 5e-4);
    expect(by("lad").fit.meanAbsoluteError).toBeLessThanOrEqual(expected.lad.meanAbsoluteError + 5e-4);
  }

  it("the Tennessee", () => expectCampos(fixture("tennessee.csv"), published.campos[0]));

  it.skipIf(!hasShared)("all eight records at hand", () => {
    const { records } = readJson(join(SHARED, "reference/published.json"))["campos-2001-cuadro-2"];
    expect(records).toHaveLength(8);
    for (const record of records) expectCampos(join(SHARED, record.file), record);
  });
});

describe("Douriet (1987), tables VI.1, VI.4 and VI.12: GEV for minima at La Huerta", () => {
  const { statistics, parameters, quantiles } = published.douriet;

  it("has his low flows at his parameters", () => {
    const { quantile } = distributionOf(modelOf(gev, parameters, "min"));
    for (const [period, flow] of Object.entries(quantiles)) expectClose(quantile(1 / Number(period)), flow, 1e-4, 1);
  });

  it("has his parameters for a record with his mean, deviation and skew", () => {
    const bent = (bend) => Array.from({ length: 30 }, (_, i) => Math.exp((bend * i) / 30));
    let bend = 1;
    for (let step = 0; step < 50; step++) bend *= statistics.skew / sampleMoments(bent(bend)).asymmetry;
    const { centre, spread } = sampleMoments(bent(bend));
    const values = bent(bend).map((x) => statistics.mean + (statistics.sd * (x - centre)) / spread);
    const result = fit(values, { method: "moments", extreme: "min", ci: "none" });
    for (const [name, value] of Object.entries(parameters)) expectClose(result.parameters[name], value, 5e-3, 1, name);
  });
});
