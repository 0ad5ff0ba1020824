import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { hasForm } from "../../../src/distributions/family.js";
import { gev } from "../../../src/distributions/gev.js";
import { gpd } from "../../../src/distributions/gpd.js";
import { parametersOf, returnLevel } from "../../../src/distributions/model.js";
import { FAMILIES, findFamily } from "../../../src/distributions/registry.js";
import { annualMaximum, massAtZero } from "../../../src/distributions/wrappers.js";
import { unlessRefused } from "../../../src/estimators/fitted.js";
import { maximiseLikelihood, mle } from "../../../src/estimators/mle.js";
import { modelAt, prepareSample } from "../../../src/estimators/sample.js";
import { formModel } from "../../../src/inference/engine/form-model.js";
import { maximumOf } from "../../../src/inference/engine/maximum.js";
import { byDifferences } from "../../../src/inference/engine/model.js";
import { exactly } from "../../../src/inference/engine/observations.js";
import { quantileBand } from "../../../src/inference/engine/profile.js";
import { profileBand } from "../../../src/inference/profile.js";
import { sumOf, valueAt } from "../../../src/numeric/newton.js";
import { simulatedRecord } from "../../estimators/simulated.js";
import { expectClose, hasShared, ROOT, readJson, SHARED } from "../../support.js";

const { years, lower, upper, expected } = readJson(join(ROOT, "test/reference/engine.json"));
const observationsIn = (unit, time = (year) => year) =>
  years.map((year, i) => ({ lower: unit * lower[i], upper: unit * upper[i], covariates: [time(year)] }));

function expectQ100(estimate, q100, tolerance, covariates, unit = 1) {
  const band = quantileBand(estimate, 0.95, covariates);
  expectClose(estimate.model.distributionAt(estimate.point, covariates).quantile(0.99), unit * q100.value, tolerance);
  expectClose(band(0.99, -1), unit * q100.lower, tolerance);
  expectClose(band(0.99, 1), unit * q100.upper, tolerance);
}

it("agrees with SciPy on a trend with censored years", () => {
  const model = formModel({ family: gev, observations: observationsIn(1), location: [0], scale: [0] });
  const estimate = maximumOf(model);
  const found = model.coefficientsAt(estimate.point);
  for (const name of ["location", "logScale"])
    for (const i of [0, 1]) expectClose(found[name][i], expected[name][i], 1e-5);
  expectClose(found.shape, expected.shape, 1e-5);
  expectClose(estimate.value, expected.logLikelihood, 1e-10);
  expectQ100(estimate, expected.q100In2020, 1e-6, [2020]);
});

it.each([1e-150, 35.3147, 1e150])("gives the same answers in a unit of %d, with any clock", (unit) => {
  const time = (year) => -3.15e7 * (year - 1970);
  const model = formModel({ family: gev, observations: observationsIn(unit, time), location: [0], scale: [0] });
  expectQ100(maximumOf(model), expected.q100In2020, 1e-6, [time(2020)], unit);
});

const FORMS = FAMILIES.filter((family) => hasForm(family) && mle.applies(family)).map(({ name }) => name);

it.each(FORMS)("has the derivatives of its own values, for %s", (name) => {
  const family = findFamily(name);
  const trend = family.anchored || family.startsAtLocation ? {} : { location: [0], scale: [0] };
  const { logLikelihood, box, starts } = formModel({ family, observations: observationsIn(1), ...trend });
  const point = [...starts()][0].map((x, i) => (box.lower[i] < box.upper[i] ? x - 0.03 : x));
  const [analytic, numeric] = [logLikelihood, byDifferences((at) => valueAt(logLikelihood, at), box)].map(
    (objective) => {
      const [gradient, hessian] = [point.map(() => 0), new Array(point.length ** 2).fill(0)];
      objective(point, gradient, hessian);
      const free = [...point.keys()].filter((i) => box.lower[i] < box.upper[i]);
      return free.flatMap((i) => [gradient[i], ...free.map((j) => hessian[i * point.length + j])]);
    },
  );
  for (const [i, entry] of analytic.entries()) expectClose(entry, numeric[i], 1e-4, 1);
});

