import type { Command } from "commander";
import { TEXT } from "../../declarations/kinds.js";
import { option, optionsIn } from "../../declarations/option.js";
import { readingNotes } from "../../render/record.js";
import { loadWithCovariates } from "../../shell/covariates.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, readInput } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, deliver, FORMATS_WITH_PAGE, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { trendCsv } from "./csv.js";
import { SCREENING_OPTIONS, type TrendOptions, trendSettings, YEAR } from "./options.js";
import { trendTable } from "./table.js";
import { analyseTrend } from "./trend.js";

type Flags = Omit<TrendOptions, "covariates"> & { covariates?: string } & InputFlags & OutputFlags & PlotFlags;

const FILE_OPTIONS = {
  covariates: option(TEXT, {
    help: "a table of covariates, joined by year (default: the record's own)",
    argument: "file",
  }),
};

async function run(file: string, flags: Flags): Promise<void> {
  const files = flags.covariates === undefined ? [file] : [file, flags.covariates];
  const plotter = await plotterFor(flags, files);
  const inputs = files.map(readInput);
  const asked = [...(flags.location ?? []), ...(flags.scale ?? [])];
  const names = asked.length > 0 ? asked.filter((name) => name !== YEAR) : null;
  const { record, covariates } = await loadWithCovariates(inputs[0], inputs[1], names, flags);
  const analysis = analyseTrend(record, trendSettings({ ...optionsIn(SCREENING_OPTIONS, flags), covariates }));
  plotter?.save((await import("./plot.js")).trendFigure(say, analysis));
  const { result } = analysis;
  await deliver(
    {
      json: result,
      table: () => trendTable(say, result),
      csv: () => trendCsv(result),
      html: async () =>
        (await import("./page.js")).trendPage(say, analysis, (await import("../../shell/origin.js")).originOf(inputs)),
      warnings: result.warnings,
      notes: [...readingNotes(result.record), result.verdict],
      idle: [
        ...(result.confidence ? [] : ["confidence"]),
        ...(flags.covariates && names?.length === 0 ? ["covariates"] : []),
      ],
    },
    flags,
    files,
  );
}

export function define(command: Command): void {
  command
    .description(
      "Test whether a record is changing, and give design values that allow for it. The location and the logarithm of " +
        "the scale are linear in the year or in other columns, and are fitted by maximum likelihood.",
    )
    .argument("<file>", "the station's record, with its years; - for standard input");
  addFlags(command, { ...SCREENING_OPTIONS, ...FILE_OPTIONS });
  addInputOptions(
    addPlotOptions(addOutputOptions(command, FORMATS_WITH_PAGE), "the moving quantiles and the residuals", false),
  );
  addExamples(command, [
    ["is the river changing, and by how much?", "trend station.csv"],
    ["a 10% risk over a structure's life", "trend station.csv --design-life 2030-2079 --risk 0.1"],
    ["floods by the paved share, once it is 60", "trend creek.csv --location paved --at paved=60"],
    ["with an index from another file", "trend station.csv --covariates enso.csv --location year,soi --at soi=0"],
  ]).action(run);
}
