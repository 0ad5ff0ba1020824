// How often the 95% limits of the joint model hold the true depth. Arguments: the number of records, and kinds of limits.
import { drawMaxima, MINUTES, source, TRUTH, trueDepth } from "./storms.js";
import { printTable, printTargets } from "./table.js";

const RECORDS = Number(process.argv[2] ?? 1000);
const KINDS = process.argv[3]?.split(",") ?? ["auto"];
const [DURATIONS, PERIODS] = [
  [MINUTES[0], 60, MINUTES.at(-1)],
  [10, 100],
];
const CASES = [
  { name: "like Montreal", years: 40, doubling: 0.87 },
  { name: "closer dependence", years: 40, doubling: 0.95 },
  { name: "heavy tail, k = -0.2", years: 40, doubling: 0.87, k: -0.2 },
  { name: "short record", years: 20, doubling: 0.87 },
];

function trial(design, ci) {
  const truth = { ...TRUTH, k: design.k ?? TRUTH.k };
  const tallies = PERIODS.map(() => ({ above: 0, below: 0 }));
  let poor = 0;
  for (let stream = 0; stream < RECORDS; stream++) {
    const options = { ci, durations: DURATIONS, returnPeriods: PERIODS, replicates: 199 };
    const { durations, warnings } = source.idf(drawMaxima(truth, design, stream), options);
    if (warnings.some(({ code }) => code === "poor-joint-fit")) poor++;
    for (const { minutes, quantiles } of durations) {
      for (const [j, { probability, lower, upper }] of quantiles.entries()) {
        const depth = trueDepth(truth, minutes, probability);
        if (depth > (upper ?? Infinity)) tallies[j].above++;
        if (depth < (lower ?? -Infinity)) tallies[j].below++;
      }
    }
  }
  const share = (count) => (100 * count) / (RECORDS * DURATIONS.length);
  const held = tallies.map(({ above, below }) => 100 - share(above + below));
  return { ...design, ci, held, above: share(tallies.at(-1).above), poor: (100 * poor) / RECORDS };
}

const trials = KINDS.flatMap((ci) => CASES.map((design) => trial(design, ci)));
console.log(`${RECORDS} records a row, at 5 min, 1 h and 24 h. Percentages.\n`);
printTable(
  ["records", "limits", "years", "held, T = 10", "held, T = 100", "truth above, T = 100", "warned of a poor fit"],
  trials.map(({ name, ci, years, held, above, poor }) => [
    name,
    ci,
    years,
    ...[...held, above, poor].map((x) => x.toFixed(1)),
  ]),
  2,
);
printTargets(
  trials
    .filter(({ ci, years }) => ci === "auto" && years === 40)
    .map(({ name, held }) => [`${name}, % held`, Math.min(...held), "at least", 92]),
);
