// The time and memory of `hydrofreq regional` as a whole command, against 1,000 fits by R's evd::fgev.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { drawRegion, siteDistributions } from "./regional/regions.js";
import { printTable, printTargets } from "./table.js";

const SIZES = process.argv[2]?.split(",").map(Number) ?? [100, 300, 1000];
const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
const regionOf = (sites) =>
  drawRegion(siteDistributions({ sites, t: 0.22, t3: 0.2, range: 0.05 }), { years: 45, correlation: 0.4 }, 0);
const flow = ({ value }) => (1000 * value).toFixed(1);

function write(name, lines) {
  writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
  return join(folder, name);
}

const usage = write("usage.cjs", ['process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())));']);

function measure(sites) {
  const rows = regionOf(sites).flatMap(({ name, observations }) =>
    observations.map((one) => [name, one.year, flow(one)]),
  );
  const input = write("region.csv", ["station,year,flow", ...rows]);
  const command = [
    resolve(import.meta.dirname, "../bin/hydrofreq.js"),
    "regional",
    input,
    "-o",
    join(folder, "out.json"),
  ];
  const start = performance.now();
  const used = JSON.parse(execFileSync(process.execPath, ["-r", usage, ...command], { stdio: "pipe" }));
  return [sites, (performance.now() - start) / 1000, (used.userCPUTime + used.systemCPUTime) / 1e6, used.maxRSS / 1024];
}

try {
  const records = write(
    "records.csv",
    regionOf(1000).map(({ observations }) => observations.map(flow)),
  );
  const peer = Number.parseFloat(execFileSync("Rscript", [resolve(import.meta.dirname, "fits.R"), records]));
  const runs = SIZES.map(measure);
  console.log(`Stations of 45 years, with the default simulations. 1,000 fits by evd::fgev took ${peer} s.\n`);
  printTable(
    ["stations", "seconds", "processor seconds", "peak memory, MB"],
    runs.map(([sites, seconds, cpu, memory]) => [sites, seconds.toFixed(2), cpu.toFixed(2), memory.toFixed(0)]),
  );
  printTargets([[`${SIZES[0]} stations, % of the time of evd`, (100 * runs[0][1]) / peer, "at most", 50]]);
} finally {
  rmSync(folder, { recursive: true });
}
