// `--plot`: from a figure to its file.

import { type Say, speaker } from "../render/language.js";
import { type Figure, svgFile } from "../render/plots/figure.js";
import type { Paper } from "../render/plots/papers.js";
import { saveFile } from "./files.js";
import { checkPlotPath, type DrawingFlags, paperOf } from "./plot-target.js";

export interface Plotter {
  say: Say;
  paper: Paper | null;
  save(figure: Figure): void;
}

export function openPlotter(
  path: string,
  flags: DrawingFlags & { output?: string },
  inputs: readonly string[],
): Plotter {
  const paper = paperOf(flags);
  checkPlotPath(path, flags.output, inputs);
  return { say: speaker(flags.lang ?? "en"), paper, save: (figure) => saveFile(path, svgFile(figure), inputs) };
}
