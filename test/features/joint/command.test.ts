import { expect, it } from "vitest";
import { joint } from "../../../dist/index.js";
import { expectClose, run, scratchFile } from "../../support.js";
import { csvOf, load } from "./support.js";

const FILES = ["fixtures/canton.csv", "fixtures/santo-domingo.csv"];
const records = await load(["canton", "santo-domingo"]);
const { parameters } = joint(records, { ci: "none" });
const json = (...args) => JSON.parse(run([...args, "--ci", "none", "--json"]).stdout);

const valueIn = ({ observations }, wanted) => observations.find(({ year }) => year === wanted)?.value ?? "NA";
const rows = records[0].observations.map(({ year }) => [year, ...records.map((record) => valueIn(record, year))]);

it("is also fit --dist bigumbel", () => {
  const flags = ["--at", "4000,1500", "--common-years", "-T", "100"];
  const { status, stdout } = run(["joint", ...FILES, ...flags]);
  expect(status).toBe(0);
  expect(run(["fit", ...FILES, "--dist", "Bi-Gumbel", ...flags]).stdout).toBe(stdout);
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
});

it("reads two stations from a wide or a long table", () => {
  const wide = scratchFile("wide.csv", `year,A,B,C\n${rows.map((row) => `${row},${row[0] % 7}`).join("\n")}\n`);
  const lines = records.flatMap(({ observations }, j) => observations.map(({ year, value }) => [`S${j}`, year, value]));
  const long = scratchFile("long.csv", `station,year,flow\n${lines.join("\n")}\n`);
  expect(json("joint", wide, "--column", "A,B").parameters).toEqual(parameters);
  expect(json("joint", wide, wide, "--column", "A", "--column", "B").parameters).toEqual(parameters);
  expect(json("fit", long, "--dist", "bigumbel", "--station", "S0", "--station", "S1").parameters).toEqual(parameters);
  expect(json("joint", long).parameters).toEqual(parameters);
  expect(json("joint", wide).error.code).toBe("column-needed");
});

it("never lets a gap shift the rows that it pairs", () => {
  const table = scratchFile("rows.csv", `A,B\n${rows.map((row) => row.slice(1)).join("\n")}\n`);
  expect(json("joint", table).error.code).toBe("no-years");
  expect(json("joint", table, "--pair-by-row").parameters).toEqual(parameters);
  const [a, b] = [1, 2].map((j) => scratchFile("own.csv", `flow\n${rows.map((row) => row[j]).join("\n")}\n`));
  expect(json("joint", a, b, "--pair-by-row").error.code).toBe("gaps-in-rows");
});

it("writes a row of CSV for each station and return period, and for each value asked about", () => {
  const { stdout } = run(["joint", ...FILES, "-T", "100", "--at", "4000,1500", "--format", "csv"]);
  const [head, ...body] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(body.map(({ length }) => length)).toEqual([16, 16, 16, 16]);
  const cell = (row, name) => Number(body[row][head.indexOf(name)]);
  const [v, w] = [(4000 - parameters.location1) / parameters.scale1, (1500 - parameters.location2) / parameters.scale2];
  const neither = Math.exp(-((Math.exp(-parameters.m * v) + Math.exp(-parameters.m * w)) ** (1 / parameters.m)));
  const both = 1 - Math.exp(-Math.exp(-v)) - Math.exp(-Math.exp(-w)) + neither;
  expectClose(cell(2, "anyReturnPeriod"), 1 / (1 - neither), 1e-10);
  expectClose(cell(2, "allReturnPeriod"), 1 / both, 1e-10);
  expectClose(cell(3, "conditionalProbability"), both / (1 - Math.exp(-Math.exp(-w))), 1e-10);
});

it.each([
  [["fit", ...FILES], 2, "--dist bigumbel"],
  [["fit", FILES[0], "--common-years"], 2, "--common-years is for stations fitted together"],
  [["fit", ...FILES, "--dist", "bigumbel", "--value", "3"], 2, "--at"],
  [["joint", FILES[0]], 2, "Name a second file"],
  [["joint", ...FILES, ...FILES], 2, "two or three stations"],
  [["joint", FILES[0], FILES[0]], 1, "the same record"],
  [["joint", FILES[0], "fixtures/tennessee.csv"], 1, "--pair-by-row"],
])("refuses %s", (args, expected, message) => {
  const { status, stdout, stderr } = run(args);
  expect([status, stdout]).toEqual([expected, ""]);
  expect(stderr).toContain(message);
});

it("takes one of the records from standard input", () => {
  const input = csvOf(
    rows.map((row) => row[1]),
    1949,
  );
  expect(JSON.parse(run(["joint", "-", FILES[1], "--json"], { input }).stdout).parameters).toEqual(parameters);
});

it("answers --dist with the flag to use", () => {
  const { status, stderr } = run(["joint", ...FILES, "--dist", "gev"]);
  expect(status).toBe(2);
  expect(stderr).toContain("--margins");
});

it("says whose limits are whose when the stations alone differ in kind", () => {
  const text = run(["joint", ...FILES, "--margins", "tcev,gumbel", "-T", "10"]).stdout.replace(/\s+/g, " ");
  expect(text).toContain("Alone canton: Limits by parametric bootstrap");
  expect(text).toContain("Alone santo-domingo: Limits by profile likelihood.");
});

it("speaks Spanish within 80 columns, in its table, warnings and refusals", () => {
  const three = [...FILES, "fixtures/tuxtepec.csv"];
  const { stdout, stderr } = run(["joint", ...three, "-T", "100", "--at", "4000,1500,3000", "--lang", "es"]);
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(stdout).toContain("Las otras dos, dada canton");
  expect(stderr).toContain("Aviso: tuxtepec: El registro es corto");
  expect(stdout + stderr).not.toMatch(/\b(the|of|and|by|years)\b/);
  expect(run(["joint", FILES[0], FILES[0], "--lang", "es"]).stderr).toContain("canton (1) y canton (2) son el mismo");
});

it("notes the flags of limits that it did not use", () => {
  const noted = (...flags) => /^Note: .*/m.exec(run(["joint", ...FILES, "-T", "10", ...flags]).stderr)?.[0];
  expect(noted("--seed", "3")).toContain("--seed");
  expect(noted("--ci", "none", "--confidence", "0.9")).toContain("--confidence");
  expect(noted("--seed", "3", "--method", "moments", "--replicates", "40")).toBeUndefined();
});
