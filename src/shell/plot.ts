// `--plot`: from a figure to its file.

import type { Say } from "../render/language.js";
import { type Figure, svgFile } from "../render/plots/figure.js";
import type { Paper } from "../render/plots/papers.js";
import { saveFile } from "./files.js";
import { say } from "./language.js";
import { checkPlotPath } from "./plot-target.js";

export interface Plotter {
  say: Say;
  paper: Paper | null;
  save(figure: Figure): void;
}

export function openPlotter(
  path: string,
  paper: Paper | null,
  output: string | undefined,
  inputs: readonly string[],
): Plotter {
  checkPlotPath(path, output, inputs);
  return { say, paper, save: (figure) => saveFile(path, svgFile(figure), inputs) };
}
