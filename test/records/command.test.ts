import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readRecord } from "../../src/records/read.js";
import { expectSchema } from "../schema.js";
import { fixture, hasShared, readValues, run, SHARED, scratchFile, scratchFolder } from "../support.js";
import { dailyCsv, pairs, values, workbook } from "./support.js";

/** A flow of 10, with a week of 3 that ends on 7 August and a peak of 45 on 2 November. 2002 is a part year. */
const DAILY = dailyCsv("2000-01-01", "2002-03-31", (date) =>
  /-08-0[1-7]/.test(date) ? 3 : date.endsWith("-11-02") ? 45 : 10,
).replace("flow", "Gasto (m³/s)");
const extract = (args, input = DAILY) => run(["extract", "-", ...args], { input });

describe("hydrofreq extract", () => {
  it("writes CSV, and says on standard error what it read and left out", () => {
    const { status, stdout, stderr } = run(["extract", scratchFile("verde.csv", DAILY)]);
    expect([status, stdout]).toEqual([
      0,
      "year,value,date,station,unit,extreme,days,aggregate,year_start,months,codes\n" +
        "2000,45,2000-11-02,verde,m³/s,max,,mean,1,,\n2001,45,2001-11-02,verde,m³/s,max,,mean,1,,\n",
    ]);
    expect(stderr).toMatch(/column "Gasto \(m³\/s\)".*calendar year.*821 daily values.*2002 \(24%\)/s);
  });

  it.each([
    [
      { extreme: "min", days: 7, yearStart: 4, months: [7, 8] },
      "--extreme min --days 7 --year-start abril --months jul-aug",
    ],
    [{ days: 3, aggregate: "sum" }, "--days 3 --aggregate sum"],
  ])("writes a file that reads back whole: %j", async (options, flags) => {
    const output = join(scratchFolder(), "annual.csv");
    const named = DAILY.replace(/^/gm, '"=Río ""Verde""; alto",').replace(/^.*?,date/, "station,date");
    expect(extract([...flags.split(" "), "-o", output], named)).toMatchObject({ status: 0, stdout: "" });
    const kept = ({ name, unit, yearConvention, extraction, observations, warnings }) => ({
      ...{ name, unit, yearConvention, extraction, warnings },
      values: observations.map(({ line, ...rest }) => rest),
    });
    expect(kept(await readRecord(readFileSync(output)))).toEqual(kept(await readRecord(named, options)));
  });

  it("keeps the agency's station and codes", async () => {
    const flags = ["--station", "01234500", "--min-coverage", "0"];
    const record = await readRecord(run(["extract", fixture("formats/usgs-daily.rdb"), ...flags]).stdout);
    expect(record).toMatchObject({
      name: "01234500 EXAMPLE CREEK",
      unit: "ft³/s",
      observations: [{ codes: ["A", "e"] }],
    });
  });

  it("stacks durations and stations, to be chosen again by the same flags", async () => {
    const wide = DAILY.replace(/,(\d+)$/gm, ",$1,$10").replace("Gasto (m³/s)", "north,south");
    const { stdout, stderr } = extract(["--days", "1,7", "--column", "north,south"], wide);
    expect(pairs(await readRecord(stdout, { days: 7, station: "south" })).join(" ")).toBe("2000,150 2001,150");
    expect(stderr).toContain("south: Left out");
    await expect(readRecord(stdout, { station: "south" })).rejects.toThrow("`days`: 1, 7");
  });

  it("prints JSON that meets its schema", () => {
    const result = JSON.parse(extract(["--json", "--days", "1,7", "--year-start", "10"]).stdout);
    expectSchema(result, "extract.json");
    expect(result.series[1]).toMatchObject({
      values: [{ year: 2001, value: 15, date: "2000-11-02" }],
      droppedYears: [
        { year: 2000, coverage: 274 / 366, reason: "low-coverage" },
        { year: 2002, coverage: 182 / 365, reason: "low-coverage" },
      ],
    });
  });

  it("prints a table that fits the page, even for one year", () => {
    const { stdout } = extract(["--format", "table", "--extreme", "min", "--days", "7", "--year-start", "10"]);
    expect(stdout).toMatch(/^2001 +3\.000 +2001-08-07$/m);
    expect(stdout).not.toMatch(/NaN|^.{81}/m);
  });

  it("prints the table in Spanish", () => {
    const { stdout } = extract(["--format", "table", "--days", "7", "--year-start", "10", "--lang", "es"]);
    expect(stdout).toMatch(/de octubre a septiembre.*Se extrajeron.*Año +Media máxima de 7 días +Último día/s);
  });

  it("reads a workbook", async () => {
    const rows = DAILY.split("\n").map((line, i) =>
      line.split(",").map((cell, c) => (i === 0 ? cell : c ? +cell : new Date(cell))),
    );
    expect(values(await readRecord(extract([], workbook({ Hoja1: rows })).stdout))).toEqual([45, 45]);
  });

  it.each([
    [["extract", fixture("azueta.csv")], 1, /one value a year already/],
    [["extract", "absent.csv"], 1, /absent\.csv: there is no such file/],
    [["extract", "-"], 1, /binary data/],
    [["extract", "-", "--days", "0"], 2, /from 1 to 366/],
    [["extract", "-", "--year-start", "smarch"], 2, /must be a month/],
  ])("refuses %j in one line", (args, status, message) => {
    const outcome = run(args, { input: Buffer.from([0x7f, 69, 76, 70, 2, 1, 1, 0, 0, 0, 200, 3]) });
    expect(outcome).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
    expect(outcome.stderr.trimEnd()).not.toContain("\n");
  });

  it("does not write over its input", () => {
    const path = scratchFile("daily.csv", DAILY);
    expect(run(["extract", path, "-o", path]).status).not.toBe(0);
    expect(readFileSync(path, "utf8")).toBe(DAILY);
  });

  it.skipIf(!hasShared)("gives the Verde's 7-day minima", async () => {
    const verde = join(SHARED, "outside/formats/usgs-daily-rdb/09506000_verde.txt");
    const { stdout } = run(["extract", verde, "--extreme", "min", "--days", "7", "--year-start", "4"]);
    const expected = readValues(join(SHARED, "outside/verde-7-day-minima.csv"));
    expect(pairs(await readRecord(stdout))).toEqual(expected.map((value, i) => [1990 + i, expect.closeTo(value, 5)]));
  });
});
