import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { check, readRecord } from "../../../src/index.js";
import peers from "../../reference/check.json";
import { expectSchema } from "../../schema.js";
import { fixture, run, scratchFile } from "../../support.js";

it.each(["zopilote", "tennessee", "tuxtepec", "synthetic-dry-years"])(
  "check --json of %s is the library's result",
  async (name) => {
    const source = `fixtures/${name}.csv`;
    const result = JSON.parse(run(["check", source, "--json"]).stdout);
    expectSchema(result, "check.json");
    expect(result).toEqual(check(await readRecord(readFileSync(fixture(`${name}.csv`)), { source })));
  },
);

it.each([1e-9, 1, 1e7])("reports gaps and a trend within 80 columns, with a unit of %s", (unit) => {
  const { years, values } = peers["gaps, ties and a trend"];
  const file = scratchFile(
    "flows.csv",
    `year,flow\n${years.map((year, i) => `${year},${values[i] * unit}\n`).join("")}`,
  );
  const { status, stdout } = run(["check", file]);
  expect(status).toBe(0);
  expect(stdout).toContain(`Gaps    ${years.at(-1) - years[0] + 1 - years.length} years`);
  expect(stdout).toMatch(/Mann-Kendall .*\* The values rise with time/);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(run(["fit", file]).stderr).toContain("The values rise with time");
});

it("says that a sorted record is not tested in time", () => {
  const { stdout, stderr } = run(["check", "fixtures/tennessee.csv"]);
  expect(stdout).not.toContain("Mann-Kendall");
  expect(stderr).toContain("sorted by size");
});

it("writes one table as CSV", () => {
  const args = ["check", "-", "--table", "ranked"];
  const input = "year,flow\n2001,5\n2002,9\n2003,2\n";
  expect(run([...args, "--format", "csv"], { input }).stdout).toMatch(
    /^rank,year,value,probability,returnPeriod\n1,2002,9,0.75,4\n/,
  );
  expect(run(args, { input }).status).toBe(2);
});
