// The entry point: finds the command, runs it, and turns whatever goes wrong into a message and an exit status.

import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { HydrofreqError, untranslatedUsageError } from "../messages/errors.js";
import { jsonText } from "../render/json.js";
import { addExamples } from "../shell/options.js";
import { OutputClosed, print, printToStandardError, tell } from "../shell/terminal.js";
import { COMMANDS } from "./commands.js";

async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = new Command("hydrofreq")
    .description("Hydrological frequency analysis: design floods and low flows with confidence limits.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printToStandardError, outputError: () => {} });
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const { name, summary, load } of COMMANDS) {
    const command = program.command(name).summary(summary);
    if (name === wanted) (await load()).define(command);
  }
  return addExamples(program, [
    ["the 100-year flood by GEV maximum likelihood", "fit station.csv --dist gev --method mle -T 100"],
    ["the 7-day, 10-year low flow from daily values", "fit daily.csv --extreme min --days 7 -T 10"],
    ["which model suits this record?", "compare station.csv"],
    ["the flags of one command", "fit --help"],
  ]);
}

function asRefusal(error: unknown, args: readonly string[]): HydrofreqError {
  if (error instanceof HydrofreqError) return error;
  if (error instanceof CommanderError) {
    const command = COMMANDS.some(({ name }) => name === args[0]) ? ` ${args[0]}` : "";
    const cause = error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
    const sentence = cause.replace(/\.?\n\((.*)\)$/, ". $1").replace(/(?<![.?])$/, ".");
    return untranslatedUsageError(`${sentence} See hydrofreq${command} --help.`);
  }
  const cause = error instanceof Error ? error.message : String(error);
  return new HydrofreqError("internal-error", `hydrofreq failed unexpectedly (${cause}). Please report this.`);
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
    const { code, message, kind } = asRefusal(error, args);
    process.exitCode = kind === "usage" ? 2 : 1;
    await tell("Error", message);
    if (asksForJson(args)) print(jsonText({ error: { code, message } }, 0));
  }
}

// All that can still fail here is printing the error as JSON, and the message and the status are set by then.
main(process.argv.slice(2)).catch(() => {});
