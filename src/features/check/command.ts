import type { Command } from "commander";
import { oneOf } from "../../declarations/kinds.js";
import { type Given, option, optionsIn } from "../../declarations/option.js";
import { readingNotes } from "../../render/record.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, loadRecord } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, checkCsvTable, deliver, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { check } from "./check.js";
import { CHECK_CSV_TABLES, checkCsv } from "./csv.js";
import { CHECK_OPTIONS, type CheckOptions } from "./options.js";
import { checkTable } from "./table.js";

const CSV_OPTIONS = {
  table: option(oneOf(CHECK_CSV_TABLES), {
    help: `what the CSV holds: ${CHECK_CSV_TABLES.join(", ")} (default: tests)`,
    argument: "name",
  }),
};

type CheckFlags = CheckOptions & InputFlags & OutputFlags & PlotFlags & Given<typeof CSV_OPTIONS>;

async function run(file: string, flags: CheckFlags): Promise<void> {
  checkCsvTable(flags);
  const plotter = await plotterFor(flags, [file]);
  const result = check(await loadRecord(file, flags), optionsIn(CHECK_OPTIONS, flags));
  plotter?.save((await import("./plot.js")).checkFigure(say, result));
  const formats = { json: result, table: () => checkTable(say, result), csv: () => checkCsv(result, flags.table) };
  await deliver({ ...formats, warnings: result.warnings, notes: readingNotes(result.record) }, flags, [file]);
}

export function define(command: Command): void {
  command
    .description("Describe a record, and test it for persistence, cycles, trend, shifts and outliers.")
    .argument("<file>", "the station's record, or - for standard input");
  addFlags(addOutputOptions(addInputOptions(addFlags(command, CHECK_OPTIONS))), CSV_OPTIONS, "Output");
  addPlotOptions(command, "the series, correlogram and spectrum", false);
  addExamples(command, [
    ["is this record fit for frequency analysis?", "check station.csv"],
    ["the same for the 7-day minima of a daily file", "check daily.csv --extreme min --days 7"],
    ["the ranked values, for a spreadsheet", "check station.csv --table ranked -o ranked.csv"],
  ]).action(run);
}
