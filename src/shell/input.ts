import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { optionsIn } from "../declarations/option.js";
import { HydrofreqError, usageError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import { errorIn } from "../records/errors.js";
import { checkSize } from "../records/limits.js";
import type { ReadOptions } from "../records/options.js";
import { READ_OPTIONS } from "../records/options.js";
import {
  readColumns,
  readDurations,
  readRecord,
  readRecords,
  readSeries,
  readStations,
  type Station,
} from "../records/read.js";
import type { AnnualRecord, Column, TimeSeries } from "../records/record.js";
import type { InputFlags } from "./input-options.js";

export { addInputOptions, type InputFlags } from "./input-options.js";
export type { Station };

/** A file's bytes. Every loader takes one in place of a path, so that a file or a pipe is read only once. */
export interface Input {
  /** The path, or `stdin`. */
  source: string;
  bytes: Uint8Array;
}

const CAUSES: Record<string, Message> = {
  ENOENT: message("file-not-found/input"),
  ENOTDIR: message("unreadable-file/no-folder"),
  EISDIR: message("unreadable-file/folder"),
  EACCES: message("unreadable-file/forbidden"),
  EBUSY: message("unreadable-file/locked"),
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
    const { code = "", message: cause } = error as NodeJS.ErrnoException;
    throw errorIn(source, null, CAUSES[code] ?? message("unreadable-file/other", { cause }));
  }
}

/** The bytes, and those of a command's flags that say how to read them. */
export function request(input: string | Input, flags: InputFlags): [Uint8Array, ReadOptions] {
  if (flags.days && flags.days.length > 1) throw usageError("invalid-option/one-duration");
  const { source, bytes } = typeof input === "string" ? readInput(input) : input;
  return [bytes, optionsIn(READ_OPTIONS, { ...flags, days: flags.days?.[0], source })];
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

/** Every station that the flags allow, for each duration in turn. Each fails on its own, when it is read. */
export async function loadStations(input: string | Input, flags: InputFlags): Promise<Station[]> {
  return readStations(...request(input, { ...flags, days: undefined }), flags.days);
}

/** The columns of one station's table: those that `--column` names, or else every one that holds values. */
export async function loadColumns(input: string | Input, flags: InputFlags): Promise<Column[]> {
  return readColumns(...request(input, flags));
}

/** One station's dated values as they stand. */
export async function loadSeries(input: string | Input, flags: InputFlags): Promise<TimeSeries> {
  return readSeries(...request(input, flags));
}
