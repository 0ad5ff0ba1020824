// `fit` at the command line: one station, or with `--dist bigumbel` the same as `joint`.

import type { Command } from "commander";
import { define as defineFit, type FitFlags, runFit } from "../features/fit/command.js";
import { addJointOptions, asksForJoint, JOINT_FLAGS } from "../features/joint/flags.js";

export function define(command: Command): void {
  defineFit(command);
  command.argument("[others...]", "with --dist bigumbel, the neighbour's file: the same as hydrofreq joint");
  addJointOptions(command, ...JOINT_FLAGS);
  command.action(async (file: string, others: string[], flags: FitFlags) => {
    if (!asksForJoint(others, flags)) return runFit(file, flags);
    return (await import("../features/joint/command.js")).runJoint([file, ...others], flags);
  });
}
