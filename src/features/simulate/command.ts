import type { Command } from "commander";
import { SWITCH } from "../../declarations/kinds.js";
import { type Given, option, optionsIn } from "../../declarations/option.js";
import { usageError } from "../../messages/errors.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, deliver, formatOf, type OutputFlags, writeOutput } from "../../shell/output.js";
import { withProgress } from "../../shell/progress.js";
import { noteUnused } from "../../shell/unused.js";
import { samplesCsv, simulateCsv } from "./csv.js";
import { FITTING_OPTIONS, SIMULATE_OPTIONS, type SimulateOptions } from "./options.js";
import { drawSample, runSimulation, type Simulation, simulationOf } from "./simulate.js";
import { simulateTable } from "./table.js";

const WRITING_OPTIONS = {
  writeSamples: option(SWITCH, { help: "only write the records as CSV: one, unless --samples asks for more" }),
};

type Flags = SimulateOptions & Given<typeof WRITING_OPTIONS> & OutputFlags;

/** The text is built whole, and this many values make about 200 MB of it. */
const MOST_VALUES_WRITTEN = 5e6;

async function writeSamples(simulation: Simulation, flags: Flags): Promise<void> {
  const { samples, n } = simulation.settings;
  if (formatOf(flags, ["csv"]) !== "csv") throw usageError("invalid-option/samples-not-csv");
  if (samples * n.reduce((sum, length) => sum + length) > MOST_VALUES_WRITTEN) {
    throw usageError("invalid-option/samples-too-many", { most: MOST_VALUES_WRITTEN });
  }
  const sample = (index: number): number[][] => drawSample(simulation, index);
  writeOutput(samplesCsv(samples, n, sample), flags, []);
  const { seed, extreme, ...ofFitsAlone } = FITTING_OPTIONS;
  await noteUnused(flags, ["methods", "returnPeriods", ...Object.keys(ofFitsAlone)]);
}

/** The seed always counts. Of the kinds of limits, only a profile asked for by name is sure to simulate nothing. */
function idleOptions({ trials }: Simulation): string[] {
  const requests = trials.flatMap(({ limits }) => limits ?? []);
  if (requests.length === 0) return ["confidence", "replicates"];
  return requests.every(({ kind, automatic }) => kind === "profile" && !automatic) ? ["replicates"] : [];
}

async function run(flags: Flags): Promise<void> {
  const samples = flags.samples ?? (flags.writeSamples ? 1 : undefined);
  const simulation = simulationOf({ ...optionsIn(SIMULATE_OPTIONS, flags), parameters: flags.parameters, samples });
  if (flags.writeSamples) return writeSamples(simulation, flags);
  // A clash of formats is refused before the work, not after it.
  formatOf(flags);
  const result = withProgress(say("samples", "muestras"), (update) => runSimulation(simulation, update));
  const formats = { json: result, table: () => simulateTable(say, result), csv: () => simulateCsv(result) };
  await deliver({ ...formats, warnings: result.warnings, idle: idleOptions(simulation) }, flags, []);
}

export function define(command: Command): void {
  command.description(
    "Draw records from a known distribution, fit each, and report every method's bias, error, efficiency, " +
      "coverage of limits and failures.",
  );
  addExamples(addOutputOptions(addFlags(command, { ...SIMULATE_OPTIONS, ...WRITING_OPTIONS })), [
    ["how good is a 100-year flood from 30 years?", "simulate --dist gev --parameters 100,30,-0.1 -n 30 -T 100"],
    ["every Gumbel method, without limits", "simulate --dist gumbel --parameters 180,50 --method all --ci none"],
    ["what does a longer neighbour add?", "simulate --dist bigumbel --parameters 14,1.4,12,1.2,2 -n 9,49 -T 100"],
    ["a record to try things on", "simulate --parameters 100,30,-0.1 -n 60 --write-samples -o trial.csv"],
  ]).action(run);
}
