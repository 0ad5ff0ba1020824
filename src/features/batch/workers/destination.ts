// Where the rows go: standard output, or a file that replaces an earlier one only when the run is complete.

import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { beginFile, saveFile, writeFailure } from "../../../shell/files.js";
import { print } from "../../../shell/terminal.js";

export interface Destination {
  write(text: string): void;
  finish(): Promise<void>;
  /** Removes an unfinished file. Does nothing after `finish`. */
  close(): void;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `onSignal` is called before an interrupted run dies. */
export function openDestination(path: string | undefined, onSignal: () => void): Destination {
  if (path === undefined) return { write: print, finish: async () => {}, close: () => {} };
  const { write, finish, abandon } = beginFile(path);
  function close(): void {
    abandon();
    for (const signal of SIGNALS) process.off(signal, die);
  }
  /** Dying of the signal itself tells a shell to stop its loop too. */
  function die(signal: NodeJS.Signals): void {
    close();
    onSignal();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, die);
  return {
    write,
    async finish() {
      // A signal that came during the last station is heard first. It takes a whole round of the event loop.
      await nextTurn();
      await nextTurn();
      finish();
    },
    close,
  };
}

export function savePlot(path: string, svg: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw writeFailure(path, error);
  }
  saveFile(path, svg, []);
}
