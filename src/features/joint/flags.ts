// The flags of joint models. `fit --dist bigumbel` takes them too, so this file loads none of the models.

import { type Command, Option } from "commander";
import { untranslatedUsageError } from "../../messages/errors.js";
import { parseNames, parseNumbers } from "../../shell/options.js";
import { isBigumbel } from "./name.js";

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

const ONE_STATION_FLAGS = ["values", "gof", "classes", "cyclonic"];

/** Whether a `fit` command means `joint`. Refuses a mixture of the two, in which a file or a flag would go unused. */
export function asksForJoint(otherFiles: readonly string[], flags: { distribution?: string }): boolean {
  const given = (names: readonly string[]): string | undefined =>
    names
      .find((name) => name in flags)
      ?.replace("values", "value")
      .replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (isBigumbel(flags.distribution)) {
    const flag = given(ONE_STATION_FLAGS);
    const remedy = flag === "value" ? "Use --at x,y for how rare a pair of values is." : "Leave it out.";
    if (flag) throw untranslatedUsageError(`--${flag} is for one station, not for --dist bigumbel. ${remedy}`);
    return true;
  }
  if (otherFiles.length > 0) {
    throw untranslatedUsageError(
      `fit takes one file, and was given ${otherFiles.length + 1}. To fit stations together, use --dist bigumbel, or hydrofreq joint with --margins. To fit each on its own, use hydrofreq batch.`,
    );
  }
  const flag = given(JOINT_FLAGS);
  if (flag)
    throw untranslatedUsageError(`--${flag} is for stations fitted together. Use --dist bigumbel with two stations.`);
  return false;
}
