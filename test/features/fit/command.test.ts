import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { fit, readRecord } from "../../../src/index.js";
import { expectSchema } from "../../schema.js";
import { expectClose, fixture, hasShared, readJson, readValues, run, SHARED, scratchFile } from "../../support.js";

const TENNESSEE = "fixtures/tennessee.csv";
const json = (...args) => JSON.parse(run(["fit", ...args, "--json"]).stdout);
const column = (values) => scratchFile("station.csv", `flow\n${values.join("\n")}\n`);

describe("the output of fit", () => {
  it("is a table within 80 columns, with warnings on standard error", () => {
    const { status, stdout, stderr } = run(["fit", TENNESSEE, "--dist", "gev", "--method", "mle", "--value", "300"]);
    expect(status).toBe(0);
    // The figures are those of SciPy, in test/reference.
    expect(stdout).toMatch(/\n +100 +1% +354 +323 +444 /);
    expect(stdout).toMatch(/k < 0 is a heavy upper tail/);
    expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
    expect(stderr).toMatch(/^Warning: .*extrapolation/);
  });

  it("as JSON meets its schema, and is what the library returns", async () => {
    const printed = json(TENNESSEE, "--dist", "P3", "--method", "mom", "--value", "300,1e4");
    expectSchema(printed, "fit.json");
    const record = await readRecord(readFileSync(fixture("tennessee.csv")), { source: TENNESSEE });
    expect(fit(record, { distribution: "pearson3", method: "moments", values: [300, 1e4] })).toEqual(printed);
    expect(printed.quantiles.map((q) => q.returnPeriod)).toEqual([2, 5, 10, 25, 50, 100, 200, 500, 1000, 10000]);
    expect(fit(readValues(fixture("tennessee.csv")), { distribution: "p3", method: "mom" }).quantiles).toEqual(
      printed.quantiles,
    );
  });

  it("as CSV keeps full precision", () => {
    const { value, lower, upper, standardError } = json(TENNESSEE, "-T", "100").quantiles[0];
    expect(run(["fit", TENNESSEE, "-T", "100", "--format", "csv"]).stdout).toBe(
      `returnPeriod,probability,value,lower,upper,standardError\n100,0.99,${value},${lower},${upper},${standardError}\n`,
    );
  });

  it("has nulls without limits, and is the same from standard input", () => {
    const { stdout } = run(["fit", "-", "--ci", "none", "--json"], { input: readFileSync(fixture("tennessee.csv")) });
    const result = JSON.parse(stdout);
    expectSchema(result, "fit.json");
    expect(result).toMatchObject({
      confidence: null,
      parameterStandardErrors: null,
      parameters: json(TENNESSEE).parameters,
    });
    expect(result.quantiles[0]).toMatchObject({ lower: null, upper: null, standardError: null });
  });

  it("measures the error of fit at the chosen plotting positions", () => {
    const options = ["--dist", "exponential", "--method", "mle", "--ci", "none", "--plotting-position", "hazen"];
    const x = [1, 2, 3, 5, 9];
    const squares = x.map((value, i) => (value - 1 + 3 * Math.log(1 - (i + 0.5) / 5)) ** 2);
    expectClose(json(column(x), ...options).fit.standardError, Math.sqrt(squares.reduce((a, b) => a + b) / 3), 1e-7);
  });

  it.each([
    ["short-record", [12, 15, 19, 22, 30, 41], []],
    ["implausible-shape", [1, 1.1, 1.2, 1.4, 1.7, 2.5, 4, 90], []],
    ["outside-support", [1, 20, 21, 22, 23, 24, 25, 26, 27, 40], ["--dist", "exponential"]],
    ["value-beyond-bound", [10, 16, 19, 21, 22, 23, 24], ["--value", "1000"]],
    ["negative-quantile", [1, 2, 4, 7, 11, 16], ["--dist", "normal", "--extreme", "min"]],
  ])("warns %s", (code, values, flags) => {
    const result = json(column(values), ...flags);
    expect(result.warnings.map((warning) => warning.code)).toContain(code);
    if (code === "outside-support") expect(result.fit).toMatchObject({ logLikelihood: null, aic: null });
  });

  it("shows a station's control characters as text", () => {
    const { stdout } = run(["fit", scratchFile("a\x1b[31m.csv", "flow\n1\n2\n4\n7\n11\n")]);
    expect(stdout).toContain("a\\u001b[31m");
    expect(stdout).not.toContain("\x1b");
  });
});

