// Stations in files, folders and globs, and a batch of them.

import type { Catalogue, None } from "../wording.js";
import { some } from "./records/lists.js";

export const batch = {
  "no-files": "There is no record among these files. Name stations' files or their folder.",
  "no-files/pattern": ({ path }: { path: string }) =>
    `${path}: no file of records matches this pattern. Check it and the folder.`,
  "no-files/folder": ({ path }: { path: string }) => `${path}: this folder holds no file of records. Check its name.`,
  "unreadable-file/closed-folder": ({ path }: { path: string }) =>
    `${path}: you do not have permission to list this folder.`,
  "interval-table/among-stations": ({ source }: { source: string }, v) =>
    `${source}: this is a table of flow intervals. Fit it with ${v.command("b17c")}, or with ${v.command("batch")} ${v.option("b17c")}.`,
  "passed-over": ({ paths }: { paths: readonly string[] }) => `Passed over, as holding no record: ${some(paths, 5)}.`,
  "invalid-option/network-durations": (_: None, v) =>
    `${v.option("days")} takes one number here, such as ${v.option("days", 7)}.`,
} satisfies Catalogue;
