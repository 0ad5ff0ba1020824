// How often the 95% limits of `pot` hold the true value: node bench/pot-coverage.js [RECORDS] [METHOD].
// A record is 20 years of peaks that come at random, three a year, with Pareto excesses.
import { importSource } from "./source.js";
import { printTable, printTargets } from "./table.js";

const { createRandom, fitPeaks, levelsOf, potSettings, randomExponential, unlessRefused } = await importSource(
  "estimators/fitted",
  "features/pot/model/design",
  "features/pot/model/methods",
  "features/pot/options",
  "numeric/random",
);

const records = Number(process.argv[2] ?? 2000);
const method = process.argv[3] ?? "mle";
const [YEARS, RATE, THRESHOLD, SCALE] = [20, 3, 100, 40];
const PERIODS = [2, 10, 100];
const CASES = [
  ["gpd", -0.3],
  ["gpd", -0.1],
  ["gpd", 0.1],
  ["exponential", 0],
];

/** The level that this share of the peaks exceed. */
const level = (k, share) => THRESHOLD + SCALE * (k === 0 ? -Math.log(share) : (1 - share ** k) / k);

function drawPeaks(k, random) {
  const peaks = [];
  for (let time = randomExponential(random); time < RATE * YEARS; time += randomExponential(random))
    peaks.push(level(k, random()));
  return peaks;
}

/** A record without a fit counts as a miss. */
function measure([distribution, k], seed) {
  const settings = potSettings({ method, distribution, returnPeriods: PERIODS });
  const truths = PERIODS.map((period) => level(k, -Math.log1p(-1 / period) / RATE));
  const held = PERIODS.map(() => 0);
  let [refused, above] = [0, 0];
  for (let record = 0; record < records; record++) {
    const peaks = drawPeaks(k, createRandom(100 + seed, record));
    const data = { family: settings.distribution, threshold: THRESHOLD, peaks, years: YEARS };
    const quantiles = unlessRefused(() => levelsOf(data, fitPeaks(data, settings), settings, []));
    if (!quantiles) refused++;
    for (const [i, { lower, upper }] of quantiles?.entries() ?? []) {
      const isAbove = truths[i] > (upper ?? Infinity);
      if (!isAbove && truths[i] >= (lower ?? -Infinity)) held[i]++;
      if (isAbove && i === PERIODS.length - 1) above++;
    }
  }
  const percent = (count) => (100 * count) / records;
  return {
    name: `${method}, ${k ? `k = ${k}` : distribution}`,
    held: held.map(percent),
    above: percent(above),
    refused,
  };
}

const rows = CASES.map(measure);
console.log(
  `${records} records a row: a standard error of ${(100 * Math.sqrt(0.0475 / records)).toFixed(1)} points.\n`,
);
printTable(
  ["method and truth", ...PERIODS.map((period) => `held at T = ${period}, %`), "above upper at T = 100, %", "no fit"],
  rows.map(({ name, held, above, refused }) => [name, ...[...held, above].map((share) => share.toFixed(1)), refused]),
);
const all = rows.flatMap(({ held }) => held);
printTargets([
  ["least held, %", Math.min(...all), "at least", 93],
  ["most held, %", Math.max(...all), "at most", 97],
]);
