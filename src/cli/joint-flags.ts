// The flags of joint models. `fit --dist bigumbel` takes them too, so this file loads none of the models.

import { type Command, Option } from "commander";
import { parseNames, parseNumbers } from "./options.js";

const FLAGS = {
  margins: () =>
    new Option("--margins <names>", "for each station gumbel (default), gev, gumbel2 or tcev").argParser(parseNames),
  model: () => new Option("--model <name>", "logistic (default), or Gumbel's mixed model"),
  commonYears: () => new Option("--common-years", "use only the years that all stations have"),
  pairByRow: () => new Option("--pair-by-row", "pair the values row by row, where there are no years"),
  at: () =>
    new Option("--at <x,y>", "joint return periods of one value a station; may be repeated").argParser(
      (text, earlier: number[][] = []) => [...earlier, parseNumbers(text)],
    ),
};

export type JointFlag = keyof typeof FLAGS;

export const JOINT_FLAGS = Object.keys(FLAGS) as JointFlag[];

/** Each arrives under its own name, which is also its name in the library's options. */
export function addJointOptions(command: Command, ...flags: readonly JointFlag[]): Command {
  for (const flag of flags) command.addOption(FLAGS[flag]().helpGroup("Stations fitted together:"));
  return command;
}
