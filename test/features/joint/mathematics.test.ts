import { describe, expect, it } from "vitest";
import { kendallTau } from "../../../src/diagnostics/trend.js";
import { modelOf } from "../../../src/distributions/model.js";
import { jointSettings } from "../../../src/features/joint/joint.js";
import { jointLikelihood } from "../../../src/features/joint/model/likelihood.js";
import { logisticCopula } from "../../../src/features/joint/model/logistic.js";
import { mixedCopula } from "../../../src/features/joint/model/mixed.js";
import { chancesOf, drawColumns } from "../../../src/features/joint/model/model.js";
import { entropyResiduals } from "../../../src/features/joint/model/pome.js";
import { jointSampleOf } from "../../../src/features/joint/model/sample.js";
import { numericGradient } from "../../../src/numeric/differences.js";
import { scaledExponentialIntegral } from "../../../src/numeric/exponential-integral.js";
import { zeroVector } from "../../../src/numeric/floats.js";
import { valueAt } from "../../../src/numeric/newton.js";
import { createRandom } from "../../../src/numeric/random.js";
import { expectClose } from "../../support.js";

const PARAMETERS = {
  gumbel: { location: 10, scale: 2 },
  gev: { location: 10, scale: 2, shape: -0.2 },
  gumbel2: { location1: 9, scale1: 1.5, location2: 14, scale2: 3, p: 0.75 },
  tcev: { location1: 10, scale1: 1.5, location2: 4, scale2: 4 },
};

const CASES = [
  [["gumbel", "gumbel"], "logistic", 2],
  [["gev", "gumbel2"], "logistic", 3.5],
  [["gev", "tcev"], "mixed", 0.8],
  [["gumbel", "gumbel", "gumbel"], "logistic", 1.3],
  [["tcev", "gev", "gumbel2"], "logistic", 2.5],
];

function modelFor(margins, name, dependence) {
  const { plan } = jointSettings({ margins, model: name }, margins.length);
  const models = plan.families.map((family) => modelOf(family, PARAMETERS[family.name]));
  return { plan, model: { margins: models, copula: plan.copula, dependence } };
}

/** The models' definitions, from the marginal CDFs. A station with no value is left out. */
function cdfOf({ margins, copula, dependence }, values) {
  const rates = margins.map(({ family, theta }, j) => -Math.log(family.distribution(theta).cdf(values[j])) || 0);
  if (copula === mixedCopula) return Math.exp(-rates[0] - rates[1] + dependence / (1 / rates[0] + 1 / rates[1]));
  return Math.exp(-(rates.reduce((sum, rate) => sum + rate ** dependence, 0) ** (1 / dependence)));
}

/** The mixed derivative in every value that is present, by Richardson's extrapolation of central differences. */
function densityOf(model, values) {
  const derivative = (at, j, h) => {
    if (j === at.length) return cdfOf(model, at);
    if (Number.isNaN(at[j])) return derivative(at, j + 1, h);
    return (derivative(at.with(j, at[j] + h), j + 1, h) - derivative(at.with(j, at[j] - h), j + 1, h)) / (2 * h);
  };
  return (4 * derivative(values, 0, 0.02) - derivative(values, 0, 0.04)) / 3;
}

const full = (stations, years) => Array.from({ length: stations }, () => new Float64Array(years));

