import type { Command } from "commander";
import { optionsIn } from "../../declarations/option.js";
import { readingNotes } from "../../render/record.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, loadRecord } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, deliver, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { withProgress } from "../../shell/progress.js";
import { idleLimitOptions } from "../../shell/unused.js";
import { compareRecord } from "./compare.js";
import { compareCsv } from "./csv.js";
import { COMPARE_OPTIONS, type CompareOptions, compareSettings } from "./options.js";
import { compareTable } from "./table.js";

async function run(file: string, flags: CompareOptions & InputFlags & OutputFlags & PlotFlags): Promise<void> {
  const settings = compareSettings(optionsIn(COMPARE_OPTIONS, flags));
  const plotter = await plotterFor(flags, [file]);
  const record = await loadRecord(file, flags);
  const comparison = withProgress(say("fits", "ajustes"), (update) => compareRecord(record, settings, update));
  if (plotter) {
    const { bandedComparisonPlot, comparisonFigure } = await import("./plot.js");
    plotter.save(comparisonFigure(plotter.say, bandedComparisonPlot(comparison, record, flags, plotter.paper)));
  }
  const { result } = comparison;
  const formats = {
    json: result,
    table: () => compareTable(say, result, flags.returnPeriods),
    csv: () => compareCsv(result),
  };
  const notes = [...readingNotes(result.record), ...result.notes];
  const simulated = Boolean(plotter || result.spread || result.fits[0].goodnessOfFit);
  const idle = idleLimitOptions(
    result.fits.map(({ confidence }) => confidence),
    simulated,
  );
  await deliver({ ...formats, warnings: result.warnings, notes, idle }, flags, [file]);
}

export function define(command: Command): void {
  command
    .description(
      "Fit many distributions by many methods, and rank the fits. With neither --dist nor --method, eight usual " +
        "distributions by lmoments and mle; with only one, all of the other. gno, kappa, wakeby and bayes come only when named. " +
        "No limits unless --ci asks for them.",
    )
    .argument("<file>", "the station's record, or - for standard input");
  addFlags(command, COMPARE_OPTIONS);
  addExamples(addInputOptions(addPlotOptions(addOutputOptions(command), "the leading curves")), [
    ["which model suits this record?", "compare station.csv"],
    ["every classical fit, for a spreadsheet", "compare station.csv --dist all --method all -o fits.csv"],
    ["likelihood fits by AIC, with tests of each", "compare station.csv --method mle --rank aic --gof"],
    ["how much do methods of fitting the GEV disagree?", "compare station.csv --dist gev --spread"],
  ]).action(run);
}
