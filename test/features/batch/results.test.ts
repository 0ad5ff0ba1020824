import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { expectSchema } from "../../schema.js";
import { fixture, ROOT, run } from "../../support.js";
import { batch, floods, listed, longTable, network, parseLines, stationFile } from "./support.js";

const json = (cwd, args) => JSON.parse(run([...args, "--json"], { cwd }).stdout);
const lines = (cwd, args) => parseLines(batch(cwd, [...args, "--format", "jsonl"]).stdout);
const csv = (cwd, args) => parse(batch(cwd, [...args, "--format", "csv"]).stdout, { columns: true });

describe("a station's result", () => {
  it.each([
    "",
    "--dist lp3 --method moments -T 10,100 --value 1500 --confidence 0.9 --seed 5",
    "--method mle --extreme min --gof --replicates 50",
  ])("is what fit prints, with the flags [%s]", (text) => {
    const flags = text.split(" ").filter(Boolean);
    const cwd = network({ "a.csv": 5, "long.csv": longTable(["A", "B"]) });
    const [a, , b] = lines(cwd, ["a.csv", "long.csv", ...flags]);
    expect(a).toEqual(json(cwd, ["fit", "a.csv", ...flags]));
    expect(b).toEqual(json(cwd, ["fit", "long.csv", "--station", "B", ...flags]));
  });

  it.each(["", "--dist gumbel,gamma,gev --method mle --rank aic"])("is compare's first under --best [%s]", (text) => {
    const flags = text.split(" ").filter(Boolean);
    const files = [fixture("tennessee.csv"), fixture("zopilote.csv")];
    const tops = files.map((file) => json(ROOT, ["compare", file, "--ci", "auto", ...flags]).fits[0]);
    expect(lines(ROOT, [...files, "--best", ...flags])).toEqual(tops);
    const table = batch(ROOT, [...files, "--best", ...flags]).stdout;
    for (const { distribution, method } of tops) expect(table).toContain(`${distribution} ${method}`);
  });

  it("is what b17c prints under --b17c, and a table of intervals is refused without it", () => {
    const files = [fixture("b17c/invented-creek.csv"), fixture("zopilote.csv")];
    const flags = ["--regional-skew", "-0.2", "--regional-skew-mse", "0.3"];
    const expected = files.map((file) => json(ROOT, ["b17c", file, ...flags]));
    const rows = lines(ROOT, [...files, "--b17c", ...flags]);
    expect(rows).toEqual(expected);
    expectSchema(rows[0], "batch-line.json");
    expect(csv(ROOT, [...files, "--b17c", ...flags])[1].lowOutliers).toBe(String(expected[1].lowOutliers.count));
    expect(listed(ROOT, [files[0]]).rows.map(({ error }) => error.code)).toEqual(["interval-table"]);
  });

  it("has a row for each of several durations", () => {
    const day = (i) => new Date(Date.UTC(2000, 0, 1 + i)).toISOString().slice(0, 10);
    const rows = ["A", "B"].flatMap((name, s) => floods(s, 3653).map((flow, i) => `${name},${day(i)},${flow}\n`));
    const cwd = network({ "daily.csv": `station,date,flow\n${rows.join("")}`, "annual.csv": 0 });
    const flags = ["--extreme", "min", "--days", "1,30", "-T", "2", "--ci", "none"];
    const found = lines(cwd, ["daily.csv", "annual.csv", ...flags]);
    expect(found.slice(2, 4)).toEqual(json(cwd, ["fit", "daily.csv", "--station", "B", ...flags]).durations);
    expect(found[5]).toMatchObject({ days: 30, error: { code: "not-daily" } });
    const cells = csv(cwd, ["daily.csv", "annual.csv", ...flags]).map(({ name, days }) => `${name} ${days}`);
    expect(cells).toEqual(["A 1", "A 30", "B 1", "B 30", "annual 1", "annual 30"]);
  });

  it("is drawn as fit draws it, in a file of its own however it is named", () => {
    const cwd = network({ "x/a.csv": 0, "y/a.csv": 1, "long.csv": longTable(["../up", "up"]) });
    const plots = csv(cwd, ["x", "y", "long.csv", "--plot", "out/plots", "--lang", "es"]).map(({ plot }) => plot);
    expect(new Set(plots).size).toBe(4);
    for (const plot of plots) expect(plot).toMatch(/^out.plots.(a|up)-\w{8}\.svg$/);
    run(["fit", "y/a.csv", "--plot", "one.svg", "--lang", "es"], { cwd });
    expect(readFileSync(join(cwd, plots[1]), "utf8")).toBe(readFileSync(join(cwd, "one.svg"), "utf8"));
  });
});

