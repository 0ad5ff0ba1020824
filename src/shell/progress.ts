import { isTerminal, printToStandardError } from "./terminal.js";

export interface Progress {
  update(done: number, total: number): void;
  /** Erases the bar. The next update draws it again. */
  clear(): void;
}

const BAR = 30;
const REDRAW_MS = 100;

/** A progress bar on standard error, counting `things`. Draws nothing unless that is a terminal. */
export function startProgress(things: string): Progress {
  const shown = isTerminal(2);
  let drawnAt = performance.now();
  let drawn = false;
  return {
    update(done, total) {
      if (!shown || performance.now() - drawnAt < REDRAW_MS) return;
      const filled = Math.min(BAR, Math.round((BAR * done) / total));
      printToStandardError(`\r[${"#".repeat(filled).padEnd(BAR, "-")}] ${done}/${total} ${things}\x1b[K`);
      drawnAt = performance.now();
      drawn = true;
    },
    clear() {
      if (!drawn) return;
      printToStandardError("\r\x1b[K");
      drawnAt = Number.NEGATIVE_INFINITY;
      drawn = false;
    },
  };
}

/** Does the work under a progress bar, which is erased however the work ends. */
export function withProgress<T>(things: string, work: (update: Progress["update"]) => T): T {
  const progress = startProgress(things);
  try {
    return work(progress.update);
  } finally {
    progress.clear();
  }
}
