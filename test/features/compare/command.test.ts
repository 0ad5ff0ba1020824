import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { expectSchema } from "../../schema.js";
import { fixture, readValues, run, scratchFile } from "../../support.js";

const widest = (text) => Math.max(...text.split("\n").map((line) => line.length));

it("shows a selection on one check, with its failures", () => {
  const { status, stdout } = run(["compare", "fixtures/zopilote.csv"]);
  expect(status).toBe(0);
  expect(stdout.split("\n").length).toBeLessThanOrEqual(35);
  expect(stdout).toMatch(/T=100 [\s\S]*pearson3 by mle: the likelihood has no maximum[\s\S]*by construction/);
});

it.each([1e-9, 1, 1e7])("stays within 80 columns with every table and a unit of %s", (unit) => {
  const values = readValues(fixture("zopilote.csv")).map((value) => value * unit);
  const flags = "--dist gev,lp3 --method sextiles,mle --gof --spread --ci auto --replicates 50 -T 2,5,10,50,100,10000";
  const { stdout } = run(["compare", scratchFile("flows.csv", `flow\n${values.join("\n")}\n`), ...flags.split(" ")]);
  expect(stdout).toMatch(/T=10000[\s\S]*95% confidence limits[\s\S]*PPCC[\s\S]*not sampling error/);
  expect(widest(stdout)).toBeLessThanOrEqual(80);
});

it("gives the same figures as JSON and as CSV", () => {
  const args = ["compare", "fixtures/zopilote.csv", "--gof", "--replicates", "60", "--spread", "-T", "100"];
  const result = JSON.parse(run([...args, "--json"]).stdout);
  expectSchema(result, "compare.json");
  const rows = parse(run([...args, "--format", "csv"]).stdout, { columns: true, cast: true });
  expect(rows).toHaveLength(16 + 3);
  result.fits.forEach(({ distribution, method, parameters, fit, quantiles, goodnessOfFit }, i) => {
    expect(rows[i]).toMatchObject({ rank: i + 1, distribution, method, ...parameters, aic: fit.aic });
    expect(rows[i]).toMatchObject({ value100: quantiles[0].value, chiSquarePValue: goodnessOfFit.chiSquare.pValue });
  });
  expect(rows[15]).toMatchObject({ rank: "", distribution: "pearson3", error: "no-maximum" });
  expect(rows.at(-1)).toMatchObject({ method: "spread-upper", value100: result.spread.quantiles[0].upper });
});

it("tells wrong usage from unusable data", () => {
  const typo = run(["compare", "fixtures/zopilote.csv", "--dist", "gev,gumbell"]);
  expect(typo).toMatchObject({ status: 2, stderr: expect.stringContaining("Did you mean gumbel?") });
  const short = run(["compare", "-"], { input: "flow\n1\n2\n3\n" });
  expect(short).toMatchObject({ status: 1, stderr: expect.stringContaining("stdin: A fit needs at least 5") });
});
