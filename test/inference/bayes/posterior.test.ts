import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { gev } from "../../../src/distributions/gev.js";
import { gpd } from "../../../src/distributions/gpd.js";
import { marginalLikelihood, posteriorOf } from "../../../src/inference/bayes/posterior.js";
import { annualPeaks, credibleBand } from "../../../src/inference/bayes/yearly.js";
import { exactly } from "../../../src/inference/engine/observations.js";
import { expectClose, ROOT, readJson } from "../../support.js";

const { records, posteriors } = readJson(join(ROOT, "test/reference/bayes.json"));
const usual = { mean: -0.1, sd: 0.2 };

describe("the posterior", () => {
  it("of peaks over a threshold allows for the error of their rate, as SciPy's does", () => {
    const observations = records.peaks.map((peak) => exactly(peak));
    const posterior = posteriorOf({ family: gpd, observations, origin: 100 }, usual);
    const yearly = annualPeaks(posterior, 100, { peaks: 15, years: 6, recurrence: false });
    const { band } = credibleBand(yearly, 0.95);
    for (const { returnPeriod, lower, upper, predictive } of posteriors.peaks.quantiles) {
      expectClose(band(1 - 1 / returnPeriod, -1), lower, 5e-3);
      expectClose(band(1 - 1 / returnPeriod, 1), upper, 5e-3);
      expectClose(yearly.predictive.upperQuantile(1 / returnPeriod), predictive, 3e-3);
    }
  });

  it("of the shape is its marginal likelihood times its prior", () => {
    const logLikelihood = marginalLikelihood({ family: gev, observations: records.floods.map((x) => exactly(x)) });
    const shapes = Array.from({ length: 20 }, (_, i) => -0.95 + 0.1 * i);
    const weights = shapes.map((k) => Math.exp(logLikelihood(k) - 0.5 * ((k - usual.mean) / usual.sd) ** 2));
    const mean = weights.reduce((sum, w, i) => sum + w * shapes[i], 0) / weights.reduce((sum, w) => sum + w);
    expectClose(mean, posteriors.gev.shape.mean, 1e-3, 1);
  });

  it("is refused where it is improper", () => {
    // With six of eight values tied at the bottom, the integral over small scales diverges for k < −0.4.
    const observations = [1, 1, 1, 1, 1, 1, 2, 5].map((x) => exactly(x));
    expect(() => posteriorOf({ family: gev, observations }, "flat")).toThrow(/did not converge/);
  });
});
