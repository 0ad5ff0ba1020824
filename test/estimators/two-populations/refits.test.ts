import { expect, test } from "vitest";
import { gumbel2 } from "../../../src/distributions/gumbel2.js";
import { tcev } from "../../../src/distributions/tcev.js";
import { sampleOf } from "../../../src/estimators/sample.js";
import { boxOf, leastSquares, maximumLikelihood } from "../../../src/estimators/two-populations/search.js";
import { fit } from "../../../src/index.js";
import { quickExp } from "../../../src/numeric/quick-exp.js";
import { createRandom } from "../../../src/numeric/random.js";
import { fixture, readValues } from "../../support.js";

test("the exponential from tables agrees with the engine's", () => {
  const random = createRandom(3);
  let worst = 0;
  for (let i = 0; i < 100_000; i++) {
    const x = 708 * (2 * random() - 1) ** 5;
    worst = Math.max(worst, Math.abs(quickExp(x) / Math.exp(x) - 1) / (2 + Math.abs(x)));
  }
  expect(worst).toBeLessThan(3e-16);
  const edges = [0, -Infinity, -1e300, -750, 709.79, 710, 1e300, Infinity, Number.NaN];
  expect(edges.map(quickExp)).toEqual(edges.map(Math.exp));
});

const CASES = [
  { family: gumbel2, theta: [100, 30, 350, 80, 0.85] },
  { family: tcev, theta: [100, 30, 0, 100] },
].flatMap((truth) => [maximumLikelihood, leastSquares].map((search) => ({ ...truth, search })));

test.each(CASES)(
  "a refit of $family.name by $search.name finds what the full search does",
  ({ family, theta, search }) => {
    const { quantile } = family.distribution(theta);
    let agreed = 0;
    for (let seed = 0; seed < 100; seed++) {
      const random = createRandom(seed);
      const sample = sampleOf(Float64Array.from({ length: 40 }, () => quantile(random())).sort(), family, false, 0);
      const [full, refit] = [false, true].map((resampled) => {
        const settings = { plottingPosition: "weibull", resampled };
        const { point } = search(sample, boxOf(sample, settings), settings);
        return family.distribution(family.thetaAt(point)).quantile(0.99);
      });
      // A thousandth of the record's range.
      if (Math.abs(refit - full) < 1e-3) agreed++;
    }
    expect(agreed).toBeGreaterThanOrEqual(98);
  },
);

test("refits that crawl along the edge where the two populations are one still have a fit", () => {
  const { confidence } = fit(readValues(fixture("tennessee.csv")), { distribution: "tcev", returnPeriods: [100] });
  expect(confidence.failedReplicates).toBe(0);
});
