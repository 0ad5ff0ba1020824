// Checks made before any work, so that a long analysis does not end at a file that cannot be written.

import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { usageError } from "../messages/errors.js";
import { beginFile, refuseOverwrite } from "./files.js";

/** Leaves any earlier file as it is. A pipe is not tried, as its reader would take the trial for the end. */
export function checkWritable(path: string, inputs: readonly string[]): void {
  refuseOverwrite(path, inputs);
  if (!(existsSync(path) && statSync(path).isFIFO())) beginFile(path).abandon();
}

/** One name for a file that may not exist yet, whatever links lead to it. */
function trueName(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return existsSync(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)) : resolve(path);
}

export function checkPlotPath(path: string, output: string | undefined, inputs: readonly string[]): void {
  refuseOverwrite(path, inputs);
  if (!/\.svg$/i.test(path)) throw usageError("invalid-option/plot-not-svg", { path });
  if (output !== undefined && trueName(output) === trueName(path)) {
    throw usageError("invalid-option/plot-is-output", { path });
  }
  checkWritable(path, inputs);
}
