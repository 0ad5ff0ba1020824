import type { Command } from "commander";
import { optionsIn } from "../../declarations/option.js";
import { baseName } from "../../records/record.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, request } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import { addOutputOptions, deliver, FORMATS_WITH_PAGE, formatOf, type OutputFlags } from "../../shell/output.js";
import { addPlotOptions, type PlotFlags, paperOf, plotterFor } from "../../shell/plot-options.js";
import { withProgress } from "../../shell/progress.js";
import { failureOf } from "../../shell/stations/failure.js";
import { loadNetwork, type Network } from "../../shell/stations/network.js";
import { regionalCsv } from "./csv.js";
import { readLMomentTable } from "./model/l-moment-table.js";
import type { Entry } from "./model/members.js";
import { readingNotes } from "./model/warnings.js";
import { REGIONAL_OPTIONS, type RegionalOptions, regionalSettings } from "./options.js";
import { analyseRegion } from "./regional.js";
import type { RegionalResult } from "./result.js";
import { regionalTable } from "./table.js";

type RegionalFlags = RegionalOptions & InputFlags & OutputFlags & PlotFlags;

/** The network's stations. A table of L-moments gives its rows, in place of whatever it gave as a table of values. */
async function entriesOf({ stations, files }: Network, flags: InputFlags): Promise<Entry[]> {
  const tables = new Map<string | null, Entry[]>();
  for (const { path: source, bytes } of files) {
    try {
      const rows = await readLMomentTable(...request(bytes ? { source, bytes } : source, flags));
      if (rows) tables.set(source, rows);
    } catch (error) {
      tables.set(source, [{ name: baseName(source), source, error: failureOf(error) }]);
    }
  }
  return stations.flatMap((station) => tables.get(station.source)?.splice(0) ?? station);
}

function idleOptions({ method, confidence, stations }: RegionalResult, draws: boolean): string[] {
  const simulated = method !== "bayes" && confidence !== null;
  return [
    ...(simulated ? [] : ["replicates", "lcvRange"]),
    ...(confidence ? [] : ["confidence"]),
    ...(simulated || method === "bayes" ? [] : ["correlation"]),
    ...(method === "station-year" || (draws && method !== "bayes") ? [] : ["plottingPosition"]),
    ...(method === "bayes" ? ["paper"] : []),
    ...(stations.some(({ record }) => "sd" in record) ? [] : ["zeros", "station", "column"]),
  ];
}

async function run(paths: string[], flags: RegionalFlags): Promise<void> {
  const settings = regionalSettings(optionsIn(REGIONAL_OPTIONS, flags));
  const isPage = formatOf(flags, FORMATS_WITH_PAGE) === "html";
  const network = await loadNetwork(paths, flags);
  const inputs = network.files.map(({ path }) => path);
  const plotter = isPage && flags.plot === undefined ? null : await plotterFor(flags, inputs);
  const entries = await entriesOf(network, flags);
  const counting = settings.method === "bayes" ? say("steps", "pasos") : say("simulated regions", "regiones simuladas");
  const analysis = withProgress(counting, (update) => analyseRegion(entries, settings, update));
  if (plotter) plotter.save((await import("./plot.js")).regionalFigure(say, analysis, plotter.paper));
  const { result } = analysis;
  result.warnings.unshift(...network.notes);
  async function html(): Promise<string> {
    const [{ regionalPage }, { originOf }] = await Promise.all([import("./page.js"), import("../../shell/origin.js")]);
    return regionalPage(say, analysis, paperOf(flags), originOf(network.files));
  }
  const formats = { json: result, table: () => regionalTable(say, result), csv: () => regionalCsv(result), html };
  const idle = idleOptions(result, isPage || plotter !== null);
  await deliver({ ...formats, warnings: result.warnings, notes: readingNotes(result), idle }, flags, inputs);
  if (result.failures.length > 0) process.exitCode = 3;
}

export function define(command: Command): void {
  command
    .description("Design values for many stations at once, in which each short record borrows from its whole region.")
    .argument("<paths...>", "files, folders or globs of stations, as for batch; or a table of their L-moments");
  addOutputOptions(addFlags(command, REGIONAL_OPTIONS), FORMATS_WITH_PAGE);
  addInputOptions(addPlotOptions(command, "the L-moment ratio diagram and the growth curve"));
  addExamples(command, [
    ["the index flood, step by step", "regional basin/ -T 10,100,1000"],
    ["without one station, and for an ungauged site", "regional basin/ --exclude azueta --index 850"],
    ["one pooled sample of two populations", "regional basin/ --method station-year --dist gumbel2"],
    ["where the region is not homogeneous", "regional basin/ --method bayes"],
    ["a page to hand in", "regional basin/ -o study.html"],
  ]);
  command.action(run);
}
