// How often each test objects to a record that has nothing wrong with it. Prints the tables of docs/check.md and
// docs/compare.md. Usage: node bench/false-alarms.js [check|gof] [samples]
import { importSource } from "./source.js";
import { printTable } from "./table.js";

const { check, fit, HydrofreqError, findFamily, recordOf, distributionOf, modelOf, createRandom } = await importSource(
  "index",
  "distributions/registry",
  "records/summary",
  "distributions/model",
  "numeric/random",
);

const [part, samples] = process.argv.slice(2);
const SEED = 30;

function sampler({ distribution, parameters, extreme, zeros, n }) {
  const { quantile } = distributionOf(modelOf(findFamily(distribution), parameters, extreme, zeros));
  return (stream) => {
    const random = createRandom(SEED, stream);
    return Array.from({ length: n }, () => quantile(random()));
  };
}

const rate = (count, total) => ((100 * count) / total).toFixed(1);

const gev = (shape) => ({ distribution: "gev", parameters: { location: 100, scale: 30, shape } });
const LOGNORMAL = { distribution: "lognormal", parameters: { meanlog: 5, sdlog: 0.4 } };

const RECORDS = {
  "lognormal, 20": { ...LOGNORMAL, n: 20 },
  "lognormal, 60": { ...LOGNORMAL, n: 60 },
  "GEV −0.1, 30": { ...gev(-0.1), n: 30 },
  "GEV −0.1, 100": { ...gev(-0.1), n: 100 },
  "GEV −0.3, 60": { ...gev(-0.3), n: 60 },
  "gaps and ties, 60": { ...gev(-0.1), n: 60, rough: true },
};

/** Rounds the values to tens, and leaves out a fifth of the years at random. */
function roughen(values, stream) {
  const random = createRandom(SEED + 1, stream);
  const record = recordOf(values.map((value) => 10 * Math.round(value / 10)));
  let year = 1900;
  for (const observation of record.observations) {
    year += 1 + Math.floor(Math.log(random()) / Math.log(0.2));
    observation.year = year;
  }
  return record;
}

function recordTests(total) {
  const tallies = Object.values(RECORDS).map((design) => {
    const draw = sampler(design);
    const tally = new Map();
    const count = (name, happened) => tally.set(name, (tally.get(name) ?? 0) + Number(happened));
    for (let i = 0; i < total; i++) {
      const data = design.rough ? roughen(draw(i), i) : draw(i);
      const { tests, conclusion, trend } = check(data);
      for (const { code, verdict } of tests) {
        count(`\`${code}\``, verdict === "fail");
        if (["correlogram", "spectrum", "helmert"].includes(code)) {
          count(`\`${code}\`, customary limit`, verdict === "fail" || verdict === "inconclusive");
        }
      }
      count("Sen's limits leave out zero", trend.lower > 0 || trend.upper < 0);
      for (const code of ["doubtful", "not-random"]) count(`conclusion \`${code}\``, conclusion.code === code);
      const { warnings } = fit(data, { distribution: "gumbel", ci: "none" });
      count(
        "trend warning of `fit`",
        warnings.some(({ code }) => code === "trend"),
      );
    }
    return tally;
  });
  console.log(`Records that fail, in % of ${total}\n`);
  const rows = [...tallies[0].keys()].map((name) => [name, ...tallies.map((tally) => rate(tally.get(name), total))]);
  printTable(["test", ...Object.keys(RECORDS)], rows);
}

const GUMBEL = { distribution: "gumbel", parameters: { location: 100, scale: 30 } };
const GAMMA = { distribution: "gamma", parameters: { shape: 3, scale: 2 } };
const LP3 = { distribution: "logpearson3", parameters: { meanlog10: 2, sdlog10: 0.25, skewlog10: 0.3 } };

const MODELS = [
  ["Gumbel", GUMBEL, "moments", 30],
  ["Gumbel", GUMBEL, "mle", 60],
  ["GEV, k = −0.3", gev(-0.3), "lmoments", 30],
  ["GEV, k = −0.1", gev(-0.1), "lmoments", 30],
  ["GEV, k = 0.15", gev(0.15), "lmoments", 60],
  ["GEV, k = −0.1", gev(-0.1), "mle", 30],
  ["GEV for minima, k = 0.3", { ...gev(0.3), extreme: "min" }, "lmoments", 40],
  ["lognormal", LOGNORMAL, "mle", 30],
  ["gamma, 15% zeros", { ...GAMMA, extreme: "min", zeros: 0.15 }, "mle", 45],
  ["log-Pearson III, skew 0.3", LP3, "moments", 30],
  ["Pearson III, skew 1", { distribution: "pearson3", parameters: { mean: 100, sd: 30, skew: 1 } }, "lmoments", 30],
  ["exponential", { distribution: "exponential", parameters: { location: 10, scale: 5 } }, "lmoments", 30],
];

const FIT_TESTS = ["chiSquare", "kolmogorovSmirnov", "andersonDarling", "plotCorrelation"];
const REPLICATES = 100;

function fitTests(total) {
  console.log(`True models rejected at the 5% level, in % of ${total} records, with ${REPLICATES} replicates each\n`);
  const rows = MODELS.map(([name, model, method, n]) => {
    const draw = sampler({ ...model, n });
    const { distribution, extreme } = model;
    const options = { distribution, method, extreme, returnPeriods: [], ci: "none", gof: true, replicates: REPLICATES };
    const pValues = [];
    for (let i = 0; i < total; i++) {
      try {
        const tests = fit(draw(i), { ...options, seed: 1000 + i }).goodnessOfFit;
        pValues.push([...FIT_TESTS.map((key) => tests[key]?.pValue), tests.chiSquare?.classicalPValue]);
      } catch (error) {
        if (!(error instanceof HydrofreqError) || error.kind !== "data") throw error;
      }
    }
    const rates = pValues[0].map((_, j) => {
      const known = pValues.flatMap((row) => row[j] ?? []);
      return rate(known.filter((p) => p < 0.05).length, known.length);
    });
    return [name, `\`${method}\``, n, ...rates];
  });
  printTable(["model", "method", "n", "χ²", "KS", "AD", "PPCC", "χ² by table"], rows, 2);
}

if (part !== "gof") recordTests(Number(samples ?? 10000));
if (part !== "check") fitTests(Number(samples ?? 2000));
