import { expect, it } from "vitest";
import { grouped, toError } from "../../src/render/figures.js";
import { speaker } from "../../src/render/language.js";
import { designFormat } from "../../src/render/quantiles.js";

it.each([
  [212487, 61000, "212000"],
  [6513, 3526, "6510"],
  [20623, 40879, "20600"],
  [1523.468, 0.31, "1523.47"],
  [2242.876, 1.4, "2242.88"],
  [-12.345, 0.8, "-12.35"],
  [0.00312, 0.4, "0.003"],
  [4.2371e-12, 1.1e-12, "4.24e-12"],
  [3.14159e14, 2e12, "3.142e+14"],
  [0, 3, "0"],
])("rounds %d with an error of %d to %s", (value, error, figure) => {
  expect(toError(value - 1e-9 * Math.abs(value), error)).toBe(figure);
});

it("rounds each return period to its own error, and a far limit to its distance", () => {
  const near = { returnPeriod: 2, value: 3045.2, lower: 2994.4, upper: 3110.7, standardError: 27.2 };
  const far = { returnPeriod: 100, value: 212487, lower: 122042, upper: 8157427, standardError: 61234 };
  const figure = designFormat([near, far]);
  expect([near.value, near.lower, near.standardError].map(figure)).toEqual(["3045", "2994", "27"]);
  expect([far.value, far.lower, far.upper].map(figure)).toEqual(["212000", "122000", "8160000"]);
});

it("groups thousands in each language's way, and never decimals", () => {
  const figures = ["6510", "212000", "1523.46875", "-1200000"];
  expect(figures.map((figure) => grouped(speaker("en"), figure))).toEqual([
    "6,510",
    "212,000",
    "1,523.46875",
    "-1,200,000",
  ]);
  expect(figures.map((figure) => grouped(speaker("es"), figure))).toEqual([
    "6510",
    "212\u00a0000",
    "1523.46875",
    "-1\u00a0200\u00a0000",
  ]);
});
