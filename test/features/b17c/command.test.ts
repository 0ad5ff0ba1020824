import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { b17c, fit, readIntervalTable } from "../../../src/index.js";
import { expectSchema } from "../../schema.js";
import { expectClose, fixture, run, scratchFile } from "../../support.js";
import { codes, PEAKS, yearsCsv } from "./support.js";

const CREEK = "fixtures/b17c/invented-creek.csv";
const json = (...args) => JSON.parse(run(["b17c", ...args, "--json"]).stdout);

test("the JSON is the library's result, and meets its schema", async () => {
  const table = await readIntervalTable(readFileSync(fixture("b17c/invented-creek.csv")), { source: CREEK });
  const result = json(
    CREEK,
    "--regional-skew",
    "-0.2",
    "--regional-skew-mse",
    "0.302",
    "--skew-weighting",
    "hwn",
    "--value",
    "20000",
  );
  expect(result).toEqual(
    b17c(table, { regionalSkew: -0.2, regionalSkewMse: 0.302, skewWeighting: "hwn", values: [20000] }),
  );
  expect(new Set(result.years.map(({ kind }) => kind)).size).toBe(5);
  expectSchema(result, "b17c.json");
  expectSchema(b17c(PEAKS, { ci: "none" }), "b17c.json");
});

test("a complete record gives what fit gives for log-Pearson III by moments", () => {
  const [ours, theirs] = [b17c(PEAKS), fit(PEAKS, { distribution: "lp3", method: "moments", ci: "none" })];
  for (const [i, { value }] of theirs.quantiles.entries()) expectClose(ours.quantiles[i].value, value, 1e-10);
  for (const key of ["standardError", "meanAbsoluteError", "logLikelihood", "aic", "bic"]) {
    expectClose(ours.fit[key], theirs.fit[key], 1e-10);
  }
  expect(ours.record).toEqual(theirs.record);
  expect(ours.warnings).toEqual(theirs.warnings);
});

test("a historic flood above the fitted bound is warned of", () => {
  const flood = { year: 1900, lower: 9000, upper: 12000, thresholdLower: 8000, historic: true };
  const gauged = Array.from({ length: 60 }, (_, i) => ({ year: 1950 + i, lower: PEAKS[i % 12], upper: PEAKS[i % 12] }));
  const result = b17c({ intervals: [flood, ...gauged] }, { skew: "regional", regionalSkew: -1.2, ci: "none" });
  expect(codes(result.warnings)).toContain("outside-support");
  expect(result.fit.logLikelihood).toBeNull();
});

test("the table fits 80 columns and says what was fitted", () => {
  const { status, stdout } = run(["b17c", CREEK]);
  expect(status).toBe(0);
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
  for (const words of ["100 years, 1920 to 2019", "1927 (21000 to 27000)", "1920 to 1969  above 15000", "Upper 95%"]) {
    expect(stdout).toContain(words);
  }
});

test("the Spanish table fits 80 columns too", () => {
  const skew = "--regional-skew -0.2 --regional-skew-mse 0.302 --skew-weighting hwn".split(" ");
  const { stdout } = run(["b17c", CREEK, ...skew, "--value", "20000", "--lang", "es"]);
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
  for (const words of ["100 años, 1920 a 2019", "1920 a 1969  más de 15000", "ponderada (hwn)"])
    expect(stdout).toContain(words);
});

test("flags give thresholds and floods, and the CSV of years reads back to the same answer", () => {
  const file = scratchFile("peaks.csv", yearsCsv());
  const flags = "--threshold 1900-1939:4000 --threshold 1945:3000 --historic 1910:5e3-inf --interval 1956:2800-3400";
  const csv = (...args) => run(["b17c", ...args, "--format", "csv"]).stdout;
  const years = csv(file, ...flags.split(" "), "--table", "years");
  for (const row of [
    "1910,5000,inf,4000,inf,1,interval,",
    "1945,0,3000,3000,inf,0,censored,\n",
    "1956,2800,3400,0,inf,0,",
  ]) {
    expect(years).toContain(row);
  }
  const quantiles = csv(file, ...flags.split(" "));
  expect(quantiles).toMatch(/^returnPeriod,probability,value,lower,upper,standardError\n2,0.5,/);
  expect(csv(scratchFile("years.csv", years))).toBe(quantiles);
});

test.each([
  [["--threshold", "1890-1929"], 2, "1890-1929:18000"],
  [["--threshold", "1890-1929:18,000"], 2, "no thousands separator"],
  [["--regional-skew", "0.1"], 2, "--regional-skew-mse"],
  [["--column", "flow_lower"], 2, "--column does not apply"],
  [["--historic", "1890:30000"], 1, "--threshold 1890-1919:30000"],
])("%j is refused with its remedy", (flags, status, remedy) => {
  const outcome = run(["b17c", CREEK, ...flags]);
  expect(outcome).toMatchObject({ status, stdout: "" });
  expect(outcome.stderr).toContain(remedy);
});

test("a short record is fitted by a fresh process as by the library", () => {
  expect(json(scratchFile("short.csv", yearsCsv())).quantiles).toEqual(b17c(PEAKS).quantiles);
});
