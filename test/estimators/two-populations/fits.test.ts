import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { distributionOf, modelOf } from "../../../src/distributions/model.js";
import { findFamily } from "../../../src/distributions/registry.js";
import { compare, estimate, fit, HydrofreqError } from "../../../src/index.js";
import { createRandom } from "../../../src/numeric/random.js";
import { expectClose, fixture, ROOT, readJson, readValues, run } from "../../support.js";

const TRUTHS = {
  gumbel2: { location1: 100, scale1: 30, location2: 400, scale2: 90, p: 0.8 },
  tcev: { location1: 100, scale1: 30, location2: -100, scale2: 200 },
};
const PAIRS = Object.keys(TRUTHS).flatMap((distribution) => ["mle", "lsq"].map((method) => ({ distribution, method })));

const quantileOf = (name, parameters = TRUTHS[name]) => distributionOf(modelOf(findFamily(name), parameters)).quantile;
const plain = (values, options) => fit(values, { ci: "none", returnPeriods: [100], ...options });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const message = ({ warnings }, wanted) => warnings.find(({ code }) => code === wanted)?.message;

function draw(quantile, n, seed) {
  const random = createRandom(seed, n);
  return Array.from({ length: n }, () => quantile(random()));
}

const MIXED = draw(quantileOf("gumbel2"), 60, 1);
const gumbel = quantileOf("gumbel", { location: 100, scale: 30 });

const REFERENCE = readJson(join(ROOT, "test/reference/two-populations.json"));

test.each(REFERENCE.filter(({ fits }) => fits[0].profileLimit))(
  "the default upper limits of $name reach SciPy's profile limits",
  ({ name, values = readValues(fixture(`${name}.csv`)), fits }) => {
    for (const { distribution, cyclonic, profileLimit } of fits.filter(({ method }) => method === "mle")) {
      const options = { distribution, cyclonic: cyclonic ?? undefined, replicates: 39 };
      const [alone, guarded] = ["bootstrap", "auto"].map((ci) => plain(values, { ...options, ci }).quantiles[0]);
      expect(guarded.lower).toBe(alone.lower);
      expectClose(guarded.upper, Math.max(alone.upper, profileLimit), 1e-5, 0, `${distribution} ${cyclonic}`);
    }
  },
);

test("for minima it is the lower limit that reaches the profile's", () => {
  const { values, fits } = REFERENCE.find(({ name }) => name === "simulated-6");
  const { quantiles } = plain(
    values.map((x) => 5000 - x),
    { distribution: "gumbel2", extreme: "min", ci: "auto", replicates: 39 },
  );
  expectClose(5000 - quantiles[0].lower, fits[0].profileLimit, 1e-5);
});

test.each(REFERENCE)(
  "the optima of $name are at least as good as SciPy's",
  ({ name, values = readValues(fixture(`${name}.csv`)), fits }) => {
    for (const { distribution, method, cyclonic, logLikelihood, standardError, hundredYear } of fits) {
      const ours = plain(values, { distribution, method, cyclonic: cyclonic ?? undefined });
      const label = `${distribution} ${method} ${cyclonic}`;
      const gain =
        method === "mle" ? ours.fit.logLikelihood - logLikelihood : 1 - ours.fit.standardError / standardError;
      expect(gain, label).toBeGreaterThan(-1e-6);
      if (gain < 1e-6) expectClose(ours.quantiles[0].value, hundredYear, 1e-3, 0, label);
    }
  },
);

describe.each(PAIRS)("$distribution by $method", (options) => {
  const truth = TRUTHS[options.distribution];
  const quantile = quantileOf(options.distribution);

  test("recovers the parameters from a long record, without a warning", () => {
    const result = plain(draw(quantile, 3000, 2), options);
    // About three standard errors. That of location2, which lies far from the values it governs, is near 20.
    for (const name in truth)
      expectClose(result.parameters[name], truth[name], 0.1, name === "location2" ? 600 : 0, name);
    expect(codes(result)).toEqual([]);
  });

  test("follows a change of unit and datum, and mirrors for minima", () => {
    const { value } = plain(MIXED, options).quantiles[0];
    for (const [factor, shift] of [
      [1e-6, 0],
      [1e6, 0],
      [1, 1e5],
      [-1, 2000],
    ]) {
      const moved = MIXED.map((x) => shift + factor * x);
      const result = plain(moved, { ...options, extreme: factor < 0 ? "min" : "max" });
      expectClose((result.quantiles[0].value - shift) / factor, value, 1e-6);
    }
  });

  test("gives any record a fit within the constraints, or a named refusal", () => {
    const shapes = [
      gumbel,
      quantile,
      (p) => p,
      (p) => (1 - p) ** -1.5,
      (p) => Math.log(p),
      (p) => Math.round(8 * p * p),
    ];
    let fitted = 0;
    for (let seed = 0; seed < 60; seed++) {
      const values = draw(shapes[seed % 6], 10 + seed, seed);
      let found = null;
      try {
        found = estimate(values, { ...options, zeros: "keep" }).parameters;
      } catch (error) {
        expect([error instanceof HydrofreqError, error.code]).toEqual([true, "no-solution"]);
        continue;
      }
      const { location1, scale1, location2, scale2, p } = found;
      const gap = (location2 - location1) / scale2;
      const rare = 2 / values.length;
      const margins = [scale2 / scale1 - 1, 20 - scale2 / scale1];
      margins.push(...(p === undefined ? [-gap, gap - Math.log(rare)] : [gap, p - 0.5, 1 - rare - p]));
      expect(Math.min(...margins), `seed ${seed}`).toBeGreaterThan(-1e-9);
      fitted++;
    }
    expect(fitted).toBeGreaterThanOrEqual(55);
  });

  test("says when the record does not support two populations", () => {
    const typical = Array.from({ length: 40 }, (_, i) => gumbel((i + 0.5) / 40));
    expect(codes(plain(typical, options))).toContain("one-population");
    expect(codes(plain(MIXED, options))).not.toContain("one-population");
  });

  test("has bootstrap limits by default", () => {
    const { confidence, quantiles } = fit(MIXED, { ...options, returnPeriods: [100], replicates: 100 });
    expect(confidence).toMatchObject({ method: "bootstrap", replicates: 100, failedReplicates: 0 });
    expect(quantiles[0].lower).toBeLessThan(quantiles[0].value);
    expect(quantiles[0].upper).toBeGreaterThan(quantiles[0].value);
  });
});

