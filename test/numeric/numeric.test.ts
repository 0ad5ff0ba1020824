import fc from "fast-check";
import { expect, it } from "vitest";
import { evenGrid } from "../../src/numeric/grid.js";
import { leastAbsoluteLine } from "../../src/numeric/line-fit.js";
import { minimiseOnGrid } from "../../src/numeric/minimise.js";
import { percentile, sortedCopy } from "../../src/numeric/order.js";
import { createRandom, randomBeta } from "../../src/numeric/random.js";
import { findRoot } from "../../src/numeric/roots.js";
import { sampleMoments } from "../../src/sample/moments.js";
import { expectClose } from "../support.js";

const SEEDED = { seed: 3, numRuns: 300 };
const numbers = (minLength, maxLength) =>
  fc.oneof(
    fc.array(fc.double({ noNaN: true }), { minLength, maxLength, size: "max" }),
    fc.array(fc.integer({ min: -20, max: 20 }), { minLength, maxLength, size: "max" }),
  );

it("gives a percentile of a few values as the first work of a process", () => {
  expect(percentile(Float64Array.of(3, 1, 2), 0.5)).toBe(2);
});

it("finds a root to full precision, and says when there is none", () => {
  expectClose(
    findRoot((x) => x ** 3 - 2, 0, 5),
    Math.cbrt(2),
    1e-15,
  );
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeNaN();
});

it("finds the deeper of two minima, even when the grid favours the other", () => {
  const f = (x) => Math.min((x - 1) ** 2, 4 * (x - 3.4) ** 2 - 0.1);
  expectClose(minimiseOnGrid(f, evenGrid(0, 5, 6)).x, 3.4, 1e-7);
});

it("sorts any numbers", () => {
  const property = fc.property(numbers(0, 300), (values) => {
    expect([...sortedCopy(values)].map((x) => x + 0)).toEqual(
      values.toSorted((a, b) => (a < b ? -1 : +(a > b))).map((x) => x + 0),
    );
  });
  fc.assert(property, SEEDED);
});

it("gives the percentile of rank p (count + 1)", () => {
  const property = fc.property(numbers(1, 3000), fc.nat(), (values, pick) => {
    const bounded = Float64Array.from(values, (x) => Math.atan(x));
    const rank = [pick % values.length, pick % Math.ceil(values.length / 30)][pick % 2];
    const expected = bounded.slice().sort();
    for (const at of [rank, values.length - 1 - rank]) {
      expectClose(percentile(bounded.slice(), (at + 1) / (values.length + 1)), expected[at], 1e-9, 1);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
  expect(percentile(Float64Array.of(30, 10, 20), 0.375)).toBe(15);
});

it("fits the line of least absolute deviations: none through two points does better", () => {
  for (let trial = 0; trial < 1000; trial++) {
    const random = createRandom(5, trial);
    const x = Float64Array.from({ length: 12 }, random);
    const y = x.map((value) => Math.round(10 * (value + random())));
    const through = (i, j) =>
      y.reduce((sum, v, k) => sum + Math.abs(v - y[i] - ((y[j] - y[i]) * (x[k] - x[i])) / (x[j] - x[i])), 0);
    const best = Math.min(...[...x.keys()].flatMap((i) => Array.from({ length: i }, (_, j) => through(i, j))));
    expectClose(leastAbsoluteLine(x, y, false).loss, best, 1e-12);
  }
});

it("draws beta variates with the right mean and deviation", () => {
  const random = createRandom(1);
  const { centre, spread } = sampleMoments(Array.from({ length: 20000 }, () => randomBeta(random, 0.5, 4.5)));
  expectClose(centre, 0.1, 0.03);
  expectClose(spread, Math.sqrt(0.09 / 6), 0.03);
});
