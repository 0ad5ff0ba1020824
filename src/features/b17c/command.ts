import { type Command, Option } from "commander";
import { untranslatedUsageError } from "../../messages/errors.js";
import { readingNotes } from "../../render/record.js";
import { addExamples } from "../../shell/flags.js";
import { addInputOptions, readInput } from "../../shell/input.js";
import { addSharedOptions, parseNumbers } from "../../shell/options.js";
import { addOutputOptions, deliver, formatOf, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { fitCsv } from "../fit/csv.js";
import { b17c } from "./b17c.js";
import { addB17cOptions, type B17cFlags, b17cOptionsOf } from "./flags.js";
import { checkB17cFlags, loadPeaks } from "./station.js";
import { b17cTable, b17cYearsCsv } from "./table.js";

async function run(
  file: string,
  flags: B17cFlags & OutputFlags & PlotFlags & { table?: "quantiles" | "years" },
): Promise<void> {
  if (formatOf(flags) !== "csv" && flags.table)
    throw untranslatedUsageError("--table chooses what the CSV holds. Add --format csv.");
  checkB17cFlags(flags);
  const plotter = await plotterFor(flags, [file]);
  const peaks = await loadPeaks(readInput(file), flags);
  const options = b17cOptionsOf(flags);
  const result = b17c(peaks, options);
  if (plotter) {
    const { b17cFigure, b17cPlot } = await import("./plot.js");
    const plot = b17cPlot(
      result,
      (returnPeriods) => b17c(peaks, { ...options, returnPeriods }).quantiles,
      plotter.paper,
    );
    plotter.save(b17cFigure(plotter.say, plot));
  }
  const { warnings, record } = result;
  // A table of intervals has no one column that was read.
  const notes = record.column === null ? record.notes : readingNotes(record);
  await deliver(
    {
      json: result,
      table: () => b17cTable(result),
      csv: () => (flags.table === "years" ? b17cYearsCsv : fitCsv)(result),
      warnings,
      notes,
    },
    flags,
    [file],
  );
}

export function define(command: Command): void {
  command
    .description(
      "Fit log-Pearson III by the Expected Moments Algorithm of USGS Bulletin 17C, with historic floods and low outliers.",
    )
    .argument("<file>", "annual peaks, a USGS peak file or a table of flow intervals; - for standard input");
  addSharedOptions(command, "returnPeriods", "confidence", "plottingPosition");
  command.option("--ci <kind>", "limits: ema (default) or none");
  command.option("--value <x>", "how rare is this value?", parseNumbers);
  addInputOptions(addOutputOptions(addB17cOptions(command)));
  command.addOption(
    new Option("--table <name>", "what the CSV holds (default: quantiles)")
      .choices(["quantiles", "years"])
      .helpGroup("Output:"),
  );
  addPlotOptions(command, "the curve, the peaks and the thresholds");
  addExamples(command, [
    ["a USGS peak file, with the station's own skew", "b17c peaks.txt"],
    [
      "a weighted skew, and PeakFQ's 90% limits",
      "b17c peaks.txt --regional-skew -0.2 --regional-skew-mse 0.302 \\\n    --confidence 0.9",
    ],
    [
      "no flood above 18000 in 1890-1929 but that of 1897",
      "b17c peaks.csv --threshold 1890-1929:18000 --historic 1897:25000",
    ],
  ]).action(run);
}
