import { type Command, Option } from "commander";
import { untranslatedUsageError } from "../../messages/errors.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, loadRecord, readInput } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { originOf } from "../../shell/origin.js";
import { writeOutput } from "../../shell/output.js";
import { PAPER_OPTIONS, type PaperFlags, paperOf } from "../../shell/plot-options.js";
import { checkWritable } from "../../shell/plot-target.js";
import { tellAll } from "../../shell/terminal.js";
import type { RankMeasure } from "../compare/result.js";
import { addFitOptions, type FitFlags, fitOptionsOf } from "../fit/flags.js";
import { studyPage } from "./page.js";
import { study, studySettings } from "./report.js";

type Flags = FitFlags & InputFlags & PaperFlags & { rank?: RankMeasure; output?: string };

async function run(file: string, flags: Flags): Promise<void> {
  const { output } = flags;
  if (output === undefined)
    throw untranslatedUsageError("Name the page to write, as in -o study.html, or give -o - to print it.");
  if (/\.(pdf|docx?|xlsx?|csv|json|svg)$/i.test(output)) {
    throw untranslatedUsageError(
      "The report is a web page: end its name in .html. For a PDF, print it from a browser.",
    );
  }
  const settings = studySettings(fitOptionsOf(flags), flags.rank, paperOf(flags));
  if (output !== "-") checkWritable(output, [file]);
  const input = readInput(file);
  const result = study(await loadRecord(input, flags), settings);
  writeOutput(studyPage(say, result, originOf([input])), flags, [file]);
  await tellAll("Warning", [...result.fit.warnings, ...result.check.warnings]);
}

export function define(command: Command): void {
  command
    .description(
      "Write the whole study of one station as one web page, which works offline and prints on A4 or Letter. " +
        "Its design values are those of fit with the same flags.",
    )
    .argument("<file>", "the station's record, or - for standard input");
  addFitOptions(command)
    .option("--rank <measure>", "order of the comparison: se (default), mae, aic, bic or ad")
    .addOption(new Option("-o, --output <file.html>", "the page to write; - for standard output").helpGroup("Output:"));
  addExamples(addInputOptions(addFlags(command, PAPER_OPTIONS)), [
    ["a study of floods", "report station.csv -o study.html"],
    ["in Spanish, with log-Pearson III", "report station.csv --dist lp3 --lang es -o estudio.html"],
    ["7-day low flows from a daily file", "report daily.csv --extreme min --days 7 -o low-flows.html"],
  ]).action(run);
}
