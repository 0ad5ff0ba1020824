import { describe, expect, test } from "vitest";
import { distributionOf, modelOf } from "../../src/distributions/model.js";
import { findFamily } from "../../src/distributions/registry.js";
import { estimate, fit, simulate } from "../../src/index.js";
import { createRandom } from "../../src/numeric/random.js";
import { expectClose, fixture, readValues, run } from "../support.js";

const RECORDS = ["tennessee", "zopilote", "papaloapan", "mezcala", "azueta", "badiraguato"];
const valuesOf = (name) => readValues(fixture(`${name}.csv`));
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

function statistics(values) {
  const n = values.length;
  const sum = (power) => n * mean(values.map((x) => (x - centre) ** power));
  const centre = mean(values);
  const sd = Math.sqrt(sum(2) / (n - 1));
  return { centre, sd, skew: (n * sum(3)) / ((n - 1) * (n - 2) * sd ** 3) };
}

/** From the gamma's moment-generating function: E xᵗ = exp(c t) (1 − a t)^−b, where ln x = c + a Gamma(b). */
function logPearsonMoments({ meanlog10, sdlog10, skewlog10: g }) {
  const [a, b] = [(Math.LN10 * sdlog10 * g) / 2, 4 / g ** 2];
  const [m1, m2, m3] = [1, 2, 3].map((t) => Math.exp((Math.LN10 * meanlog10 - a * b) * t - b * Math.log1p(-a * t)));
  const sd = Math.sqrt(m2 - m1 ** 2);
  return { centre: m1, sd, skew: (m3 - 3 * m1 * m2 + 2 * m1 ** 3) / sd ** 3 };
}

/** The GEV's mean over its top fraction q, by the midpoint rule in the reduced variate. */
function topMean({ location, scale, shape: k = 0 }, q) {
  const from = q === 1 ? -4 : -Math.log(-Math.log1p(-q));
  const step = 1e-3;
  let sum = 0;
  for (let y = from + step / 2; y < 120; y += step) {
    sum += (k === 0 ? y : -Math.expm1(-k * y) / k) * Math.exp(-y - Math.exp(-y)) * step;
  }
  return location + (scale * sum) / q;
}

describe.each(RECORDS)("on %s", (name) => {
  const values = valuesOf(name);
  const sample = statistics(values);

  test("mixed moments match the mean and variance of x and the mean of its logarithm", () => {
    const { parameters } = estimate(values, { distribution: "lp3", method: "mixed-moments" });
    const model = logPearsonMoments(parameters);
    expectClose(model.centre, sample.centre, 1e-9);
    expectClose(model.sd, sample.sd, 1e-9);
    expectClose(parameters.meanlog10, mean(values.map(Math.log10)), 1e-10);
  });

  test("direct moments match the mean, s and Cs of x", () => {
    const model = logPearsonMoments(estimate(values, { distribution: "lp3", method: "direct-moments" }).parameters);
    for (const key of ["centre", "sd", "skew"]) expectClose(model[key], sample[key], 1e-8, 1, key);
  });

  test("direct moments of the lognormal solve Flores's equations III.34′ and III.35", () => {
    const { meanlog, sdlog } = estimate(values, { distribution: "lognormal", method: "direct-moments" }).parameters;
    expectClose(Math.exp(meanlog + sdlog ** 2 / 2), sample.centre, 1e-12);
    expectClose(Math.sqrt(Math.expm1(sdlog ** 2)), sample.sd / sample.centre, 1e-12);
  });

  test.each(["gumbel", "gev"])("incomplete means of %s match over the same top fractions", (distribution) => {
    const { parameters } = estimate(values, { distribution, method: "incomplete-means" });
    let top = values;
    for (const _ of Object.keys(parameters)) {
      const centre = mean(top);
      expectClose(topMean(parameters, top.length / values.length), centre, 1e-6);
      top = top.filter((x) => x > centre);
    }
  });
});

const CASES = [
  ["mixed-moments", "logpearson3", { meanlog10: 3, sdlog10: 0.2, skewlog10: 0.3 }],
  ["mixed-moments", "logpearson3", { meanlog10: 3, sdlog10: 0.3, skewlog10: -0.8 }],
  ["direct-moments", "logpearson3", { meanlog10: 3, sdlog10: 0.15, skewlog10: 0 }],
  ["direct-moments", "logpearson3", { meanlog10: 3, sdlog10: 0.3, skewlog10: -0.8 }],
  ["direct-moments", "lognormal", { meanlog: 5, sdlog: 0.5 }],
  ["incomplete-means", "gumbel", { location: 100, scale: 30 }],
  ["incomplete-means", "gev", { location: 100, scale: 30, shape: -0.15 }],
  ["incomplete-means", "gev", { location: 100, scale: 30, shape: 0.25 }],
];

