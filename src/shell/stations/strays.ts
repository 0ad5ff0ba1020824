// Files among the inputs that are not stations' records.

import { closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { usageError } from "../../messages/errors.js";
import { statusOf } from "../files.js";

/** Agencies end their files' names in all manner of ways, so only what is surely no record is left out of a folder. */
const DOCUMENT =
  /\.(md|pdf|docx?|pptx?|html?|png|jpe?g|gif|tiff?|svg|jsonl?|log|err|sh|bat|py|r|ipynb|bak|tmp)$|^(readme|l[eé]ame|licen[cs]e)(\.txt)?$|^(slurm-.*|nohup)\.out$/i;

export const isDocument = (name: string): boolean => DOCUMENT.test(name);

/** How the table, the CSV and the JSON of `batch` begin, and the bytes that it takes to tell. */
const RESULTS = /^\ufeff?(hydrofreq batch: |name[,;]source[,;]column[,;]unit[,;]|\{\s*"(schemaVersion|record|error)":)/;
const OPENING = 48;

/** Whether these are the first bytes of results, from this run or from another. */
export function holdsResults(bytes: Uint8Array): boolean {
  const { buffer, byteOffset, length } = bytes;
  return RESULTS.test(Buffer.from(buffer, byteOffset, Math.min(length, OPENING)).toString());
}

/** As `holdsResults`. A file that cannot be read is left to fail in its turn. */
export function isResultsFile(path: string): boolean {
  try {
    const descriptor = openSync(path, "r");
    try {
      const bytes = Buffer.allocUnsafe(OPENING);
      return holdsResults(bytes.subarray(0, readSync(descriptor, bytes)));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
}

/** The files that this run writes. */
export interface OwnFiles {
  results: Stats | undefined;
  messages: Stats;
}

export function ownFiles(output: string | undefined): OwnFiles {
  return { results: output === undefined ? fstatSync(1) : statusOf(output), messages: fstatSync(2) };
}

/** Whether an input is the run's own output. If it is, but holds anything other than earlier results, it is refused. */
export function isOwnOutput(path: string, { dev, ino, size }: Stats, { results, messages }: OwnFiles): boolean {
  const is = (other: Stats | undefined): boolean => ino !== 0 && other?.ino === ino && other.dev === dev;
  if (!is(results)) return is(messages);
  if (size === 0 || isResultsFile(path)) return true;
  throw usageError("output-is-input", { path });
}
