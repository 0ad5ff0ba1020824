// Standard output and standard error. Writing to the descriptors spares each run the start-up of Node's streams.

import { fstatSync, statSync, writeSync } from "node:fs";
import type { Notice } from "../messages/notice.js";
import { plainText, wrap } from "../render/text.js";
import { writeFailure } from "./files.js";
import { say } from "./language.js";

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
    throw code === "EPIPE" || code === "EOF" ? new OutputClosed() : writeFailure(null, error);
  }
}

export function printToStandardError(text: string): void {
  try {
    writeAll(2, text);
  } catch {
    // There is nowhere left to say so, and the result may still be wanted.
  }
}

const KINDS = {
  Error: { colour: "red", spanish: "Error" },
  Warning: { colour: "yellow", spanish: "Aviso" },
  Note: { colour: "cyan", spanish: "Nota" },
} as const;

/** One notice or error on standard error: wrapped and coloured on a terminal, a single line in a log. */
export async function tell(kind: keyof typeof KINDS, source: Pick<Notice, "message">): Promise<void> {
  const { colour, spanish } = KINDS[kind];
  const lead = `${say<string>(kind, spanish)}: `;
  const sentence = say.notice(source);
  if (!isTerminal(2))
    return printToStandardError(`${lead}${plainText(sentence)}
`);
  const coloured = process.env.NO_COLOR ? lead : (await import("chalk")).chalkStderr[colour](lead);
  printToStandardError(`${coloured}${wrap(sentence, lead).slice(lead.length)}
`);
}

/** Each distinct notice once. */
export async function tellAll(kind: "Warning" | "Note", notices: readonly Notice[]): Promise<void> {
  for (const one of new Map(notices.map((each) => [say.notice(each), each])).values()) await tell(kind, one);
}