describe("the errors of fit", () => {
  it.each([
    ["an empty file", "", [], /station\.csv.*empty/],
    ["a word among the numbers", "flow\n1\n2\nthree\n4\n5\n6\n7\n", [], /station\.csv.*line 4.*three/],
    ["too few values", "flow\n1\n2\n3\n", [], /station\.csv.*at least 5/],
    ["equal values", "flow\n7\n7\n7\n7\n7\n7\n", [], /station\.csv.*equal/],
    [
      "a negative value under a logarithm",
      "flow\n1\n2\n-3\n4\n5\n6\n",
      ["--dist", "lp3"],
      /station\.csv.*line 4 is -3.*logarithms/,
    ],
    [
      "a likelihood without a maximum",
      "flow\n1\n1.1\n1.3\n2\n4\n9\n30\n",
      ["--dist", "p3", "--method", "mle"],
      /no maximum.*--method lmoments works/,
    ],
  ])("name %s, with status 1", (_, contents, flags, pattern) => {
    const { status, stdout, stderr } = run(["fit", scratchFile("station.csv", contents), ...flags, "--json"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(pattern);
    expect(stderr.trimEnd().split("\n")).toHaveLength(1);
    expectSchema(JSON.parse(stdout), "error.json");
  });

  it.each([
    [["--dist", "gumble"], /Did you mean gumbel\?/],
    [["--method", "lmomets"], /Did you mean lmoments\?/],
    [["--dist", "glo", "--method", "pome"], /not defined for glo/],
    [["--ci", "profile"], /--method mle/],
    [["-T", "1"], /above 1 year/],
    [["-T", "1,000"], /thousands separator/],
    [["--confidence", "0.05"], /--confidence must be from 0\.5/],
    [["--replicates", "25"], /at least 39 replicates/],
    [["--methd", "mle"], /Did you mean --method\?/],
  ])("refuse %j, with status 2", (flags, pattern) => {
    const { status, stderr } = run(["fit", TENNESSEE, ...flags]);
    expect(status).toBe(2);
    expect(stderr).toMatch(pattern);
  });

  it("in the library name a wrong value and a wrong option", () => {
    expect(() => fit([1, 2, Number.NaN, 4, 5])).toThrow(/Value 3 is NaN/);
    expect(() => fit([1, 2, "3", 4, 5])).toThrow(/Value 3 is the text "3"/);
    expect(() => fit([1, 2, 3, 4, 5], { dist: "gumbel" })).toThrow(/no option "dist"/);
  });
});

describe("-o", () => {
  it("takes its format from the name, and leaves an earlier file alone when the fit fails", () => {
    const output = scratchFile("result.json", "earlier");
    expect(run(["fit", column([1, 2]), "-o", output]).status).toBe(1);
    expect(readFileSync(output, "utf8")).toBe("earlier");
    expect(run(["fit", TENNESSEE, "-o", output]).stdout).toBe("");
    expect(readJson(output)).toEqual(json(TENNESSEE));
    expect(readdirSync(dirname(output))).toEqual(["result.json"]);
  });

  it("never overwrites the input, even through a link", () => {
    const input = column([1, 2, 4, 7, 11]);
    const link = join(dirname(input), "link.csv");
    symlinkSync(input, link);
    expect(run(["fit", input, "-o", link]).status).toBe(2);
    expect(readValues(input)).toEqual([1, 2, 4, 7, 11]);
  });
});

describe("droughts", () => {
  /** Twelve years at 100, each with a dip of 30 days to its own low. */
  const LOWS = [31, 12, 44, 25, 8, 19, 37, 22, 15, 52, 28, 17];
  function dailyFile() {
    const rows = LOWS.flatMap((low, i) => {
      const days = i % 4 === 3 ? 366 : 365;
      const date = (day) => new Date(Date.UTC(2001 + i, 0, 1 + day)).toISOString().slice(0, 10);
      return Array.from({ length: days }, (_, day) => `${date(day)},${day >= 200 && day < 230 ? low : 100}`);
    });
    return scratchFile("daily.csv", `date,flow\n${rows.join("\n")}\n`);
  }

  it("gives a table of durations from a daily file", () => {
    const args = [dailyFile(), "--extreme", "min", "--days", "7,60", "-T", "10"];
    const result = json(...args);
    expectSchema(result, "durations.json");
    const tenYears = fit(LOWS, { extreme: "min", returnPeriods: [10] }).quantiles[0].value;
    expect(result.durations.map(({ days }) => days)).toEqual([7, 60]);
    expectClose(result.durations[0].quantiles[0].value, tenYears, 1e-9);
    expectClose(result.durations[1].quantiles[0].value, (tenYears + 100) / 2, 1e-9);
    expect(run(["fit", ...args]).stdout).toMatch(/T \(years\) +7-day +60-day/);
    expect(run(["fit", ...args, "--format", "csv"]).stdout).toMatch(/^days,returnPeriod,.*\n7,10,0\.1,.*\n60,10,/);
  });

  it.skipIf(!hasShared)("gives the Verde's 7Q10 from its daily file in one command", () => {
    const daily = join(SHARED, "outside/formats/usgs-daily-rdb/09506000_verde.txt");
    const result = json(daily, "--extreme", "min", "--days", "7", "--year-start", "4", "-T", "10");
    const [{ fits }] = readJson(join(SHARED, "reference/low-flows.json"));
    const expected = fits.find(({ distribution, method }) => distribution === "gev" && method === "lmoments");
    expectClose(result.quantiles[0].value, expected.quantiles[10], 1e-5);
  });
});
