import { type Command, Option } from "commander";
import { namesOf } from "../../declarations/names.js";
import { untranslatedUsageError } from "../../messages/errors.js";
import { readingNotes } from "../../render/record.js";
import { addExamples } from "../../shell/flags.js";
import { addInputOptions, type InputFlags } from "../../shell/input.js";
import { addSharedOptions } from "../../shell/options.js";
import { addOutputOptions, deliver, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { withProgress } from "../../shell/progress.js";
import { jointCsv } from "./csv.js";
import { addJointOptions } from "./flags.js";
import { loadJointRecords } from "./input.js";
import { analyseJointly } from "./joint.js";
import { JOINT_METHODS } from "./model/fitted.js";
import { JOINT_OPTIONS, type JointOptions, jointSettings } from "./options.js";
import { jointTable } from "./table.js";

export type JointFlags = JointOptions & InputFlags & OutputFlags & PlotFlags;

export async function runJoint(files: readonly string[], flags: JointFlags): Promise<void> {
  const options = Object.fromEntries(JOINT_OPTIONS.map((name) => [name, flags[name]]));
  const plotter = await plotterFor(flags, files);
  const records = await loadJointRecords(files, flags);
  const settings = jointSettings(options, records.length);
  const analysis = withProgress("bootstrap samples", (update) => analyseJointly(records, settings, update));
  if (plotter) {
    const { jointFigure, jointPlot } = await import("./plot.js");
    plotter.save(jointFigure(plotter.say, jointPlot(analysis, plotter.paper)));
  }
  const { result } = analysis;
  const formats = { json: result, table: () => jointTable(result), csv: () => jointCsv(result) };
  const notes = result.stations.flatMap(({ record }) => readingNotes(record));
  await deliver({ ...formats, warnings: result.warnings, notes }, flags, files);
}

export function define(command: Command): void {
  command
    .description(
      "Fit two or three stations together, lined up by year, so that a short record borrows strength from a " +
        "longer neighbour. Gives each station's design values beside those of the station alone.",
    )
    .argument("<files...>", "a file for each station, or one table with the stations chosen by --column or --station")
    .option("--method <name>", `${namesOf(JOINT_METHODS)} (default: mle)`);
  addJointOptions(command, "margins", "model", "commonYears", "pairByRow", "at");
  addSharedOptions(command, "extreme", "returnPeriods", "ci", "confidence", "replicates", "seed", "plottingPosition");
  command.option("--zeros <how>", "keep: fit zeros as values. Otherwise a record with zeros is refused");
  command.addOption(new Option("--dist <name>").hideHelp()).on("option:dist", () => {
    throw untranslatedUsageError(
      "joint has no --dist. Name each station's distribution with --margins, as in --margins gev,gumbel.",
    );
  });
  addExamples(addInputOptions(addPlotOptions(addOutputOptions(command), "the joint contours and each curve")), [
    ["a short record with its longer neighbour", "joint short.csv long.csv"],
    ["how often do both rivers flood in one year?", "joint left.csv right.csv --at 1500,900"],
    ["two columns of one table, with GEV margins", "joint basin.xlsx --column Canton,Azueta --margins gev,gev"],
    ["three stations, one of them hit by cyclones", "joint a.csv b.csv c.csv --margins gumbel2,gumbel,gumbel"],
  ]).action(runJoint);
}
