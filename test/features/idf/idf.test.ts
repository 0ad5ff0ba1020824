import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { jointModel } from "../../../src/features/idf/model/likelihood.js";
import { fit, idf } from "../../../src/index.js";
import { withNumericDerivatives } from "../../../src/numeric/differences.js";
import { valueAt } from "../../../src/numeric/newton.js";
import { expectSchema } from "../../schema.js";
import { expectClose, ROOT, readJson } from "../../support.js";

const scipy = readJson(join(ROOT, "test/reference/idf.json"));
const { maxima, returnPeriods } = scipy;
const mapped = (change) =>
  Object.fromEntries(Object.entries(maxima).map(([heading, values]) => change(heading, values)));
const times = (factor, values) => values.map((value) => value && factor * value);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const refusal = (code) => expect.objectContaining({ code });
const depths = ({ durations }) => durations.flatMap(({ quantiles }) => quantiles.map(({ value }) => value));
const quick = { ci: "none" };

describe("the joint model", () => {
  it("has SciPy's maximum, sandwich errors and equation", () => {
    const result = idf(maxima, { returnPeriods });
    expectSchema(result, "idf.json");
    expectClose(result.logLikelihood, scipy.logLikelihood, 1e-9);
    for (const [i, [name, value]] of Object.entries(scipy.parameters).entries()) {
      expectClose(result.parameters[name], value, 1e-4, 0.1, name);
      expectClose(result.parameterStandardErrors[name], scipy.standardErrors[i], 1e-3, 0, name);
    }
    for (const [name, value] of Object.entries(scipy.equation))
      expectClose(result.equation[name], value, 1e-4, 0, name);
    expectClose(result.equation.largestDeparture.share, scipy.largestDeparture, 1e-3);
    expect(result.warnings).toEqual([]);
  });

  it("has SciPy's adjusted profile limits at a duration between those measured", () => {
    const [{ minutes, quantiles }] = idf(maxima, { durations: ["45 min"], returnPeriods: [100] }).durations;
    expect(minutes).toBe(45);
    for (const [name, value] of Object.entries(scipy.at45Minutes))
      expectClose(quantiles[0][name], value, 1e-3, 0, name);
    expectClose(quantiles[0].intensityUpper, scipy.at45Minutes.upper / 0.75, 1e-3);
  });

  it("has the derivatives that differences give", () => {
    const model = jointModel(
      [0.25, 1, 6].map((hours) => ({ hours, values: [20, 26, 41].map((x) => x / hours ** 0.7) })),
      true,
    );
    const point = [3, 2, -0.1, 0.6, 0.7];
    for (const objective of [model.logLikelihood, model.depthFigure(2, 0.99).derivatives]) {
      const numeric = withNumericDerivatives((at) => valueAt(objective, at), Array(5).fill(1e-4));
      const [found, expected] = [objective, numeric].map((f) => {
        const [gradient, hessian] = [Array(5).fill(0), Array(25).fill(0)];
        return [f(point, gradient, hessian), ...gradient, ...hessian];
      });
      for (const [i, value] of expected.entries()) expectClose(found[i], value, 1e-4, 1);
    }
  });

  it("gains nothing from durations that only repeat another", () => {
    const values = maxima["30 min"];
    const copies = Object.fromEntries([1, 2, 4, 8, 16].map((hours) => [`${hours} h`, times(hours ** 0.3, values)]));
    const [joint] = idf(copies, { durations: [60], returnPeriods: [10] }).durations[0].quantiles;
    const [alone] = fit(values, { method: "mle", ci: "profile", returnPeriods: [10] }).quantiles;
    expectClose(joint.value, alone.value, 1e-5);
    expectClose(joint.upper - joint.lower, 1.15 * (alone.upper - alone.lower), 0.3);
  });

  it("gives the same answer in another unit, and from intensities", () => {
    const expected = depths(idf(maxima, quick));
    const metres = depths(
      idf(
        mapped((heading, values) => [heading, times(1e-3, values)]),
        quick,
      ),
    );
    const intensities = idf(
      mapped((heading, values) => [heading, times(60 / Number.parseInt(heading, 10), values)]),
      quick,
    );
    expect(intensities.record.held).toBe("intensities");
    for (const [i, value] of expected.entries()) {
      expectClose(1000 * metres[i], value, 1e-6);
      expectClose(depths(intensities)[i], value, 1e-6);
    }
  });

  it("keeps depths from falling with duration, even where the data do", () => {
    const values = maxima["30 min"];
    const result = idf(
      { "1 h (mm)": values, "2 h": times(1.3, values), "3 h": times(0.6, values), "24 h": times(1.01, values) },
      { returnPeriods: [10] },
    );
    expect(codes(result)).toEqual(expect.arrayContaining(["depth-falls", "poor-joint-fit"]));
    for (const [i, depth] of depths(result).slice(1).entries())
      expect(depth).toBeGreaterThanOrEqual(depths(result)[i] * (1 - 1e-12));
  });

  it("holds θ at 0 for two durations, and k for a Gumbel", () => {
    const result = idf({ "10 min": maxima["10 min"], "2 h": maxima["120 min"] }, { distribution: "gumbel" });
    expect(result.parameters).toMatchObject({ k: 0, thetaHours: 0 });
    expect(result.parameterStandardErrors).toMatchObject({ k: null, thetaHours: null });
    expect(result.equation.c).toBe(0);
  });

  it("warns of a duration outside those measured", () => {
    expect(codes(idf(maxima, { ...quick, durations: [5, 60] }))).toEqual(["duration-outside"]);
  });
});

