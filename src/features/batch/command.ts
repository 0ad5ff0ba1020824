import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { counted } from "../../messages/counted.js";
import { dataError } from "../../messages/errors.js";
import { refuseOverwrite } from "../../shell/files.js";
import { addExamples } from "../../shell/flags.js";
import { startProgress } from "../../shell/progress.js";
import { passedOverNotes } from "../../shell/stations/network.js";
import { listSources, type Source } from "../../shell/stations/sources.js";
import { isResultsFile, ownFiles } from "../../shell/stations/strays.js";
import { isTerminal, printToStandardError, tell, tellAll } from "../../shell/terminal.js";
import { addBatchOptions, type BatchFlags, jobOf } from "./options.js";
import { closingLine, tallyMessages } from "./tally.js";
import { openDestination, savePlot } from "./workers/destination.js";
import { type Plan, planOf } from "./workers/job.js";
import { runStations } from "./workers/schedule.js";
import { sourcesOfShard } from "./workers/shard.js";
import { Writer } from "./workers/writer.js";

const SOME_FAILED = 3;

/** As many as keep a run of 100,000 files within 400 MB. Each thread has a heap, and any tables, of its own. */
const usualThreads = ({ keepsTables }: Plan): number => Math.min(keepsTables ? 2 : 4, availableParallelism());

async function writeRows(sources: Source[], plan: Plan, threads: number, output: string | undefined): Promise<Writer> {
  const progress = startProgress("stations");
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

async function run(paths: string[], flags: BatchFlags): Promise<void> {
  const plan = await planOf(jobOf(flags));
  const output = flags.output === "-" ? undefined : flags.output;
  if (paths.includes("-")) refuseOverwrite(output, ["-"]);
  const listing = await listSources(paths, ownFiles(output));
  let { sources } = listing;
  let part = "";
  if (flags.shard) {
    // Other shards may be writing among the inputs, and their results must not move the cuts.
    const records = sources.filter(({ path, bytes, error }) => bytes || error || !isResultsFile(path));
    ({ shard: plan.job.shard, sources } = sourcesOfShard(records, flags.shard));
    part = `Shard ${flags.shard.index}/${flags.shard.count} of ${counted(plan.job.shard.bytes, "byte")}. `;
  }
  const threads = flags.jobs ?? usualThreads(plan);
  const { tally, passedOver } = await writeRows(sources, plan, threads, output);

  await tellAll("Note", [...(plan.notes ?? []), ...passedOverNotes([...listing.passedOver, ...passedOver])]);
  const noun = plan.durations ? "record" : "station";
  for (const [level, message] of tallyMessages(tally, noun)) await tell(level, { message });
  printToStandardError(`${part}${closingLine(tally, noun)}\n`);
  if (tally.failed > 0) process.exitCode = SOME_FAILED;
}

export function define(command: Command): void {
  command
    .description(
      "Fit every station in files, folders and tables. A station that fails gets a row with its reason, and the " +
        "exit status is then 3. The table shows T = 100 (10 for minima) unless -T asks for others.",
    )
    .argument("<paths...>", "files, folders or quoted globs; - for standard input");
  addExamples(addBatchOptions(command), [
    ["the 100-year flood of every station in a folder", "batch stations/"],
    ["a table of many stations, to a spreadsheet", "batch network.csv --method mle -T 10,100 -o floods.csv"],
    ["each station's best fit by AIC", "batch 'data/**/*.csv' --best --method mle --rank aic --format jsonl"],
    ["Bulletin 17C for USGS peak files", "batch peaks/ --b17c -o b17c.csv"],
    ["the second of eight parts", "batch stations/ --shard 2/8 -o part-2.jsonl"],
  ]).action(run);
}
