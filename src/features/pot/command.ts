import type { Command } from "commander";
import { oneOf } from "../../declarations/kinds.js";
import { type Given, option, optionsIn } from "../../declarations/option.js";
import { notice } from "../../messages/notice.js";
import { READ_OPTIONS } from "../../records/options.js";
import { readPeaks } from "../../records/peaks/read.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { type InputFlags, readInput, request } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import {
  addOutputOptions,
  checkCsvTable,
  deliver,
  FORMATS_WITH_PAGE,
  formatOf,
  type OutputFlags,
} from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { idleLimitOptions } from "../../shell/unused.js";
import { POT_CSV_TABLES, potCsv } from "./csv.js";
import { POT_OPTIONS, type PotOptions, potSettings } from "./options.js";
import { analysePeaks, type PotAnalysis } from "./pot.js";
import { potTable } from "./table.js";

const CSV_OPTIONS = {
  table: option(oneOf(POT_CSV_TABLES), { help: "what the CSV holds: quantiles (default) or peaks", argument: "name" }),
};

/** Those that say how to read the file. Peaks are single values, so there are no windows of days. */
const FILE_OPTIONS = Object.fromEntries(
  Object.entries(READ_OPTIONS).filter(([, { group }]) => group === READ_OPTIONS.column.group),
);

type Flags = PotOptions & InputFlags & OutputFlags & PlotFlags & Given<typeof CSV_OPTIONS>;

function idleOptions({ result, annual }: PotAnalysis, draws: boolean): string[] {
  const limits = idleLimitOptions([result.confidence, annual?.analysis.result.confidence ?? null]);
  return [
    ...limits.filter((name) => !(name === "confidence" && result.prior)),
    ...(result.record.kind === "series" ? ["years"] : ["separation", "trough", "run"]),
    ...(draws ? [] : ["plottingPosition"]),
  ];
}

async function run(file: string, flags: Flags): Promise<void> {
  const settings = potSettings(optionsIn(POT_OPTIONS, flags));
  checkCsvTable(flags);
  const isPage = formatOf(flags, FORMATS_WITH_PAGE) === "html";
  const plotter = await plotterFor(flags, [file]);
  const input = readInput(file);
  const analysis = analysePeaks(await readPeaks(...request(input, flags)), settings);
  plotter?.save((await import("./plot.js")).potFigure(say, analysis));
  const { result } = analysis;
  const { record, peakCount, threshold, warnings } = result;
  async function html(): Promise<string> {
    const [{ potPage }, { originOf }] = await Promise.all([import("./page.js"), import("../../shell/origin.js")]);
    return potPage(say, analysis, originOf([input]));
  }
  const formats = { json: result, table: () => potTable(say, result), csv: () => potCsv(result, flags.table), html };
  const picked = notice("peaks-picked", { count: peakCount, threshold, column: record.column });
  const idle = idleOptions(analysis, isPage || plotter !== null);
  await deliver({ ...formats, warnings, notes: [picked, ...record.notes], idle }, flags, [file]);
}

export function define(command: Command): void {
  command
    .description(
      "Design values from every independent peak over a threshold, where annual maxima would use one a year. " +
        "The fit of the annual maxima stands beside them.",
    )
    .argument("<file>", "a daily or finer series, an NRFA .PT file or a dated list of peaks; - for standard input");
  addOutputOptions(addFlags(command, POT_OPTIONS), FORMATS_WITH_PAGE);
  addFlags(command, CSV_OPTIONS, "Output");
  addFlags(addPlotOptions(command, "the peaks, the curve and the choice of threshold", false), FILE_OPTIONS);
  addExamples(command, [
    ["about three peaks a year, and plots to judge the threshold by", "pot daily.csv --plot peaks.svg"],
    ["floods over 300, at least 12 days apart", "pot daily.csv --above 300 --separation 12"],
    ["the storms that come twice a year, and once", "pot rain.csv --run 1 --recurrence -T 0.5,1"],
    ["the annual exceedance series", "pot daily.csv --rate 1 --dist exponential"],
    ["the peaks themselves, which pot reads back", "pot daily.csv --table peaks -o peaks.csv"],
    ["peaks picked elsewhere", "pot list.csv --above 300 --years 24.5"],
    ["a page to hand in", "pot daily.csv -o study.html"],
  ]).action(run);
}
