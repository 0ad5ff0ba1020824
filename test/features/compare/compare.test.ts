import { describe, expect, it } from "vitest";
import { FAMILIES } from "../../../src/distributions/registry.js";
import { ESTIMATORS } from "../../../src/estimators/registry.js";
import { bestFit } from "../../../src/features/compare/compare.js";
import { resampledMean } from "../../../src/features/compare/model/spread.js";
import { compareSettings } from "../../../src/features/compare/options.js";
import { compare, fit } from "../../../src/index.js";
import { recordOf } from "../../../src/records/summary.js";
import { expectSchema } from "../../schema.js";
import { expectClose, fixture, readValues } from "../../support.js";

const tennessee = readValues(fixture("tennessee.csv"));
const zopilote = readValues(fixture("zopilote.csv"));
const dryYears = readValues(fixture("synthetic-dry-years.csv"));
const nameOf = ({ distribution, method }) => `${distribution} ${method}`;
const codes = (notices) => notices.map(({ code }) => code);

describe("everything that applies", () => {
  const result = compare(zopilote, { distributions: "all", methods: "all" });

  it("is a fit or a failure, once", () => {
    const pairs = FAMILIES.filter(({ name }) => !["gno", "kappa", "wakeby"].includes(name)).flatMap((family) =>
      ESTIMATORS.filter((method) => method.applies(family)).map(({ name }) => `${family.name} ${name}`),
    );
    expect([...result.fits, ...result.failures].map(nameOf).sort()).toEqual(pairs.sort());
    expect(result.failures).toContainEqual(
      expect.objectContaining({ distribution: "pearson3", method: "mle", code: "no-maximum" }),
    );
    expectSchema(result, "compare.json");
  });

  it("equals what fit gives without limits", () => {
    for (const one of result.fits) {
      expect(one).toEqual(fit(zopilote, { distribution: one.distribution, method: one.method, ci: "none" }));
    }
  });

  it("has lsq first within each distribution, and says why", () => {
    for (const { distribution, fit: best } of result.fits.filter(({ method }) => method === "lsq")) {
      const first = result.fits.find((one) => one.distribution === distribution);
      expectClose(first.fit.standardError, best.standardError, 1e-6, 0, distribution);
    }
    expect(codes(result.notes)).toEqual(["wins-by-construction"]);
  });
});

describe.each([
  ["se", (one) => one.fit.standardError],
  ["mae", (one) => one.fit.meanAbsoluteError],
  ["aic", (one) => one.fit.aic],
  ["bic", (one) => one.fit.bic],
  ["ad", (one) => one.goodnessOfFit.andersonDarling.statistic],
])("ranking by %s", (rank, measure) => {
  const options = {
    rank,
    distributions: ["exponential", "gev", "ln2", "gamma"],
    methods: ["mom", "mle"],
    gof: true,
    replicates: 20,
  };
  const { fits, ranking } = compare(tennessee, options);

  it("puts the least first, and fits without the measure last", () => {
    const known = fits.map(measure).filter((score) => score !== null);
    expect(ranking.scores).toEqual([...known.toSorted((a, b) => a - b), ...Array(8 - known.length).fill(null)]);
    expect(fits.map(measure)).toEqual(ranking.scores);
    expect(known.length < 8).toBe(!["se", "mae"].includes(rank));
  });

  it("has the same top fit as bestFit", () => {
    expect(bestFit(recordOf(tennessee), compareSettings(options)).result).toEqual(fits[0]);
  });
});

