// `hydrofreq idf` as a whole command: a table of nine durations against `node -e 0`, and a long series against `extract`.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { drawMaxima, source, TRUTH } from "./storms.js";
import { printTable, printTargets } from "./table.js";

const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
const [usage, table, series] = ["usage.cjs", "maxima.csv", "readings.csv"].map((name) => join(folder, name));
const hydrofreq = (...args) => [
  resolve(import.meta.dirname, "../bin/hydrofreq.js"),
  ...args,
  "-o",
  join(folder, "out.txt"),
];

// Loading further certificates would triple the time of `node -e 0`.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

function writeTable(years) {
  const columns = Object.entries(drawMaxima(TRUTH, { years, doubling: 0.87 }, 0));
  const rows = Array.from({ length: years }, (_, i) => [
    1980 + i,
    ...columns.map(([, depths]) => depths[i].toFixed(1)),
  ]);
  writeFileSync(table, [["year", ...columns.map(([heading]) => heading)], ...rows].join("\n"));
}

/** Showers of about an hour, every other day or so. */
function writeSeries(years) {
  const random = source.createRandom(5);
  writeFileSync(series, "time,rain (mm)\n");
  for (let year = 1990, rate = 0; year < 1990 + years; year++) {
    const rows = [];
    for (let time = Date.UTC(year, 0); time < Date.UTC(year + 1, 0); time += 300e3) {
      if (random() < (rate ? 1 / 12 : 1 / 600)) rate = rate ? 0 : -Math.log(random());
      rows.push(
        `${new Date(time).toISOString().slice(0, 16).replace("T", " ")},${rate && (2 * rate * random()).toFixed(1)}\n`,
      );
    }
    appendFileSync(series, rows.join(""));
  }
}

/** The least of several runs. */
function measure(args, runs) {
  const found = Array.from({ length: runs }, () => {
    const start = performance.now();
    const used = JSON.parse(execFileSync(process.execPath, ["-r", usage, ...args], { stdio: "pipe", env }));
    return [(performance.now() - start) / 1000, (used.userCPUTime + used.systemCPUTime) / 1e6, used.maxRSS / 1024];
  });
  const [seconds, cpu, memory] = [0, 1, 2].map((j) => Math.min(...found.map((run) => run[j])));
  return { seconds, cpu, memory };
}

try {
  writeFileSync(usage, 'process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())));');
  writeTable(40);
  writeSeries(30);
  const runs = {
    "node -e 0": measure(["-e", "0"], 7),
    "40 years of nine durations": measure(hydrofreq("idf", table), 7),
    "the same with --model separate": measure(hydrofreq("idf", table, "--model", "separate"), 3),
    "extract, 30 years of 5-minute readings": measure(hydrofreq("extract", series), 2),
    "idf, the same readings": measure(hydrofreq("idf", series), 2),
  };
  printTable(
    ["run", "seconds", "processor seconds", "peak memory, MB"],
    Object.entries(runs).map(([name, { seconds, cpu, memory }]) => [
      name,
      seconds.toFixed(3),
      cpu.toFixed(3),
      memory.toFixed(0),
    ]),
  );
  const [node, joint, , extract, long] = Object.values(runs);
  printTargets([
    ["nine durations, times node -e 0", joint.seconds / node.seconds, "at most", 10],
    ["5-minute readings, times extract", long.seconds / extract.seconds, "at most", 2],
    ["5-minute readings, MB", long.memory, "at most", 500],
  ]);
} finally {
  rmSync(folder, { recursive: true });
}
