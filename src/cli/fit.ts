// `fit` at the command line: one station, or with `--dist bigumbel` the same as `joint`.

import type { Command } from "commander";
import { define as defineFit, type FitFlags, runFit } from "../features/fit/command.js";
import { FIT_OPTIONS } from "../features/fit/options.js";
import { isBigumbel, JOINT_ONLY_OPTIONS, JOINT_OPTIONS } from "../features/joint/options.js";
import { usageError } from "../messages/errors.js";
import { addFlags } from "../shell/flags.js";

/** Refuses a mixture of the two commands, in which a file or a flag would go unused. */
async function run(file: string, others: string[], flags: FitFlags): Promise<void> {
  const given = Object.keys(flags);
  if (isBigumbel(flags.distribution)) {
    const option = given.find((name) => name !== "distribution" && name in FIT_OPTIONS && !(name in JOINT_OPTIONS));
    if (option) throw usageError("invalid-option/for-one-station", { option });
    return (await import("../features/joint/command.js")).runJoint([file, ...others], flags);
  }
  if (others.length > 0) throw usageError("invalid-option/fit-several-files", { files: others.length + 1 });
  const option = given.find((name) => name in JOINT_ONLY_OPTIONS);
  if (option) throw usageError("invalid-option/for-several-stations", { option });
  return runFit(file, flags);
}

export function define(command: Command): void {
  defineFit(command);
  command.argument("[others...]", "with --dist bigumbel, the neighbour's file: the same as hydrofreq joint");
  addFlags(command, JOINT_ONLY_OPTIONS).action(run);
}
