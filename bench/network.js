// A gauge network through the whole command, beside R's evd: node bench/network.js [--stations 10000] [--runs 3].
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { stationFlows, YEARS } from "./stations.js";
import { printTable, printTargets } from "./table.js";

const COMMAND = join(import.meta.dirname, "../bin/hydrofreq.js");
const MLE = ["--method", "mle", "--ci", "asymptotic"];

/** Loaded before the command, this tells the peak memory of the process, all of its threads included. */
const PROBE = `if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));`;

const stationRows = (station) => stationFlows(station).map((flow, i) => `${1960 + i},${flow.toFixed(1)}\n`);

function writeTable(path, stations) {
  const rows = (station) => stationRows(station).map((row) => `S${station},${row}`);
  writeFileSync(path, `station,year,flow\n${Array.from({ length: stations }, (_, i) => rows(i).join("")).join("")}`);
}

/** Ten folders of so many files each. */
function writeFiles(folder, each) {
  for (let station = 0; station < 10 * each; station++) {
    const part = join(folder, String(Math.floor(station / each)));
    if (station % each === 0) mkdirSync(part, { recursive: true });
    writeFileSync(join(part, `S${station}.csv`), `year,flow\n${stationRows(station).join("")}`);
  }
}

/** The median time of a whole process, and its greatest memory. It must write a row for each station. */
function measure(program, args, output, stations, runs) {
  const times = [];
  let megabytes = 0;
  for (let run = 0; run < runs; run++) {
    rmSync(output, { force: true });
    const start = performance.now();
    const child = spawnSync(program, [...args, output], { stdio: ["ignore", "ignore", "pipe", "pipe"] });
    times.push((performance.now() - start) / 1000);
    if (child.status !== 0 && child.status !== 3) throw new Error(`${program} failed: ${child.stderr}`);
    megabytes = Math.max(megabytes, (Number(child.output[3]) * 1024) / 1e6);
  }
  const rows = readFileSync(output, "latin1").trimEnd().split("\n").slice(1);
  if (rows.length !== stations) throw new Error(`${program} wrote ${rows.length} rows for ${stations} stations.`);
  const failed = rows.filter((row) => (program === "Rscript" ? row.endsWith("NA") : !row.endsWith(",,"))).length;
  return { seconds: times.sort((a, b) => a - b)[runs >> 1], megabytes: megabytes || null, failed };
}

/** Each result has `seconds`, `megabytes` and `failed`. `evd` is null without R or evd. */
function measureNetwork({ stations = 10_000, runs = 3 } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
  const [table, files, probe, output] = ["long.csv", "files", "probe.cjs", "out.csv"].map((name) => join(folder, name));
  const ours = (input, flags, count, times = runs) =>
    measure(process.execPath, ["--require", probe, COMMAND, "batch", input, ...flags, "-o"], output, count, times);
  try {
    writeFileSync(probe, PROBE);
    writeTable(table, stations);
    const hasEvd = spawnSync("Rscript", ["-e", "library(evd)"]).status === 0;
    const evd = hasEvd
      ? measure("Rscript", [join(import.meta.dirname, "network.R"), table], output, stations, runs)
      : null;
    const [mle, fiducial] = [ours(table, MLE, stations), ours(table, [], stations)];
    writeFiles(files, stations);
    const [fewFiles, manyFiles] = [ours(join(files, "0"), MLE, stations), ours(files, MLE, 10 * stations)];
    // The default method keeps tables, and so needs the most memory. Its time says nothing new, so it is run once.
    const manyFiducial = ours(files, [], 10 * stations, 1);
    return { stations, evd, mle, fiducial, fewFiles, manyFiles, manyFiducial };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const { values } = parseArgs({ options: { stations: { type: "string" }, runs: { type: "string" } } });
const { stations, evd, mle, fiducial, fewFiles, manyFiles, manyFiducial } = measureNetwork(
  Object.fromEntries(Object.entries(values).map(([name, text]) => [name, Number(text)])),
);
const [few, many] = [stations, 10 * stations].map((count) => count.toLocaleString("en-US"));
console.log(`Whole processes, ${YEARS} values a station, CSV to a file.\n`);
printTable(
  ["work", "time, s", "peak memory, MB", "stations without a fit"],
  [
    [`table of ${few}: R, evd::fgev, no limits`, evd],
    [`table of ${few}: MLE, asymptotic limits`, mle],
    [`table of ${few}: L-moments, fiducial limits`, fiducial],
    [`${few} files: MLE, asymptotic limits`, fewFiles],
    [`${many} files: MLE, asymptotic limits`, manyFiles],
    [`${many} files: L-moments, fiducial limits`, manyFiducial],
  ]
    .filter(([, result]) => result)
    .map(([work, { seconds, megabytes, failed }]) => [work, seconds.toFixed(2), megabytes?.toFixed(0) ?? "-", failed]),
);
if (!evd) console.log("R was skipped: it needs Rscript and evd (Debian's r-cran-evd).\n");
printTargets(
  [
    evd && ["MLE with asymptotic limits, times as fast as R", evd.seconds / mle.seconds, "at least", 15],
    evd && ["the default fit and limits, times as fast as R", evd.seconds / fiducial.seconds, "at least", 1],
    [`time of ${many} files over that of ${few}`, manyFiles.seconds / fewFiles.seconds, "at most", 11],
    [`peak memory for ${many} files, MB`, Math.max(manyFiles.megabytes, manyFiducial.megabytes), "at most", 400],
  ].filter(Boolean),
);
