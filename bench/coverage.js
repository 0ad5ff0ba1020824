// How often 95% limits hold the true 100-year value, for records of 30 and for short ones: node bench/coverage.js [SAMPLES].
import { simulate } from "../dist/index.js";
import { printTable, printTargets } from "./table.js";

const samples = Number(process.argv[2] ?? 10_000);

const POPULATIONS = [
  ["GEV, k = −0.3", "gev", [100, 30, -0.3]],
  ["GEV, k = −0.1", "gev", [100, 30, -0.1]],
  ["GEV, k = 0.15", "gev", [100, 30, 0.15]],
  ["Gumbel", "gumbel", [100, 30]],
  ["lognormal, sdlog 0.5", "lognormal", [5, 0.5]],
  ["gamma, shape 4", "gamma", [4, 25]],
  ["log-Pearson III, skew 0.3", "logpearson3", [3, 0.25, 0.3]],
  ["log-Pearson III, skew −0.3", "logpearson3", [3, 0.25, -0.3]],
];

function measure([name, distribution, parameters], method, ci, count = samples, n = 30) {
  const options = { distribution, parameters, n, samples: count, methods: [method], ci, returnPeriods: [100] };
  const [{ confidence, quantiles, failures }] = simulate(options).methods;
  const { covered, belowLower, aboveUpper } = quantiles[0].coverage;
  const shares = [covered, belowLower, aboveUpper].map(({ value }) => 100 * value);
  return { shares, row: [name, method, confidence.method, ...shares.map((share) => share.toFixed(1)), failures.count] };
}

const HEAD = ["population", "method", "limits", "held, %", "below lower, %", "above upper, %", "no fit"];

console.log(`The default limits, on ${samples} samples a row:\n`);
const defaults = POPULATIONS.flatMap((population) =>
  ["lmoments", "mle"].map((method) => measure(population, method, "auto")),
);
printTable(
  HEAD,
  defaults.map(({ row }) => row),
  3,
);

console.log("Limits chosen with --ci. The bootstrap has a fifth of the samples, and the profile five times as many:\n");
const chosen = [
  measure(POPULATIONS[1], "mle", "asymptotic"),
  measure(POPULATIONS[1], "lmoments", "asymptotic"),
  measure(POPULATIONS[1], "lmoments", "bootstrap", Math.ceil(samples / 5)),
  measure(POPULATIONS[2], "mle", "profile", 5 * samples),
];
printTable(
  HEAD,
  chosen.map(({ row }) => row),
  3,
);

console.log("Short records by maximum likelihood, on a fifth of the samples. Misses above the upper limit, %:\n");
const LENGTHS = [10, 15, 20];
const short = POPULATIONS.map((population) =>
  LENGTHS.map((n) => measure(population, "mle", "auto", Math.ceil(samples / 5), n).shares[2]),
);
printTable(
  ["population", ...LENGTHS.map((n) => `${n} years`)],
  POPULATIONS.map(([name], i) => [name, ...short[i].map((share) => share.toFixed(1))]),
);

const held = defaults.map(({ shares }) => shares[0]);
printTargets([
  ["least coverage of the default limits, %", Math.min(...held), "at least", 93],
  ["greatest coverage, %", Math.max(...held), "at most", 97],
  ["most misses on one side, %", Math.max(...defaults.flatMap(({ shares }) => shares.slice(1))), "at most", 4.5],
  ["most misses above the limit of a short record, %", Math.max(...short.flat()), "at most", 4.5],
]);
