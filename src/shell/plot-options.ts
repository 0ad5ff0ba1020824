// The flags of a plot. All that draws is loaded only when one is asked for.

import { type Command, Option } from "commander";
import { untranslatedUsageError } from "../messages/errors.js";
import type { Plotter } from "./plot.js";
import type { DrawingFlags } from "./plot-target.js";

export interface PlotFlags extends DrawingFlags {
  plot?: string;
}

/** Adds `--lang`, and `--paper` for a command that draws a frequency curve. */
export function addDrawingOptions(command: Command, paper = true): Command {
  const papers = "gumbel, normal, lognormal or loggumbel (default: to suit the distribution)";
  if (paper) command.addOption(new Option("--paper <name>", papers).helpGroup("Output:"));
  return command.addOption(
    new Option("--lang <code>", "language of the plot or report (default: en)")
      .choices(["en", "es"])
      .helpGroup("Output:"),
  );
}

export function addPlotOptions(command: Command, what: string, paper = true): Command {
  command.addOption(new Option("--plot <file.svg>", `also draw ${what}`).helpGroup("Output:"));
  return addDrawingOptions(command, paper);
}

/** Null without `--plot`. Call it before the work: it refuses a plot that could not be saved. */
export async function plotterFor(
  flags: PlotFlags & { output?: string },
  inputs: readonly string[],
): Promise<Plotter | null> {
  if (flags.plot !== undefined) return (await import("./plot.js")).openPlotter(flags.plot, flags, inputs);
  const idle = flags.paper !== undefined ? "--paper" : flags.lang && "--lang";
  if (idle) throw untranslatedUsageError(`${idle} applies to a plot. Add --plot FILE.svg.`);
  return null;
}
