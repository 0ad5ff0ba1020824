// Writing files so that nothing of the user's is lost or left half-written.

import {
  closeSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { dataError, HydrofreqError, usageError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";

const CAUSES: Record<string, Message> = {
  ENOENT: message("write/no-folder"),
  ENOTDIR: message("write/no-folder"),
  EISDIR: message("write/folder"),
  EACCES: message("write/forbidden"),
  EPERM: message("write/forbidden-or-open"),
  EBUSY: message("write/open"),
  EROFS: message("write/read-only"),
  ENOSPC: message("write/full"),
};

/** `path` is null for standard output. */
export function writeFailure(path: string | null, error: unknown): HydrofreqError {
  if (error instanceof HydrofreqError) return error;
  const { code = "", message: text } = error as NodeJS.ErrnoException;
  return dataError("unwritable-file", { path, cause: CAUSES[code] ?? message("verbatim", { text: `${text}.` }) });
}

export function statusOf(path: string | 0): Stats | undefined {
  try {
    return statSync(path === 0 ? "/dev/stdin" : path);
  } catch {
    return undefined;
  }
}

/** Refuses an output that is one of the inputs, under any name or link. */
export function refuseOverwrite(output: string | undefined, inputs: readonly string[]): void {
  const target = output === undefined ? undefined : statusOf(output);
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source = statusOf(input === "-" ? 0 : input);
    if (source?.ino !== target.ino || source.dev !== target.dev) continue;
    throw usageError("output-is-input", { path: output as string });
  }
}

/** A file on its way. Any earlier file of that name stays as it was until `finish`. */
export interface PendingFile {
  write(text: string): void;
  finish(): void;
  /** Removes what was written. Does nothing after `finish`. */
  abandon(): void;
}

/** Writes beside `path` and renames at the end. A device or a pipe, which cannot be replaced, is written directly. */
export function beginFile(path: string): PendingFile {
  let descriptor: number | null = null;
  let draft: string | null = null;
  let target = path;
  const close = (): void => {
    const open = descriptor;
    descriptor = null;
    if (open !== null) closeSync(open);
  };
  const abandon = (): void => {
    close();
    if (draft !== null) rmSync(draft, { force: true });
    draft = null;
  };
  const guarded = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      abandon();
      throw writeFailure(path, error);
    }
  };
  guarded(() => {
    const earlier = statusOf(path);
    // Opening an earlier file shows whether it may be written: a rename alone would replace a read-only one.
    if (earlier) descriptor = openSync(path, earlier.isFile() ? "r+" : "w");
    if (earlier && !earlier.isFile()) return;
    close();
    if (earlier) target = realpathSync(path);
    const name = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.part`);
    descriptor = openSync(name, "wx", earlier?.mode);
    draft = name;
  });
  return {
    write: (text) => guarded(() => writeFileSync(descriptor as number, text)),
    finish: () =>
      guarded(() => {
        if (draft !== null) fsyncSync(descriptor as number);
        close();
        if (draft !== null) renameSync(draft, target);
        draft = null;
      }),
    abandon,
  };
}

/** Writes a whole file, or leaves things as they were. */
export function saveFile(path: string, text: string, inputs: readonly string[]): void {
  refuseOverwrite(path, inputs);
  const file = beginFile(path);
  file.write(text);
  file.finish();
}
