// Simulations behind gumbel2 and tcev. Build first. Usage: node bench/two-populations.js [ratio|coverage] [samples] [seed]
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { fit, simulate } from "../dist/index.js";
import { printTable } from "./table.js";

const COMMAND = fileURLToPath(new URL("../bin/hydrofreq.js", import.meta.url));
const percent = (share) => `${(100 * share).toFixed(1)}%`;

function gumbelRecords(n, samples, seed) {
  const flags = `--dist gumbel --parameters 10,1 -n ${n} --samples ${samples} --seed ${seed} --write-samples`;
  const csv = execFileSync(process.execPath, [COMMAND, "simulate", ...flags.split(" ")], { maxBuffer: 2 ** 29 });
  const values = String(csv)
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => Number(line.split(",").at(-1)));
  return Array.from({ length: samples }, (_, i) => values.slice(i * n, (i + 1) * n));
}

/** The 95% point of the likelihood ratio against one Gumbel, and how many Gumbel records pass for two populations. */
function ratio(samples = 4000, seed = 1) {
  const rows = [10, 15, 25, 50, 100, 400].map((n) => {
    const records = gumbelRecords(n, n > 100 ? Math.ceil(samples / 4) : samples, seed + n);
    const fits = (distribution) =>
      records.map((values) => fit(values, { distribution, method: "mle", ci: "none", returnPeriods: [] }));
    const single = fits("gumbel");
    const cells = ["gumbel2", "tcev"].map(fits).flatMap((double) => {
      const ratios = Float64Array.from(double, (two, i) => 2 * (two.fit.logLikelihood - single[i].fit.logLikelihood));
      const passed = double.filter(({ warnings }) => warnings.every(({ code }) => code !== "one-population"));
      return [ratios.sort()[Math.floor(0.95 * records.length)].toFixed(2), percent(passed.length / records.length)];
    });
    return [n, ...cells];
  });
  printTable(["n", "gumbel2: 95% point", "passed", "tcev: 95% point", "passed"], rows, 0);
}

/** How often the 95% bootstrap limits hold the true 100-year value. */
function coverage(samples = 200, seed = 1) {
  const rows = [];
  for (const [distribution, parameters, n] of [
    ["gumbel2", [100, 30, 300, 90, 0.8], 50],
    ["gumbel2", [100, 30, 600, 200, 0.88], 40],
    ["tcev", [100, 30, -50, 120], 30],
  ]) {
    const options = { distribution, parameters, n, samples, seed, replicates: 119, returnPeriods: [100] };
    for (const [method, ci] of [
      ["mle", "auto"],
      ["mle", "bootstrap"],
      ["lsq", "auto"],
    ]) {
      const [{ quantiles }] = simulate({ ...options, methods: [method], ci }).methods;
      const { belowLower, covered, aboveUpper } = quantiles[0].coverage;
      const shares = [belowLower, covered, aboveUpper].map(({ value }) => percent(value));
      rows.push([`${distribution} ${parameters}`, `${method}, ${ci}`, n, ...shares]);
    }
  }
  printTable(["distribution", "fit and limits", "n", "truth below", "within", "truth above"], rows, 2);
}

const [study, ...numbers] = process.argv.slice(2);
if (study !== "coverage") ratio(...numbers.map(Number));
if (study !== "ratio") coverage(...numbers.map(Number));
