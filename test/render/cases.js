// Records that are hard to draw, made from seeded random numbers. The tests and the browser script share them.

import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Park and Miller's generator. */
function uniforms(count, seed) {
  let state = seed * 7919;
  return Array.from({ length: count }, () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  });
}

export function gevValues(count, { location = 100, scale = 35, shape = -0.1, seed = 1 } = {}) {
  return uniforms(count, seed).map((p) => location + (scale * (1 - (-Math.log(p)) ** shape)) / shape);
}

const cell = (text) => `"${text.replaceAll('"', '""')}"`;

/** A table of one station, whose last year is 2020. */
export function annualCsv(values, { station = "Río Claro", column = "flow", unit = "m³/s", digits = 5 } = {}) {
  const rows = values.map(
    (value, i) => `${cell(station)},${2021 - values.length + i},${Number(value.toPrecision(digits))},${cell(unit)}`,
  );
  return `station,year,${column},unit\n${rows.join("\n")}\n`;
}

/** Thirty years with a seasonal cycle, and years wetter or drier than others. */
export function dailyCsv() {
  const wetness = uniforms(31, 3);
  const rows = uniforms(10957, 4).map((u, day) => {
    const date = new Date(Date.UTC(1990, 0, 1 + day)).toISOString().slice(0, 10);
    const season = 2.2 + Math.cos((2 * Math.PI * day) / 365.25);
    return `${date},${((4 + 6 * wetness[Math.floor(day / 365.25)]) * season * (0.5 + u)).toFixed(2)}`;
  });
  return `date,flow (m³/s)\n${rows.join("\n")}\n`;
}

export const HOSTILE_NAME = `</title></text><script>document.title="run"</script><img src=x.png> & "$1" ]]>`;
export const HOSTILE_UNIT = `<b onload='x()'>&lt;`;

const LONG_NAME =
  "ESTACIÓN HIDROMÉTRICA 28014 PAPALOAPAN AGUAS ABAJO DE LA CONFLUENCIA CON EL RÍO SANTO DOMINGO, MUNICIPIO DE SAN " +
  `JUAN BAUTISTA TUXTEPEC, OAXACA, REGIÓN HIDROLÓGICA 28, ${"W".repeat(70)}`;

const twoPopulations = () => gevValues(60).map((value, i) => (i % 7 === 3 ? 250 + 2.5 * value : value));

/** Each case's file, and the flags that every command takes with it. */
export const CASES = {
  ordinary: [() => annualCsv(gevValues(55))],
  ten: [() => annualCsv(gevValues(10, { seed: 2 }))],
  thousands: [() => `flow (m³/s)\n${gevValues(2000).join("\n")}\n`],
  heavy: [() => annualCsv(gevValues(45, { shape: -0.9, seed: 5 }))],
  tiny: [() => annualCsv(gevValues(40).map((value) => 1e-9 * value))],
  huge: [() => annualCsv(gevValues(40).map((value) => 1e12 * value))],
  datum: [() => annualCsv(gevValues(40, { location: 2240, scale: 0.02 }), { column: "level", unit: "m", digits: 8 })],
  negative: [() => annualCsv(gevValues(40, { location: -5, scale: 4, shape: 0.2 }), { column: "tmax", unit: "°C" })],
  long: [() => annualCsv(gevValues(40), { station: LONG_NAME, unit: "metros cúbicos por segundo ".repeat(5).trim() })],
  hostile: [() => annualCsv(gevValues(30), { station: HOSTILE_NAME, unit: HOSTILE_UNIT })],
  dry: [() => annualCsv(gevValues(40, { location: 1, scale: 1.1 }).map((x) => Math.max(0, x))), "--extreme", "min"],
  ephemeral: [() => annualCsv(gevValues(50, { location: 20, scale: 40 }).map((x) => Math.max(0, x)))],
  cyclones: [() => annualCsv(twoPopulations())],
  daily: [dailyCsv, "--extreme", "min"],
};

/** Writes a case into a folder, and gives the arguments that read it. */
export function writeCase(name, folder) {
  const [contents, ...flags] = CASES[name];
  const path = join(folder, `${name}.csv`);
  writeFileSync(path, contents());
  return [path, ...flags];
}
