// The time of `pot` on hourly values, against that of `extract`: node bench/pot-speed.js [RUNS]. Each run is a process.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importSource } from "./source.js";
import { printTable, printTargets } from "./table.js";

const { createRandom, randomExponential } = await importSource("numeric/random");
const runs = Number(process.argv[2] ?? 3);
const command = join(import.meta.dirname, "../bin/hydrofreq.js");
const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));

/** An invented river: storms at random, a recession of a few days, and noise that makes many local maxima. */
function writeHours(years) {
  const path = join(folder, `${years}.csv`);
  const random = createRandom(1);
  let storage = 0;
  writeFileSync(path, "time,flow\n");
  for (let year = 0; year < years; year++) {
    const rows = Array.from({ length: 8766 }, (_, hour) => {
      storage = 0.98 * storage + (random() < 0.003 ? 50 * randomExponential(random) ** 1.2 : 0);
      const time = new Date(Date.UTC(1620, 0, 1, 8766 * year + hour)).toISOString().slice(0, 16);
      return `${time},${(5 + storage + random()).toFixed(2)}\n`;
    });
    appendFileSync(path, rows.join(""));
  }
  return path;
}

const reporter = join(folder, "report.cjs");
writeFileSync(reporter, `process.on("exit", () => require("fs").writeSync(3, JSON.stringify(process.cpuUsage())));`);

/** The least processor time of the runs, in seconds. */
function secondsOf(name, path) {
  const once = () => {
    const stdio = ["ignore", "ignore", "pipe", "pipe"];
    const { status, output } = spawnSync(process.execPath, ["-r", reporter, command, name, path], { stdio });
    if (status !== 0) throw new Error(String(output[2]));
    const { user, system } = JSON.parse(output[3]);
    return (user + system) / 1e6;
  };
  return Math.min(...Array.from({ length: runs }, once));
}

try {
  const [short, long] = [40, 400].map((years) => {
    const path = writeHours(years);
    return { years, extract: secondsOf("extract", path), pot: secondsOf("pot", path) };
  });
  printTable(
    ["years of hourly values", "extract, s", "pot, s"],
    [short, long].map(({ years, extract, pot }) => [years, extract.toFixed(2), pot.toFixed(2)]),
  );
  printTargets([
    ["pot over extract, 40 years", short.pot / short.extract, "at most", 2],
    ["pot over extract, 400 years", long.pot / long.extract, "at most", 2],
    ["pot, 400 years over 40", long.pot / short.pot, "at most", 10],
  ]);
} finally {
  rmSync(folder, { recursive: true });
}