describe("the formats", () => {
  const mixed = () =>
    network({
      "a.csv": 0,
      "empty.csv": "",
      "long.csv": longTable(["A", "B", "C"]).replace(/B,1975,.*/, "B,1975,high"),
      "rubbish.bin": "\0\x01\x02",
      "short.csv": stationFile(1).split("\n").slice(0, 12).join("\n"),
    });

  it("give a bad station its row, count them, and exit with 3", () => {
    const cwd = mixed();
    const { status, stdout, stderr } = batch(cwd, [".", "--json"]);
    const result = JSON.parse(stdout);
    expectSchema(result, "batch.json");
    expect(result).toMatchObject({ stations: lines(cwd, ["."]), fitted: 4, failed: 3 });
    const failures = result.stations.filter(({ error }) => error);
    expect(failures.map(({ record }) => record.name)).toEqual(["empty", "B", "rubbish"]);
    expect(failures[1].error).toEqual({ code: "not-a-number", message: expect.stringContaining("line 32") });
    expect(stderr).toMatch(/\n7 stations: 4 fitted, 3 failed\.\n$/);
    expect(status).toBe(3);
  });

  it("put the same figures in the CSV as in the JSON", () => {
    const cwd = mixed();
    const flags = [".", "-T", "2.33,100", "--value", "1500", "--gof", "--replicates", "50"];
    const results = lines(cwd, flags);
    const cell = (value) => String(value ?? "");
    const rows = csv(cwd, flags);
    expect(rows).toHaveLength(7);
    for (const [i, { record, error, quantiles, rarities, ...result }] of results.entries()) {
      expect(rows[i]).toMatchObject({ name: record.name, error: cell(error?.code), message: cell(error?.message) });
      if (error) continue;
      const expected = {
        n: record.n,
        lastYear: record.lastYear,
        "value2.33": quantiles[0].value,
        lower100: quantiles[1].lower,
        upper100: quantiles[1].upper,
        returnPeriod1500: rarities[0].returnPeriod,
        returnPeriodUpper1500: rarities[0].upper,
        ...result.parameters,
        aic: result.fit.aic,
        plotCorrelationPValue: result.goodnessOfFit.plotCorrelation.pValue,
        warnings: result.warnings.map(({ code }) => code).join(" "),
      };
      for (const [name, value] of Object.entries(expected)) expect(rows[i][name], name).toBe(cell(value));
    }
  });

  it.each(["", "--best", "--b17c", "-T 10,10000 --value 1500"])("keep the table to 80 columns [%s]", (text) => {
    const { stdout } = batch(mixed(), [".", ...text.split(" ").filter(Boolean)]);
    expect(stdout).toMatch(/\nshort +11 .*\n(.*\n)*? +warnings: .*short-record/);
    expect(stdout).toMatch(/\nB\n +failed: .*line 32/);
    expect(Math.max(...stdout.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(80);
  });

  it("tell each kind of warning once, with its count", () => {
    const { stderr } = listed(network({ "long.csv": longTable(["A", "B", "C"]) }), ["long.csv"]);
    expect(stderr.match(/^Warning: extrapolation.*?:/gm)).toEqual(["Warning: extrapolation (3 stations, first A):"]);
  });

  it("keep users' text as text", () => {
    const cwd = network({ "long.csv": longTable(["=1+1", "@SUM(A1)", '"a,""b"""', "red\x1b[31m"]), "+bad.csv": "" });
    const rows = csv(cwd, ["long.csv", "+bad.csv"]);
    expect(rows.map(({ name }) => name)).toEqual(["'=1+1", "'@SUM(A1)", 'a,"b"', "red\\u001b[31m", "'+bad"]);
    expect(rows[4]).toMatchObject({ source: "'+bad.csv", message: expect.stringMatching(/^'\+bad/) });
    for (const format of ["table", "jsonl"]) {
      const { stdout, stderr } = batch(cwd, ["long.csv", "--station", "red", "-T", "1000", "--format", format]);
      for (const text of [stdout, stderr]) expect(text).toContain("red\\u001b[31m");
    }
  });
});
