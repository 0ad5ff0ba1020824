// Whole commands against `node -e 0`.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { importSource } from "./source.js";
import { printTable, printTargets } from "./table.js";

const ROOT = join(import.meta.dirname, "..");
const RECORD = "fixtures/tennessee.csv";

// Extra certificates slow every start of Node alike, and would flatter the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** In milliseconds. Null if the command refuses. */
function time(args) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: "ignore" });
  return status === 0 ? performance.now() - start : null;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Medians of runs that alternate with bare Node, so that a busy moment slows both. */
function measure(line, runs) {
  const pairs = Array.from({ length: runs }, () => [time(["-e", "0"]), time(["bin/hydrofreq.js", ...line.split(" ")])]);
  const [bare, ours] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  return { line, bare, ours, ratio: ours / bare };
}

const { FAMILIES, ESTIMATORS } = await importSource("distributions/registry", "estimators/registry");
const everyFit = FAMILIES.flatMap((family) =>
  ESTIMATORS.filter((estimator) => estimator.applies(family)).map(
    ({ name }) => `fit ${RECORD} --dist ${family.name} --method ${name}`,
  ),
);
const slowest = everyFit
  .map((line) => measure(line, 3))
  .sort((a, b) => b.ours - a.ours)
  .slice(0, 6)
  .map(({ line }) => measure(line, 9))
  .sort((a, b) => b.ratio - a.ratio);
const mle = measure(`fit ${RECORD} --dist gev --method mle`, 41);
const gumbel = measure(`fit ${RECORD} --dist gumbel -T 100`, 41);
const all = measure(`compare ${RECORD} --dist all --method all`, 5);
const b17c = measure("b17c fixtures/zopilote.csv", 9);

printTable(
  ["command", "ms", "bare Node, ms", "ratio"],
  [mle, gumbel, measure(`fit ${RECORD}`, 21), ...slowest, all, b17c].map(({ line, bare, ours, ratio }) => [
    `\`${line.replace(/ fixtures\/\S+/, "")}\``,
    ours.toFixed(0),
    bare.toFixed(0),
    ratio.toFixed(1),
  ]),
);
printTargets([
  ["GEV by MLE with profile limits, times bare Node", mle.ratio, "at most", 2.5],
  ["Gumbel with fiducial limits, as in the README, times bare Node", gumbel.ratio, "at most", 2.5],
  [`the slowest of ${everyFit.length} fits with its default limits, times bare Node`, slowest[0].ratio, "at most", 10],
  ["every fit compared, s", all.ours / 1000, "at most", 2],
  ["Bulletin 17C, s", b17c.ours / 1000, "at most", 1],
]);
