import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { estimate, fit, readIntervalTable, readRecord } from "../../../src/index.js";
import { expectSchema } from "../../schema.js";
import { expectClose, hasShared, ROOT, readJson, run, SHARED, scratchFile } from "../../support.js";

const { records, posteriors, historicLikelihood } = readJson(join(ROOT, "test/reference/bayes.json"));
const { floods } = records;
const dated = (values) => `year,flow\n${values.map((flow, i) => `${1990 + i},${flow}\n`).join("")}`;
const history = {
  thresholds: [{ from: 1930, to: 1989, lower: 1300 }],
  historic: [
    { year: 1941, lower: 1900, upper: 1900 },
    { year: 1966, lower: 1400, upper: 1700 },
  ],
  returnPeriods: [100],
};
const FLAGS = ["--threshold", "1930-1989:1300", "--historic", "1941:1900", "--historic", "1966:1400-1700", "-T", "100"];
const record = await readRecord(dated(floods));
const refusal = (code) => expect.objectContaining({ code });
const codesOf = (notices) => notices.map(({ code }) => code);

describe("a fit with historic floods", () => {
  it("has SciPy's maximum and profile limits, from flags as from options", () => {
    const result = fit(record, { ...history, method: "mle" });
    const { parameters, logLikelihood, ...design } = historicLikelihood;
    for (const name in parameters) expectClose(result.parameters[name], parameters[name], 1e-5, 1, name);
    expectClose(result.fit.logLikelihood, logLikelihood, 1e-8);
    for (const field in design) expectClose(result.quantiles[0][field], design[field], 1e-4, 0, field);
    expect([result.record.n, result.years.length]).toEqual([10, 70]);
    expect(codesOf(result.warnings)).not.toContain("extrapolation");

    const { stdout } = run(["fit", scratchFile("a.csv", dated(floods)), "--method", "mle", ...FLAGS, "--json"]);
    expectSchema(JSON.parse(stdout), "fit.json");
    expect(JSON.parse(stdout).quantiles).toEqual(result.quantiles);
  });

  it("has SciPy's posterior", () => {
    const [found] = fit(record, { ...history, method: "bayes" }).quantiles;
    const [expected] = posteriors.historic.quantiles;
    for (const field in expected) expectClose(found[field], expected[field], 5e-3, 0, field);
  });

  it("is read from a table of intervals, and drawn with its thresholds", () => {
    const flows = { 1941: "1900,1900,1300,inf,1", 1966: "1400,1700,1300,inf,1" };
    const rows = [
      ...Array.from({ length: 60 }, (_, i) => `${1930 + i},${flows[1930 + i] ?? "0,1300,1300,inf,0"}`),
      ...floods.map((flow, i) => `${1990 + i},${flow},${flow},0,inf,0`),
    ];
    const head = "year,flow_lower,flow_upper,threshold_lower,threshold_upper,historic";
    const [table, plot] = [scratchFile("a.csv", [head, ...rows].join("\n")), scratchFile("a.svg", "")];
    const { stdout } = run(["fit", table, "--method", "mle", "-T", "100", "--json", "--plot", plot]);
    expectClose(JSON.parse(stdout).quantiles[0].value, historicLikelihood.value, 1e-5);
    expect(readFileSync(plot, "utf8")).toContain("Historic peak");
    expect(run(["fit", table])).toMatchObject({ status: 1, stderr: expect.stringContaining("--method mle") });
  });

  it("censors zeros below the least other peak, and says so", async () => {
    const options = { ...history, method: "mle", distribution: "lognormal" };
    const withZero = fit(await readRecord(dated([...floods, 0])), options);
    const censored = fit(record, { ...options, intervals: [{ year: 2000, lower: 0, upper: 298 }] });
    expect(withZero.quantiles).toEqual(censored.quantiles);
    expect(codesOf(withZero.warnings)).toContain("zeros-censored");
  });

  it.each([
    { method: "lmoments" },
    { method: "mle", distribution: "tcev" },
    { method: "mle", extreme: "min" },
    { method: "mle", ci: "bootstrap" },
    { method: "mle", ci: "fiducial" },
    { method: "bayes", gof: true },
  ])("is refused, and never made of the exact years alone, with %j", (options) => {
    expect(() => fit(record, { ...history, ...options })).toThrow(refusal("history-not-applicable"));
  });
});

describe("a USGS peak file", async () => {
  const line = (year, flow, code = "") => `USGS\t01234567\t${year}-04-01\t${flow}\t${code}\n`;
  const gauged = floods.map((flow, i) => line(1990 + i, flow)).join("");
  const head = "agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd\n5s\t15s\t10d\t8s\t33s\n";
  const coded = await readRecord(head + line(1941, 1900, "7") + gauged + line(2000, 320, "4"));

  it("has its censored peaks fitted as intervals by mle, and its historic one left out without a threshold", () => {
    const result = fit(coded, { method: "mle" });
    const given = fit(record, { method: "mle", intervals: [{ year: 2000, lower: 0, upper: 320 }] });
    expect(result.quantiles).toEqual(given.quantiles);
    expect(estimate(coded, { method: "mle" }).parameters).toEqual(given.parameters);
    expect(codesOf(result.record.notes)).toContain("historic-peaks");
    expect(fit(coded, { method: "mle", thresholds: history.thresholds }).years).toHaveLength(71);
  });

  it("is fitted by other methods as the values that it shows", () => {
    expect(fit(coded).quantiles).toEqual(fit([...floods, 320]).quantiles);
  });
});

describe.skipIf(!hasShared)("the reference historic fits", () => {
  it.each(hasShared ? readJson(join(SHARED, "reference/historic.json")).cases : [])("$id", async (one) => {
    const { data, distribution, expected } = one;
    const table = await readIntervalTable(readFileSync(join(SHARED, "reference", data)));
    const result = fit(table, { distribution, method: "mle", returnPeriods: [100] });
    expect(result.years).toHaveLength(expected.exactYears + expected.intervalYears);
    for (const name in expected.parameters) expectClose(result.parameters[name], expected.parameters[name], 1e-4, 1);
    expect(Math.abs(result.fit.logLikelihood - expected.logLikelihood)).toBeLessThan(1e-6);
    for (const field in expected.q100) expectClose(result.quantiles[0][field], expected.q100[field], 1e-4, 0, field);
  });
});
