import { type Command, Option } from "commander";
import { untranslatedUsageError } from "../../messages/errors.js";
import { readingNotes } from "../../render/record.js";
import { addExamples } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, loadRecord } from "../../shell/input.js";
import { addSharedOptions, parseNumber } from "../../shell/options.js";
import { addOutputOptions, deliver, formatOf, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { type CheckOptions, check } from "./check.js";
import { CHECK_CSV_TABLES, type CheckCsvTable, checkCsv } from "./csv.js";
import { checkTable } from "./table.js";

type CheckFlags = CheckOptions & InputFlags & OutputFlags & PlotFlags & { table?: CheckCsvTable };

async function run(file: string, flags: CheckFlags): Promise<void> {
  const { extreme, plottingPosition, classes, table } = flags;
  if (table && formatOf(flags) !== "csv")
    throw untranslatedUsageError("--table chooses what the CSV holds. Add --format csv.");
  const plotter = await plotterFor(flags, [file]);
  const result = check(await loadRecord(file, flags), { extreme, plottingPosition, classes });
  plotter?.save((await import("./plot.js")).checkFigure(plotter.say, result));
  const { warnings, record } = result;
  await deliver(
    {
      json: result,
      table: () => checkTable(result),
      csv: () => checkCsv(result, table),
      warnings,
      notes: readingNotes(record),
    },
    flags,
    [file],
  );
}

export function define(command: Command): void {
  command
    .description("Describe a record, and test it for persistence, cycles, trend, shifts and outliers.")
    .argument("<file>", "the station's record, or - for standard input");
  addSharedOptions(command, "extreme", "plottingPosition");
  command.option("--classes <count>", "classes in the frequency table (default: Sturges's rule)", parseNumber);
  addOutputOptions(addInputOptions(command));
  command.addOption(
    new Option("--table <name>", "what the CSV holds (default: tests)").choices(CHECK_CSV_TABLES).helpGroup("Output:"),
  );
  addPlotOptions(command, "the series, correlogram and spectrum", false);
  addExamples(command, [
    ["is this record fit for frequency analysis?", "check station.csv"],
    ["the same for the 7-day minima of a daily file", "check daily.csv --extreme min --days 7"],
    ["the ranked values, for a spreadsheet", "check station.csv --table ranked -o ranked.csv"],
  ]).action(run);
}
