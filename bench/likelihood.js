// The CPU time of likelihood fits and their limits: node bench/likelihood.js [EARLIER], where EARLIER is the folder of
// another build to compare with. Then the engine on a trend, and the whole command on a record whose profile is hard.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as current from "../dist/index.js";
import { importSource } from "./source.js";
import { stationFlows } from "./stations.js";
import { printTable, printTargets } from "./table.js";

const earlier = process.argv[2] && (await import(pathToFileURL(resolve(process.argv[2], "dist/index.js"))));
const engine = ["form-model", "maximum", "observations", "profile"].map((name) => `inference/engine/${name}`);
const { createRandom, exactly, formModel, gev, maximumOf, quantileBand } = await importSource(
  ...engine,
  "distributions/gev",
  "numeric/random",
);
const records = Array.from({ length: 1000 }, (_, station) => stationFlows(station));

/** Microseconds a record for each piece of work: the least of 15 passes, taken in turns. */
function microseconds(count, ...works) {
  const least = works.map(() => Number.POSITIVE_INFINITY);
  for (let pass = 0; pass < 15; pass++) {
    for (const [i, work] of works.entries()) {
      const start = process.cpuUsage();
      for (const values of records.slice(0, count)) work(values);
      const { user, system } = process.cpuUsage(start);
      least[i] = Math.min(least[i], (user + system) / count);
    }
  }
  return least;
}

// `compare` lists a record that has no maximum, where `fit` would throw.
const SHORT = { distributions: ["gev", "gumbel"], methods: ["mle"], ci: "auto" };
const CASES = [
  ["GEV, estimate alone", 1000, (build, values) => build.estimate(values, { method: "mle" })],
  ["GEV, profile limits", 200, (build, values) => build.fit(values, { method: "mle" })],
  ["GEV, asymptotic limits", 1000, (build, values) => build.fit(values, { method: "mle", ci: "asymptotic" })],
  ["GEV and Gumbel of 18 values, default limits", 10, (build, values) => build.compare(values.slice(0, 18), SHORT)],
  ["GEV, bootstrap limits", 2, (build, values) => build.fit(values, { method: "mle", ci: "bootstrap" })],
  ["two Gumbels, default limits", 1, (build, values) => build.fit(values, { distribution: "gumbel2" })],
];
const builds = earlier ? [current, earlier] : [current];
const times = CASES.map(([, count, work]) =>
  microseconds(count, ...builds.map((build) => (values) => work(build, values))),
);
printTable(
  ["60 values", "µs", ...(earlier ? ["earlier, µs"] : [])],
  CASES.map(([name], i) => [name, ...times[i].map((time) => time.toFixed(0))]),
);

const trendOf = (values) =>
  maximumOf(formModel({ family: gev, observations: values.map((x, year) => exactly(x, [year])), location: [0] }));
const [trend, limit] = microseconds(50, trendOf, (values) => quantileBand(trendOf(values), 0.95, [60])(0.99, 1));
printTable(
  ["the engine, GEV with a trend", "µs"],
  [
    ["the maximum", trend.toFixed(0)],
    ["and one profile limit", limit.toFixed(0)],
  ],
);

/** Milliseconds: the least of five runs. */
function runTime(...args) {
  const runs = Array.from({ length: 5 }, () => {
    const start = performance.now();
    if (spawnSync(process.execPath, args).status !== 0) throw new Error(`Failed: ${args.join(" ")}`);
    return performance.now() - start;
  });
  return Math.min(...runs);
}

// Invented records: a quarter of the years are zero, and the others a GEV of shape −1.3. These are the slowest of 16.
const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
const hard = [
  [1, 20],
  [8, 14],
  [13, 20],
].map(([stream, n]) => {
  const random = createRandom(11, stream);
  const flow = (year) => (year < n >> 2 ? 0 : gev.distribution([30, 30, -1.3]).quantile(random()).toPrecision(4));
  const file = join(folder, "hard.csv");
  writeFileSync(file, `year,flow\n${Array.from({ length: n }, (_, i) => `${1950 + i},${flow(i)}\n`).join("")}`);
  return runTime(join(import.meta.dirname, "../bin/hydrofreq.js"), "fit", file, "--dist", "gev", "--method", "mle");
});
rmSync(folder, { recursive: true });

const slowdown = Math.max(...times.map(([now, before]) => 100 * (now / before - 1)));
printTargets([
  ["a hard profile, in times `node -e 0`", Math.max(...hard) / runTime("-e", "0"), "at most", 10],
  ...(earlier ? [["slower than the earlier build, %", slowdown, "at most", 10]] : []),
]);
