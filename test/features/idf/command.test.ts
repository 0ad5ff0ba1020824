import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createRandom } from "../../../src/numeric/random.js";
import { expectSchema } from "../../schema.js";
import { run, scratchFile, scratchFolder } from "../../support.js";

const EXAMPLE = "examples/invented-rain-maxima.csv";
const json = (...args) => JSON.parse(run([...args, "--json"]).stdout);

it.each([
  ["en", "joint", "Intensity (mm/h)"],
  ["es", "separate", "Intensidad (mm/h)"],
])("keeps a long table in %s within 80 columns", (lang, model, title) => {
  const { status, stdout } = run([
    "idf",
    EXAMPLE,
    "--lang",
    lang,
    "--model",
    model,
    "-T",
    "2,5,10,25,50,100,200,500,1000",
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain(title);
  expect(stdout.match(/T = 1000(?=\n)/g)).toHaveLength(2);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

it("writes CSV, and notes a flag that it did not use", () => {
  const { stdout, stderr } = run([
    "idf",
    EXAMPLE,
    "--durations",
    "25min",
    "-T",
    "50",
    "--format",
    "csv",
    "--seed",
    "4",
  ]);
  expect(stdout).toMatch(
    /^minutes,returnPeriod,probability,value,lower,upper,standardError,intensity,intensityLower,intensityUpper\n25,50,0.98,.*\n$/,
  );
  expect(stderr).toMatch(/Read annual maximum depths.*--seed/s);
});

it("draws and writes a page in which the file's text stays text", () => {
  const [svg, html] = ["curves.svg", "study.html"].map((name) => join(scratchFolder(), name));
  const file = scratchFile("a&b.csv", readFileSync(EXAMPLE));
  expect(run(["idf", file, "--plot", svg, "-o", html]).status).toBe(0);
  for (const text of [svg, html].map((path) => readFileSync(path, "utf8"))) {
    expect(text).toContain("T = 100 years");
    expect(text).not.toMatch(/a&b|NaN/);
  }
});

it("reads back what extract writes, into idf and fit", () => {
  const random = createRandom(2);
  const days = Array.from({ length: 7305 }, (_, i) => new Date(Date.UTC(2000, 0, 1 + i)).toISOString().slice(0, 10));
  const rows = days.map((day) => `${day},${random() < 0.7 ? 0 : (-9 * Math.log(random())).toFixed(1)}`);
  const [daily, maxima] = [
    scratchFile("daily.csv", ["date,rain (mm)", ...rows].join("\n")),
    join(scratchFolder(), "maxima.csv"),
  ];
  const durations = ["--durations", "1d,2d,3d"];
  run(["extract", daily, ...durations, "-o", maxima]);
  expect(readFileSync(maxima, "utf8")).toMatch(/^year,1 d \(mm\),2 d \(mm\),3 d \(mm\)\n2000,/);
  const [direct, stored] = [json("idf", daily, ...durations), json("idf", maxima)];
  expect([stored.durations, stored.warnings]).toEqual([direct.durations, direct.warnings]);
  expect(stored.warnings[0].code).toBe("fixed-interval");
  const byDays = json("fit", daily, "--days", "2", "--aggregate", "sum", "--ci", "none").record;
  expect(json("fit", maxima, "--column", "2 d", "--ci", "none").record.mean).toBeCloseTo(byDays.mean, 9);
  expectSchema(json("extract", daily, ...durations), "extract.json");
}, 60e3);
