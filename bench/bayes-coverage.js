// node bench/bayes-coverage.js [SAMPLES]: whether the default prior's 95% limits and predictive 100-year value hold, for
// GEV samples whose shape is drawn from that prior, and for three fixed shapes with a quarter as many samples.
import { importSource } from "./source.js";
import { printTable, printTargets } from "./table.js";

const { fit, gev, createRandom, normalQuantile } = await importSource(
  "features/fit/fit",
  "distributions/gev",
  "numeric/random",
  "numeric/normal",
);
const samples = Number(process.argv[2] ?? 2000);

/** Percentages over the samples. `shapeAt` is given evenly spread probabilities, which lessens the luck of the draw. */
function trial(n, count, shapeAt) {
  const sums = { below: 0, above: 0, value: 0, predictive: 0, squares: 0, failed: 0 };
  for (let i = 0; i < count; i++) {
    const truth = gev.distribution([100, 30, shapeAt((i + 0.5) / count)]);
    const random = createRandom(n, i);
    const values = Array.from({ length: n }, () => truth.quantile(random()));
    try {
      const [{ value, lower, upper, predictive }] = fit(values, { method: "bayes", returnPeriods: [100] }).quantiles;
      sums.below += truth.quantile(0.99) < lower;
      sums.above += truth.quantile(0.99) > upper;
      sums.value += truth.survival(value);
      sums.predictive += truth.survival(predictive);
      sums.squares += truth.survival(predictive) ** 2;
    } catch {
      sums.failed++;
    }
  }
  const fitted = count - sums.failed;
  const [below, above, value, predictive] = ["below", "above", "value", "predictive"].map(
    (name) => (100 * sums[name]) / fitted,
  );
  const error = Math.sqrt(((1e4 * sums.squares) / fitted - predictive ** 2) / fitted);
  return { n, count, held: 100 - below - above, below, above, value, predictive, error, failed: sums.failed };
}

const fromPrior = [10, 30].map((n) => ({
  k: "from the prior",
  ...trial(n, samples, (u) => -0.1 + 0.2 * normalQuantile(u)),
}));
const fixed = [-0.4, -0.1, 0.2].flatMap((k) =>
  [10, 30].map((n) => ({ k, ...trial(n, Math.ceil(samples / 4), () => k) })),
);
printTable(
  [
    "k",
    "n",
    "samples",
    "limits hold, %",
    "truth below",
    "truth above",
    "mode exceeded, %",
    "predictive exceeded, %",
    "failed",
  ],
  [...fromPrior, ...fixed].map(({ k, n, count, held, below, above, value, predictive, error, failed }) => [
    k,
    n,
    count,
    ...[held, below, above, value].map((share) => share.toFixed(1)),
    `${predictive.toFixed(2)} ± ${error.toFixed(2)}`,
    failed,
  ]),
);
printTargets(
  fromPrior.flatMap(({ n, held, predictive }) => [
    [`limits hold, n = ${n}`, held, "at least", 94],
    [`limits hold, n = ${n}`, held, "at most", 96],
    [`predictive value exceeded in 1000 years, n = ${n}`, 10 * predictive, "at least", 9],
    [`predictive value exceeded in 1000 years, n = ${n}`, 10 * predictive, "at most", 11],
  ]),
);
