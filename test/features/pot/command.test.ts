import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { pot } from "../../../src/index.js";
import { run, scratchFile, scratchFolder } from "../../support.js";
import { csvOf, series } from "./series.js";

const daily = () => scratchFile("<b>river.csv", csvOf(series));

it.each([
  ["en", "mle"],
  ["es", "bayes"],
])("states its threshold and rule within 80 columns (%s, %s)", (lang, method) => {
  const { status, stdout } = run(["pot", daily(), "--lang", lang, "--method", method]);
  expect(status).toBe(0);
  for (const part of [String(pot(series).threshold), "--above", "--rate", "--separation", "--run", "Poisson", "345"])
    expect(stdout).toContain(part);
  expect(stdout.split("\n").filter((line) => line.length > 80 && !line.includes("river.csv"))).toEqual([]);
});

it("writes peaks that give the same design values again", () => {
  const [file, peaks] = [daily(), join(scratchFolder(), "peaks.csv")];
  run(["pot", file, "--rate", "2", "--table", "peaks", "-o", peaks]);
  const { stdout } = run(["pot", file, "--rate", "2", "--format", "csv"]);
  expect(stdout).toMatch(/^returnPeriod,probability,value,lower,upper,standardError,annualValue,.*\n2,0.5,/);
  expect(run(["pot", peaks, "--format", "csv"]).stdout).toBe(stdout);
  expect(run(["fit", peaks]).stderr).toContain("hydrofreq pot");
});

it("draws a figure and writes a page, in which the file's name stays text", { timeout: 30_000 }, () => {
  const [svg, html] = ["peaks.svg", "study.html"].map((name) => join(scratchFolder(), name));
  expect(run(["pot", daily(), "--recurrence", "-T", "0.5,100", "--plot", svg, "-o", html]).status).toBe(0);
  for (const drawn of [svg, html].map((path) => readFileSync(path, "utf8"))) {
    for (const part of ["No record", "Average interval", "Mean excess", "Shape k", "100-year value", "&lt;b&gt;river"])
      expect(drawn).toContain(part);
    expect(drawn).not.toMatch(/NaN|undefined|<b>river/);
  }
});

it("notes the flags that it did not use", () => {
  expect(run(["pot", daily(), "--seed", "3", "--years", "9"]).stderr).toContain("did not use --seed or --years");
});
