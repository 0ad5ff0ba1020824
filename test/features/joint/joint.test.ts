import { describe, expect, it } from "vitest";
import { fit, joint, readRecord, simulate } from "../../../dist/index.js";
import { expectSchema } from "../../schema.js";
import { expectClose } from "../../support.js";
import { codesOf, csvOf, load, mapValues } from "./support.js";

const [canton, domingo, tuxtepec] = await load(["canton", "santo-domingo", "tuxtepec"]);
const quick = { returnPeriods: [100], replicates: 60 };
const valuesOf = ({ observations }) => observations.map(({ value }) => value);

function refusal(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

const VARIANTS = [
  {},
  { ci: "asymptotic" },
  { margins: ["gev", "gumbel"] },
  { margins: ["gev"], method: "lmoments" },
  { margins: ["tcev", "gumbel"], ci: "asymptotic" },
  { margins: ["gumbel2", "gumbel"] },
  { model: "mixed" },
  { method: "pome" },
  { method: "moments", ci: "asymptotic" },
  { method: "sextiles" },
];

describe.each(VARIANTS)("joint with %o", (variant) => {
  const options = { ...quick, ...variant };
  const base = joint([canton, domingo], { ...options, at: [[4000, 1500]] });
  const figures = ({ quantiles: [{ value, lower, upper }] }) => [value, lower, upper];

  it("meets its schema, and sets each station beside its own fit", () => {
    expectSchema(base, "joint.json");
    const { margins, model, ...shared } = options;
    const own = fit(domingo, { ...shared, distribution: base.margins[1], method: base.method });
    // Advice to find more information is left out where the user has just brought some.
    expect(base.stations[1].alone).toEqual({
      ...own,
      warnings: own.warnings.filter(({ code }) => code !== "wide-limits"),
    });
    for (const [value, lower, upper] of base.stations.map(figures)) expect(lower < value && value < upper).toBe(true);
  });

  it("follows a change of unit and datum at each station", () => {
    const changes = [(x) => 1e6 * x, (x) => 1e-6 * x + 5];
    const changed = joint([mapValues(canton, changes[0]), mapValues(domingo, changes[1])], options);
    for (const [j, station] of changed.stations.entries()) {
      const size = changes[j](1000) - changes[j](0);
      for (const [i, figure] of figures(station).entries()) {
        expect(Math.abs(figure - changes[j](figures(base.stations[j])[i])) / size).toBeLessThan(1e-4);
      }
    }
  });

  it("mirrors for minima", () => {
    const negated = [canton, domingo].map((record) => mapValues(record, (x) => -x));
    const low = joint(negated, { ...options, extreme: "min", at: [[-4000, -1500]] });
    const [value, lower, upper] = figures(base.stations[0]);
    for (const [i, expected] of [-value, -upper, -lower].entries())
      expectClose(figures(low.stations[0])[i], expected, 1e-5);
    expectClose(low.events[0].all.probability, base.events[0].all.probability, 1e-6);
  });
});

it("does not depend on the order of the stations", () => {
  const [one, other] = [joint([canton, domingo, tuxtepec], quick), joint([tuxtepec, canton, domingo], quick)];
  expectSchema(one, "joint.json");
  expect([one.commonYears, one.correlation, one.pairs.length]).toEqual([10, null, 3]);
  for (const side of ["value", "lower", "upper"]) {
    expectClose(one.stations[2].quantiles[0][side], other.stations[0].quantiles[0][side], 1e-5);
  }
});

it("takes m from the correlation or from Kendall's τ, and leaves the margins as they are", () => {
  // scipy.stats.pearsonr and kendalltau of the 17 common years.
  const [RHO, TAU] = [0.821318699792429, 0.588235294117647];
  for (const method of ["moments", "lmoments", "sextiles"]) {
    const { parameters, pairs, stations } = joint([canton, domingo], { method, ci: "none" });
    expectClose(pairs[0].correlation, RHO, 1e-12);
    expectClose(pairs[0].kendallTau, TAU, 1e-12);
    expectClose(parameters.m, method === "moments" ? (1 - RHO) ** -0.5 : 1 / (1 - TAU), 1e-12);
    for (const station of stations) expect(station.parameters).toEqual(station.alone.parameters);
  }
});

it("gives the standard errors of evd's fbvevd", () => {
  const errors = joint([canton, domingo], quick).parameterStandardErrors;
  const evd = { location1: 141.163, scale1: 101.427, location2: 66.6186, scale2: 51.3813, m: 0.559583 };
  for (const [name, expected] of Object.entries(evd)) expectClose(errors[name], expected, 2e-3, 0, name);
});

it.each([
  [["gumbel", "gev", "gumbel"], "logistic", [14, 1.4, 12, 1.2, -0.15, 50, 9, 2.5], [1500, 2500, 800]],
  [["gumbel2", "tcev"], "logistic", [100, 20, 220, 50, 0.8, 100, 20, 40, 60, 2], [2500, 2000]],
  [["gumbel", "gev"], "mixed", [14, 1.4, 12, 1.2, 0.2, 0.7], [3000, 2000]],
])("recovers the parameters of %s in the %s model", (margins, model, parameters, n) => {
  const { methods } = simulate({ margins, model, parameters, n, samples: 1, ci: "none" });
  for (const { name, relativeBias } of methods[0].parameters) {
    expect(Math.abs(relativeBias.value), name).toBeLessThan(/shape|location2_2/.test(name) ? 0.4 : 0.15);
  }
});

describe("awkward pairs", () => {
  it("sets m to 1 for negative dependence, where each station keeps its own fit", () => {
    const opposite = mapValues(domingo, (x) => 1e6 / x);
    for (const method of ["mle", "moments", "lmoments", "pome"]) {
      const result = joint([canton, opposite], { ...quick, method });
      expect(result.parameters.m, method).toBe(1);
      expect(codesOf(result)).toContain("negative-dependence");
    }
    const { stations, parameterStandardErrors, logLikelihood } = joint([canton, opposite], quick);
    expect(parameterStandardErrors.m).toBeNull();
    expectClose(logLikelihood, stations[0].alone.fit.logLikelihood + stations[1].alone.fit.logLikelihood, 1e-10);
    expectClose(stations[0].quantiles[0].value, stations[0].alone.quantiles[0].value, 1e-8);
  });

  it("says when the mixed model cannot reach the dependence", () => {
    const result = joint([canton, domingo], { ...quick, model: "mixed" });
    expect(result.parameters.a).toBe(1);
    expect(codesOf(result)).toContain("dependence-at-limit");
  });

  it("refuses a copy, in any unit, and warns of a rounded one", () => {
    for (const method of ["mle", "pome", "moments", "lmoments"]) {
      expect(refusal(() => joint([canton, mapValues(canton, (x) => 35.3 * x)], { method })).code).toBe(
        "identical-records",
      );
    }
    expect(codesOf(joint([canton, mapValues(canton, (x) => Math.round(x / 35.3))], quick))).toContain(
      "nearly-identical",
    );
    expect(refusal(() => joint([canton, mapValues(canton, Math.log)], { method: "lmoments" })).code).toBe(
      "perfect-dependence",
    );
  });

  it("needs five common years, and years", async () => {
    const from = (year) => readRecord(csvOf(valuesOf(domingo), year));
    const [apart, touching] = [await from(1980), await from(1967)];
    expect(refusal(() => joint([canton, apart])).message).toMatch(/no years in common.*1949 to 1970.*1980 to 1996/);
    expect(refusal(() => joint([canton, touching])).code).toBe("too-few-common-years");
    expect(refusal(() => joint([canton, valuesOf(domingo)])).message).toContain("`pairByRow`");
  });

  it("fits three stations that never all meet", async () => {
    const early = { ...canton, observations: canton.observations.slice(0, 12) };
    const result = joint([early, domingo, tuxtepec], quick);
    expect(result.pairs.map(({ commonYears }) => commonYears)).toEqual([7, 0, 10]);
    expectSchema(result, "joint.json");
    expect(refusal(() => joint([early, domingo, tuxtepec], { commonYears: true })).code).toBe("no-common-years");
  });

  it("pairs by row only when asked, and says so", () => {
    const byRow = joint([valuesOf(canton).slice(5), valuesOf(domingo)], { ...quick, pairByRow: true });
    expect(byRow.parameters).toEqual(joint([canton, domingo], { ...quick, commonYears: true }).parameters);
    expect(codesOf(byRow)).toContain("paired-by-row");
  });

  it("fits zeros only when told to keep them", () => {
    const dry = mapValues(domingo, (x) => (x < 400 ? 0 : x));
    expect(refusal(() => joint([canton, dry])).code).toBe("zeros-in-joint");
    expect(joint([canton, dry], { ...quick, zeros: "keep" }).stations[1].yearsUsed).toBe(17);
  });

  it("names the station that cannot carry its margin", () => {
    const short = { ...tuxtepec, observations: tuxtepec.observations.slice(2) };
    expect(refusal(() => joint([canton, short], { margins: ["gumbel2"] })).message).toMatch(
      /^tuxtepec: .*`margins: "gumbel"`/,
    );
  });

  it.each([
    { margins: ["gamma"] },
    { margins: ["gev", "gev", "gev"] },
    { margins: ["gev"], method: "pome" },
    { model: "mixed", method: "moments" },
    { method: "lsq" },
    { method: "pome", ci: "profile" },
    { ci: "fiducial" },
    { at: [[1]] },
    { commonyears: true },
  ])("refuses %o as wrong usage", (options) => {
    expect(refusal(() => joint([canton, domingo], options)).kind).toBe("usage");
  });
});
