// From declared options to a command's flags and help.

import { type Command, Option as Flag } from "commander";
import type { Options } from "../declarations/option.js";
import { flagOf } from "../messages/voice.js";
import { tell } from "./terminal.js";

/** A flag whose value arrives under the name that its option has in the library. */
class OptionFlag extends Flag {
  constructor(
    private readonly option: string,
    usage: string,
    help: string,
  ) {
    super(usage, help);
  }

  override attributeName(): string {
    return this.option;
  }
}

/** Adds a flag for each option that has help. Defaults are left to `checkOptions`, so a command sees only what was given. */
export function addFlags(command: Command, options: Options, heading?: string): Command {
  for (const [name, option] of Object.entries(options)) {
    const { help, short, parse, doubt, argument = "value", group = heading } = option;
    if (help === undefined) continue;
    const usage = `${short ? `${short}, ` : ""}${flagOf(name)}${parse ? ` <${argument}>` : ""}`;
    const showsDefault = parse && option.default !== undefined && !help.includes("default");
    const flag = new OptionFlag(name, usage, showsDefault ? `${help} (default: ${option.default})` : help);
    if (parse) {
      flag.argParser((text, earlier) => {
        const warning = doubt?.(text, name);
        if (warning) command.hook("preAction", () => tell("Warning", warning));
        return parse(text, name, earlier);
      });
    }
    command.addOption(group ? flag.helpGroup(`${group}:`) : flag);
  }
  return command;
}

/** Ends a command's help with examples: pairs of what is wanted and the arguments that do it. */
export function addExamples(
  command: Command,
  examples: readonly (readonly [purpose: string, args: string])[],
): Command {
  const lines = examples.map(([purpose, args]) => `  # ${purpose}\n  hydrofreq ${args}`);
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}
