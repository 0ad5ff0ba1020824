// Records and flags that an ordinary run does not meet.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fit, readRecord } from "../../src/index.js";
import { fixture, readValues, run, scratchFolder } from "../support.js";

const FLOWS = readValues(fixture("zopilote.csv"));
const annual = (values) => `year,flow\n${values.map((value, i) => `${1950 + i},${value}\n`).join("")}`;
const LEVELS = annual(FLOWS.map((flow) => (2240 + flow / 1000).toFixed(4)));

test.each([
  [["fit"]],
  [["fit", "--ci", "none"]],
  [["fit", "--method", "mle"]],
  [["compare", "--dist", "gev", "--method", "lmoments,mle", "--spread"]],
])("one level above a distant datum shows centimetres: %j", ([command, ...flags]) => {
  const { stdout } = run([command, "-", "-T", "100", ...flags], { input: LEVELS });
  const levels = stdout.slice(stdout.search(/Design values|Fits to/)).match(/\b224\d[.\d]*/g);
  expect(levels.length).toBeGreaterThan(0);
  for (const level of levels) expect(level).toMatch(/^224\d\.\d\d$/);
});

test("a negative limit is explained only where no value is negative", () => {
  const table = (values) => run(["fit", "-", "--dist", "normal", "-T", "1.1"], { input: annual(values) }).stdout;
  expect(table(FLOWS)).toContain("A lower limit is negative");
  expect(table(FLOWS.map((flow) => flow - 100.5))).not.toContain("A lower limit is negative");
  expect(table(FLOWS.map((flow) => flow + 1000))).not.toContain("A lower limit is negative");
});

test("one wild fit does not split the table of a comparison", () => {
  const input = annual([1.69, 1.69, 1.7, 1.71, 1.75, 1.8, 1.9, 2.2, 2.9, 3.6, 4.4, 4.85]);
  const { stdout } = run(["compare", "-", "--dist", "gev", "--method", "lmoments,mps", "-T", "10,1e4"], { input });
  expect(stdout).toMatch(/highest .* \d\.\de\+\d+\n/);
  expect(stdout.match(/distribution +method/g)).toHaveLength(1);
});

test("the Weibull is pointed to the GEV for minima", () => {
  expect(() => fit(FLOWS, { distribution: "weibull" })).toThrow(/"gev".* with .*extreme: "min"/);
  expect(() => fit(FLOWS, { distribution: "Fréchet" })).toThrow(/GEV with a shape k < 0/);
});

test("text is not written under the name of a workbook", () => {
  const path = join(scratchFolder(), "floods.xlsx");
  const { status, stderr } = run(["fit", fixture("zopilote.csv"), "-o", path]);
  expect([status, existsSync(path)]).toEqual([2, false]);
  expect(stderr).toContain(".csv");
});

test("fit sends a list of distributions to compare, and gives a repeated period once", () => {
  expect(run(["fit", fixture("zopilote.csv"), "--dist", "gev,gumbel"]).stderr).toContain("hydrofreq compare");
  const { quantiles } = JSON.parse(run(["fit", fixture("zopilote.csv"), "-T", "100,10,100", "--json"]).stdout);
  expect(quantiles.map(({ returnPeriod }) => returnPeriod)).toEqual([100, 10]);
});

test.each([
  [{ minCoverage: 0.5 }, "min-coverage-ignored"],
  [{ sheet: "2" }, "sheet-ignored"],
])("%j on annual text says that it does nothing", async (options, code) => {
  const { notes, warnings } = await readRecord(annual(FLOWS), options);
  expect([...notes, ...warnings].map((notice) => notice.code)).toEqual([code]);
});

test.each(["1", "year"])("--column %s is told to be the years", async (column) => {
  await expect(readRecord(annual(FLOWS), { column })).rejects.toThrow(/column 1 holds the years.*`column`: "flow"/);
});

test.each(["125O.5", "l250.5", "125O", "12.5.3"])("%s at the top of a bare column is no header", async (cell) => {
  await expect(readRecord([cell, ...FLOWS].join("\n"))).rejects.toMatchObject({ code: "not-a-number" });
});

test("the library's reader refuses an option that does not exist", async () => {
  for (const options of [{ yearstart: 10 }, { dist: "gev" }, null]) {
    await expect(readRecord(annual(FLOWS), options)).rejects.toMatchObject({ kind: "usage" });
  }
});

test("a record made or spoilt by the caller is refused by name", async () => {
  const record = await readRecord(annual(FLOWS));
  const observations = [...record.observations, { year: 2020, value: Number.NaN }];
  expect(() => fit({ observations: record.observations })).toThrow(/array of numbers/);
  expect(() => fit({ ...record, observations })).toThrow(/Value 43 is NaN/);
  expect(() => fit(record.observations)).toThrow(/Value 1 is an object/);
});
