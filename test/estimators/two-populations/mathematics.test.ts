import { describe, expect, test } from "vitest";
import { gumbel2 } from "../../../src/distributions/gumbel2.js";
import { tcev } from "../../../src/distributions/tcev.js";
import { levelBelow } from "../../../src/distributions/two-populations.js";
import { twoPopulationLikelihood } from "../../../src/estimators/two-populations/likelihood.js";
import { squaresOf } from "../../../src/estimators/two-populations/squares.js";
import { numericGradient } from "../../../src/numeric/differences.js";
import { createRandom } from "../../../src/numeric/random.js";
import { expectClose } from "../../support.js";

const gumbelCdf = (x, location, scale) => Math.exp(-Math.exp((location - x) / scale));
const DEFINITIONS = {
  gumbel2: (x, [u1, a1, u2, a2, p]) => p * gumbelCdf(x, u1, a1) + (1 - p) * gumbelCdf(x, u2, a2),
  tcev: (x, [u1, a1, u2, a2]) => gumbelCdf(x, u1, a1) * gumbelCdf(x, u2, a2),
};

describe.each([gumbel2, tcev])("$name", (family) => {
  const size = family.parameterNames.length;
  const random = createRandom(9);
  // From coincident to far apart, and outside the constraints too: a simulation may ask for any of these.
  const thetas = Array.from({ length: 300 }, () =>
    [random(), 1, 300 * (random() - 0.2) ** 5, 30 ** (1.5 * random() - 0.5), 0.01 + 0.98 * random()].slice(0, size),
  );

  test("has the CDF of its definition, and a density that is its slope", () => {
    for (const theta of thetas) {
      const { quantile, cdf, survival, logDensity } = family.distribution(theta);
      const x = quantile(0.02 + 0.96 * random());
      expectClose(cdf(x), DEFINITIONS[family.name](x, theta), 1e-12);
      expectClose(survival(x), 1 - cdf(x), 1e-12);
      expectClose(Math.exp(logDensity(x)), (cdf(x + 1e-5) - cdf(x - 1e-5)) / 2e-5, 1e-5, 1e-3);
    }
  });

  test("inverts its CDF far into both tails", () => {
    for (const theta of thetas) {
      const { quantile, upperQuantile, cdf, survival } = family.distribution(theta);
      for (const p of [1e-100, 1e-12, 1e-3, 0.3, 0.5, 0.9, theta[4] ?? 0.7, 1 - (theta[4] ?? 0.8)]) {
        expectClose(cdf(quantile(p)), p, 1e-9, 0, `${theta} at ${p}`);
        expectClose(survival(upperQuantile(p)), p, 1e-9, 0, `${theta} above ${p}`);
      }
      expect([quantile(0), quantile(1), upperQuantile(0)]).toEqual([-Infinity, Infinity, Infinity]);
    }
  });

  test("holds one Gumbel on its edge", () => {
    const { cdf } = family.distribution(family.thetaAt(family.single(10, 3, family.box(40))));
    for (const x of [5, 10, 30]) expectClose(cdf(x), gumbelCdf(x, 10, 3), 1e-12);
  });

  const point = [0.1, -1.5, family.mixture ? 0.6 : -1.2, 0.9, 1.1].slice(0, size);
  const fitted = family.distribution(family.thetaAt(point));
  const z = Float64Array.from({ length: 30 }, () => 1.2 * fitted.quantile(random())).sort();
  const positions = Array.from(z, (_, i) => (i + 1) / 31);

  test.each([
    ["likelihood", twoPopulationLikelihood(family, z), (i) => fitted.logDensity(z[i])],
    [
      "sum of squares",
      squaresOf(family, z, positions.map(levelBelow), 2),
      (i) => -((z[i] - fitted.quantile(positions[i])) ** 2),
    ],
  ])("the %s has the derivatives that differences give", (_name, objective, term) => {
    const evaluate = (at) => {
      const [gradient, hessian] = [[], []];
      return { value: objective(at, gradient, hessian), gradient, hessian };
    };
    const slopes = (f) =>
      numericGradient(
        (at) => f(evaluate(at)),
        point,
        point.map(() => 1e-5),
      );
    const { value, gradient, hessian } = evaluate(point);
    expectClose(
      value,
      z.reduce((sum, _, i) => sum + term(i), 0),
      1e-11,
    );
    for (const [i, slope] of slopes((near) => near.value).entries()) {
      expectClose(gradient[i], slope, 1e-6, 1);
      for (const [j, bend] of slopes((near) => near.gradient[i]).entries())
        expectClose(hessian[i * size + j], bend, 1e-6, 1);
    }
  });

  test("the likelihood does not rise as a scale shrinks to nothing", () => {
    const likelihood = twoPopulationLikelihood(family, z);
    for (const location of [z[0], z[15], z[29] + 1]) {
      const collapsed = [location, -400, 0, Math.log(20), 0].slice(0, size);
      expect(likelihood(collapsed, [], []) > -1e6).toBe(false);
    }
  });
});