describe("separate fits", () => {
  it("are those of fit", () => {
    const options = { distribution: "lp3", method: "moments", returnPeriods, replicates: 100 };
    const result = idf(maxima, { ...options, model: "separate" });
    expectSchema(result, "idf.json");
    expect(result.durations[1].quantiles).toMatchObject(fit(maxima["30 min"], options).quantiles);
  });

  it("warn where they cross", () => {
    const values = maxima["30 min"];
    const steady = values.map((value) => 40 + value / 10);
    expect(codes(idf({ "1 h": values, "2 h": steady }, { ...quick, model: "separate" }))).toContain("durations-cross");
  });
});

describe("fixed intervals", () => {
  const daily = { "1 day": maxima["30 min"], "2 days": maxima["720 min"] };
  const factors = (data, intervalFactor) =>
    idf(data, { ...quick, intervalFactor }).record.durations.map((one) => one.intervalFactor);

  it("are named, and not corrected unasked", () => {
    expect(codes(idf(daily, quick))).toContain("fixed-interval");
    expect(factors(daily)).toEqual([1, 1]);
  });

  it("take Weiss's factors, or the one given", () => {
    const [one, two] = factors(daily, "weiss");
    expectClose(one, 8 / 7, 1e-12);
    expectClose(two, 16 / 15, 1e-12);
    expectClose(depths(idf(daily, { ...quick, intervalFactor: 1.13 }))[0], 1.13 * depths(idf(daily, quick))[0], 1e-6);
  });

  it("leave alone the minutes beside a column of days", () => {
    expect(factors({ "30 min": maxima["30 min"], "1 day": maxima["720 min"] }, 1.13)).toEqual([1, 1.13]);
  });

  it("give nothing shorter than a day", () => {
    expect(() => idf(daily, { durations: ["1h"] })).toThrow(refusal("duration-not-measured"));
  });
});

it.each([
  [null, {}, "invalid-input"],
  [[1, 2, 3], {}, "invalid-input"],
  [{ "1 h": [1, 2], "2 h": [3] }, {}, "invalid-input"],
  [{ year: [1990, 1990], "1 h": [1, 2], "2 h": [3, 4] }, {}, "invalid-input"],
  [{ "1 h": [1, Number.NaN], "2 h": [3, 4] }, {}, "not-a-number"],
  [{ "1 h": [1, 2], "2 h": [3, 4] }, {}, "too-few-values"],
  [{ "1 h": maxima["30 min"] }, {}, "too-few-durations"],
  [{ "1 h": Array(12).fill(5), "2 h": Array(12).fill(8) }, {}, "no-convergence"],
  [maxima, { distribution: "lp3" }, "invalid-option"],
  [maxima, { method: "moments" }, "invalid-option"],
  [maxima, { durations: ["24"] }, "invalid-option"],
  [maxima, { intervalFactor: "weiss" }, "invalid-option"],
  [maxima, { model: "separate", durations: [45] }, "duration-not-measured"],
])("refuses case %#", (data, options, code) => {
  expect(() => idf(data, options)).toThrow(refusal(code));
});
