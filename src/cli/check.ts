import { type Command, Option } from "commander";
import { type CheckOptions, screen } from "../analysis/screen.js";
import { usageError } from "../errors.js";
import { checkTable } from "../report/check.js";
import { CHECK_CSV_TABLES, type CheckCsvTable, checkCsv } from "../report/check-csv.js";
import { readingNotes } from "../report/record.js";
import { addInputOptions, type InputFlags, loadRecord } from "./input.js";
import { addExamples, addSharedOptions, parseNumber } from "./options.js";
import { addOutputOptions, deliver, formatOf, type OutputFlags } from "./output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "./plot-options.js";

type CheckFlags = CheckOptions & InputFlags & OutputFlags & PlotFlags & { table?: CheckCsvTable };

async function run(file: string, flags: CheckFlags): Promise<void> {
  const { extreme, plottingPosition, classes, table } = flags;
  if (table && formatOf(flags) !== "csv") throw usageError("--table chooses what the CSV holds. Add --format csv.");
  const plotter = await plotterFor(flags, [file]);
  const result = screen(await loadRecord(file, flags), { extreme, plottingPosition, classes });
  plotter?.check(result);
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
