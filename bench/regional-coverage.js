// How often the 95% limits of `regional` hold a station's true value: node bench/regional-coverage.js [REGIONS] [WORD].
// WORD keeps the rows whose name has it.
import { drawRegion, siteDistributions, source } from "./regional/regions.js";
import { printTable, printTargets } from "./table.js";

const regions = Number(process.argv[2] ?? 200);
const wanted = process.argv[3] ?? "";

const USUAL = {
  sites: 15,
  years: 30,
  t: 0.25,
  t3: 0.2,
  correlation: 0.4,
  period: 100,
  options: { distribution: "gev" },
};
const MILD = { ...USUAL, range: 0.1 };

const TARGETED = [
  ["homogeneous, independent", { ...USUAL, correlation: 0 }],
  ["homogeneous", USUAL],
  ["L-CV range 0.1", MILD],
];
const OTHERS = [
  ["L-CV range 0.15", { ...USUAL, range: 0.15 }],
  ["range 0.1, distribution chosen by Z", { ...MILD, options: {} }],
  ["range 0.1, station-year", { ...MILD, options: { method: "station-year" } }],
  ["range 0.1, 9 sites of 18 years", { ...MILD, sites: 9, years: 18 }],
  ["range 0.1, heavy tail", { ...MILD, t: 0.4, t3: 0.36 }],
  ["range 0.06, 10-year minimum", { ...USUAL, t: 0.2, t3: 0.1, range: 0.06, extreme: "min", period: 10 }],
];

function measure([name, design]) {
  const { period, options, extreme = "max" } = design;
  const distributions = siteDistributions(design);
  const truths = distributions.map(({ quantile }) => quantile(extreme === "max" ? 1 - 1 / period : 1 / period));
  const shares = Array.from({ length: regions }, (_, seed) => {
    const quick = { returnPeriods: [period], simulations: options.distribution ? 20 : 100, replicates: 399 };
    const { stations } = source.regional(drawRegion(distributions, design, seed), {
      ...options,
      ...quick,
      extreme,
      seed,
    });
    const share = (test) =>
      (100 * stations.filter(({ quantiles: [q] }, i) => test(q, truths[i])).length) / stations.length;
    return [share((q, truth) => truth < q.lower), share((q, truth) => truth > (q.upper ?? Infinity))];
  });
  const mean = (figure) => shares.reduce((sum, pair) => sum + figure(pair), 0) / regions;
  const missed = mean(([below, above]) => below + above);
  const error = Math.sqrt(mean(([below, above]) => (below + above - missed) ** 2) / regions);
  return [name, 100 - missed, error, mean(([below]) => below), mean(([, above]) => above)];
}

const [targeted, others] = [TARGETED, OTHERS].map((list) =>
  list.filter(([name]) => name.includes(wanted)).map(measure),
);
console.log(
  `${regions} regions a row. Unless it says otherwise: 15 GEV sites of 30 years, correlation 0.4, T = 100.\n`,
);
printTable(
  ["region", "held, %", "its standard error", "below lower, %", "above upper, %"],
  [...targeted, ...others].map(([name, ...figures]) => [name, ...figures.map((figure) => figure.toFixed(1))]),
);
printTargets(targeted.map(([name, held]) => [`held, ${name}, %`, held, "at least", 92]));
