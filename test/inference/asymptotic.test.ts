import { describe, expect, it } from "vitest";
import { distributionOf, modelOf } from "../../src/distributions/model.js";
import { findFamily } from "../../src/distributions/registry.js";
import { fit } from "../../src/index.js";
import { expectClose, fixture, readValues } from "../support.js";

const values = readValues(fixture("tennessee.csv"));
const n = values.length;
const Z = 1.959963984540054;
const asymptotic = (distribution, method, data = values, more = {}) =>
  fit(data, { distribution, method, ci: "asymptotic", returnPeriods: [2, 100], ...more });

describe("asymptotic errors", () => {
  it.each([
    ["moments", 1.168, 0.192, 1.1],
    ["mle", 1.1087, 0.514, 0.6079],
    ["pome", 1.115, 0.546, 0.645],
    // Hosking (1990): 1.1128, 0.4574 and 0.8046 in large samples.
    ["lmoments", 1.1128, 0.4574, 0.8046],
  ])("of Gumbel by %s follow the classical formula", (method, a, b, c) => {
    const { parameters, quantiles } = asymptotic("gumbel", method);
    for (const { probability, value, lower, upper, standardError } of quantiles) {
      const y = -Math.log(-Math.log(probability));
      expectClose(standardError, parameters.scale * Math.sqrt((a + b * y + c * y * y) / n), 1e-3);
      expectClose(lower, value - Z * standardError, 1e-12);
      expectClose(upper, value + Z * standardError, 1e-12);
    }
  });

  it("of the GEV by maximum likelihood are those of R's evd::fgev", () => {
    const { location, scale, shape } = asymptotic("gev", "mle").parameterStandardErrors;
    expectClose(location, 7.92336476, 1e-4);
    expectClose(scale, 5.577927067, 1e-4);
    expectClose(shape, 0.088350236, 1e-4);
  });

  it("of Pearson III by moments follow Kite's formula", () => {
    const { parameters, quantiles } = asymptotic("pearson3", "moments");
    const { sd, skew: g } = parameters;
    for (const { probability, standardError } of quantiles) {
      const factor = (skew) => findFamily("pearson3").form.at(skew).quantile(probability);
      const K = factor(g);
      const slope = (factor(g + 1e-4) - factor(g - 1e-4)) / 2e-4;
      const variance =
        1 +
        K * g +
        (K * K * (0.75 * g * g + 1)) / 2 +
        3 * K * slope * (g + g ** 3 / 4) +
        3 * slope ** 2 * (2 + 3 * g * g + (5 * g ** 4) / 8);
      expectClose(standardError, sd * Math.sqrt(variance / n), 1e-3);
    }
  });

  it.each([
    ["gev", "sextiles", { location: 100, scale: 30, shape: -0.1 }],
    ["gev", "pome", { location: 100, scale: 30, shape: 0.1 }],
    ["gamma", "lmoments", { shape: 3, scale: 10 }],
    ["lognormal3", "pome", { location: 10, meanlog: 3, sdlog: 0.4 }],
    ["logpearson3", "pome", { meanlog10: 2, sdlog10: 0.2, skewlog10: -0.5 }],
    ["gpd", "mle", { location: 10, scale: 30, shape: -0.1 }],
  ])("of %s by %s match the scatter of simulated long records", (distribution, method, parameters) => {
    const { quantile } = distributionOf(modelOf(findFamily(distribution), parameters));
    const long = Array.from({ length: 300 }, (_, i) => quantile((i + 0.5) / 300));
    const formula = asymptotic(distribution, method, long);
    const simulated = asymptotic(distribution, method, long, { ci: "bootstrap", replicates: 300 });
    expect(formula.confidence.standardErrors).toBe("asymptotic");
    // 300 refits give a standard deviation to about 4%.
    expectClose(formula.quantiles[1].standardError, simulated.quantiles[1].standardError, 0.14);
  });

  it("come from the bootstrap, and say so, where no formula holds", () => {
    const result = asymptotic("gumbel", "lsq");
    expect(result.confidence).toMatchObject({ method: "asymptotic", standardErrors: "bootstrap", replicates: 1000 });
    expect(result.warnings.map(({ code }) => code)).toContain("bootstrap-standard-errors");
    const heavy = asymptotic("gev", "moments", [...values, 2000], { replicates: 50 });
    expect(heavy.confidence.standardErrors).toBe("bootstrap");
  });
});
