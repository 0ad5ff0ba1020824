// The engine on models whose answers are known in closed form.

import { expect, it } from "vitest";
import { bootstrap } from "../../../src/inference/engine/bootstrap.js";
import { observedCovariance, sandwichCovariance, standardError } from "../../../src/inference/engine/information.js";
import { maximumOf } from "../../../src/inference/engine/maximum.js";
import { byDifferences } from "../../../src/inference/engine/model.js";
import { profileLimit, profileLimits } from "../../../src/inference/engine/profile.js";
import { dataError } from "../../../src/messages/errors.js";
import { maximise } from "../../../src/numeric/newton.js";
import { expectClose } from "../../support.js";

const Z = 1.959963984540054;
const first = ([x]) => x;

function modelOf(f, start, { lower = start.map(() => -Infinity), upper = start.map(() => Infinity), ...rest } = {}) {
  const box = { lower, upper };
  return { names: start.map(String), box, starts: () => [start], logLikelihood: byDifferences(f, box), ...rest };
}

const VALUES = [0.3, -1.2, 0.8, 2.1, -0.4, 1.5, 0.1, 0.8];
const normalTerm =
  (x) =>
  ([mean, logSd]) =>
    -logSd - (x - mean) ** 2 / (2 * Math.exp(2 * logSd));
const normal = modelOf((point) => VALUES.reduce((sum, x) => sum + normalTerm(x)(point), 0), [0, 0]);
const [N, MEAN, VARIANCE] = [8, 0.5, 7.64 / 8];

it("finds the maximum, the error and the profile limits of a normal mean", () => {
  const estimate = maximumOf(normal);
  expectClose(estimate.point[0], MEAN, 1e-7);
  expectClose(Math.exp(2 * estimate.point[1]), VARIANCE, 1e-7);
  expectClose(standardError(estimate.point, observedCovariance(estimate), first), Math.sqrt(VARIANCE / N), 1e-6);
  // The deviance is n ln(1 + d²/variance).
  const half = Math.sqrt(VARIANCE * Math.expm1(Z ** 2 / N));
  const { lower, upper } = profileLimits(estimate, first, 0.95);
  expectClose(lower, MEAN - half, 1e-7);
  expectClose(upper, MEAN + half, 1e-7);
  expectClose(profileLimits(estimate, ([x]) => Math.exp(9 * x), 0.95).upper, Math.exp(9 * (MEAN + half)), 1e-6);
});

it("doubles the variance by the sandwich when every value is counted twice", () => {
  const twice = VALUES.map((x) => (point) => 2 * normalTerm(x)(point));
  const estimate = maximumOf(modelOf((point) => twice.reduce((sum, term) => sum + term(point), 0), [0, 0]));
  const observed = observedCovariance(estimate);
  const clusters = twice.map((term) => byDifferences(term, normal.box));
  expectClose(observed.matrix[0], VARIANCE / (2 * N), 1e-6);
  expectClose(sandwichCovariance(estimate.point, observed, clusters).matrix[0], VARIANCE / N, 1e-6);
});

it("follows a curved ridge", () => {
  const estimate = maximumOf(modelOf(([x, y]) => -(x ** 2) / 2 - 200 * (y - x ** 2) ** 2, [1, 0]));
  expectClose(profileLimits(estimate, first, 0.95).lower, -Z, 1e-6);
});

it("leaves open a side on which the likelihood never falls far enough", () => {
  const estimate = maximumOf(modelOf(([x]) => -((1 - Math.exp(-x)) ** 2), [0.3]));
  const { lower, upper } = profileLimits(estimate, first, 0.95);
  expectClose(lower, -Math.log(1 + Z / Math.SQRT2), 1e-6);
  expect(upper).toBeNull();
});

it("takes a maximum on a bound of the model, and frees that coordinate in a profile", () => {
  const estimate = maximumOf(modelOf(([x, y]) => -((x + 1) ** 2 + y ** 2) / 2, [1, 1], { lower: [0, -Infinity] }));
  expect(estimate.point[0]).toBe(0);
  expect(observedCovariance(estimate).coordinates).toEqual([1]);
  const { lower, upper } = profileLimits(estimate, first, 0.95);
  expect(lower).toBe(0);
  expectClose(upper, Math.hypot(1, Z) - 1, 1e-6);
  expectClose(profileLimits(estimate, ([x, y]) => x + y, 0.95).upper, Math.SQRT2 * Math.hypot(1, Z) - 1, 1e-6);
});

it("moves to a higher branch of the profile", () => {
  // A second hill at y = 5 is lower by 1, and three times as wide in x.
  const hills = ([x, y]) => Math.max(-(x ** 2) / 2 - 5 * y ** 2, -1 - x ** 2 / 18 - 5 * (y - 5) ** 2);
  const estimate = maximumOf(modelOf(hills, [0.1, 0.1], { rivals: ([x]) => [[x, 5]] }));
  expectClose(profileLimit(estimate, first, 1, 2), Math.sqrt(18), 1e-6);
});

it("refuses a likelihood that only grows towards where the search stops", () => {
  const rising = modelOf(first, [0], { upper: [3], isRunaway: ([x]) => x >= 3 });
  expect(() => maximumOf(rising)).toThrow(expect.objectContaining({ code: "no-maximum" }));
});

it("holds the right coordinates at their bounds among more than 32", () => {
  const wanted = Array.from({ length: 70 }, (_, i) => (i % 5 === 3 ? -1 : i + 1));
  const objective = (point, gradient, hessian) => {
    hessian.fill(0);
    for (const [i, x] of point.entries()) [gradient[i], hessian[71 * i]] = [wanted[i] - x, -1];
    return -point.reduce((sum, x, i) => sum + (x - wanted[i]) ** 2, 0) / 2;
  };
  const box = { lower: wanted.map(() => 0), upper: wanted.map(() => Infinity) };
  const { point, converged } = maximise(objective, box.lower, box);
  expect(converged).toBe(true);
  for (const [i, x] of point.entries()) expectClose(x, Math.max(0, wanted[i]), 1e-12, 1);
});

it("counts the replicates that have no fit, and refuses when too few are left", () => {
  const failing = (share) => (random) => {
    if (random() < share) throw dataError("overflow/values");
    return 0;
  };
  const { refits, failedReplicates, warnings } = bootstrap(failing(0.25), { replicates: 400, seed: 1 });
  expect(refits.length + failedReplicates).toBe(400);
  expectClose(failedReplicates, 100, 0.3);
  expect(warnings.map(({ code }) => code)).toEqual(["bootstrap-failures"]);
  expect(() => bootstrap(failing(1), { replicates: 400, seed: 1 })).toThrow(
    expect.objectContaining({ code: "bootstrap-failed" }),
  );
});
