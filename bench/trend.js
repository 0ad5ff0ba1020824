// `trend` on simulated records of 50 years: its false alarms, the coverage of its limits, and its speed beside R's evd.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importSource } from "./source.js";
import { printTable } from "./table.js";

const { trend, distribution, trendSettings, fitTerms } = await importSource(
  "index",
  "features/trend/options",
  "features/trend/model/models",
);

const SAMPLES = Number(process.env.SAMPLES ?? 2000);
const years = Array.from({ length: 50 }, (_, i) => 1971 + i);

/** A standard member of each family, and what a value of it is in the unit of the data. */
const FAMILIES = [
  ["gumbel", "gumbel", [0, 1], (x) => 100 + 30 * x],
  ["gev", "gev", [0, 1, -0.1], (x) => 100 + 30 * x],
  ["gev", "gev", [0, 1, 0.1], (x) => 100 + 30 * x],
  ["lognormal", "normal", [0, 1], (x) => Math.exp(5 + 0.4 * x)],
  ["logpearson3", "pearson3", [0, 1, 0.3], (x) => Math.exp(5 + 0.4 * x)],
];

/** The location rises by one scale over the record. */
const rise = (year) => (year - years[0]) / years.length;

/** The share of the records with a fit of which each test holds, and how many had none. */
function shares(work) {
  const outcomes = Array.from({ length: SAMPLES }, (_, seed) => {
    try {
      return [work(seed)];
    } catch (error) {
      if (error.kind !== "data") throw error;
      return [];
    }
  }).flat();
  const percent = (j) => ((100 * outcomes.filter((outcome) => outcome[j]).length) / outcomes.length).toFixed(1);
  return { percents: outcomes[0].map((_, j) => percent(j)), refused: SAMPLES - outcomes.length };
}

const rows = FAMILIES.map(([name, standard, parameters, inUnit]) => {
  const { sample, quantile } = distribution(standard, parameters);
  const options = { years, distribution: name, returnPeriods: [100] };
  const alarms = shares((seed) => [
    trend(sample(years.length, seed).map(inUnit), { ...options, ci: "none" }).verdict.code === "change",
  ]);
  const truth = inUnit(quantile(0.99) + rise(years.at(-1)));
  const limits = shares((seed) => {
    const values = sample(years.length, SAMPLES + seed).map((x, i) => inUnit(x + rise(years[i])));
    const [{ lower, upper }] = trend(values, options).quantiles;
    const [below, above] = [truth < (lower ?? -Infinity), truth > (upper ?? Infinity)];
    return [!below && !above, below, above];
  });
  return [
    `${name}${parameters.length > 2 ? `, shape ${parameters[2]}` : ""}`,
    ...alarms.percents,
    ...limits.percents,
    alarms.refused + limits.refused,
  ];
});
printTable(["family", "false trends, %", "limits hold, %", "truth below", "truth above", "refused"], rows);

const records = Array.from({ length: 300 }, (_, seed) =>
  distribution("gev", [100, 30, -0.1])
    .sample(years.length, seed)
    .map((x, i) => x + 30 * rise(years[i])),
);
const settings = trendSettings({});
const fitOne = (values) =>
  fitTerms(
    values.map((value, i) => ({ value, covariates: [years[i]] })),
    { location: ["year"], scale: [] },
    settings,
    "max",
  ).value;

/** CPU microseconds a record: the least of seven passes. */
function microseconds(work) {
  const pass = () => {
    const start = process.cpuUsage();
    for (const values of records) work(values);
    return process.cpuUsage(start).user / records.length;
  };
  return Math.min(...Array.from({ length: 7 }, pass));
}

const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
writeFileSync(join(folder, "records.csv"), records.map((values) => `${values}\n`).join(""));
const peer = spawnSync("Rscript", [join(import.meta.dirname, "trend.R"), join(folder, "records.csv")], {
  encoding: "utf8",
});
rmSync(folder, { recursive: true });
const [seconds, ...theirs] = (peer.stdout ?? "").trim().split("\n").map(Number);
const evd = (1e6 * seconds) / records.length;
const timings = [
  ["one GEV with a trend in location", microseconds(fitOne)],
  [
    "`trend` without limits: three models, errors and design values",
    microseconds((values) => trend(values, { years, ci: "none" })),
  ],
  ["`evd::fgev` with `nsloc`", evd],
];
printTable(
  ["fit", "CPU µs", "times as fast as evd"],
  timings.map(([name, time]) => [name, time.toFixed(0), (evd / time).toFixed(1)]),
);
const gaps = theirs.map((value, i) => fitOne(records[i]) - value);
console.log(
  `evd's likelihood is higher on ${gaps.filter((gap) => gap < -1e-6).length} of ${gaps.length} records, and lower by 0.01 on ${gaps.filter((gap) => gap > 0.01).length}.`,
);
