import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createRandom, randomExponential } from "../../../src/numeric/random.js";
import { run, scratchFolder } from "../../support.js";

/** Gumbel floods, the same for the same station. Their number varies from one station to the next. */
export function floods(station, years = 25 + (station % 7)) {
  const random = createRandom(7, station);
  return Array.from({ length: years }, () => Number((900 - 200 * Math.log(randomExponential(random))).toFixed(1)));
}

const yearRows = (station, lead) => floods(station).map((flow, i) => `${lead}${1970 + i},${flow}\n`);

export const stationFile = (station) => `year,flow\n${yearRows(station, "").join("")}`;

export const longTable = (names) =>
  `station,year,flow\n${names.flatMap((name, i) => yearRows(i, `${name},`)).join("")}`;

export const numbered = (count) => Array.from({ length: count }, (_, i) => `S${String(i).padStart(4, "0")}`);

/** A scratch folder with these files. A number stands for that station's record. */
export function network(files) {
  const folder = scratchFolder();
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof contents === "number" ? stationFile(contents) : contents);
  }
  return folder;
}

export const parseLines = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const batch = (cwd, args, options = {}) => run(["batch", ...args], { cwd, ...options });

/** A run as JSON lines, without limits, for tests of which stations it takes. */
export function listed(cwd, args, options = {}) {
  const outcome = batch(cwd, [...args, "--ci", "none", "--format", "jsonl"], options);
  const rows = parseLines(outcome.stdout);
  return { ...outcome, rows, sources: rows.map((row) => row.record?.source) };
}
