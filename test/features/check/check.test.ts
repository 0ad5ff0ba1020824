import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { grubbsBeckCritical } from "../../../src/diagnostics/outliers.js";
import { spectralAnalysis } from "../../../src/diagnostics/spectrum.js";
import { check } from "../../../src/features/check/check.js";
import { normalCdf, normalQuantile } from "../../../src/numeric/normal.js";
import { createRandom } from "../../../src/numeric/random.js";
import { recordOf } from "../../../src/records/summary.js";
import peers from "../../reference/check.json";
import { expectClose, fixture, hasShared, readValues, SHARED } from "../../support.js";

function dated(values, years = values.map((_, i) => 1950 + i)) {
  const record = recordOf(values);
  return { ...record, observations: record.observations.map((row, i) => ({ ...row, year: years[i] })) };
}

const testOf = (result, code) => result.tests.find((test) => test.code === code);

function noise(n, seed) {
  const random = createRandom(seed);
  return Array.from({ length: n }, () => normalQuantile(random()));
}

describe.each(Object.entries(peers))("%s against SciPy", (_, peer) => {
  const result = check(dated(peer.values, peer.years));
  const expectAll = (actual, expected) => {
    for (const name in expected) expectClose(actual[name], expected[name], 1e-10, 1e-3, name);
  };

  it("has the same statistics", () => {
    expectAll(result.statistics, { median: peer.median, skew: peer.skew });
    expectAll(result.statistics.logarithms, peer.logarithms);
    expectAll(result.statistics.lMoments, peer.lMoments);
    expect(result.frequencyTable.map(({ count }) => count)).toEqual(peer.counts);
  });

  it("has the same correlogram and trend", () => {
    expect(result.correlogram).toHaveLength(peer.correlations.length);
    expectAll(
      result.correlogram.map(({ correlation }) => correlation),
      peer.correlations,
    );
    expectAll(result.trend, peer.trend);
    const { statistic, details } = testOf(result, "mann-kendall");
    expectClose(details.tau, peer.tau, 1e-12);
    expectClose(statistic, peer.uncorrectedZ * (1 - 1 / Math.abs(details.score)), 1e-9);
  });

  it("has the same tests for a shift", () => {
    const { statistic, details } = testOf(result, "pettitt");
    expect({ statistic, after: details.after }).toEqual(peer.pettitt);
    for (const [code, [t, pValue]] of Object.entries(peer.splits)) {
      expectAll(testOf(result, code), { statistic: code === "student" ? t : Math.abs(t), pValue });
    }
  });
});

describe("Campos Aranda (2001)", () => {
  // The public copies of these records differ from his in a last digit here and there.
  const expectRow = (path, [n, mean, sd, cv, skew, kurtosis, logSkew]) => {
    const { statistics } = check(readValues(path));
    expect(statistics.n).toBe(n);
    for (const [name, value] of Object.entries({ mean, sd, cv, skew, kurtosis })) {
      expectClose(statistics[name], value, 2e-3, 0, name);
    }
    expectClose(statistics.logarithms.skew, logSkew, 3e-3, 1);
  };

  it("Cuadro 1, record 20", () => {
    expectRow(fixture("tennessee.csv"), [57, 208.6, 58.2, 0.279, 0.338, 3.07, -0.440041]);
  });

  it.skipIf(!hasShared).each([
    ["02-nackawic", [21, 55.8, 23.0, 0.413, 0.904, 3.536, 0.193725]],
    ["08-nidd", [35, 136.7, 60.7, 0.444, 1.042, 3.751, 0.339759]],
    ["10-floyd", [39, 191.7, 331.2, 1.727, 4.742, 28.309, 0.356627]],
    ["12-guadalupe", [44, 801.0, 851.2, 1.063, 3.149, 16.878, -0.067219]],
    ["14-saskatchewan", [47, 50.0, 31.0, 0.62, 2.374, 10.391, 0.748404]],
    ["23-st-marys", [59, 409.6, 147.9, 0.361, 1.417, 6.254, 0.235011]],
    ["26-harricana", [69, 191.3, 48.0, 0.251, 0.861, 4.417, -0.040619]],
  ])("Cuadro 1, record %s", (name, row) => expectRow(join(SHARED, `outside/campos/${name}.csv`), row));

  it.skipIf(!hasShared).each(["02-nackawic", "10-floyd", "12-guadalupe", "23-st-marys", "26-harricana"])(
    "finds no persistence or cycle in record %s, as he does",
    (name) => {
      const result = check(readValues(join(SHARED, `outside/campos/${name}.csv`)));
      expect(testOf(result, "lag-1").verdict).toBe("pass");
      expect(["pass", "inconclusive"]).toContain(testOf(result, "spectrum").verdict);
    },
  );

  it("has the limits of his equations 2.2 and 2.3", () => {
    const { lower, upper } = testOf(check(noise(31, 1)), "lag-1");
    expectClose(lower, (-1 - 1.96 * Math.sqrt(29)) / 30, 1e-4);
    expectClose(upper, (-1 + 1.96 * Math.sqrt(29)) / 30, 1e-4);
  });

  it("smooths the spectrum by his equations 2.4 to 2.7", () => {
    // With r1 alone, the raw density 1 + 2 r1 cos(πj/m) keeps its form, and r1 shrinks by (1 + cos(π/m))/2.
    const lags = [0.2, 0, 0, 0, 0, 0].map((correlation, i) => ({ lag: i + 1, pairs: 23 - i, correlation, upper: 0.4 }));
    const { points } = spectralAnalysis(lags, 24).spectrum;
    expect(points.map(({ period }) => period)).toEqual([null, 12, 6, 4, 3, 2.4, 2]);
    points.forEach(({ density, noise }, j) => {
      expectClose(density, 1 + 0.2 * (1 + Math.cos(Math.PI / 6)) * Math.cos((Math.PI * j) / 6), 1e-14);
      expectClose(noise, 1, 1e-14);
    });
  });
});

