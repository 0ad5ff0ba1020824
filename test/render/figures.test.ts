import { expect, it } from "vitest";
import { grouped, toError } from "../../src/render/figures.js";
import { speaker } from "../../src/render/language.js";
import { parameterFigures } from "../../src/render/parameters.js";
import { ticksOf } from "../../src/render/plots/axis.js";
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

it("keeps the centimetres of a level in a far limit", () => {
  const level = { returnPeriod: 10000, value: 1525.962, lower: 1524.671, upper: 1538.714, standardError: 1.3 };
  expect(designFormat([level])(level.upper)).toBe("1538.71");
});

it("rounds parameters to their errors, or a location to its scale", () => {
  expect(parameterFigures({ location: 44992.3, shape: -0.09127 }, { location: 4021, shape: 0.10639 })).toEqual([
    ["location", "45000", "4000"],
    ["shape", "-0.091", "0.106"],
  ]);
  expect(parameterFigures({ location: 1523.3012, scale: 0.31034 }, null)[0][1]).toBe("1523.30");
});

it("marks thousands on an axis, but not in years", () => {
  const last = (domain, language) => ticksOf({ title: "", domain }, 300, false, speaker(language)).at(-1).label;
  expect([last([0, 3e5], "en"), last([0, 3e5], "es")]).toEqual(["300,000", "300\u00a0000"]);
  expect(last([1950, 2000], "en")).toBe("2000");
});
