// The flags of a plot. All that draws is loaded only when one is asked for.

import type { Command } from "commander";
import { named, TEXT } from "../declarations/kinds.js";
import { checkOptions, type Given, option } from "../declarations/option.js";
import { usageError } from "../messages/errors.js";
import { PAPERS, type Paper } from "../render/plots/papers.js";
import { addFlags } from "./flags.js";
import type { Plotter } from "./plot.js";

export const PAPER_OPTIONS = {
  paper: option(named(PAPERS), {
    help: "gumbel, normal, lognormal or loggumbel (default: to suit the distribution)",
    argument: "name",
    group: "Output",
  }),
};

export type PaperFlags = Given<typeof PAPER_OPTIONS>;

export interface PlotFlags extends PaperFlags {
  plot?: string;
}

export const paperOf = ({ paper }: PaperFlags): Paper | null => checkOptions(PAPER_OPTIONS, { paper }).paper ?? null;

/** Adds `--plot`, and `--paper` for a command that draws a frequency curve. */
export function addPlotOptions(command: Command, what: string, paper = true): Command {
  addFlags(command, { plot: option(TEXT, { help: `also draw ${what}`, argument: "file.svg" }) }, "Output");
  return paper ? addFlags(command, PAPER_OPTIONS) : command;
}

/** Null without `--plot`. Call it before the work: it refuses a plot that could not be saved. */
export async function plotterFor(
  flags: PlotFlags & { output?: string },
  inputs: readonly string[],
): Promise<Plotter | null> {
  if (flags.plot !== undefined)
    return (await import("./plot.js")).openPlotter(flags.plot, paperOf(flags), flags.output, inputs);
  if (flags.paper !== undefined) throw usageError("invalid-option/paper-needs-plot");
  return null;
}
