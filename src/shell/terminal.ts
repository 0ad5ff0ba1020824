// Standard output and standard error. Writing to the descriptors spares each run the start-up of Node's streams.

import { fstatSync, statSync, writeSync } from "node:fs";
import type { Notice } from "../messages/notice.js";
import { plainText, wrap } from "../render/text.js";
import { writeFailure } from "./files.js";

/** Thrown when the reader of standard output has gone, as after `| head`. The command then ends quietly. */
export class OutputClosed extends Error {}

export function isTerminal(descriptor: 1 | 2): boolean {
  const status = fstatSync(descriptor);
  if (!status.isCharacterDevice()) return false;
  if (status.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev) return false;
  return (descriptor === 1 ? process.stdout : process.stderr).isTTY;
}

function writeAll(descriptor: 1 | 2, text: string): void {
  // The Windows console takes text beyond ASCII only through the stream.
  if (isTerminal(descriptor)) {
    (descriptor === 1 ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function print(text: string): void {
  try {
    writeAll(1, text);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === "EPIPE" || code === "EOF" ? new OutputClosed() : writeFailure("the output", error);
  }
}

export function printToStandardError(text: string): void {
  try {
    writeAll(2, text);
  } catch {
    // There is nowhere left to say so, and the result may still be wanted.
  }
}

const COLOURS = { Error: "red", Warning: "yellow", Note: "cyan" } as const;

/** One message on standard error: wrapped and coloured on a terminal, a single line in a log. */
export async function tell(kind: keyof typeof COLOURS, message: string): Promise<void> {
  const lead = `${kind}: `;
  if (!isTerminal(2)) return printToStandardError(`${lead}${plainText(message)}\n`);
  const coloured = process.env.NO_COLOR ? lead : (await import("chalk")).chalkStderr[COLOURS[kind]](lead);
  printToStandardError(`${coloured}${wrap(message, lead).slice(lead.length)}\n`);
}

export async function tellAll(kind: "Warning" | "Note", notices: readonly Notice[]): Promise<void> {
  for (const message of new Set(notices.map((notice) => notice.message))) await tell(kind, message);
}