describe("likelihoods are over the same data", () => {
  it("in the same unit: a change of unit moves every AIC alike, logarithms or not", () => {
    const [before, after] = [1, 1000].map((unit) =>
      compare(
        zopilote.map((x) => x * unit),
        { rank: "aic" },
      ),
    );
    expect(after.fits.map(nameOf)).toEqual(before.fits.map(nameOf));
    after.ranking.scores.forEach((aic, i) => {
      expectClose(aic - before.ranking.scores[i], 2 * zopilote.length * Math.log(1000), 1e-8);
    });
  });

  it("with zeros set aside for all", () => {
    const options = { rank: "aic", extreme: "min" };
    const result = compare(dryYears, options);
    expect(result.ranking).toEqual(compare(dryYears.filter(Boolean), options).ranking);
    expect(codes(result.notes)).toContain("zeros-set-aside");
  });

  it("with zeros kept for all, or the fit unranked or refused", () => {
    const { fits, failures, ranking } = compare(dryYears, { rank: "aic", extreme: "min", zeros: "keep" });
    expect(fits.every(({ zeroProbability }) => zeroProbability === 0)).toBe(true);
    expect(failures.map(nameOf)).toContain("lognormal mle");
    expect([nameOf(fits.at(-1)), ranking.scores.at(-1)]).toEqual(["gamma lmoments", null]);
  });

  it("and no fit is best when none has one", () => {
    const options = { rank: "aic", distributions: ["exponential"], methods: ["moments", "lmoments"] };
    expect(codes(compare(tennessee, options).warnings)).toContain("unranked");
    expect(() => bestFit(recordOf(tennessee), compareSettings(options))).toThrow(/No fit can be ranked/);
  });
});

describe("limits", () => {
  it.each([{ ci: "auto" }, { confidence: 0.9 }])("are those of fit when %j asks for them", (options) => {
    const { fits } = compare(tennessee, { ...options, distributions: ["gev"], methods: ["lmoments", "mle"] });
    expect(fits).toEqual(["lmoments", "mle"].map((method) => fit(tennessee, { ...options, method })));
  });

  it("of a kind that a method lacks are a failure, not another kind", () => {
    const { fits, failures } = compare(tennessee, {
      ci: "profile",
      distributions: ["gev"],
      methods: ["lmoments", "mle"],
    });
    expect(fits.map(nameOf)).toEqual(["gev mle"]);
    expect(failures).toMatchObject([{ method: "lmoments", code: "limits-not-applicable" }]);
  });
});

describe("Campos's spread", () => {
  it.each([1, 2, 3, 4, 5])("meets his Cuadro 3, record 1, T = 100, with seed %i", (seed) => {
    const { lower, median, upper } = resampledMean([3910, 4331, 4425, 4328, 4981, 4706], seed);
    expectClose(lower, 4182, 0.015);
    expectClose(median, 4446, 0.015);
    expectClose(upper, 4734, 0.015);
  });

  it("meets his record 20 from the data, whatever is being compared", () => {
    const result = compare(tennessee, { spread: true, distributions: ["gumbel"], returnPeriods: [10, 100] });
    expect(result.spread.methods).toEqual(["moments", "sextiles", "lmoments", "mle", "lsq", "lad"]);
    [
      [285, 287, 289],
      [346, 356, 363],
    ].forEach((published, j) => {
      for (const [i, point] of ["lower", "median", "upper"].entries()) {
        expectClose(result.spread.quantiles[j][point], published[i], 0.015);
      }
    });
    expectSchema(result, "compare.json");
  });

  it("names a method that has no fit", () => {
    const { spread, warnings } = compare([1, 6, 8, 9, 9.5, 9.8, 9.9, 10], { spread: true });
    expect(spread.methods).not.toContain("mle");
    expect(warnings).toContainEqual({ code: "spread-incomplete", message: expect.stringContaining("mle") });
  });
});

it.each([
  ["too-few-values", [1, 2, 3], {}],
  ["equal-values", [2, 2, 2, 2, 2, 2], {}],
  ["non-positive-value", [-1, 2, 3, 4, 5, 6], { distributions: ["lognormal", "gamma"] }],
  ["method-not-applicable", tennessee, { distributions: ["glo"], methods: ["pome"] }],
  ["invalid-option", tennessee, { distributions: ["all", "gevv"] }],
  ["invalid-option", tennessee, { distributions: [] }],
  ["invalid-option", tennessee, { rank: "r2" }],
  ["invalid-option", tennessee, { distribution: "gev" }],
  ["invalid-option", tennessee, { returnPeriods: [1] }],
])("refusal %#: %s", (code, values, options) => {
  expect(() => compare(values, options)).toThrow(expect.objectContaining({ code }));
});
