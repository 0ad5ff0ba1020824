import type { Command } from "commander";
import { optionsIn } from "../../declarations/option.js";
import { noticeOf } from "../../messages/notice.js";
import { RAINFALL_OPTIONS, type RainfallOptions } from "../../records/rain/options.js";
import { readRainfall } from "../../records/rain/read.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { readInput } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, deliver, FORMATS_WITH_PAGE, formatOf, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, plotterFor } from "../../shell/plot-options.js";
import { idleLimitOptions } from "../../shell/unused.js";
import { idfCsv } from "./csv.js";
import { analyseRainfall } from "./idf.js";
import { IDF_OPTIONS, type IdfOptions, idfSettings } from "./options.js";
import { idfTable, rainRead } from "./table.js";

async function run(file: string, flags: IdfOptions & RainfallOptions & OutputFlags & PlotFlags): Promise<void> {
  const settings = idfSettings(optionsIn(IDF_OPTIONS, flags));
  formatOf(flags, FORMATS_WITH_PAGE);
  const plotter = await plotterFor(flags, [file]);
  const input = readInput(file);
  const rainfall = await readRainfall(input.bytes, { ...optionsIn(RAINFALL_OPTIONS, flags), source: input.source });
  const analysis = analyseRainfall(rainfall, settings);
  plotter?.save((await import("./plot.js")).idfFigure(say, analysis));
  const { result } = analysis;
  async function html(): Promise<string> {
    const [{ idfPage }, { originOf }] = await Promise.all([import("./page.js"), import("../../shell/origin.js")]);
    return idfPage(say, analysis, originOf([input]));
  }
  const formats = { json: result, table: () => idfTable(say, result), csv: () => idfCsv(result), html };
  const notes = [noticeOf(rainRead(result.record)), ...result.record.notes];
  const idle = [...idleLimitOptions([result.confidence]), ...(rainfall.held === "series" ? ["columnDurations"] : [])];
  await deliver({ ...formats, warnings: result.warnings, notes, idle }, flags, [file]);
}

export function define(command: Command): void {
  command
    .description(
      "Design rainfall by duration and return period: depths and intensities with limits, and their equation.",
    )
    .argument(
      "<file>",
      "annual maxima with a column for each duration, an Environment Canada IDF file, or a series of rain readings; - for standard input",
    );
  addPlotOptions(addOutputOptions(addFlags(command, IDF_OPTIONS), FORMATS_WITH_PAGE), "the curves", false);
  addExamples(addFlags(command, RAINFALL_OPTIONS), [
    ["the table, the equation and the curves", "idf maxima.csv --plot curves.svg"],
    ["a culvert with a time of concentration of 25 minutes", "idf maxima.csv --durations 25min -T 50"],
    ["from a recording gauge", "idf gauge.csv --durations 10min,30min,1h,6h,24h"],
    ["from daily readings", "idf daily.csv --durations 1d,2d,3d --interval-factor weiss"],
    ["Gumbel by moments for each duration", "idf maxima.csv --model separate --dist gumbel --method moments"],
    ["a page to hand in", "idf maxima.csv -o study.html"],
  ]).action(run);
}
