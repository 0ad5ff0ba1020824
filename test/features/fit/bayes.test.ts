import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { FAMILIES } from "../../../src/distributions/registry.js";
import { bayes } from "../../../src/estimators/bayes.js";
import { compareCsv } from "../../../src/features/compare/csv.js";
import { compareTable } from "../../../src/features/compare/table.js";
import { compare, estimate, fit, readIntervalTable, simulate } from "../../../src/index.js";
import { speaker } from "../../../src/render/language.js";
import { expectSchema } from "../../schema.js";
import { expectClose, hasShared, ROOT, readJson, readValues, run, SHARED, scratchFile } from "../../support.js";

const { records, mode, posteriors } = readJson(join(ROOT, "test/reference/bayes.json"));
const { floods, lowFlows } = records;
const byBayes = (data, options = {}) => fit(data, { method: "bayes", returnPeriods: [100], ...options });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const refusal = (code) => expect.objectContaining({ code });

describe("a Bayesian fit", () => {
  it.each([
    ["gev", floods, {}],
    ["flat", floods, { shapePrior: "flat" }],
    ["gpd", floods, { distribution: "gpd", shapePrior: { mean: 0.2, sd: 0.3 } }],
    ["pearson3", floods, { distribution: "pearson3", shapePrior: { mean: 1, sd: 0.5 } }],
    ["gamma", floods, { distribution: "gamma" }],
    ["minima", lowFlows.filter(Boolean), { extreme: "min" }],
    ["zeros", lowFlows, { distribution: "gamma", extreme: "min" }],
  ])("has the limits and predictive values of SciPy's importance sampler: %s", (name, values, options) => {
    const { quantiles, shape } = posteriors[name];
    const result = byBayes(values, { ...options, returnPeriods: quantiles.map(({ returnPeriod }) => returnPeriod) });
    for (const [i, expected] of quantiles.entries()) {
      // The error of the quadrature is largest at the rarest event, where it is checked to 1.5%.
      const tolerance = expected.returnPeriod > 100 ? 1.5e-2 : 7e-3;
      for (const field of ["lower", "upper", "predictive"]) {
        expectClose(
          result.quantiles[i][field],
          expected[field],
          tolerance,
          1,
          `${field}, T = ${expected.returnPeriod}`,
        );
      }
    }
    if (options.distribution === "gamma") return expect(result.prior).toBeNull();
    for (const field in shape) expectClose(result.shapePosterior[field], shape[field], 5e-3, 1, field);
  });

  it("has SciPy's mode, in `estimate` too", () => {
    for (const { parameters } of [byBayes(floods), estimate(floods, { method: "bayes" })]) {
      for (const name in mode) expectClose(parameters[name], mode[name], 1e-5, 1, name);
    }
  });

  it("of a normal predicts by Student's t, and has its limits for the median", () => {
    const options = { distribution: "normal", returnPeriods: [2, 100, 10000], confidence: 0.999 };
    const { quantiles, record } = byBayes(floods, options);
    // Points of t with 9 degrees of freedom: 0.99, 0.9999 and 0.9995.
    for (const [i, t] of [0, 2.8214, 6.0101].entries()) {
      expectClose((quantiles[i].predictive - record.mean) / (record.sd * Math.sqrt(1.1)), t, 2e-3, 1);
    }
    expectClose((quantiles[0].upper - record.mean) / (record.sd / Math.sqrt(10)), 4.7809, 5e-3);
  });

  it.each(FAMILIES.filter(bayes.applies).map(({ name }) => name))("follows a change of unit: %s", (distribution) => {
    const [one, other] = [1, 1e6].map(
      (unit) =>
        byBayes(
          floods.map((x) => x * unit),
          { distribution },
        ).quantiles[0],
    );
    for (const field of ["value", "lower", "upper", "predictive"]) expectClose(other[field], one[field] * 1e6, 2e-3);
  });

  it("gives a value the return period at which the curves pass through it", () => {
    const [{ predictive, lower }] = byBayes(floods).quantiles;
    const { rarities } = byBayes(floods, { values: [predictive, lower, 1e9] });
    expectClose(rarities[0].predictive, 100, 5e-3);
    expectClose(rarities[1].upper, 100, 1e-2);
    expect(rarities[2].predictive).toBeNull();
  });

  it("states its prior, which is flat for minima and is carried to other families by the L-skew", () => {
    expect(byBayes(floods).prior).toMatchObject({ type: "normal", mean: -0.1, sd: 0.2, min: -1, max: 1 });
    expect(byBayes(floods, { extreme: "min" }).prior.type).toBe("flat");
    expect(byBayes(floods, { distribution: "lp3" }).prior).toMatchObject({ parameter: "skew", mean: 0, sd: 0.55 });
    // The logistic's k is minus its L-skew, and the GEV's L-skews at −0.3, −0.1 and 0.1 are 0.378, 0.236 and 0.107.
    expect(byBayes(floods, { distribution: "glo" }).prior).toMatchObject({ mean: -0.24, sd: 0.14 });
  });

  it("warns when the record contradicts the prior, or pushes the mode to its cut", () => {
    const heavy = Array.from({ length: 60 }, (_, i) => 100 * (-Math.log((i + 0.5) / 60)) ** -0.5);
    const conflict = byBayes(heavy, { shapePrior: { mean: 0.1, sd: 0.05 } }).warnings.at(-1);
    expect(conflict).toMatchObject({ code: "prior-conflict", message: expect.stringContaining("longer tail") });
    expect(codes(byBayes(heavy, { shapePrior: { mean: -0.4, sd: 0.05 } }))).not.toContain("prior-conflict");
    expect(codes(byBayes(heavy, { distribution: "pearson3" }))).toContain("mode-at-cut");
  });

  it("warns of a predictive value that lies beyond its limits, or below zero", () => {
    const warned = (options) => codes(byBayes(floods, options)).filter((code) => code.includes("predictive"));
    expect(warned({})).toEqual([]);
    expect(warned({ returnPeriods: [1e9] })).toEqual(["predictive-beyond-limits"]);
    // The mean is 2.0 standard deviations above zero. The mode goes 1.66 below it, and Student's t 2.07.
    expect(warned({ distribution: "normal", extreme: "min", returnPeriods: [25] })).toEqual(["negative-predictive"]);
  });

  it.each([
    [{ method: "mle", shapePrior: "flat" }, "invalid-option"],
    [{ shapePrior: { mean: 0, sd: 0 } }, "invalid-option"],
    [{ shapePrior: [0, 1] }, "invalid-option"],
    [{ shapePrior: { mean: 1.5, sd: 1 } }, "prior-not-applicable"],
    [{ distribution: "gumbel", shapePrior: { mean: 0, sd: 1 } }, "prior-not-applicable"],
    [{ distribution: "glo", shapePrior: "beta" }, "prior-not-applicable"],
    [{ distribution: "tcev" }, "method-not-applicable"],
    [{ ci: "bootstrap" }, "limits-not-applicable"],
  ])("refuses %j", (options, code) => {
    expect(() => byBayes(floods, options)).toThrow(refusal(code));
  });

  it("is simulated beside other methods, which get no prior", () => {
    const options = { parameters: [100, 30, -0.1], n: 15, samples: 5, returnPeriods: [100], ci: "none" };
    const result = simulate({ ...options, methods: ["lmoments", "bayes"], shapePrior: { mean: -0.1, sd: 0.1 } });
    expectSchema(result, "simulate.json");
    const [classical, bayesian] = result.methods.map(({ quantiles }) => quantiles[0].exceedance);
    expect(classical.predictive).toBeNull();
    expect(bayesian.predictive.value).toBeLessThan(bayesian.value.value);
  });
});

