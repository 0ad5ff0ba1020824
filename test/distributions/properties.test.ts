import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasForm, hasFreeShape } from "../../src/distributions/family.js";
import { DensityTerms } from "../../src/distributions/form.js";
import { distributionOf, modelOf } from "../../src/distributions/model.js";
import { FAMILIES } from "../../src/distributions/registry.js";
import { estimate } from "../../src/index.js";
import { integrate } from "../../src/numeric/quadrature.js";
import { expectClose, fixture, readValues } from "../support.js";

const SEEDED = { seed: 7, numRuns: 150 };
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

/** Members of a family: any ordinary shapes, or for two populations their fits of real records. */
function members(family) {
  if (family.name === "kappa") {
    const shapes = fc.tuple(between(-0.5, 0.8), between(-1, 0.9));
    return shapes.map(([shape, h]) => modelOf(family, { location: 1, scale: 0.3, shape, h }));
  }
  if (family.name === "wakeby") {
    const shapes = fc.tuple(between(-0.1, 3), between(0.5, 9), between(-0.3, 0.5));
    return shapes.map(([alpha, beta, delta]) => modelOf(family, { location: 1, alpha, beta, gamma: 0.3, delta }));
  }
  if (!hasForm(family)) {
    const fitOf = (file) => estimate(readValues(fixture(file)), { distribution: family.name }).parameters;
    return fc.constantFrom(
      ...["zopilote.csv", "badiraguato.csv", "canton.csv"].map((file) => modelOf(family, fitOf(file))),
    );
  }
  const { unit } = family.form.shapes;
  const [min, max] = family.shapeRange;
  const shapes = between(Math.max(min, -0.9 * unit) + (family.anchored ? 0.01 : 0), Math.min(max, 0.9 * unit));
  return fc.tuple(between(0.1, 0.5), shapes, fc.boolean()).map(([scale, shape, minima]) => ({
    family,
    theta: [family.anchored ? 0 : 1, scale, shape],
    mirrored: minima && family.mirrorsForMinima,
    zeroProbability: 0,
  }));
}

describe.each(FAMILIES)("$name", (family) => {
  it("has a CDF that inverts its quantile function out to 1e-12 in both tails", () => {
    const property = fc.property(members(family), between(0.3, 12), (model, exponent) => {
      const { quantile, upperQuantile, cdf, survival, logDensity } = distributionOf(model);
      const p = 10 ** -exponent;
      for (const [x, tail] of [
        [quantile(p), cdf],
        [upperQuantile(p), survival],
      ]) {
        // Beside a bound, rounding x alone changes the probability by this much.
        const rounding = 2e-15 * (Math.abs(x) + 2) * Math.exp(logDensity(x));
        expect(Math.abs(tail(x) - p)).toBeLessThanOrEqual(1e-8 * p + rounding);
      }
    });
    fc.assert(property, SEEDED);
  });

  it("has a density that integrates to its CDF", () => {
    const property = fc.property(members(family), between(0.001, 0.9), (model, p) => {
      const { quantile, cdf, survival, logDensity } = distributionOf(model);
      const [from, to] = [quantile(p), quantile(p + 0.09)];
      // In pieces: one rule cannot follow the density across the trough between two populations.
      const step = (to - from) / 8;
      let area = 0;
      for (let i = 0; i < 8; i++)
        area += integrate((x) => Math.exp(logDensity(x)), from + i * step, from + (i + 1) * step);
      expectClose(area, cdf(to) - cdf(from), 1e-7);
      expectClose(cdf(to) + survival(to), 1, 1e-13);
    });
    fc.assert(property, SEEDED);
  });
});

describe.each(FAMILIES.filter((family) => hasForm(family) && hasFreeShape(family)))("the form of $name", (family) => {
  const { form } = family;

  it.skipIf(family.anchored)("is continuous through shape zero", () => {
    const figures = (shape) => [
      ...[1e-6, 0.3, 0.999].map((p) => form.at(shape).quantile(p)),
      form.at(shape).cdf(1.5),
      form.at(shape).logDensity(1.5),
      ...Object.values(form.moments(shape)),
      ...Object.values(form.lMoments(shape)),
      form.partialMean(0.5, shape),
    ];
    const atZero = figures(0);
    for (let exponent = 2; exponent <= 16; exponent++) {
      for (const shape of [10 ** -exponent, -(10 ** -exponent)]) {
        for (const [i, figure] of figures(shape).entries())
          expectClose(figure, atZero[i], 30 * Math.abs(shape) + 1e-12, 1);
      }
    }
  });

  it("has analytic derivatives that match differences of its density", () => {
    const termsAt = (z, shape) => {
      const terms = new DensityTerms();
      form.densityTerms(z, shape, terms);
      const [value, slope, curvature] = form.constantTerms?.(shape) ?? [0, 0, 0];
      return { ...terms, value: terms.value + value, k: terms.k + slope, kk: terms.kk + curvature };
    };
    const property = fc.property(members(family), between(0.05, 0.97), ({ theta: [, , k] }, p) => {
      const z = form.at(k).quantile(p);
      const h = 1e-6 * (family.anchored ? k : 1);
      const slope = (name, dz, dk) => (termsAt(z + dz, k + dk)[name] - termsAt(z - dz, k - dk)[name]) / (2 * h);
      const terms = termsAt(z, k);
      expectClose(terms.value, form.at(k).logDensity(z), 1e-10, 1);
      expectClose(terms.z, slope("value", h, 0), 1e-5, 1);
      expectClose(terms.k, slope("value", 0, h), 1e-5, 1);
      expectClose(terms.zz, slope("z", h, 0), 1e-5, 1);
      expectClose(terms.zk, slope("z", 0, h), 1e-5, 1);
      expectClose(terms.kk, slope("k", 0, h), 1e-5, 1);
    });
    fc.assert(property, SEEDED);
  });
});