it.each(FORMS)("has the fit and the limits of the three-parameter path, for %s", (name) => {
  const family = findFamily(name);
  let compared = 0;
  for (let index = 0; index < 40; index++) {
    const { values: all, extreme } = simulatedRecord(index);
    const values = all.filter((x) => x > 0);
    const sample = prepareSample(values, { family, extreme, zeros: "keep" });
    const theta = unlessRefused(() => maximiseLikelihood(sample));
    const model = formModel({ family, extreme, observations: values.map((x) => exactly(x)) });
    const estimate = unlessRefused(() => maximumOf(model));
    expect(estimate === null, `record ${index}`).toBe(theta === null);
    if (!theta) continue;
    const own = modelAt(sample, theta).theta;
    for (const [i, x] of model.modelAt(estimate.point).theta.entries())
      expectClose(x, own[i], 1e-6, i < 2 ? own[1] : 1);
    // The limits of a short record can lie where the likelihood is singular, which each search leaves in its own way.
    if (values.length < 30 || Math.abs(theta[2]) > family.form.shapes.unit) continue;
    const p = extreme === "max" ? 0.99 : 0.01;
    const [tuned, general] = [profileBand(sample, theta, 0.95), quantileBand(estimate, 0.95)];
    const width = tuned(p, 1) - tuned(p, -1);
    for (const side of [-1, 1]) expectClose(general(p, side), tuned(p, side), 1e-4, width, `record ${index}`);
    compared++;
  }
  expect(compared).toBeGreaterThan(4);
});

it("fits peaks over a known origin, under a prior that makes them exponential", () => {
  const shapePrior = { range: [-1, 1], logDensity: (k) => -1e9 * k * k };
  const model = formModel({
    family: gpd,
    observations: [11, 12, 14, 17, 26].map((x) => exactly(x)),
    origin: 10,
    shapePrior,
  });
  const { point } = maximumOf(model);
  const { location, scale } = parametersOf(model.modelAt(point));
  expect(location).toBe(10);
  expectClose(scale, 6, 1e-6);
  const yearly = annualMaximum(model.distributionAt(point), 3);
  expectClose(returnLevel(yearly, 0.5, "max", true), 10 + 6 * Math.log(1.5), 1e-6);
  expectClose(returnLevel(yearly, 10, "max"), 10 + 6 * Math.log(-3 / Math.log(0.9)), 1e-6);
  expect(returnLevel(yearly, 0.3, "max", true)).toBeNaN();
});

describe.skipIf(!hasShared)("historic floods", () => {
  const cases = hasShared ? readJson(join(SHARED, "reference/historic.json")).cases : [];
  it.each(cases)("$id", ({ data, distribution, expected }) => {
    const rows = readFileSync(join(SHARED, "reference", data), "utf8")
      .trim()
      .split(/\r?\n/)
      .slice(1);
    const observations = rows.map((row) => {
      const [, lower, upper] = row.replaceAll("inf", "Infinity").split(",").map(Number);
      return { lower, upper };
    });
    const estimate = maximumOf(formModel({ family: findFamily(distribution), observations }));
    expectClose(estimate.value, expected.logLikelihood, 1e-9);
    expectQ100(estimate, expected.q100, 1e-5);
  });
});

it("has the limits of the three-parameter path on a record with zeros and a very heavy tail", () => {
  const zeros = 6;
  const values = Array.from({ length: 24 }, (_, i) => gev.distribution([30, 30, -1.3]).quantile((i + 0.5) / 24));
  const sample = prepareSample([...values, ...new Array(zeros).fill(0)], {
    family: gev,
    extreme: "max",
    zeros: "conditional",
  });
  const tuned = profileBand(sample, maximiseLikelihood(sample), 0.95);

  // The probability of a zero is a fourth coordinate.
  const nonZero = formModel({ family: gev, observations: values.map((x) => exactly(x)) });
  const box = { lower: [...nonZero.box.lower, 0.01], upper: [...nonZero.box.upper, 0.9] };
  const binomial = byDifferences((point) => zeros * Math.log(point[3]) + values.length * Math.log1p(-point[3]), box);
  const padded = (point, gradient, hessian) => {
    const [g, h] = [[0, 0, 0], new Array(9).fill(0)];
    const value = nonZero.logLikelihood(point.slice(0, 3), g, h);
    for (let i = 0; i < 4; i++) gradient[i] = g[i] ?? 0;
    for (let i = 0; i < 16; i++) hessian[i] = i % 4 < 3 && i < 12 ? h[i - (i >> 2)] : 0;
    return value;
  };
  const general = quantileBand(
    maximumOf({
      names: [...nonZero.names, "zeros"],
      box,
      starts: () => [[...maximumOf(nonZero).point, 0.3]],
      logLikelihood: sumOf(padded, binomial, 4),
      distributionAt: (point) => massAtZero(nonZero.distributionAt(point), point[3]),
    }),
    0.95,
  );
  for (const p of [0.8, 0.99]) for (const side of [-1, 1]) expectClose(tuned(p, side), general(p, side), 1e-5);
});
