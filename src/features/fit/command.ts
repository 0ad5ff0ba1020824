import type { Command } from "commander";
import { optionsIn } from "../../declarations/option.js";
import { usageError } from "../../messages/errors.js";
import { addsFloods } from "../../records/historic/options.js";
import { readingNotes } from "../../render/record.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, loadDurations } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, deliver, type OutputFlags } from "../../shell/output.js";
import { loadPeaks } from "../../shell/peaks.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { idleLimitOptions } from "../../shell/unused.js";
import { fitCsv } from "./csv.js";
import { analyseValues, isOrdinary } from "./model/ordinary.js";

import { FIT_OPTIONS, type FitOptions, type FitSettings, fitSettings } from "./options.js";
import type { FitResult } from "./result.js";
import { fitTable } from "./table.js";

export type FitFlags = FitOptions & InputFlags & OutputFlags & PlotFlags;

function idleOptions(results: readonly FitResult[]): string[] {
  const limits = results.map(({ confidence }) => confidence);
  return idleLimitOptions(limits, results[0].goodnessOfFit !== null);
}

async function runDurations(file: string, flags: FitFlags, settings: FitSettings): Promise<void> {
  if (addsFloods(settings.history)) throw usageError("history-not-applicable/durations");
  const { fitDurations } = await import("./durations/durations.js");
  const { durationsCsv, durationsTable, failureNotices, noticesByDuration } = await import("./durations/table.js");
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
  const failures = failureNotices(result);
  await deliver(
    {
      json: result,
      table: () => durationsTable(say, result),
      csv: () => durationsCsv(result),
      warnings: [...failures, ...noticesByDuration(result.durations, ({ warnings }) => warnings), ...result.warnings],
      notes: noticesByDuration(result.durations, ({ record }) => readingNotes(record)),
      idle: idleOptions(result.durations),
    },
    flags,
    [file],
  );
  if (failures.length > 0) process.exitCode = 3;
}

export async function runFit(file: string, flags: FitFlags): Promise<void> {
  if ([flags.distribution, flags.method].some((name) => name === "all" || name?.includes(","))) {
    throw usageError("invalid-option/several-fits");
  }
  const settings = fitSettings(optionsIn(FIT_OPTIONS, flags));
  if (flags.days && flags.days.length > 1) return runDurations(file, flags, settings);
  const plotter = await plotterFor(flags, [file]);
  const data = await loadPeaks(file, flags);
  // An ordinary fit does not pay for loading the likelihood engine.
  const analysis = isOrdinary(data, settings)
    ? analyseValues(data, settings)
    : (await import("./fit.js")).analyse(data, settings);
  if (plotter) {
    const { fitFigure, plotOfFits } = await import("./plot.js");
    plotter.save(fitFigure(plotter.say, plotOfFits([analysis], plotter.paper)));
  }
  const { result } = analysis;
  const { warnings, record } = result;
  const formats = { json: result, table: () => fitTable(say, result), csv: () => fitCsv(result) };
  // A table of intervals has no one column that was read.
  const notes = result.years && record.column === null ? record.notes : readingNotes(record);
  await deliver({ ...formats, warnings, notes, idle: idleOptions([result]) }, flags, [file]);
}

export function define(command: Command): void {
  command
    .description("Fit one distribution to a station's record, and give design values with confidence limits.")
    .argument("<file>", "annual or daily values: CSV, text, xlsx or an agency's file; - for standard input");
  addInputOptions(addPlotOptions(addOutputOptions(addFlags(command, FIT_OPTIONS)), "the frequency curve"));
  addExamples(command, [
    ["design floods by GEV maximum likelihood", "fit station.csv --dist gev --method mle"],
    ["the 100-year flood, and how rare 850 is", "fit station.csv --dist lp3 --method moments -T 100 --value 850"],
    ["a short record, steadied by a prior on the shape", "fit station.csv --method bayes"],
    [
      "no flood above 1800 in 1890-1949 but that of 1897",
      "fit station.csv --method mle --threshold 1890-1949:1800 --historic 1897:2500",
    ],
    ["the curve on probability paper", "fit station.csv --plot curve.svg"],
    ["the 7Q10, with years from April", "fit daily.csv --extreme min --days 7 --year-start apr -T 10"],
    ["a table of drought durations", "fit daily.csv --extreme min --days 1,10,30,60,90,180"],
    ["a short record with its longer neighbour", "fit short.csv long.csv --dist bigumbel"],
  ]);
  command.action(runFit);
}