describe("a planted fault is found", () => {
  const planted = (change) => check(dated(noise(80, 2).map((z, i) => 20 + z + change(i))));

  it("a trend", () => {
    const { conclusion, trend, series } = planted((i) => -0.05 * i);
    expect(conclusion).toMatchObject({ code: "not-random", failed: expect.arrayContaining(["mann-kendall"]) });
    expect(trend.lower < -0.05 && trend.upper > -0.05).toBe(true);
    expectClose(series[40].trend, 18, 0.02);
  });

  it("a step", () => {
    const result = planted((i) => (i < 40 ? 0 : 6));
    expect(testOf(result, "pettitt")).toMatchObject({ verdict: "fail", details: { after: 1989 } });
    expect(result.conclusion.failed).toEqual(expect.arrayContaining(["helmert", "student", "cramer-60", "cramer-30"]));
    expect(testOf(result, "student").message).toBe("The mean is higher after 1989.");
  });

  it("a cycle", () => {
    const result = planted((i) => 2 * Math.sin((2 * Math.PI * i) / 4));
    expect(testOf(result, "spectrum")).toMatchObject({ verdict: "fail", details: { period: 4 } });
    expect(testOf(result, "correlogram").verdict).toBe("fail");
  });

  it("persistence, which is then not taken for a cycle", () => {
    let level = 0;
    const result = check(noise(200, 3).map((z) => (level = 0.6 * level + z)));
    expect(testOf(result, "lag-1").verdict).toBe("fail");
    expect(result.spectrum.noise).toBe("red");
    expect(testOf(result, "spectrum").verdict).not.toBe("fail");
  });

  it.each([
    ["high", 30],
    ["low", -15],
  ])("a %s outlier", (side, change) => {
    const result = planted((i) => (i === 7 ? change : 0));
    expect(testOf(result, `${side}-outliers`)).toMatchObject({ verdict: "fail", details: { count: 1 } });
    expect(result.series.filter(({ outlier }) => outlier)).toMatchObject([{ year: 1957, outlier: side }]);
  });
});

it("has the Grubbs–Beck values of Bulletin 17B's table, and no step where the table ends", () => {
  for (const [n, value] of [
    [50, 2.768],
    [70, 2.893],
    [100, 3.017],
  ])
    expectClose(grubbsBeckCritical(n), value, 1e-3, 1);
  expectClose(grubbsBeckCritical(150), grubbsBeckCritical(149), 5e-3);
});