describe.each(CASES)("%s for %s %j", (method, distribution, truth) => {
  const { quantile } = distributionOf(modelOf(findFamily(distribution), truth));

  test("converges on a large sample", () => {
    const random = createRandom(3);
    const values = Array.from({ length: 50000 }, () => quantile(random()));
    const { parameters } = estimate(values, { distribution, method });
    for (const name in truth)
      expectClose(parameters[name], truth[name], 0.03, name.startsWith("s") && truth[name] < 1 ? 1 : 0, name);
    expectClose(distributionOf(modelOf(findFamily(distribution), parameters)).quantile(0.99), quantile(0.99), 0.015);
  });

  test.each([1e-6, 1e6])("follows a change of unit by %d", (factor) => {
    const values = valuesOf("tennessee");
    const hundredYear = (data) =>
      fit(data, { distribution, method, ci: "none", returnPeriods: [100] }).quantiles[0].value;
    expectClose(hundredYear(values.map((x) => x * factor)), factor * hundredYear(values), 1e-9);
  });
});

test.each(CASES.slice(5))(
  "the asymptotic error of %s for %s %j is the simulated one",
  (method, distribution, parameters) => {
    const n = 1000;
    const { quantile } = distributionOf(modelOf(findFamily(distribution), parameters));
    const typical = Array.from({ length: n }, (_, i) => quantile((i + 0.5) / n));
    const { confidence, quantiles } = fit(typical, { distribution, method, ci: "asymptotic", returnPeriods: [100] });
    const study = simulate({
      distribution,
      parameters,
      n,
      samples: 600,
      methods: [method],
      ci: "none",
      returnPeriods: [100],
    });
    expect(confidence.standardErrors).toBe("asymptotic");
    expectClose(quantiles[0].standardError, study.methods[0].quantiles[0].rmse.value, 0.1);
  },
);

test("a value equal to the mean is not above it, in any unit", () => {
  for (const unit of [1, 0.1, 0.3, 7]) {
    const values = [1, 2, 3, 4, 5, 6, 7].map((x) => x * unit);
    expectClose(
      topMean(estimate(values, { distribution: "gumbel", method: "incomplete-means" }).parameters, 3 / 7),
      6 * unit,
      1e-6,
    );
  }
});

test("incomplete means of minima are those of the negated record", () => {
  const values = valuesOf("tennessee");
  const options = { distribution: "gev", method: "incomplete-means" };
  const low = estimate(values, { ...options, extreme: "min" }).parameters;
  const high = estimate(
    values.map((x) => -x),
    options,
  ).parameters;
  expect(low).toEqual({ ...high, location: -high.location });
});

test("refusals name the cause and a method that works", () => {
  expect(() => estimate([1, 2, 3, 4, 5, 100], { distribution: "gev", method: "incomplete-means" })).toThrow(
    /two different values above.*method: "lmoments"` works/,
  );
  expect(() => estimate([0.01, 10, 10.1, 10.2, 10.3, 10.4], { distribution: "lp3", method: "direct-moments" })).toThrow(
    /no skew of the logarithms.*works/,
  );
  const { status, stderr } = run(["fit", fixture("tennessee.csv"), "--method", "mixed-moments"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("not defined for gev")]);
});

test("mixed moments warn when the divisor of the variance makes the skew", () => {
  // The logarithms are symmetric, so all of the skew is the method's.
  const values = Array.from({ length: 21 }, (_, i) => 1000 * Math.exp((i - 10) / 100));
  const options = { distribution: "lp3", method: "mixed-moments", ci: "none" };
  const { parameters, warnings } = fit(values, options);
  const stated = /about ([\d.]+\d)/.exec(warnings.find(({ code }) => code === "biased-skew").message)[1];
  expectClose(Number(stated), parameters.skewlog10, 0.15);
  expect(fit(valuesOf("zopilote"), options).warnings.map(({ code }) => code)).not.toContain("biased-skew");
});
