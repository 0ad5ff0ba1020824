import type { Command } from "commander";
import { namesOf } from "../../declarations/names.js";
import { FAMILIES } from "../../distributions/registry.js";
import { ESTIMATORS } from "../../estimators/registry.js";
import { readingNotes } from "../../render/record.js";
import { addExamples } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, loadRecord } from "../../shell/input.js";
import { addSharedOptions, parseNames } from "../../shell/options.js";
import { addOutputOptions, deliver, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { withProgress } from "../../shell/progress.js";
import { addGoodnessOptions } from "../fit/flags.js";
import { compareRecord } from "./compare.js";
import { compareCsv } from "./csv.js";
import { COMPARE_OPTIONS, type CompareOptions, compareSettings } from "./options.js";
import { compareTable } from "./table.js";

interface Flags extends Omit<CompareOptions, "distributions" | "methods">, InputFlags, OutputFlags, PlotFlags {
  dist?: string[];
  method?: string[];
}

async function run(file: string, flags: Flags): Promise<void> {
  const named: CompareOptions = { ...flags, distributions: flags.dist, methods: flags.method };
  const settings = compareSettings(Object.fromEntries(COMPARE_OPTIONS.map((name) => [name, named[name]])));
  const plotter = await plotterFor(flags, [file]);
  const record = await loadRecord(file, flags);
  const comparison = withProgress("fits", (update) => compareRecord(record, settings, update));
  if (plotter) {
    const { bandedComparisonPlot, comparisonFigure } = await import("./plot.js");
    plotter.save(comparisonFigure(plotter.say, bandedComparisonPlot(comparison, record, flags, plotter.paper)));
  }
  const { result } = comparison;
  const formats = {
    json: result,
    table: () => compareTable(result, flags.returnPeriods),
    csv: () => compareCsv(result),
  };
  const notes = [...readingNotes(result.record), ...result.notes];
  await deliver({ ...formats, warnings: result.warnings, notes }, flags, [file]);
}

export function define(command: Command): void {
  command
    .description(
      "Fit many distributions by many methods, and rank the fits. With neither --dist nor --method, eight usual " +
        "distributions by lmoments and mle; with only one, all of the other. No limits unless --ci asks for them.",
    )
    .argument("<file>", "the station's record, or - for standard input")
    .option("--dist <names>", `all, or a list from ${namesOf(FAMILIES)}`, parseNames)
    .option("--method <names>", `all, or a list from ${namesOf(ESTIMATORS)}`, parseNames)
    .option("--rank <measure>", "se, the standard error of fit (default), mae, aic, bic or ad")
    .option("--spread", "add Campos's bootstrap across his six GEV fits");
  addGoodnessOptions(command);
  addSharedOptions(command, "extreme", "returnPeriods");
  command.option("--ci <kind>", "limits: none (default), auto, profile, fiducial, asymptotic or bootstrap");
  addSharedOptions(command, "confidence", "replicates", "seed", "plottingPosition", "zeros", "cyclonic");
  addExamples(addInputOptions(addPlotOptions(addOutputOptions(command), "the leading curves")), [
    ["which model suits this record?", "compare station.csv"],
    ["every fit that applies, for a spreadsheet", "compare station.csv --dist all --method all -o fits.csv"],
    ["likelihood fits by AIC, with tests of each", "compare station.csv --method mle --rank aic --gof"],
    ["how much do methods of fitting the GEV disagree?", "compare station.csv --dist gev --spread"],
  ]).action(run);
}
