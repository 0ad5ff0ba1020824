import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { senSlope } from "../../src/diagnostics/sen-slope.js";
import { kendallTau, mannKendall, orderOfSize, trendWarning } from "../../src/diagnostics/trend.js";
import { createRandom } from "../../src/numeric/random.js";
import { recordOf } from "../../src/records/summary.js";
import { expectClose, fixture, readValues } from "../support.js";

const overPairs = (n, term) => {
  let sum = 0;
  for (let j = 0; j < n; j++) for (let i = 0; i < j; i++) sum += term(i, j);
  return sum;
};

describe("Kendall's tau", () => {
  it("equals its definition, with ties in either series", () => {
    const pairs = fc.array(fc.tuple(fc.nat(12), fc.nat(12)), { minLength: 2, maxLength: 300, size: "max" });
    const property = fc.property(pairs, (rows) => {
      const [x, y] = [0, 1].map((side) => rows.map((row) => row[side]));
      const product = (a, b) => overPairs(rows.length, (i, j) => Math.sign(a[j] - a[i]) * Math.sign(b[j] - b[i]));
      fc.pre(product(x, x) * product(y, y) > 0);
      expectClose(kendallTau(x, y), product(x, y) / Math.sqrt(product(x, x) * product(y, y)), 1e-14, 1);
      expect(mannKendall(y).score).toBe(overPairs(y.length, (i, j) => Math.sign(y[j] - y[i])));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("takes ties out of the variance of the score", () => {
    // (10·9·25 − 2·(2·1·9))/18
    const { score, variance, z } = mannKendall([1, 3, 2, 2, 5, 4, 7, 7, 6, 9]);
    expect([score, variance]).toEqual([33, 123]);
    expectClose(z, 32 / Math.sqrt(123), 1e-15);
    expect(mannKendall([4, 4, 4])).toMatchObject({ score: 0, z: 0, pValue: 1 });
  });
});

describe("Sen's slope of a long record", () => {
  it.each([
    ["rising", (u, i) => u + i / 4000],
    ["falling, with a heavy tail", (u, i) => 1 / u - i / 4000],
    ["mostly tied", (u) => Math.round(3 * u)],
  ])("equals that from the list of all slopes: %s", (_, draw) => {
    const random = createRandom(3);
    const times = Array.from({ length: 1200 }, (_, i) => 1000 + i + Math.floor(i / 7));
    const values = times.map((_, i) => draw(random(), i));
    const slopes = [];
    overPairs(1200, (i, j) => slopes.push((values[j] - values[i]) / (times[j] - times[i])));
    const sorted = Float64Array.from(slopes).sort();
    const { variance } = mannKendall(values);
    const line = senSlope({ times, values }, variance);
    const half = sorted.length / 2;
    expectClose(line.slope, (sorted[half - 1] + sorted[half]) / 2, 1e-9);
    expectClose(line.upper, sorted[Math.round(half + 0.979982 * Math.sqrt(variance))], 1e-9);
  });
});

describe("the warning that goes with a fit", () => {
  const rising = Array.from({ length: 30 }, (_, i) => 100 + 3 * i + 25 * Math.sin(5 * i));

  it("names the direction of a clear trend", () => {
    expect(trendWarning(recordOf(rising).observations)).toEqual({
      code: "trend",
      message: expect.stringContaining("rise"),
    });
    expect(trendWarning(recordOf(rising.toReversed()).observations).message).toContain("fall");
  });

  it("is absent without a trend, and for a short or sorted record", () => {
    for (const values of [
      readValues(fixture("zopilote.csv")),
      readValues(fixture("tennessee.csv")),
      rising.slice(0, 9),
    ]) {
      expect(trendWarning(recordOf(values).observations)).toBeNull();
    }
  });

  it("is given when dated values rise every year", () => {
    const record = recordOf(rising.toSorted((a, b) => a - b));
    const observations = record.observations.map((row, i) => ({ ...row, year: 1980 + i }));
    expect(trendWarning(observations).code).toBe("trend");
  });
});

it("does not take a run of zeros and one flow for a sorted list", () => {
  expect(orderOfSize([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3])).toBeNull();
  expect(orderOfSize([0, 0, 1, 2, 2, 3, 5, 5, 8, 9])).toBe("ascending");
});
