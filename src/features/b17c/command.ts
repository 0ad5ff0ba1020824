import type { Command } from "commander";
import { oneOf } from "../../declarations/kinds.js";
import { type Given, option, optionsIn } from "../../declarations/option.js";
import { usageError } from "../../messages/errors.js";
import { readingNotes } from "../../render/record.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, deliver, formatOf, type OutputFlags } from "../../shell/output.js";
import { loadPeaks } from "../../shell/peaks.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { idleLimitOptions } from "../../shell/unused.js";
import { fitCsv } from "../fit/csv.js";
import { b17c } from "./b17c.js";
import { b17cYearsCsv } from "./csv.js";
import { B17C_OPTIONS, type B17cOptions, b17cSettings } from "./options.js";
import type { B17cResult } from "./result.js";
import { b17cTable } from "./table.js";

const TABLE_OPTIONS = {
  table: option(oneOf(["quantiles", "years"]), {
    help: "what the CSV holds: quantiles (default) or years",
    argument: "name",
  }),
};

type B17cFlags = B17cOptions & Given<typeof TABLE_OPTIONS> & InputFlags & OutputFlags & PlotFlags;

const idleOptions = ({ confidence, skew }: B17cResult): string[] => [
  ...idleLimitOptions([confidence]),
  ...(skew.weighting ? [] : ["skewWeighting"]),
  ...(skew.regional === null ? ["regionalSkew", "regionalSkewMse"] : []),
];

async function run(file: string, flags: B17cFlags): Promise<void> {
  if (formatOf(flags) !== "csv" && flags.table) throw usageError("invalid-option/table-without-csv");
  const options = optionsIn(B17C_OPTIONS, flags);
  // Wrong flags are refused before any file is read.
  b17cSettings(options);
  const plotter = await plotterFor(flags, [file]);
  const peaks = await loadPeaks(file, flags);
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
      table: () => b17cTable(say, result),
      csv: () => (flags.table === "years" ? b17cYearsCsv : fitCsv)(result),
      warnings,
      notes,
      idle: idleOptions(result),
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
  addInputOptions(addOutputOptions(addFlags(command, B17C_OPTIONS)));
  addFlags(command, TABLE_OPTIONS, "Output");
  addPlotOptions(command, "the curve, the peaks and the thresholds");
  addExamples(command, [
    ["a USGS peak file, with the station's own skew", "b17c peaks.txt"],
    [
      "a weighted skew and 90% limits, as PeakFQ 7.5 gives them",
      "b17c peaks.txt --regional-skew -0.2 --regional-skew-mse 0.302 \\\n    --skew-weighting hwn --confidence 0.9",
    ],
    [
      "no flood above 18000 in 1890-1929 but that of 1897",
      "b17c peaks.csv --threshold 1890-1929:18000 --historic 1897:25000",
    ],
  ]).action(run);
}
