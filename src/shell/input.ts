import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { HydrofreqError, untranslatedUsageError } from "../messages/errors.js";
import { checkSize } from "../records/limits.js";
import type { ReadOptions } from "../records/options.js";
import { readDurations, readExtracts, readRecord, readRecords, readStations, type Station } from "../records/read.js";
import type { AnnualRecord, ExtractedRecord } from "../records/record.js";
import type { InputFlags } from "./input-options.js";

export { addInputOptions, type InputFlags } from "./input-options.js";
export type { Station };

/** A file's bytes. Every loader takes one in place of a path, so that a file or a pipe is read only once. */
export interface Input {
  /** The path, or `stdin`. */
  source: string;
  bytes: Uint8Array;
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file. Check the name and the folder.",
  ENOTDIR: "there is no such file. Check the name and the folder.",
  EISDIR: "this is a folder. Name a file in it, or use hydrofreq batch.",
  EACCES: "you do not have permission to read it.",
  EBUSY: "another program has locked it. Close it there and try again.",
};

function readSome(descriptor: number, buffer: Uint8Array, offset: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      // A non-blocking pipe with nothing in it yet.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Reads to the end, but gives up at the size limit: a pipe has no size to check beforehand. */
function readAll(descriptor: number, source: string): Uint8Array {
  const { size } = fstatSync(descriptor);
  checkSize(size, source);
  let buffer = Buffer.allocUnsafe(size > 0 ? size + 1 : 65536);
  let length = 0;
  for (;;) {
    const count = readSome(descriptor, buffer, length);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    checkSize(length, source);
    if (length === buffer.length) buffer = Buffer.concat([buffer], 2 * length);
  }
}

let standardInput: Input | undefined;

/** The bytes of a file, or of standard input for `-`, which may be asked for more than once. */
export function readInput(path: string): Input {
  const source = path === "-" ? "stdin" : path;
  try {
    if (path === "-") {
      standardInput ??= { source, bytes: readAll(0, source) };
      return standardInput;
    }
    const descriptor = openSync(path, "r");
    try {
      return { source, bytes: readAll(descriptor, source) };
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    if (error instanceof HydrofreqError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new HydrofreqError(
      code === "ENOENT" ? "file-not-found" : "unreadable-file",
      `${source}: ${CAUSES[code] ?? `it cannot be read (${message}).`}`,
    );
  }
}

function request(input: string | Input, flags: InputFlags): [Uint8Array, ReadOptions] {
  if (flags.days && flags.days.length > 1)
    throw untranslatedUsageError("--days takes one number here, such as --days 7.");
  const { source, bytes } = typeof input === "string" ? readInput(input) : input;
  return [bytes, { ...flags, days: flags.days?.[0], source }];
}

/** The one station that the file holds or the flags choose. */
export async function loadRecord(input: string | Input, flags: InputFlags): Promise<AnnualRecord> {
  return readRecord(...request(input, flags));
}

/** The stations that `--station` or `--column` name, in that order. */
export async function loadRecords(input: string | Input, flags: InputFlags): Promise<AnnualRecord[]> {
  return readRecords(...request(input, flags));
}

/** One station's record for each duration in `--days`. */
export async function loadDurations(
  input: string | Input,
  flags: InputFlags,
): Promise<{ days: number; record: AnnualRecord }[]> {
  return readDurations(...request(input, { ...flags, days: undefined }), flags.days);
}

/** The annual extremes of each station named, for each duration in `--days`. */
export async function loadExtracts(input: string | Input, flags: InputFlags): Promise<ExtractedRecord[]> {
  return readExtracts(...request(input, { ...flags, days: undefined }), flags.days);
}

/** Every station that the flags allow, for each duration in turn. Each fails on its own, when it is read. */
export async function loadStations(input: string | Input, flags: InputFlags): Promise<Station[]> {
  return readStations(...request(input, { ...flags, days: undefined }), flags.days);
}
