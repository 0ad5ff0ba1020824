import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { TEXT } from "../../declarations/kinds.js";
import { checkOptions, option, optionsIn } from "../../declarations/option.js";
import { dataError, usageError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { decodeText } from "../../records/decode.js";
import { READ_OPTIONS } from "../../records/options.js";
import { wrap } from "../../render/text.js";
import { refuseOverwrite } from "../../shell/files.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags } from "../../shell/input.js";
import { language, say } from "../../shell/language.js";
import { addOutputOptions, type Format, formatOf, type OutputFlags } from "../../shell/output.js";
import { PAPER_OPTIONS, type PlotFlags } from "../../shell/plot-options.js";
import { startProgress } from "../../shell/progress.js";
import { passedOverNotes } from "../../shell/stations/network.js";
import { listSources, type Source } from "../../shell/stations/sources.js";
import { isResultsFile, ownFiles } from "../../shell/stations/strays.js";
import { isTerminal, printToStandardError, tell, tellAll } from "../../shell/terminal.js";
import { idleLimitOptions, noteUnused } from "../../shell/unused.js";
import { chooseTask, SHARING_OPTIONS, type SharingOptions, TASK_OPTIONS } from "./options.js";
import { openDestination, savePlot } from "./workers/destination.js";
import type { Job } from "./workers/job.js";
import { type Plan, planOf } from "./workers/plan.js";
import { runStations } from "./workers/schedule.js";
import { sourcesOfShard } from "./workers/shard.js";
import { type Tally, tallyNotices } from "./workers/tally.js";
import { Writer } from "./workers/writer.js";

type Flags = SharingOptions & InputFlags & OutputFlags & PlotFlags;

const FORMATS: readonly Format[] = ["table", "csv", "json", "jsonl"];
const SOME_FAILED = 3;

const PLOT_OPTIONS = {
  plot: option(TEXT, { help: "also draw each station's curve, as SVG", argument: "folder" }),
  ...PAPER_OPTIONS,
};

function plotsOf({ plot: folder, paper }: Flags): Job["plots"] {
  if (folder === undefined && paper !== undefined) throw usageError("invalid-option/paper-needs-folder");
  if (folder === undefined) return null;
  if (/^-?$|\.(svg|png|pdf)$/i.test(folder)) throw usageError("invalid-option/plot-not-folder");
  return { folder, paper };
}

function jobOf(flags: Flags): Job {
  const format = formatOf(flags, FORMATS);
  // A fault of the command should not be told once for each file.
  const { days, ...ofOneRecord } = flags;
  const reading = optionsIn(READ_OPTIONS, ofOneRecord);
  checkOptions(READ_OPTIONS, reading);
  decodeText(new Uint8Array(), "", flags.encoding);
  // The table has a line for each return period, and so shows only the usual one unless it is asked for more.
  const usual = format === "table" && { returnPeriods: [flags.extreme === "min" ? 10 : 100] };
  const task = chooseTask({ ...usual, ...flags });
  return { task, reading: { ...reading, days }, language, format, plots: plotsOf(flags), shard: null };
}

/** As many as keep a run of 100,000 files within 400 MB. Each thread has a heap, and any tables, of its own. */
const usualThreads = ({ task }: Plan): number => Math.min(task.keepsTables ? 2 : 4, availableParallelism());

async function writeRows(sources: Source[], plan: Plan, threads: number, output: string | undefined): Promise<Writer> {
  const progress = startProgress(say("stations", "estaciones"));
  const destination = openDestination(output, progress.clear);
  const sharesScreen = output === undefined && isTerminal(1);
  const writer = new Writer(plan.format, (text) => {
    if (sharesScreen) progress.clear();
    destination.write(text);
  });
  try {
    await runStations(sources, plan, threads, (rows, left) => {
      for (const { path, svg } of rows.plots) savePlot(path, svg);
      writer.add(rows);
      progress.update(writer.stations, writer.stations + left);
    });
    if (writer.stations === 0 && !plan.job.shard) throw dataError("no-files");
    writer.end();
    await destination.finish();
    return writer;
  } finally {
    progress.clear();
    destination.close();
  }
}

async function tellOutcome(tally: Tally, { job: { shard }, durations }: Plan): Promise<void> {
  const severalDurations = durations !== null;
  for (const [level, notice] of tallyNotices(tally, severalDurations)) await tell(level, notice);
  const { fitted, failed } = tally;
  const part = shard ? `${say.message(message("batch/shard", shard))} ` : "";
  const closing = part + say.message(message("batch/closing", { fitted, failed, severalDurations }));
  printToStandardError(`${isTerminal(2) ? wrap(closing) : closing}\n`);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { jobs, shard } = checkOptions(SHARING_OPTIONS, optionsIn(SHARING_OPTIONS, flags));
  const plan = await planOf(jobOf(flags));
  const output = flags.output === "-" ? undefined : flags.output;
  if (paths.includes("-")) refuseOverwrite(output, ["-"]);
  const listing = await listSources(paths, ownFiles(output));
  let { sources } = listing;
  if (shard) {
    // Other shards may be writing among the inputs, and their results must not move the cuts.
    const records = sources.filter(({ path, bytes, error }) => bytes || error || !isResultsFile(path));
    ({ shard: plan.job.shard, sources } = sourcesOfShard(records, shard));
  }
  const { tally, passedOver } = await writeRows(sources, plan, jobs ?? usualThreads(plan), output);
  await tellAll("Note", [...(plan.task.notes ?? []), ...passedOverNotes([...listing.passedOver, ...passedOver])]);
  if (tally.fitted > 0) await noteUnused(flags, idleLimitOptions([tally.limits], tally.simulated));
  await tellOutcome(tally, plan);
  if (tally.failed > 0) process.exitCode = SOME_FAILED;
}

export function define(command: Command): void {
  command
    .description(
      "Fit every station in files, folders and tables. A station that fails gets a row with its reason, and the " +
        "exit status is then 3. The table shows T = 100 (10 for minima) unless -T asks for others.",
    )
    .argument("<paths...>", "files, folders or quoted globs; - for standard input");
  addFlags(addFlags(command, TASK_OPTIONS), SHARING_OPTIONS, "Sharing the work");
  addFlags(addOutputOptions(command, FORMATS), PLOT_OPTIONS, "Output");
  addExamples(addInputOptions(command), [
    ["the 100-year flood of every station in a folder", "batch stations/"],
    ["a table of many stations, to a spreadsheet", "batch network.csv --method mle -T 10,100 -o floods.csv"],
    ["each station's best fit by AIC", "batch 'data/**/*.csv' --best --method mle --rank aic --format jsonl"],
    ["Bulletin 17C for USGS peak files", "batch peaks/ --b17c -o b17c.csv"],
    ["the second of eight parts", "batch stations/ --shard 2/8 -o part-2.jsonl"],
  ]).action(run);
}
