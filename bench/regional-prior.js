// Whether a network of any size gives a prior that suits one more of its stations: node bench/regional-prior.js [NETWORKS].
// Each simulated network has a mean shape and a scatter of its own, and GEV stations of 25 years.
import { drawRegion, source } from "./regional/regions.js";
import { printTable } from "./table.js";

const { createRandom, distributionOf, findFamily, modelOf, normalCdf, normalQuantile, regional } = source;
const networks = Number(process.argv[2] ?? 60);
const DEFAULT = { mean: -0.1, sd: 0.2 };
const CASES = [
  [2, 0],
  [5, 0],
  [15, 0],
  [15, 0.6],
];

function trial(sites, correlation, stream) {
  const random = createRandom(7, stream);
  const truth = { mean: DEFAULT.mean + 0.14 * normalQuantile(random()), sd: 0.05 + 0.15 * random() };
  const distributions = Array.from({ length: sites }, () => {
    const shape = truth.mean + truth.sd * normalQuantile(random());
    return distributionOf(modelOf(findFamily("gev"), { location: 100, scale: 20, shape }));
  });
  const options = { method: "bayes", returnPeriods: [100], ci: "none", simulations: 20 };
  const { prior, stations } = regional(drawRegion(distributions, { years: 25, correlation }, stream), options);
  const below = (side) => normalCdf((prior.mean + side * 1.96 * prior.sd - truth.mean) / truth.sd);
  const loss = ({ mean, sd }) => Math.log(sd) + ((mean - truth.mean) ** 2 + truth.sd ** 2) / (2 * sd ** 2);
  const exceeded = stations.map(({ quantiles: [{ predictive }] }, i) => distributions[i].survival(predictive));
  return [
    Math.abs(prior.mean - DEFAULT.mean),
    prior.sd,
    100 * (below(1) - below(-1)),
    loss(DEFAULT) - loss(prior),
    (100 * exceeded.reduce((sum, chance) => sum + chance)) / sites,
  ];
}

const rows = CASES.map(([sites, correlation]) => {
  const trials = Array.from({ length: networks }, (_, stream) => trial(sites, correlation, stream));
  const means = trials[0].map((_, j) => trials.reduce((sum, figures) => sum + figures[j], 0) / networks);
  return [sites, correlation, ...means.map((mean, j) => mean.toFixed([3, 3, 1, 2, 2][j]))];
});
console.log(`Means over ${networks} networks a row.\n`);
const HEAD = ["stations", "correlation", "mean moved by", "sd", "its 95% holds a new shape, %"];
printTable([...HEAD, "gain in log density over the default", "predictive 100-year value exceeded, %"], rows, 0);