test.each(Object.keys(TRUTHS))("least squares finds the %s whose quantiles the values are", (distribution) => {
  const values = Array.from({ length: 40 }, (_, i) => quantileOf(distribution)((i + 1) / 41));
  const { parameters } = estimate(values, { distribution, method: "lsq" });
  for (const name in parameters) expectClose(parameters[name], TRUTHS[distribution][name], 1e-6, 0, name);
});

test.each(Object.keys(TRUTHS))("about 5%% of Gumbel records pass for %s", (distribution) => {
  const results = Array.from({ length: 400 }, (_, seed) => plain(draw(gumbel, 20, 100 + seed), { distribution }));
  const passed = results.filter((result) => !codes(result).includes("one-population")).length;
  // The central 99% of the binomial.
  expect(passed).toBeGreaterThanOrEqual(10);
  expect(passed).toBeLessThanOrEqual(32);
});

test("a lone outlier does not collapse the second population, and the constraints are named", () => {
  const result = plain([...draw(gumbel, 30, 4), 2000], { distribution: "gumbel2" });
  expectClose(result.parameters.scale2, result.parameters.scale1, 1e-9);
  expect(message(result, "constraint-binds")).toMatch(/less than scale1.*at least 2 values.*understated/);
});

test("a record that one Gumbel fits best gets that Gumbel, and is told so", () => {
  const values = Array.from({ length: 30 }, (_, i) => gumbel((i + 1) / 31));
  for (const distribution of Object.keys(TRUTHS)) {
    const result = plain(values, { distribution, method: "lsq" });
    expectClose(result.quantiles[0].value, gumbel(0.99), 1e-9);
    expect(message(result, "constraint-binds")).toContain("one Gumbel");
  }
});

test("warns of one population, of a binding constraint and of a fixed share", () => {
  const records = ["tennessee", "zopilote", "mezcala"].map((name) => readValues(fixture(`${name}.csv`)));
  const fits = [...PAIRS, { distribution: "gumbel2", cyclonic: 3 }];
  const notices = records.flatMap((values) =>
    fits.flatMap((options) => plain(values, { ...options, ci: "auto", replicates: 39 }).warnings),
  );
  expect(codes({ warnings: notices })).toEqual(
    expect.arrayContaining(["one-population", "constraint-binds", "fixed-share"]),
  );
});

test("too few values, or too few different ones, are refused", () => {
  expect(() => estimate(MIXED.slice(0, 9), { distribution: "tcev" })).toThrow(/at least 10 values/);
  expect(() =>
    estimate(
      MIXED.map((_, i) => 1 + (i % 3)),
      { distribution: "gumbel2" },
    ),
  ).toThrow(/only 3 different/);
});

describe("--cyclonic", () => {
  test("fixes p, which then has no error and does not count as fitted", () => {
    const result = fit(MIXED, { distribution: "gumbel2", cyclonic: 12, replicates: 50 });
    expect(result.parameters.p).toBe(1 - 12 / 60);
    expect(result.parameterStandardErrors.p).toBeNull();
    expectClose(result.fit.aic, 8 - 2 * result.fit.logLikelihood, 1e-14);
    expectClose(result.fit.bic, 4 * Math.log(60) - 2 * result.fit.logLikelihood, 1e-14);
  });

  test("counts among the non-zero values", () => {
    const result = plain([0, 0, 0, ...MIXED], { distribution: "gumbel2", cyclonic: 12 });
    expect([result.parameters.p, result.zeroProbability]).toEqual([1 - 12 / 60, 3 / 63]);
  });

  test("in a comparison goes to gumbel2 alone", () => {
    const { fits } = compare(MIXED, { distributions: ["gumbel2", "tcev", "gev"], methods: ["mle"], cyclonic: 12 });
    expect(Object.fromEntries(fits.map((one) => [one.distribution, one.parameters.p]))).toEqual({ gumbel2: 0.8 });
    expect(fits).toHaveLength(3);
  });

  test.each([
    ["fit --cyclonic 5", 2, "only gumbel2"],
    ["fit --dist tcev --cyclonic 5", 2, "only gumbel2"],
    ["compare --cyclonic 5", 2, "only gumbel2"],
    ["fit --dist gumix --cyclonic 2.5", 2, "whole number"],
    ["fit --dist double-gumbel --cyclonic 56", 1, "fewer than 2 ordinary years"],
  ])("%s is refused", (command, status, text) => {
    const outcome = run([...command.split(" "), fixture("tennessee.csv")]);
    expect([outcome.status, outcome.stderr]).toEqual([status, expect.stringContaining(text)]);
  });
});
