// Stations in files, folders and globs, and a batch of them.

import type { Catalogue, Message, None } from "../wording.js";
import { counted } from "./grammar.js";
import { some } from "./records/lists.js";

/** How many rows had a code, and the first of them. */
export interface Tallied {
  code: string;
  count: number;
  name: string | null;
  said: Message;
  severalDurations: boolean;
}

const rows = (count: number, severalDurations: boolean): string =>
  counted(count, severalDurations ? "record" : "station");

export const batch = {
  "no-files": "There is no record among these files. Name stations' files or their folder.",
  "no-files/pattern": ({ path }: { path: string }) =>
    `${path}: no file of records matches this pattern. Check it and the folder.`,
  "no-files/folder": ({ path }: { path: string }) => `${path}: this folder holds no file of records. Check its name.`,
  "unreadable-file/closed-folder": ({ path }: { path: string }) =>
    `${path}: you do not have permission to list this folder.`,
  "interval-table/among-stations": ({ source }: { source: string }, v) =>
    `${source}: this is a table of flow intervals. Fit it with ${v.command("b17c")}, or in a batch with ${v.option("b17c")} or ${v.option("method", "mle")}.`,
  "passed-over": ({ paths }: { paths: readonly string[] }) => `Passed over, as holding no record: ${some(paths, 5)}.`,
  "invalid-option/network-durations": (_: None, v) =>
    `${v.option("days")} takes one number here, such as ${v.option("days", 7)}.`,

  "expected/shard": "i/n with i from 1 to n, such as 2/8",
  "invalid-option/needs-task": ({ option, task }: { option: string; task: string }, v) =>
    `${v.option(option)} belongs to ${v.option(task)}. Add ${v.option(task)}.`,
  "invalid-option/not-for-task": ({ option, value, task }: { option: string; value?: string; task: string }, v) =>
    `${v.option(option, value)} does not apply to ${v.option(task)}. Drop one.`,
  "invalid-option/several-fits-in-batch": (_: None, v) =>
    `Give one distribution and one method, or add ${v.option("best")} to choose among several.`,
  "invalid-option/paper-needs-folder": (_: None, v) =>
    `${v.option("paper")} applies to plots. Add ${v.option("plot", "FOLDER")}.`,
  "invalid-option/plot-not-folder": (_: None, v) => `Each station has its own plot: give ${v.option("plot")} a folder.`,

  "batch/best-of": ({ count, rank }: { count: number; rank: string }, v) =>
    `best of ${count} by ${v.option("rank", rank)}`,
  "batch/not-compared": ({ cause }: { cause: Message }, v) => `Not among the fits compared. ${v.say(cause)}`,
  "batch/tally": ({ code, count, name, said, severalDurations }: Tallied, v) =>
    `${code} (${count === 1 ? name : `${rows(count, severalDurations)}, first ${name}`}): ${v.say(said)}`,
  "batch/shard": ({ index, count, bytes }: { index: number; count: number; bytes: number }) =>
    `Shard ${index}/${count} of ${counted(bytes, "byte")}.`,
  "batch/closing": ({
    fitted,
    failed,
    severalDurations,
  }: {
    fitted: number;
    failed: number;
    severalDurations: boolean;
  }) => `${rows(fitted + failed, severalDurations)}: ${fitted} fitted, ${failed} failed.`,
} satisfies Catalogue;
