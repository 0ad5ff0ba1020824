import { describe, expect, it } from "vitest";
import { simulatedPValue } from "../../../src/diagnostics/goodness-of-fit.js";
import { fit } from "../../../src/index.js";
import { createRandom } from "../../../src/numeric/random.js";
import peers from "../../reference/goodness.json";
import { expectSchema } from "../../schema.js";
import { expectClose, fixture, readValues, run } from "../../support.js";

const tennessee = readValues(fixture("tennessee.csv"));
const QUICK = { ci: "none", gof: true, replicates: 100 };
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe.each(peers)("$file, $options.distribution for $options.extreme, against SciPy", (peer) => {
  const values = readValues(fixture(peer.file));
  const result = fit(values, { ...peer.options, ci: "none", replicates: 4000 });
  const { chiSquare } = result.goodnessOfFit;

  it("has the same chi-square table", () => {
    expect(chiSquare.classes.map(({ observed }) => observed)).toEqual(peer.observed);
    expect(chiSquare.degreesOfFreedom).toBe(3);
    expectClose(chiSquare.statistic, peer.chiSquare, 1e-12);
    expectClose(chiSquare.classicalPValue, peer.classicalPValue, 1e-10);
    for (const { from, to, observed } of chiSquare.classes) {
      expect(values.filter((x) => x > 0 && x >= (from ?? x) && x <= (to ?? x))).toHaveLength(observed);
    }
    expectSchema(result, "fit.json");
  });

  it.each(Object.entries(peer.tests))("has the same %s", (name, [statistic, p]) => {
    expectClose(result.goodnessOfFit[name].statistic, statistic, 1e-6);
    // Four standard errors of the difference between two simulations of 4,000.
    expectClose(result.goodnessOfFit[name].pValue, p, 4 * Math.sqrt((p * (1 - p)) / 2000) + 1e-3, 1);
  });
});

it("rejects a true model in about 5% of records", () => {
  const rejected = { chiSquare: 0, kolmogorovSmirnov: 0, andersonDarling: 0, plotCorrelation: 0 };
  for (let i = 0; i < 1000; i++) {
    const random = createRandom(7, i);
    const values = Array.from({ length: 30 }, () => 100 + 300 * ((-Math.log(random())) ** -0.1 - 1));
    const { goodnessOfFit } = fit(values, { ...QUICK, replicates: 40, seed: 100 + i });
    for (const name in rejected) if (goodnessOfFit[name].pValue < 0.05) rejected[name]++;
  }
  for (const name in rejected) expectClose(rejected[name] / 1000, 0.05, 0.02, 1, name);
});

it("counts the record itself, and half of any ties, in a p-value", () => {
  expect(simulatedPValue(5, [1, 2, 3])).toBe(1 / 4);
  expect(simulatedPValue(2, [1, 2, 3])).toBe(2.5 / 4);
});

it("is absent unless asked for, and changes nothing else", () => {
  const plain = fit(tennessee, { replicates: 100 });
  expect(plain.goodnessOfFit).toBeNull();
  expect({ ...fit(tennessee, { gof: true, replicates: 100 }), goodnessOfFit: null }).toEqual(plain);
});

it("keeps five expected values in every class, and says when that costs classes or the test", () => {
  const many = fit(tennessee, { ...QUICK, classes: 20 });
  expect(many.goodnessOfFit.chiSquare.classes).toHaveLength(11);
  expect(codes(many)).toContain("fewer-classes");
  for (const result of [fit(tennessee.slice(0, 24), QUICK), fit(tennessee, { ...QUICK, classes: 4 })]) {
    expect(result.goodnessOfFit.chiSquare).toBeNull();
    expect(codes(result)).toContain("no-chi-square");
  }
});

it("has no Anderson–Darling statistic, but a p-value, for a value beyond the fitted range", () => {
  const result = fit(tennessee, { ...QUICK, distribution: "exponential" });
  expect(codes(result)).toContain("outside-support");
  expect(result.goodnessOfFit.andersonDarling.statistic).toBeNull();
  expect(result.goodnessOfFit.andersonDarling.pValue).toBeLessThan(0.2);
});

it("fit --gof shows the tests in every format", () => {
  const args = ["fit", "fixtures/zopilote.csv", "--dist", "lognormal", "--gof", "--ci", "none"];
  const { goodnessOfFit } = JSON.parse(run([...args, "--json"]).stdout);
  expect(run(args).stdout).toMatch(/Anderson-Darling +1\.\d\d +0\.0\d\d +rejected[\s\S]*Observed +Expected/);
  const [head, row] = run([...args, "--format", "csv"])
    .stdout.split("\n")
    .map((line) => line.split(","));
  expect(Number(row[head.indexOf("andersonDarlingPValue")])).toBe(goodnessOfFit.andersonDarling.pValue);
});