describe.each(CASES)("%s in the %s model", (margins, name, dependence) => {
  const { plan, model } = modelFor(margins, name, dependence);
  // Every subset of the stations has years of its own.
  const pattern = full(margins.length, 28).map((own, j) =>
    own.map((_, year) => (((year % 7) + 1) & (1 << j) ? 0 : NaN)),
  );
  const columns = drawColumns(model, pattern, createRandom(3));
  const sample = jointSampleOf(columns, plan.families, false);
  const { logLikelihood: objective, margins: parts } = jointLikelihood(sample, plan.copula, plan);
  const point = [
    ...parts.flatMap(({ pointOf, sample: { family, centre, width } }, j) =>
      pointOf(family.rescale(model.margins[j].theta, -centre / width, 1 / width)),
    ),
    dependence,
  ];

  it("has the likelihood of the numerical derivatives of its CDF", () => {
    const rows = Array.from(columns[0], (_, year) => columns.map((column) => column[year]));
    const expected = rows.reduce((sum, values) => sum + Math.log(densityOf(model, values)), 0);
    const units = sample.stations.reduce((sum, { z, width }) => sum + z.length * Math.log(width), 0);
    expectClose(valueAt(objective, point) - units, expected, 1e-6);
  });

  it("has the gradient and the Hessian of that likelihood", () => {
    const size = point.length;
    const derivatives = (at) => {
      const both = [zeroVector(size), zeroVector(size * size)];
      objective(at, ...both);
      return both;
    };
    const [gradient, hessian] = derivatives(point);
    const steps = point.map(() => 1e-5);
    const slopes = numericGradient((at) => valueAt(objective, at), point, steps);
    for (let i = 0; i < size; i++) {
      expectClose(gradient[i], slopes[i], 1e-5, 1);
      const curvatures = numericGradient((at) => derivatives(at)[0][i], point, steps);
      for (let k = 0; k < size; k++) expectClose(hessian[i * size + k], curvatures[k], 1e-4, 10);
    }
  });

  it("draws years with the probabilities and the Kendall's τ that it states", () => {
    const years = 20000;
    const drawn = drawColumns(model, full(margins.length, years), createRandom(4));
    const values = [13, 11, 12].slice(0, margins.length);
    const { each, all, any } = chancesOf(model)(values);
    const passed = Array.from(drawn[0], (_, year) => drawn.map((column, j) => column[year] > values[j]));
    const expectShare = (test, p) =>
      expect(Math.abs(passed.filter(test).length / years - p)).toBeLessThan(4 * Math.sqrt((p * (1 - p)) / years));
    expectShare((row) => row.every(Boolean), all);
    expectShare((row) => row.some(Boolean), any);
    for (const [j, p] of each.entries()) expectShare((row) => row[j], p);
    expectClose(any, 1 - cdfOf(model, values), 1e-12);
    expectClose(kendallTau(drawn[0], drawn[1]), plan.copula.kendallTau(dependence), 0.015, 1);
  });
});

describe("joint probabilities far in the tail", () => {
  const at = (dependence) => chancesOf(modelFor(["gumbel", "gumbel"], "logistic", dependence).model)([60, 60]);

  it("multiply at independence", () => expectClose(at(1).all, Math.exp(-50), 1e-9));

  it("reach the tail dependence 2 − 2^(1/m)", () => expectClose(at(2).all / at(2).each[0], 2 - Math.SQRT2, 1e-9));
});

it("gives the limits of dependence of Gumbel's two models", () => {
  expectClose(mixedCopula.correlation(1), 2 / 3, 1e-14);
  expectClose(mixedCopula.kendallTau(1), (4 * Math.PI) / 3 ** 1.5 - 2, 1e-14);
  expect([mixedCopula.correlation(0), mixedCopula.kendallTau(0), logisticCopula.correlation(1)]).toEqual([0, 0, 0]);
});

it("meets the five entropy equations in a long record", () => {
  for (const m of [1, 1.5, 4]) {
    const { model } = modelFor(["gumbel", "gumbel"], "logistic", m);
    const thetas = model.margins.map(({ theta }) => theta);
    const residuals = entropyResiduals(drawColumns(model, full(2, 50000), createRandom(5)), thetas, m);
    for (const residual of Object.values(residuals)) expect(Math.abs(residual)).toBeLessThan(0.02 * m);
  }
});

it("gives e^x E1(x) as scipy.special.exp1 does", () => {
  const table = [
    [0.001, 6.337874070325488],
    [1.5, 0.4482566692915829],
    [2, 0.36132861688822265],
    [2.001, 0.3611900011463173],
    [50, 0.01961510993011487],
  ];
  for (const [x, expected] of table) expectClose(scaledExponentialIntegral(x), expected, 1e-13);
});
