import { Command, type Option } from "commander";
import { nearestNamed } from "../declarations/names.js";
import { usageError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";

/** commander's command, whose faults are our own errors and so can be told in either language. */
export class Program extends Command {
  override createCommand(name?: string): Program {
    return new Program(name);
  }

  private refuse(cause: Message, given = "", known: readonly string[] = []): never {
    const nearest =
      nearestNamed(
        known.map((name) => ({ name })),
        given,
      )?.entry.name ?? null;
    throw usageError("invalid-option/command-line", { cause, nearest, command: this.parent && this.name() });
  }

  unknownOption(given: string): never {
    const known = this.options.flatMap(({ long }) => long ?? []);
    this.refuse(message("command-line/flag", { given }), given.split("=")[0], given.startsWith("--") ? known : []);
  }

  unknownCommand(): never {
    const [given] = this.args;
    this.refuse(
      message("command-line/command", { given }),
      given,
      this.commands.map((command) => command.name()),
    );
  }

  optionMissingArgument({ flags }: Option): never {
    this.refuse(message("command-line/no-value", { flag: flags }));
  }

  missingArgument(name: string): never {
    this.refuse(message("command-line/no-argument", { name }));
  }

  _excessArguments(given: readonly string[]): never {
    this.refuse(message("command-line/too-many", { expected: this.registeredArguments.length, given: given.length }));
  }
}
