import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { expectSchema } from "../../schema.js";
import { ROOT, run, scratchFile, scratchFolder } from "../../support.js";

const CREEK = "examples/invented-urban-creek.csv";
const rows = readFileSync(join(ROOT, CREEK), "utf8")
  .trim()
  .split("\n")
  .slice(2)
  .map((line) => line.split(","));
const flows = () => scratchFile("flows.csv", `year,flow\n${rows.map(([year, flow]) => `${year},${flow}\n`).join("")}`);
const json = (...args) => JSON.parse(run([...args, "--json", "-T", "100"]).stdout);

it("sets three models side by side with no flags, and warns of a far year", () => {
  const result = json("trend", flows(), "--at", "2080");
  expectSchema(result, "trend.json");
  expect(result.models.map(({ location, scale }) => [location, scale])).toEqual([
    [[], []],
    [["year"], []],
    [["year"], ["year"]],
  ]);
  expect(result).toMatchObject({ verdict: { code: "change" }, at: { year: 2080 } });
  expect(result.warnings.map(({ code }) => code)).toContain("trend-extrapolated");
});

it("takes a covariate from the record's own table or from another, in any order of years", () => {
  const lines = rows.toReversed().map(([year, , paved]) => `${year};${paved.replace(".", ",")}\n`);
  const own = json("trend", CREEK, "--location", "paved");
  const joined = json("trend", flows(), "--covariates", scratchFile("c.csv", `año;paved (%)\n${lines.join("")}`));
  expect(own.record).toMatchObject({ name: "invented-urban-creek", column: "flow (m3/s)" });
  expect(own.at).toEqual({ paved: Number(rows.at(-1)[2]) });
  expect(joined.quantiles).toEqual(own.quantiles);
});

it("refuses a monthly index and a constant column by name", () => {
  const months = rows.flatMap(([year], i) =>
    Array.from({ length: 12 }, (_, m) => `${year}-${String(m + 1).padStart(2, "0")}-01,${Math.sin(i + m)}\n`),
  );
  expect(
    json("trend", flows(), "--covariates", scratchFile("soi.csv", `date,soi\n${months.join("")}`)).error.code,
  ).toBe("covariate-not-annual");
  const constant = scratchFile(
    "dam.csv",
    `year,flow,dam\n${rows.map(([year, flow]) => `${year},${flow},1\n`).join("")}`,
  );
  expect(json("trend", constant, "--location", "dam").error.code).toBe("constant-covariate");
});

it("keeps a covariate's name as text in the plot and the page", () => {
  const file = scratchFile("x.csv", `year,flow,<b>x\n${rows.map((row) => `${row}\n`).join("")}`);
  const [plot, page] = ["p.svg", "p.html"].map((name) => join(scratchFolder(), name));
  expect(run(["trend", file, "--location", "<b>x", "--plot", plot, "-o", page, "--lang", "es"]).status).toBe(0);
  for (const text of [plot, page].map((path) => readFileSync(path, "utf8"))) {
    expect(text).toContain("Residuo estandarizado");
    expect(text).not.toContain("<b>x");
  }
});

it("names a slope in Spanish, beside the error that the English table gives it", () => {
  const figures = (lang, name) =>
    run(["trend", CREEK, "--location", "paved", "--ci", "none", "--lang", lang]).stdout.match(
      `${name} +(\\S+) +(\\S+)\n`,
    );
  expect(figures("es", "pendiente de la ubicación por paved").slice(1)).toEqual(
    figures("en", "location.paved").slice(1),
  );
});

it("screens a network with the results of trend itself", () => {
  const file = flows();
  const { stations } = json("batch", file, "examples/papaloapan/canton.csv", "--trend");
  expect(stations).toContainEqual(json("trend", file));
  const [head, first] = run(["batch", file, "--trend", "--format", "csv"])
    .stdout.split("\n")
    .map((line) => line.split(","));
  expect(Number(first[head.indexOf("pValue")])).toBe(json("trend", file).likelihoodRatio.pValue);
});

it.each([-9.99, -99.9, 999.9])("refuses %d in an index until it is named as missing", (mark) => {
  const lines = rows.map(([year], i) => `${year},${i === 5 ? mark : Math.sin(i).toFixed(2)}\n`);
  const args = ["trend", flows(), "--covariates", scratchFile("marked.csv", `year,soi\n${lines.join("")}`)];
  expect(json(...args).error.code).toBe("covariate-marked");
  expect(json(...args, `--missing=${mark}`).record.n).toBe(rows.length - 1);
});

it("takes 99.9 as a value where the covariate comes near it", () => {
  const lines = rows.map(([year], i) => `${year},${i === rows.length - 1 ? 99.9 : 30 + i}\n`);
  const paved = scratchFile("paved.csv", `year,paved\n${lines.join("")}`);
  expect(json("trend", flows(), "--covariates", paved).at).toEqual({ paved: 99.9 });
});

it("offers both uses of a table with several columns", () => {
  expect(run(["trend", CREEK]).stderr).toMatch(/--column.*--location/s);
  expect(json("trend", CREEK).error.code).toBe("column-needed");
});
