// Time and memory of the readers: node bench/reading.js [--large]. Each case runs in a fresh process.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { printTable } from "./table.js";

const flow = (i) => (100 + ((i * 7919) % 90001) / 100).toFixed(2);
const hourly = (hour) => `${new Date(Date.UTC(1600, 0, 1, hour)).toISOString().slice(0, 16)},${flow(hour)}`;
const hours = (years) => ({ name: `${years} years, hourly`, header: "time,flow", rows: years * 8766, row: hourly });
const long = (i) => `S${Math.floor(i / 60)},${1960 + (i % 60)},${flow(i)}`;
const annual = (i) => `${1960 + i},${flow(i)}`;
const quoted = (day) => `"${hourly(24 * day).slice(0, 10)}","${flow(day)}"`;
const spanish = (i) => annual(i).replace(",", ";").replace(".", ",");

const CASES = [
  { name: "60 years, clean", header: "year,flow", rows: 60, row: annual },
  { name: "60 years, clean, 10,000 times", header: "year,flow", rows: 60, row: annual, repeats: 10_000 },
  { name: "60 years, Spanish export", header: "Año;Gasto", rows: 60, row: spanish },
  { name: "60 years, Spanish export, 10,000 times", header: "Año;Gasto", rows: 60, row: spanish, repeats: 10_000 },
  {
    name: "60 years, Spanish export under a title, 10,000 times",
    header: "Río Verde\nAño;Gasto",
    rows: 60,
    row: spanish,
    repeats: 10_000,
  },
  { name: "100,000 annual values", header: "year,flow", rows: 100_000, row: annual },
  { name: "10,000 stations of 60 years", header: "station,year,flow", rows: 600_000, row: long },
  { name: "100 years, daily, all quoted", header: '"date","flow"', rows: 36_525, row: quoted },
  {
    name: "the same, with a comma in a cell",
    header: "name,date,flow",
    rows: 36_525,
    row: (i) => `"A, B",${quoted(i)}`,
  },
  hours(40),
  hours(400),
  ...(process.argv.includes("--large") ? [hours(1200)] : []),
];

async function measure(reader, path, repeats) {
  const { readStations } = await import(pathToFileURL(reader));
  const bytes = readFileSync(path);
  const [before, start] = [process.cpuUsage(), performance.now()];
  for (let i = 0; i < repeats; i++) for (const station of await readStations(bytes, {})) station.read();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(before);
  const peak = process.resourceUsage().maxRSS / 1024;
  const figures = [elapsed, (user + system) / 1000, peak].map(Math.round);
  console.log(JSON.stringify([(bytes.length / 2 ** 20).toFixed(1), ...figures]));
}

async function main() {
  const { build } = await import("esbuild");
  const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
  try {
    const [reader, path] = [join(folder, "read.mjs"), join(folder, "input.csv")];
    const entry = fileURLToPath(new URL("../src/records/read.ts", import.meta.url));
    await build({ entryPoints: [entry], outfile: reader, bundle: true, format: "esm", platform: "node" });
    const table = [];
    for (const { name, header, rows, row, repeats = 1 } of CASES) {
      writeFileSync(path, `${header}\n`);
      for (let start = 0; start < rows; start += 50_000) {
        const lines = Array.from({ length: Math.min(50_000, rows - start) }, (_, i) => row(start + i));
        appendFileSync(path, `${lines.join("\n")}\n`);
      }
      const figures = execFileSync(process.execPath, [
        fileURLToPath(import.meta.url),
        "--measure",
        reader,
        path,
        repeats,
      ]);
      table.push([name, ...JSON.parse(figures)]);
    }
    printTable(["input", "MB", "time, ms", "CPU, ms", "peak memory, MB"], table);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[2] === "--measure") await measure(process.argv[3], process.argv[4], Number(process.argv[5]));
else await main();
