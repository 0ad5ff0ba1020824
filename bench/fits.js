// GEV fits in one process and one thread, beside R's evd and SciPy: the time of a fit, and who finds the maximum.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { estimate, fit } from "../dist/index.js";
import { stationFlows } from "./stations.js";
import { printTable, printTargets } from "./table.js";

const records = Array.from({ length: 1000 }, (_, station) => stationFlows(station));

/** Microseconds a record: the median of 15 passes over all of them, after five to warm up. */
function microseconds(work) {
  const passes = Array.from({ length: 20 }, () => {
    const start = performance.now();
    for (const values of records) work(values);
    return (1000 * (performance.now() - start)) / records.length;
  });
  return passes.slice(5).sort((a, b) => a - b)[7];
}

/** Null if the peer is not installed. */
function runPeer(programs, script) {
  const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
  const path = join(folder, "records.csv");
  writeFileSync(path, records.map((values) => `${values.join(",")}\n`).join(""));
  try {
    for (const program of programs) {
      const { status, stdout } = spawnSync(program, [join(import.meta.dirname, script), path], { encoding: "utf8" });
      if (status !== 0) continue;
      const [seconds, ...lines] = stdout.trim().split("\n");
      const fits = lines.map((line) => line.split(",").map(Number));
      // Without the package, R's script runs but fits nothing.
      if (fits.some(([value]) => Number.isFinite(value))) return { time: (1e6 * seconds) / records.length, fits };
    }
    return null;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const timed = (name, work, options) => [name, microseconds((values) => work(values, options))];
const ours = [
  timed("`estimate`, MLE", estimate, { method: "mle" }),
  timed("`estimate`, L-moments", estimate, { method: "lmoments" }),
  timed("`fit`, MLE, ten design values and errors of fit", fit, { method: "mle", ci: "none" }),
  timed("`fit`, L-moments, likewise", fit, { method: "lmoments", ci: "none" }),
  timed("`fit`, MLE, asymptotic limits", fit, { method: "mle", ci: "asymptotic" }),
  timed("`fit`, L-moments, fiducial limits", fit, { method: "lmoments" }),
];
const evd = runPeer(["Rscript"], "fits.R");
const scipy = runPeer(["python3", "/usr/bin/python3"], "fits.py");
const peers = [
  ["`evd::fgev`", evd],
  ["`genextreme.fit`", scipy],
].filter(([, peer]) => peer);

printTable(
  ["GEV fit of 60 values", "µs", "times as fast as evd"],
  [...ours, ...peers.map(([name, { time }]) => [name, time])].map(([name, time]) => [
    name,
    Number(time.toPrecision(3)),
    evd ? Number((evd.time / time).toPrecision(3)) : "-",
  ]),
);

const maxima = records.map((values) => fit(values, { method: "mle", ci: "none" }).fit.logLikelihood);
const count = (fits, test) => fits.filter(([value, shape], i) => test(maxima[i] - value, shape)).length;
// From k = 1 on the likelihood is unbounded, and a higher value there is no estimate.
const higher = ({ fits }) => count(fits, (shortfall, shape) => shortfall < -1e-8 && shape < 1);
printTable(
  [`of ${records.length} records`, "short of the maximum by over 0.01", "by over 1", "higher than hydrofreq"],
  peers.map(([name, peer]) => [name, ...[0.01, 1].map((by) => count(peer.fits, (gap) => !(gap <= by))), higher(peer)]),
);

if (!evd) console.log("R was skipped: it needs Rscript and evd (Debian's r-cran-evd).\n");
if (!scipy) console.log("SciPy was skipped: it needs python3 and scipy (Debian's python3-scipy).\n");
printTargets([
  ...(evd
    ? [
        ["MLE, times as fast as evd", evd.time / ours[0][1], "at least", 100],
        ["L-moments, times as fast as evd", evd.time / ours[1][1], "at least", 600],
      ]
    : []),
  ...peers.map(([name, peer]) => [`records on which ${name} finds a higher likelihood`, higher(peer), "at most", 0]),
]);
