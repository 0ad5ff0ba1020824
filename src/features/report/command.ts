import type { Command } from "commander";
import { TEXT } from "../../declarations/kinds.js";
import { type Given, option } from "../../declarations/option.js";
import { usageError } from "../../messages/errors.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, readInput } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { originOf } from "../../shell/origin.js";
import { writeOutput } from "../../shell/output.js";
import { loadPeaks } from "../../shell/peaks.js";
import { PAPER_OPTIONS, paperOf } from "../../shell/plot-options.js";
import { checkWritable } from "../../shell/plot-target.js";
import { tellAll } from "../../shell/terminal.js";
import { idleLimitOptions, noteUnused } from "../../shell/unused.js";
import { REPORT_OPTIONS, type ReportOptions, studySettings } from "./options.js";
import { studyPage } from "./page.js";
import { study } from "./report.js";

const PAGE_OPTIONS = {
  output: option(TEXT, { help: "the page to write; - for standard output", argument: "file.html", short: "-o" }),
  ...PAPER_OPTIONS,
};

async function run(file: string, flags: ReportOptions & InputFlags & Given<typeof PAGE_OPTIONS>): Promise<void> {
  const { output } = flags;
  if (output === undefined) throw usageError("invalid-option/page-unnamed");
  if (/\.(pdf|docx?|xlsx?|csv|json|svg)$/i.test(output)) throw usageError("invalid-option/page-not-html");
  const settings = studySettings(flags, paperOf(flags));
  if (output !== "-") checkWritable(output, [file]);
  const input = readInput(file);
  const result = study(await loadPeaks(input, flags), settings);
  writeOutput(studyPage(say, result, originOf([input])), flags, [file]);
  await noteUnused(flags, idleLimitOptions([result.fit.confidence], result.fit.goodnessOfFit !== null));
  await tellAll("Warning", [...result.fit.warnings, ...result.check.warnings]);
}

export function define(command: Command): void {
  command
    .description(
      "Write the whole study of one station as one web page, which works offline and prints on A4 or Letter. " +
        "Its design values are those of fit, or of b17c, with the same flags.",
    )
    .argument("<file>", "the station's record, or - for standard input");
  addExamples(addInputOptions(addFlags(addFlags(command, REPORT_OPTIONS), PAGE_OPTIONS, "Output")), [
    ["a study of floods", "report station.csv -o study.html"],
    ["in Spanish, with log-Pearson III", "report station.csv --dist lp3 --lang es -o estudio.html"],
    ["a short record, with a prior on the shape", "report station.csv --method bayes -o study.html"],
    ["by USGS Bulletin 17C", "report peaks.txt --b17c -o study.html"],
    ["7-day low flows from a daily file", "report daily.csv --extreme min --days 7 -o low-flows.html"],
  ]).action(run);
}