describe("fit --method bayes", () => {
  const file = () => scratchFile("station.csv", `flow\n${floods.join("\n")}\n`);
  const output = (...flags) => run(["fit", file(), "--method", "bayes", "-T", "100", ...flags]).stdout;

  it("takes a prior with a leading minus, and prints what the library returns", () => {
    const printed = JSON.parse(output("--shape-prior", "-0.2,0.1", "--json"));
    expectSchema(printed, "fit.json");
    expect(printed.quantiles).toEqual(byBayes(floods, { shapePrior: { mean: -0.2, sd: 0.1 } }).quantiles);
  });

  it("shows the prior beside the posterior, and the predictive value in its table, CSV and plot", () => {
    const plot = scratchFile("curve.svg", "");
    const table = output("--lang", "es", "--plot", plot);
    expect(table).toMatch(/A priori +-0\.10 +-0\.49 +0\.29\nA posteriori +-0\.\d\d/);
    expect(table).toMatch(/Valor +Predictivo +Inf/);
    expect(Math.max(...table.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
    expect(readFileSync(plot, "utf8")).toContain("Curva predictiva");
    const [head, row] = output("--format", "csv").split("\n");
    expect(head).toBe("returnPeriod,probability,value,lower,upper,standardError,predictive");
    expect(Number(row.split(",").at(-1))).toBe(byBayes(floods).quantiles[0].predictive);
  });
});

it("says what would narrow default limits that are too wide, whichever return periods are asked for", () => {
  for (const returnPeriods of [[100], [10]]) expect(codes(fit(floods, { returnPeriods }))).toContain("wide-limits");
  expect(codes(fit(floods, { distribution: "gumbel" }))).not.toContain("wide-limits");
});

describe.skipIf(!hasShared)("the reference posteriors", () => {
  it.each(hasShared ? readJson(join(SHARED, "reference/bayes.json")).cases : [])("$id", async (one) => {
    const { data, column, distribution, shapePrior: prior, expected, published } = one;
    const path = join(SHARED, "reference", data);
    const record = column ? readValues(path) : await readIntervalTable(readFileSync(path));
    const shapePrior = prior?.type === "normal" ? { mean: prior.mean, sd: prior.sd } : prior?.type;
    const [wide, narrow] = [0.95, 0.9].map((confidence) => byBayes(record, { distribution, shapePrior, confidence }));
    const [[at95], [at90]] = [wide.quantiles, narrow.quantiles];
    for (const name in expected.mode) expectClose(wide.parameters[name], expected.mode[name], 1e-5, 1, name);
    expectClose(at95.value, expected.q100AtMode, 1e-5);
    expectClose(at95.predictive, expected.q100Predictive, 2e-3);
    const percentiles = { 2.5: at95.lower, 5: at90.lower, 95: at90.upper, 97.5: at95.upper };
    for (const level in percentiles) expectClose(percentiles[level], expected.q100Percentiles[level], 3e-3, 0, level);
    for (const name in expected.shapePosterior)
      expectClose(wide.shapePosterior[name], expected.shapePosterior[name], 2e-3, 1);
    for (const level in published?.q100Percentiles)
      expectClose(percentiles[level], published.q100Percentiles[level], 3e-2);
  });
});

it("is compared only when named, with its prior and predictive values in the table and at the end of the CSV", () => {
  expect(compare(floods, { distributions: ["gev"] }).fits.map(({ method }) => method)).not.toContain("bayes");
  const shapePrior = { mean: -0.2, sd: 0.1 };
  const result = compare(floods, {
    distributions: ["gev"],
    methods: ["lmoments", "bayes"],
    returnPeriods: [100],
    shapePrior,
  });
  const [{ predictive }] = byBayes(floods, { shapePrior }).quantiles;
  expect(compareTable(speaker("en"), result)).toMatch(/gev +-0\.2 ± 0\.1 /);
  expect(compareCsv(result)).toMatch(/,message,predictive100,priorMean,priorSd,posteriorMean,posteriorSd\n/);
  expect(compareCsv(result)).toContain(`,${predictive},-0.2,0.1,`);
});
