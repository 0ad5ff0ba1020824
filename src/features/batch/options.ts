// The flags of `batch`, and the job that they describe.

import { Command, InvalidArgumentError, Option } from "commander";
import { untranslatedUsageError } from "../../messages/errors.js";
import { decodeText } from "../../records/decode.js";
import { addFlags } from "../../shell/flags.js";
import { addInputOptions, type InputFlags } from "../../shell/input-options.js";
import { language } from "../../shell/language.js";
import { parseNames } from "../../shell/options.js";
import { addOutputOptions, type Format, formatOf, type OutputFlags } from "../../shell/output.js";
import { PAPER_OPTIONS, type PlotFlags } from "../../shell/plot-options.js";
import { addB17cOptions, type B17cFlags, b17cOptionsOf } from "../b17c/flags.js";
import { COMPARE_OPTIONS, type CompareOptions } from "../compare/options.js";
import { addFitOptions, type FitFlags, fitOptionsOf } from "../fit/flags.js";
import type { Job, Task } from "./workers/job.js";
import type { ShardChoice } from "./workers/shard.js";

export interface BatchFlags extends FitFlags, InputFlags, OutputFlags, PlotFlags {
  best?: boolean;
  rank?: CompareOptions["rank"];
  b17c?: boolean;
  jobs?: number;
  shard?: ShardChoice;
}

const FORMATS: readonly Format[] = ["table", "csv", "json", "jsonl"];
const MOST_JOBS = 1024;

function parseJobs(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_JOBS}.`);
}

function parseShard(text: string): ShardChoice {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give i/n with i from 1 to n, such as 2/8.");
}

export function addBatchOptions(command: Command): Command {
  addFitOptions(command)
    .option("--best", "each station's top fit, as compare ranks them; --dist and --method then take lists or all")
    .option("--rank <measure>", "for --best: se (default), mae, aic, bic or ad")
    .option("--b17c", "fit each station by USGS Bulletin 17C");
  const sharing = [
    new Option("-j, --jobs <count>", "most threads to use (default: up to 4, or 2 with fiducial limits)").argParser(
      parseJobs,
    ),
    new Option("--shard <i/n>", "do only the i-th of n parts of the run").argParser(parseShard),
  ];
  for (const option of sharing) command.addOption(option.helpGroup("Sharing the work:"));
  addOutputOptions(command, FORMATS);
  command.addOption(new Option("--plot <folder>", "also draw each station's curve, as SVG").helpGroup("Output:"));
  return addB17cOptions(addInputOptions(addFlags(command, PAPER_OPTIONS)));
}

/** The flags that one of the `add…Options` functions defines. */
const optionsFrom = (add: (command: Command) => Command): readonly Option[] => add(new Command()).options;

const settingOf = (flags: BatchFlags, option: Option): unknown => flags[option.attributeName() as keyof BatchFlags];

const firstGiven = (flags: BatchFlags, options: readonly Option[]): string | undefined =>
  options.find((option) => settingOf(flags, option) !== undefined)?.long;

const SHARED_WITH_B17C = ["--return-periods", "--value", "--ci", "--confidence", "--plotting-position", "--extreme"];

function b17cTask(flags: BatchFlags): Task {
  const foreign = optionsFrom(addFitOptions).filter(({ long = "" }) => !SHARED_WITH_B17C.includes(long));
  const idle = flags.best ? "--best" : flags.extreme === "min" ? "--extreme min" : firstGiven(flags, foreign);
  if (idle)
    throw untranslatedUsageError(
      `${idle} does not apply to --b17c, which is one fixed procedure for floods. Drop one.`,
    );
  if (flags.days && flags.days.length > 1)
    throw untranslatedUsageError("--days takes one number with --b17c, such as --days 3.");
  return { kind: "b17c", options: b17cOptionsOf(flags as B17cFlags) };
}

function bestTask(flags: BatchFlags): Task {
  const [distributions, methods] = [flags.dist, flags.method].map((list) =>
    list === undefined ? list : parseNames(list),
  );
  const named: CompareOptions = { ...flags, distributions, methods, ci: flags.ci ?? "auto" };
  const options = Object.fromEntries(COMPARE_OPTIONS.map((name) => [name, named[name]]));
  return { kind: "best", options, values: flags.value ?? [] };
}

function taskOf(flags: BatchFlags): Task {
  if (flags.rank !== undefined && !flags.best) throw untranslatedUsageError("--rank chooses among fits. Add --best.");
  if (flags.b17c) return b17cTask(flags);
  const idle = firstGiven(flags, optionsFrom(addB17cOptions));
  if (idle) throw untranslatedUsageError(`${idle} belongs to Bulletin 17C. Add --b17c.`);
  if (flags.best) return bestTask(flags);
  if ([flags.dist, flags.method].some((name = "") => name.includes(",") || name === "all")) {
    throw untranslatedUsageError("Give one distribution and one method, or add --best to choose among several.");
  }
  return { kind: "fit", options: fitOptionsOf(flags) };
}

function plotsOf(flags: BatchFlags): Job["plots"] {
  const { plot: folder, paper } = flags;
  if (folder === undefined) {
    const idle = firstGiven(
      flags,
      optionsFrom((command) => addFlags(command, PAPER_OPTIONS)),
    );
    if (idle) throw untranslatedUsageError(`${idle} applies to plots. Add --plot FOLDER.`);
    return null;
  }
  if (/^-?$|\.(svg|png|pdf)$/i.test(folder))
    throw untranslatedUsageError("Each station has its own plot: give --plot a folder.");
  return { folder, paper, lang: language };
}

export function jobOf(flags: BatchFlags): Job {
  const format = formatOf(flags, FORMATS);
  // A wrong encoding is a fault of the command, and should not be told once for each file.
  decodeText(new Uint8Array(), "", flags.encoding);
  const given = optionsFrom(addInputOptions).filter((option) => settingOf(flags, option) !== undefined);
  const reading = Object.fromEntries(given.map((option) => [option.attributeName(), settingOf(flags, option)]));
  // The table has a line for each return period, and so shows only the usual one unless it is asked for more.
  const usual = format === "table" ? [flags.extreme === "min" ? 10 : 100] : undefined;
  const task = taskOf({ ...flags, returnPeriods: flags.returnPeriods ?? usual });
  return { task, reading: { ...reading, extreme: flags.extreme }, format, plots: plotsOf(flags), shard: null };
}
