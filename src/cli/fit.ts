import type { Command } from "commander";
import { analyse } from "../analysis/fit.js";
import { type FitSettings, fitSettings } from "../analysis/options.js";
import { usageError } from "../errors.js";
import { fitCsv, fitTable } from "../report/fit.js";
import { readingNotes } from "../report/record.js";
import { addFitOptions, type FitFlags, fitOptionsOf } from "./fit-options.js";
import { addInputOptions, type InputFlags, loadDurations, loadRecord } from "./input.js";
import { addJointOptions, asksForJoint, JOINT_FLAGS } from "./joint-flags.js";
import { addExamples } from "./options.js";
import { addOutputOptions, deliver, type OutputFlags } from "./output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "./plot-options.js";

type Flags = FitFlags & InputFlags & OutputFlags & PlotFlags;

async function runDurations(file: string, flags: Flags, settings: FitSettings): Promise<void> {
  const { fitDurations } = await import("../analysis/durations.js");
  const { durationsCsv, durationsTable, noticesByDuration } = await import("../report/durations.js");
  const plotter = await plotterFor(flags, [file]);
  const records = await loadDurations(file, flags);
  const result = fitDurations(records, settings);
  plotter?.durations(result, records, settings);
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
  if (asksForJoint(others, flags)) return (await import("./joint.js")).runJoint([file, ...others], flags);
  if ([flags.dist, flags.method].some((name) => name === "all" || name?.includes(","))) {
    throw usageError("fit takes one distribution and one method. For several, use hydrofreq compare.");
  }
  const settings = fitSettings(fitOptionsOf(flags));
  if (flags.days && flags.days.length > 1) return runDurations(file, flags, settings);
  const plotter = await plotterFor(flags, [file]);
  const analysis = analyse(await loadRecord(file, flags), settings);
  plotter?.fit(analysis);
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
