// How often the 95% limits of `fit` hold the 100-year value of the gno, kappa and Wakeby: node bench/l-moment-families.js [SAMPLES].
import { simulate } from "../dist/index.js";
import { printTable } from "./table.js";

const samples = Number(process.argv[2] ?? 300);

const POPULATIONS = [
  ["gno", [100, 35, -0.5]],
  ["kappa", [100, 30, -0.1, 0.2]],
  ["wakeby", [50, 120, 4, 30, 0.1]],
];

const rows = POPULATIONS.flatMap(([distribution, parameters]) =>
  [30, 80].map((n) => {
    const options = { distribution, parameters, n, samples, methods: ["lmoments"], returnPeriods: [100] };
    const [{ confidence, quantiles, failures }] = simulate({ ...options, ci: "auto", replicates: 199 }).methods;
    const { covered, aboveUpper } = quantiles[0].coverage;
    const shares = [failures.count / samples, covered.value, aboveUpper.value];
    return [distribution, confidence.method, n, ...shares.map((share) => (100 * share).toFixed(0))];
  }),
);
printTable(["population", "limits", "years", "no fit, %", "held, %", "above upper, %"], rows, 2);
