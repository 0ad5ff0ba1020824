import { describe, it } from "vitest";
import { FAMILIES } from "../../src/distributions/registry.js";
import cases from "../reference/distributions.json";
import { expectClose } from "../support.js";

describe.each(cases)("$family $parameters against SciPy", (expected) => {
  const family = FAMILIES.find(({ name }) => name === expected.family);
  const theta = family.fromParameters(expected.parameters);
  const [location, scale, shape] = theta;

  it("has the same quantiles in both tails", () => {
    const distribution = family.distribution(theta);
    expected.tails.forEach((p, i) => {
      expectClose(distribution.quantile(p), expected.lower[i], 1e-10, 1, `lower ${p}`);
      // SciPy's log-logistic inverts 1 − q, which has four digits left at q = 1e-12.
      if (family.name !== "glo" || p > 1e-6) expectClose(distribution.upperQuantile(p), expected.upper[i], 1e-10, 1);
    });
  });

  it("has the same moments, L-moments and partial mean", () => {
    const moments = family.form.moments(shape);
    expectClose(location + scale * moments.centre, expected.mean, 1e-11, 1, "mean");
    expectClose(scale * moments.spread, expected.sd, 1e-10, 0, "sd");
    expectClose(moments.asymmetry, expected.skew, 1e-8, 1, "skew");
    const lMoments = family.form.lMoments(shape);
    expectClose(scale * lMoments.spread, expected.l2, 1e-10, 0, "l2");
    expectClose(lMoments.asymmetry, expected.t3, 1e-10, 1, "t3");
    expectClose(location / 3 + scale * family.form.partialMean(1 / 3, shape), expected.lowestThird, 1e-10, 1);
  });
});
