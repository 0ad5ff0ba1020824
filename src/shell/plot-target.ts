// Checks made before any work, so that a long analysis does not end at a file that cannot be written.

import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { findNamed } from "../declarations/names.js";
import { untranslatedUsageError } from "../messages/errors.js";
import type { Language } from "../messages/wording.js";
import { PAPERS, type Paper } from "../render/plots/papers.js";
import { beginFile, refuseOverwrite } from "./files.js";

export interface DrawingFlags {
  paper?: string;
  lang?: Language;
}

export const paperOf = ({ paper }: DrawingFlags): Paper | null =>
  paper === undefined ? null : findNamed(PAPERS, paper, "paper");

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
  if (!/\.svg$/i.test(path))
    throw untranslatedUsageError(`Plots are SVG: give --plot a name that ends in .svg, not "${path}".`);
  if (output !== undefined && trueName(output) === trueName(path)) {
    throw untranslatedUsageError(`--plot and -o both name ${path}. Give each a file of its own.`);
  }
  checkWritable(path, inputs);
}
