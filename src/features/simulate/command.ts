import { type Command, InvalidArgumentError } from "commander";
import { namesOf } from "../../declarations/names.js";
import { FAMILIES } from "../../distributions/registry.js";
import { ESTIMATORS } from "../../estimators/registry.js";
import { untranslatedUsageError } from "../../messages/errors.js";
import { addExamples } from "../../shell/flags.js";
import { addSharedOptions, parseNames, parseNumber, parseNumbers } from "../../shell/options.js";
import { addOutputOptions, deliver, formatOf, type OutputFlags, writeOutput } from "../../shell/output.js";
import { withProgress } from "../../shell/progress.js";
import { tell } from "../../shell/terminal.js";
import { addJointOptions } from "../joint/flags.js";
import { samplesCsv, simulateCsv } from "./csv.js";
import { SIMULATE_OPTIONS, type SimulateOptions } from "./options.js";
import { drawSample, runSimulation, type Simulation, simulationOf } from "./simulate.js";
import { simulateTable } from "./table.js";

interface Flags extends Omit<SimulateOptions, "distribution" | "methods">, OutputFlags {
  dist?: string;
  method?: string[];
  writeSamples?: boolean;
}

/** `100,30,-0.1` or `location=100,scale=30,shape=-0.1`. */
function parseParameters(text: string): SimulateOptions["parameters"] {
  if (!text.includes("=")) return parseNumbers(text);
  const pairs = text.split(",").map((part) => part.split("=").map((side) => side.trim()));
  if (pairs.some((pair) => pair.length !== 2) || new Set(pairs.map(([name]) => name)).size < pairs.length) {
    throw new InvalidArgumentError("Name every parameter once, as in location=100,scale=30, or name none.");
  }
  return Object.fromEntries(pairs.map(([name, value]) => [name, parseNumber(value)]));
}

const MOST_VALUES_WRITTEN = 5e6;

const OF_FITTING = [
  "method",
  "returnPeriods",
  "ci",
  "confidence",
  "replicates",
  "plottingPosition",
  "zeros",
  "cyclonic",
] as const;

async function writeSamples(simulation: Simulation, flags: Flags): Promise<void> {
  const { samples, lengths } = simulation.settings;
  if (formatOf(flags, ["csv"]) !== "csv") throw untranslatedUsageError("--write-samples writes CSV only.");
  if (samples * lengths.reduce((sum, n) => sum + n) > MOST_VALUES_WRITTEN) {
    throw untranslatedUsageError(
      `--write-samples writes at most ${MOST_VALUES_WRITTEN} values. Ask for fewer --samples.`,
    );
  }
  const sample = (index: number): number[][] => drawSample(simulation, index);
  writeOutput(samplesCsv(samples, lengths, sample), flags, []);
  if (OF_FITTING.some((name) => flags[name] !== undefined)) {
    await tell("Note", { message: "--write-samples fits nothing, so the flags for fits and limits were not used." });
  }
}

async function run(flags: Flags): Promise<void> {
  const samples = flags.samples ?? (flags.writeSamples ? 1 : undefined);
  const named: SimulateOptions = { ...flags, samples, distribution: flags.dist, methods: flags.method };
  const options = Object.fromEntries(SIMULATE_OPTIONS.map((name) => [name, named[name]]));
  const simulation = simulationOf({ ...options, parameters: flags.parameters });
  if (flags.writeSamples) return writeSamples(simulation, flags);
  // A clash of formats is refused before the work, not after it.
  formatOf(flags);
  const result = withProgress("samples", (update) => runSimulation(simulation, update));
  const formats = { json: result, table: () => simulateTable(result), csv: () => simulateCsv(result) };
  await deliver({ ...formats, warnings: result.warnings }, flags, []);
}

export function define(command: Command): void {
  command
    .description(
      "Draw records from a known distribution, fit each, and report every method's bias, error, efficiency, " +
        "coverage of limits and failures.",
    )
    .option("--dist <name>", `${namesOf(FAMILIES)}; bigumbel for a pair (default: gev)`)
    .option("--parameters <values>", "the true ones: 100,30,-0.1 or location=100,scale=30,shape=-0.1", parseParameters)
    .option("--zero-probability <share>", "probability of a zero year (default: 0)", parseNumber)
    .option("-n, --n <years>", "length of the record, or 9,49 for a pair (default: 30)", parseNumbers)
    .option("--samples <count>", "number of records to draw (default: 1000)", parseNumber)
    .option(
      "--method <names>",
      `all, or a list from ${namesOf(ESTIMATORS)} (default: lmoments,mle; for a pair, mle)`,
      parseNames,
    )
    .option("-T, --return-periods <years>", "default: 10,100,1000", parseNumbers);
  addSharedOptions(command, "extreme", "ci", "confidence");
  command.option("--replicates <count>", "replicates behind each record's fiducial or bootstrap limits", parseNumber);
  addSharedOptions(command, "seed", "plottingPosition", "zeros", "cyclonic");
  command.option("--write-samples", "only write the records as CSV: one, unless --samples asks for more");
  addExamples(addOutputOptions(addJointOptions(command, "margins", "model")), [
    ["how good is a 100-year flood from 30 years?", "simulate --dist gev --parameters 100,30,-0.1 -n 30 -T 100"],
    ["every Gumbel method, without limits", "simulate --dist gumbel --parameters 180,50 --method all --ci none"],
    ["what does a longer neighbour add?", "simulate --dist bigumbel --parameters 14,1.4,12,1.2,2 -n 9,49 -T 100"],
    ["a record to try things on", "simulate --parameters 100,30,-0.1 -n 60 --write-samples -o trial.csv"],
  ]).action(run);
}
