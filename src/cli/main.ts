// The entry point: finds the command, runs it, and turns whatever goes wrong into a message and an exit status.

import { type Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { dataError, errorOf, HydrofreqError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import { jsonText } from "../render/json.js";
import { addExamples, addFlags } from "../shell/flags.js";
import { LANGUAGE_OPTIONS, say } from "../shell/language.js";
import { OutputClosed, print, printToStandardError, tell } from "../shell/terminal.js";
import { COMMANDS } from "./commands.js";
import { Program } from "./program.js";

async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = new Program("hydrofreq")
    .description("Hydrological frequency analysis: design floods and low flows with confidence limits.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printToStandardError, outputError: () => {} });
  program.commandsGroup("Which flags does a command take?").helpCommand("help [command]", "its flags, with examples");
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const [question, commands] of Object.entries(COMMANDS)) {
    for (const { name, summary, load } of commands) {
      const command = program.command(name).summary(summary).helpGroup(question);
      if (name !== wanted) continue;
      (await load()).define(command);
      addFlags(command, LANGUAGE_OPTIONS);
    }
  }
  return addExamples(program, [
    ["the 100-year flood by GEV maximum likelihood", "fit station.csv --dist gev --method mle -T 100"],
    ["the 7-day, 10-year low flow from daily values", "fit daily.csv --extreme min --days 7 -T 10"],
    ["which model suits this record?", "compare station.csv"],
    ["the flags of one command", "fit --help"],
  ]);
}

function asRefusal(error: unknown): HydrofreqError {
  if (error instanceof HydrofreqError) return error;
  const cause = error instanceof Error ? error.message : String(error);
  if (error instanceof CommanderError) return errorOf(message("verbatim", { text: cause }), "usage", "invalid-option");
  return dataError("internal-error", { cause });
}

function asksForJson(args: readonly string[]): boolean {
  const isJson = (format: string | undefined): boolean => format === "json" || format === "jsonl";
  return args.some(
    (arg, i) => arg === "--json" || (arg === "--format" && isJson(args[i + 1])) || isJson(arg.split("--format=")[1]),
  );
}

async function main(args: readonly string[]): Promise<void> {
  try {
    await (await buildProgram(args)).parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof OutputClosed) return;
    if (error instanceof CommanderError && /^commander\.(help|version)/.test(error.code)) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const refusal = asRefusal(error);
    process.exitCode = refusal.kind === "usage" ? 2 : 1;
    await tell("Error", refusal);
    if (asksForJson(args)) print(jsonText({ error: { code: refusal.code, message: say.notice(refusal) } }, 0));
  }
}

// All that can still fail here is printing the error as JSON, and the message and the status are set by then.
main(process.argv.slice(2)).catch(() => {});
