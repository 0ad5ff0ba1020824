import { type Command, Option } from "commander";
import { optionsIn } from "../../declarations/option.js";
import { HydrofreqError, usageError } from "../../messages/errors.js";
import type { AnnualRecord } from "../../records/record.js";
import { readingNotes } from "../../render/record.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, loadRecord, loadRecords, loadStations } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, deliver, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { withProgress } from "../../shell/progress.js";
import { idleLimitOptions } from "../../shell/unused.js";
import { jointCsv } from "./csv.js";
import { analyseJointly, jointSettings } from "./joint.js";
import { JOINT_OPTIONS, type JointOptions } from "./options.js";
import { jointTable } from "./table.js";

type JointFlags = JointOptions & InputFlags & OutputFlags & PlotFlags;

/** With nothing chosen, a table of just two stations can mean only those two. */
async function stationsOfTable(file: string, flags: InputFlags): Promise<AnnualRecord[]> {
  const records = await loadRecords(file, flags).catch(async (error) => {
    if (!(error instanceof HydrofreqError && /^(column|station)-needed$/.test(error.code))) throw error;
    const stations = await loadStations(file, flags);
    if (stations.length !== 2) throw error;
    return stations.map((station) => station.read());
  });
  if (records.length < 2) throw usageError("invalid-option/one-station-read", { file });
  return records;
}

/** A choice of column or station that is given once for each file is dealt out among them. Otherwise it holds for all. */
async function stationsOfFiles(files: readonly string[], flags: InputFlags): Promise<AnnualRecord[]> {
  const records: AnnualRecord[] = [];
  for (const [index, file] of files.entries()) {
    const [column, station] = [flags.column, flags.station].map((given) => {
      const names = [given ?? []].flat();
      const each = names.length === 1 ? String(names[0]).split(",") : names;
      return each.length === files.length ? each[index] : given;
    });
    records.push(await loadRecord(file, { ...flags, column, station }));
  }
  return records;
}

export async function runJoint(files: readonly string[], flags: JointFlags): Promise<void> {
  const plotter = await plotterFor(flags, files);
  const records = await (files.length === 1 ? stationsOfTable(files[0], flags) : stationsOfFiles(files, flags));
  const settings = jointSettings(optionsIn(JOINT_OPTIONS, flags), records.length);
  const counting = say("bootstrap samples", "muestras bootstrap");
  const analysis = withProgress(counting, (update) => analyseJointly(records, settings, update));
  if (plotter) {
    const { jointFigure, jointPlot } = await import("./plot.js");
    plotter.save(jointFigure(plotter.say, jointPlot(analysis, plotter.paper)));
  }
  const { result } = analysis;
  const { stations, confidence, warnings } = result;
  const formats = { json: result, table: () => jointTable(say, result), csv: () => jointCsv(result) };
  const notes = stations.flatMap(({ record }) => readingNotes(record));
  const idle = idleLimitOptions([confidence, ...stations.map(({ alone }) => alone?.confidence ?? null)]);
  await deliver({ ...formats, warnings, notes, idle }, flags, files);
}

export function define(command: Command): void {
  command
    .description(
      "Fit two or three stations together, lined up by year, so that a short record borrows strength from a " +
        "longer neighbour. Gives each station's design values beside those of the station alone.",
    )
    .argument("<files...>", "a file for each station, or one table with the stations chosen by --column or --station");
  addFlags(command, JOINT_OPTIONS);
  command.addOption(new Option("--dist <name>").hideHelp()).on("option:dist", () => {
    throw usageError("invalid-option/joint-distribution");
  });
  addExamples(addInputOptions(addPlotOptions(addOutputOptions(command), "the joint contours and each curve")), [
    ["a short record with its longer neighbour", "joint short.csv long.csv"],
    ["how often do both rivers flood in one year?", "joint left.csv right.csv --at 1500,900"],
    ["two columns of one table, with GEV margins", "joint basin.xlsx --column Canton,Azueta --margins gev,gev"],
    ["three stations, one of them hit by cyclones", "joint a.csv b.csv c.csv --margins gumbel2,gumbel,gumbel"],
  ]).action(runJoint);
}
