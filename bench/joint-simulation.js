// The tables of docs/validation-simulation.md, each from the commands printed above it.
// Usage: node bench/joint-simulation.js [phien] [escalante] [dominguez] [neighbour] [coverage]
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { printTable } from "./table.js";

const COMMAND = fileURLToPath(new URL("../bin/hydrofreq.js", import.meta.url));

function simulate(flags) {
  const args = [COMMAND, "simulate", ...flags.split(" "), "--json"];
  return JSON.parse(execFileSync(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] })).methods;
}

const percent = (share) => (share ? (100 * share.value).toFixed(1) : "");
const withError = ({ value, monteCarloError }, decimals) =>
  `${value.toFixed(decimals)} ± ${monteCarloError.toFixed(decimals)}`;
const rmseOf = ({ parameters }, wanted) => percent(parameters.find(({ name }) => name === wanted).relativeRmse);

function show(flags, head, rows) {
  console.log(`hydrofreq simulate ${flags}\n`);
  printTable(head, rows);
}

const PAIR = "--dist bigumbel --parameters 14,1.4,12,1.2";
const GEV = (shape) => `--margins gev --parameters 14,1.4,${shape},12,1.2,${shape},2`;
const BOOTSTRAP = "--samples 1000 --replicates 79";

const COVERAGE = [
  `${PAIR},2 -n 9,49 --samples 2000`,
  `${PAIR},2 -n 19,49 --samples 2000`,
  `${PAIR},1 -n 19,49 --samples 2000`,
  `${PAIR},2 -n 30,50 --samples 2000`,
  `${PAIR},0.7 -n 30,50 --model mixed --samples 1000`,
  `${PAIR},10,1,2 -n 19,30,49 --samples 1000`,
  `${GEV(-0.1)} -n 19,49 --samples 1000`,
  `${GEV(-0.1)} -n 30,50 --samples 1000`,
  `${GEV(0.15)} -n 30,50 --samples 1000`,
  `${PAIR},2 -n 19,49 --ci asymptotic --samples 2000`,
  `${PAIR},2 -n 9,49 --ci bootstrap ${BOOTSTRAP}`,
  `${PAIR},2 -n 19,19 --method pome ${BOOTSTRAP}`,
  `${PAIR},2 -n 19,49 --method moments ${BOOTSTRAP}`,
  `${PAIR},2 -n 19,49 --method lmoments ${BOOTSTRAP}`,
  `${PAIR},2 -n 19,49 --method sextiles ${BOOTSTRAP}`,
  "--margins gumbel2,gumbel --parameters 100,20,220,50,0.8,100,20,2 -n 30,50 --samples 200 --replicates 39 --ci bootstrap",
  "--margins gumbel2,gumbel --parameters 100,20,220,50,0.8,100,20,2 -n 30,50 --samples 400",
  "--margins tcev,gumbel --parameters 100,20,20,80,100,20,2 -n 30,50 --samples 400",
];

const TABLES = {
  phien() {
    const flags =
      "--dist gumbel --parameters 179.688,50.088 --method moments,mle,pome,lmoments --samples 10000 --ci none";
    const row = (n) => [n, ...simulate(`${flags} -n ${n}`).map((entry) => rmseOf(entry, "scale"))];
    show(`${flags} -n N`, ["n", "moments", "mle", "pome", "lmoments"], [30, 40, 50].map(row));
  },
  escalante() {
    const flags = "--dist gumbel --parameters 14,1.4 --method mle -T 2,100,10000 --samples 20000 --ci none";
    const row = (n) => [n, ...simulate(`${flags} -n ${n}`)[0].quantiles.map(({ bias }) => withError(bias, 3))];
    show(`${flags} -n N`, ["n", "T = 2", "T = 100", "T = 10000"], [9, 19, 49].map(row));
  },
  dominguez() {
    const flags =
      "--dist bigumbel --parameters 179.688,50.088,539.064,150.283,2 --method pome --samples 3000 --ci none";
    const names = ["location1", "scale1", "location2", "scale2", "m"];
    const row = (n) => {
      const [joint, alone] = simulate(`${flags} -n ${n}`);
      return [n, ...names.map((name) => rmseOf(joint, name)), rmseOf(alone, "scale1")];
    };
    show(`${flags} -n N`, ["n", ...names, "scale1 alone"], [30, 40, 50].map(row));
  },
  neighbour() {
    const flags = "-T 100 --samples 4000 --ci none";
    const rows = ["9,9", "9,19", "9,49", "19,19", "19,49", "49,49"].flatMap((n) =>
      [1, 2, 3].map((m) => {
        const [joint, alone] = simulate(`${PAIR},${m} -n ${n} ${flags}`).map(({ quantiles }) => quantiles[0]);
        const figures = [alone.bias, joint.bias, alone.rmse, joint.rmse].map(({ value }) => value.toFixed(2));
        return [n.replace(",", "–"), m, ...figures, withError(joint.efficiency, 2)];
      }),
    );
    const head = ["years", "m", "bias alone", "bias joint", "RMSE alone", "RMSE joint", "efficiency"];
    show(`${PAIR},M -n N1,N2 ${flags}`, head, rows);
  },
  coverage() {
    const rows = COVERAGE.map((flags) => {
      const [joint, alone] = simulate(`${flags} -T 100`);
      const own = joint.quantiles[0].coverage;
      const other = alone.confidence?.method === joint.confidence.method ? alone.quantiles[0].coverage : null;
      const shares = [
        own.belowLower,
        own.covered,
        own.aboveUpper,
        joint.failures.share,
        other?.covered,
        other?.aboveUpper,
      ];
      return [`\`${flags}\``, joint.confidence.method, ...shares.map(percent)];
    });
    show(
      "FLAGS -T 100",
      ["flags", "limits", "below", "covered", "above", "no fit", "alone: covered", "alone: above"],
      rows,
    );
  },
};

const asked = process.argv.slice(2);
for (const [name, table] of Object.entries(TABLES)) if (asked.length === 0 || asked.includes(name)) table();