describe("Helmert's test", () => {
  const values = [9, 8, 9, 1, 2, 1, 2, 8, 9, 1, 2, 8];

  it("has the p-value of the Wald–Wolfowitz runs test", () => {
    const { statistic, upper, pValue, details } = testOf(check(values), "helmert");
    expect([statistic, upper, details]).toEqual([3, Math.sqrt(11), { sequences: 7, changes: 4 }]);
    // Five runs, where six values on each side give a mean of 7 and a variance of 30/11.
    expectClose(pValue, 2 * normalCdf(-1.5 / Math.sqrt(30 / 11)), 1e-12);
  });

  it("pairs no years across a gap", () => {
    const result = check(dated(values, [1, 2, 3, 7, 8, 9, 10, 11, 12, 14, 15, 16]));
    expect(result.gaps).toEqual([
      { from: 4, to: 6 },
      { from: 13, to: 13 },
    ]);
    expect(testOf(result, "helmert").details).toEqual({ sequences: 7, changes: 2 });
    expect(result.correlogram[0].pairs).toBe(9);
  });
});

describe("what cannot be tested is skipped, with the reason", () => {
  const reasons = (data) => Object.fromEntries(check(data).tests.map(({ code, reason }) => [code, reason]));

  it("a sorted record", () => {
    const result = check(readValues(fixture("tennessee.csv")));
    expect(result).toMatchObject({ sortedBySize: "descending", trend: null, correlogram: null, spectrum: null });
    expect(result.tests.filter(({ reason }) => reason === "sorted-by-size")).toHaveLength(9);
    expect(result.conclusion.code).toBe("untested");
    expect(result.warnings).toMatchObject([{ code: "sorted-by-size" }]);
  });

  it("a short one, alternate years, negative values and a lone flow", () => {
    expect(new Set(Object.values(reasons([3, 1, 2])))).toEqual(new Set(["too-short"]));
    const values = noise(20, 4);
    expect(
      reasons(
        dated(
          values,
          values.map((_, i) => 2 * i),
        ),
      ),
    ).toMatchObject({
      "lag-1": "too-many-gaps",
      spectrum: "too-many-gaps",
      helmert: "too-many-gaps",
      "mann-kendall": null,
      "low-outliers": "negative-values",
    });
    expect(reasons([...Array(19).fill(0), 5])["lag-1"]).toBe("no-variation");
  });
});

it("ranks minima from the smallest", () => {
  expect(check(dated([5, 2, 9]), { extreme: "min" }).ranked[0]).toEqual({
    rank: 1,
    year: 1951,
    value: 2,
    probability: 0.25,
    returnPeriod: 4,
  });
  expect(check([5, 2, 9], { plottingPosition: "hazen" }).ranked[0]).toMatchObject({ value: 9, returnPeriod: 6 });
});

it.each([1e-100, 1e-6, 1e6, 1e100])("gives the same tests for data multiplied by %s", (factor) => {
  const { values, years } = peers.zopilote;
  const scaled = check(
    dated(
      values.map((value) => value * factor),
      years,
    ),
  );
  check(dated(values, years)).tests.forEach(({ code, statistic }, i) => {
    expectClose(scaled.tests[i].statistic, statistic, 1e-9, 0, code);
  });
});

it("gives finite figures for awkward records", () => {
  const random = createRandom(5);
  for (let trial = 0; trial < 600; trial++) {
    const levels = [2, 3, 50][trial % 3];
    const values = Array.from(
      { length: 3 + (trial % 37) },
      () => 0.1 * Math.floor(levels * random() ** (1 + (trial % 5))),
    );
    if (new Set(values).size === 1) continue;
    let year = 1900;
    const years = values.map(() => (year += random() < trial / 900 ? 2 : 1));
    JSON.stringify(check(dated(values, years)), (name, value) => {
      if (typeof value === "number" && !Number.isFinite(value)) expect.fail(`${name} is ${value} for ${values}`);
      return value;
    });
  }
});

it.each([
  [[1, 2], {}, "too-few-values"],
  [[4, 4, 4, 4], {}, "equal-values"],
  [[1, 2, Number.NaN], {}, "not-a-number"],
  [dated([1, 3, 2], [1990, 1992, 1991]), {}, "years-out-of-order"],
  [[1, 3, 2], { classes: 1 }, "invalid-option"],
  [[1, 3, 2], { clases: 4 }, "invalid-option"],
])("refuses %j with %j", (data, options, code) => {
  expect(() => check(data, options)).toThrow(expect.objectContaining({ code }));
});

it("names the command trend when, and only when, Mann-Kendall fails", () => {
  const level = Array.from({ length: 40 }, (_, i) => 100 + ((i * 37) % 41));
  expect(check(level).conclusion.message).not.toContain("trend()");
  expect(check(level.map((value, i) => value + 2 * i)).conclusion.message).toContain("trend()");
});
