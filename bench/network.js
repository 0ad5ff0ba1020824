// A gauge network through the whole command, beside R's evd: node bench/network.js [--stations 10000] [--runs 3].
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const SCRIPT = fileURLToPath(import.meta.url);
const COMMAND = join(dirname(SCRIPT), "../bin/hydrofreq.js");
const YEARS = 60;
const MLE = ["--method", "mle", "--ci", "asymptotic"];

/** Loaded before the command, this tells the peak memory of the process, all of its threads included. */
const PROBE = `if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** A station's `year,flow` rows: GEV, with a location of 100 to 2000 and a shape of -0.25 to 0.15. */
function stationRows(station) {
  const bits = createHash("shake256", { outputLength: 4 * (YEARS + 2) })
    .update(String(station))
    .digest();
  const uniform = (i) => (bits.readUInt32LE(4 * i) + 0.5) / 2 ** 32;
  const location = 100 * 20 ** uniform(YEARS);
  const shape = -0.25 + 0.4 * uniform(YEARS + 1);
  const flow = (p) => location * (1 + (0.25 * (1 - (-Math.log(p)) ** shape)) / shape);
  return Array.from({ length: YEARS }, (_, i) => `${1960 + i},${flow(uniform(i)).toFixed(1)}\n`);
}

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
export function measureNetwork({ stations = 10_000, runs = 3 } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
  const [table, files, probe, output] = ["long.csv", "files", "probe.cjs", "out.csv"].map((name) => join(folder, name));
  const ours = (input, flags, count, times = runs) =>
    measure(process.execPath, ["--require", probe, COMMAND, "batch", input, ...flags, "-o"], output, count, times);
  try {
    writeFileSync(probe, PROBE);
    writeTable(table, stations);
    const hasEvd = spawnSync("Rscript", ["-e", "library(evd)"]).status === 0;
    const evd = hasEvd ? measure("Rscript", [join(dirname(SCRIPT), "network.R"), table], output, stations, runs) : null;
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

/** Measures, prints the tables, and returns whether every target that could be measured was met. */
export function benchNetwork(options) {
  const { stations, evd, mle, fiducial, fewFiles, manyFiles, manyFiducial } = measureNetwork(options);
  const [few, many] = [stations, 10 * stations].map((count) => count.toLocaleString("en-US"));
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`Whole processes, ${YEARS} values a station, CSV to a file, on ${availableParallelism()} cores.\n`);
  row("work", "time, s", "peak memory, MB", "stations without a fit");
  row("---", "---:", "---:", "---:");
  for (const [work, result] of [
    [`table of ${few}: R, evd::fgev, no limits`, evd],
    [`table of ${few}: MLE, asymptotic limits`, mle],
    [`table of ${few}: L-moments, fiducial limits`, fiducial],
    [`${few} files: MLE, asymptotic limits`, fewFiles],
    [`${many} files: MLE, asymptotic limits`, manyFiles],
    [`${many} files: L-moments, fiducial limits`, manyFiducial],
  ]) {
    if (result) row(work, result.seconds.toFixed(2), result.megabytes?.toFixed(0) ?? "-", result.failed);
  }
  const targets = [
    evd && ["MLE with asymptotic limits, times as fast as R", evd.seconds / mle.seconds, "at least", 15],
    evd && ["the default fit and limits, times as fast as R", evd.seconds / fiducial.seconds, "at least", 1],
    [`time of ${many} files over that of ${few}`, manyFiles.seconds / fewFiles.seconds, "at most", 11],
    [`peak memory for ${many} files, MB`, Math.max(manyFiles.megabytes, manyFiducial.megabytes), "at most", 400],
  ].filter(Boolean);
  const isMet = ([, figure, side, bound]) => (side === "at least" ? figure >= bound : figure <= bound);
  console.log();
  row("measure", "found", "target", "met");
  row("---", "---:", "---", "---");
  for (const target of targets) {
    const [name, figure, side, bound] = target;
    row(name, figure.toFixed(1), `${side} ${bound}`, isMet(target) ? "yes" : "NO");
  }
  if (!evd) console.log("\nThe comparison with R was skipped: it needs Rscript and evd (Debian's r-cran-evd).");
  return targets.every(isMet);
}

if (process.argv[1] && realpathSync(process.argv[1]) === SCRIPT) {
  const { values } = parseArgs({ options: { stations: { type: "string" }, runs: { type: "string" } } });
  benchNetwork(Object.fromEntries(Object.entries(values).map(([name, text]) => [name, Number(text)])));
}
