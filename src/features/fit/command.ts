import type { Command } from "commander";
import { untranslatedUsageError } from "../../messages/errors.js";
import { readingNotes } from "../../render/record.js";
import { addInputOptions, type InputFlags, loadDurations, loadRecord } from "../../shell/input.js";
import { addExamples } from "../../shell/options.js";
import { addOutputOptions, deliver, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { addJointOptions, asksForJoint, JOINT_FLAGS } from "../joint/flags.js";
import { fitCsv } from "./csv.js";
import { analyse } from "./fit.js";
import { addFitOptions, type FitFlags, fitOptionsOf } from "./flags.js";
import { type FitSettings, fitSettings } from "./options.js";
import { fitTable } from "./table.js";

type Flags = FitFlags & InputFlags & OutputFlags & PlotFlags;

async function runDurations(file: string, flags: Flags, settings: FitSettings): Promise<void> {
  const { fitDurations } = await import("./durations/durations.js");
  const { durationsCsv, durationsTable, noticesByDuration } = await import("./durations/table.js");
  const plotter = await plotterFor(flags, [file]);
  const records = await loadDurations(file, flags);
  const result = fitDurations(records, settings);
  if (plotter) {
    const { durationsFigure, durationsPlot } = await import("./durations/plot.js");
    plotter.save(
      durationsFigure(
        plotter.say,
        durationsPlot(result, records, settings, plotter.paper),
        result.durations.map(({ days }) => days),
      ),
    );
  }
  const failures = result.failures.map(({ days, code, message }) => ({
    code,
    message: `No ${days}-day fit. ${message}`,
  }));
  await deliver(
    {
      json: result,
      table: () => durationsTable(result),
      csv: () => durationsCsv(result),
      warnings: [...failures, ...noticesByDuration(result.durations, ({ warnings }) => warnings), ...result.warnings],
      notes: noticesByDuration(result.durations, ({ record }) => readingNotes(record)),
    },
    flags,
    [file],
  );
  if (failures.length > 0) process.exitCode = 3;
}

async function run(file: string, others: string[], flags: Flags): Promise<void> {
  if (asksForJoint(others, flags)) return (await import("../joint/command.js")).runJoint([file, ...others], flags);
  if ([flags.dist, flags.method].some((name) => name === "all" || name?.includes(","))) {
    throw untranslatedUsageError("fit takes one distribution and one method. For several, use hydrofreq compare.");
  }
  const settings = fitSettings(fitOptionsOf(flags));
  if (flags.days && flags.days.length > 1) return runDurations(file, flags, settings);
  const plotter = await plotterFor(flags, [file]);
  const analysis = analyse(await loadRecord(file, flags), settings);
  if (plotter) {
    const { fitFigure, plotOfFits } = await import("./plot.js");
    plotter.save(fitFigure(plotter.say, plotOfFits([analysis], plotter.paper)));
  }
  const { result } = analysis;
  const { warnings, record } = result;
  const formats = { json: result, table: () => fitTable(result), csv: () => fitCsv(result) };
  await deliver({ ...formats, warnings, notes: readingNotes(record) }, flags, [file]);
}

export function define(command: Command): void {
  command
    .description("Fit one distribution to a station's record, and give design values with confidence limits.")
    .argument("<file>", "annual or daily values: CSV, text, xlsx or an agency's file; - for standard input")
    .argument("[others...]", "with --dist bigumbel, the neighbour's file: the same as hydrofreq joint");
  addInputOptions(addPlotOptions(addOutputOptions(addFitOptions(command)), "the frequency curve"));
  addJointOptions(command, ...JOINT_FLAGS);
  addExamples(command, [
    ["design floods by GEV maximum likelihood", "fit station.csv --dist gev --method mle"],
    ["the 100-year flood, and how rare 850 is", "fit station.csv --dist lp3 --method moments -T 100 --value 850"],
    ["the curve on probability paper", "fit station.csv --plot curve.svg"],
    ["the 7Q10, with years from April", "fit daily.csv --extreme min --days 7 --year-start apr -T 10"],
    ["a table of drought durations", "fit daily.csv --extreme min --days 1,10,30,60,90,180"],
    ["a short record with its longer neighbour", "fit short.csv long.csv --dist bigumbel"],
  ]);
  command.action(run);
}
