import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { expectSchema } from "../../schema.js";
import { expectClose, fixture, run, scratchFile, scratchFolder } from "../../support.js";

const BASIN = ["azueta", "canton", "jacatepec", "la-estrella", "papaloapan", "xiquila"].map((name) =>
  fixture(`${name}.csv`),
);
const QUICK = ["-T", "10,100", "--simulations", "50"];
const regional = (...args) => run(["regional", ...args, ...QUICK]);

it.each([
  ["--index", "500"],
  ["--method", "station-year", "--dist", "gumbel2", "--replicates", "40"],
  ["--method", "bayes"],
])("gives JSON of its schema, and tables of 80 columns in both languages: %s %s", { timeout: 60_000 }, (...flags) => {
  expectSchema(JSON.parse(regional(...BASIN, ...flags, "--json").stdout), "regional.json");
  const long = scratchFile(`${"a very long name ".repeat(4)}.csv`, readFileSync(fixture("tuxtepec.csv")));
  for (const [lang, step] of [
    ["en", "2. Is it one region?"],
    ["es", "2. ¿Forman una sola región?"],
  ]) {
    const { status, stdout } = regional(...BASIN, long, ...flags, "--lang", lang);
    expect(status).toBe(0);
    expect(stdout).toContain(step);
    expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  }
});

it("goes on past a bad station, with exit status 3", () => {
  const { status, stdout, stderr } = regional(...BASIN, "missing.csv", "--format", "csv");
  expect(status).toBe(3);
  expect(stderr).toContain("missing is left out");
  const kinds = stdout
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",")[1]);
  expect(kinds).toEqual([...Array(12).fill("station"), "growth-curve", "growth-curve", "failure"]);
  expect(regional(...BASIN, "missing.csv", "--exclude", "missing").status).toBe(0);
});

it("reads a table of L-moments as Excel in Spanish saves it", () => {
  const rows = [
    "Estación;n;Media (m³/s);CV-L;t3;t4",
    "007;30;100;0,2;0,17;0,15",
    "B;10;50;0,3;0,17;0,15",
    "C;20;70;x;0,1;0,1",
  ];
  const { status, stdout } = regional(scratchFile("sitios.csv", rows.join("\r\n")), "--dist", "gumbel", "--json");
  const { stations, failures, parameters } = JSON.parse(stdout);
  expect(status).toBe(3);
  expect(stations[0].record).toMatchObject({ name: "007", unit: "m³/s", n: 30, mean: 100 });
  expect(failures).toMatchObject([{ record: { name: "C" }, error: { code: "bad-l-moments" } }]);
  expectClose(parameters.scale, 0.225 / Math.LN2, 1e-12);
});

it("notes the flags that a method does not use", () => {
  expect(regional(...BASIN, "--method", "bayes", "--replicates", "100").stderr).toContain("did not use --replicates");
});

it("draws both plots and writes a page, in which a name stays text", { timeout: 30_000 }, () => {
  const [plot, page] = ["study.svg", "study.html"].map((name) => join(scratchFolder(), name));
  const rows = [5, 9, 6, 14, 7, 8].map((flow, i) => `<b>x,${2000 + i},${flow}`);
  const odd = scratchFile("odd.csv", ["station,year,flow", ...rows].join("\n"));
  expect(regional(...BASIN, odd, "--plot", plot, "-o", page).status).toBe(0);
  expect(readFileSync(plot, "utf8")).toMatch(/L-moment ratio diagram.*Scaled records/s);
  const html = readFileSync(page, "utf8");
  expect(html.match(/<figure>/g)).toHaveLength(2);
  expect(html).toContain("&lt;b&gt;x");
});
