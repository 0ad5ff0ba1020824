// node bench/skill.js [--only TEXT] TABLE...: how well each method's design values hold in years that it never saw.
// A table is a CSV of station, year and value. Every file in skill/ that exports `methods` adds its own.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { readNetwork, scoresOf, splitsOf, summarise } from "./skill/scoring.js";
import { printTable } from "./table.js";

const { values, positionals: tables } = parseArgs({ options: { only: { type: "string" } }, allowPositionals: true });
if (tables.length === 0) {
  console.error("Name one or more CSV files of station, year and value: node bench/skill.js network.csv");
  process.exit(2);
}
const files = readdirSync(join(import.meta.dirname, "skill")).sort();
const modules = await Promise.all(files.map((file) => import(`./skill/${file}`)));
const methods = modules
  .flatMap((module) => Object.entries(module.methods ?? {}))
  .filter(([name], i) => i === 0 || name.includes(values.only ?? ""));

const summaries = tables.map((table) => {
  const network = readNetwork(table);
  const splits = splitsOf(network);
  console.log(`${basename(table)}: ${network.length} stations, ${splits.flat().length} fits\n`);
  const scores = methods.map(([, predict]) => scoresOf(splits, predict));
  return scores.map((own) => summarise(own, scores[0]));
});

const across = (i, field, decimals) => summaries.map((rows) => rows[i][field]?.toFixed(decimals) ?? "-").join(", ");
printTable(
  ["method", "loss", "100-year value exceeded, % of years", "median upper limit / value", "failed fits"],
  methods.map(([name], i) => [
    name,
    across(i, "loss", 2),
    across(i, "exceeded", 1),
    across(i, "width", 1),
    across(i, "failed", 0),
  ]),
);
