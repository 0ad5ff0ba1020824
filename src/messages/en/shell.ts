// The command line, and the files that it writes.

import type { Catalogue, Message, None } from "../wording.js";
import { listed } from "./grammar.js";

export const shell = {
  "unwritable-file": ({ path, cause }: { path: string | null; cause: Message }, v) =>
    `Cannot write ${path ?? "the output"}: ${v.say(cause)}`,
  "write/no-folder": "its folder does not exist. Make the folder first.",
  "write/folder": "it is a folder. Name a file.",
  "write/forbidden": "you do not have permission. Choose another place.",
  "write/forbidden-or-open": "you do not have permission, or another program has it open.",
  "write/open": "another program has it open. Close it there and try again.",
  "write/read-only": "the disk is read-only. Choose another place.",
  "write/full": "the disk is full. Free some space or choose another place.",
  "output-is-input": ({ path }: { path: string }) =>
    `${path} is an input, and would be overwritten. Choose another name.`,

  "invalid-option/two-formats": ({ format }: { format: string }, v) =>
    `Give either ${v.option("json")} or ${v.option("format", format)}, not both.`,
  "invalid-option/not-text": ({ ending }: { ending: string }, v) =>
    `-o writes text, which would not open as .${ending}. Name the file .csv for a spreadsheet, or .txt or .json. ${v.option("plot")} draws a figure, and ${v.command("report")} writes a page.`,
  "invalid-option/table-needs-csv": (_: None, v) =>
    `${v.option("table")} chooses what the CSV holds. Add ${v.option("format", "csv")}.`,
  "invalid-option/paper-needs-plot": (_: None, v) =>
    `${v.option("paper")} applies to a plot. Add ${v.option("plot", "FILE.svg")}.`,
  "invalid-option/plot-not-svg": ({ path }: { path: string }, v) =>
    `Plots are SVG: give ${v.option("plot")} a name that ends in .svg, not "${path}".`,
  "invalid-option/plot-is-output": ({ path }: { path: string }, v) =>
    `${v.option("plot")} and -o both name ${path}. Give each a file of its own.`,
  "invalid-option/negative-on-log-paper": ({ paper, value }: { paper: string; value: number }, v) =>
    `${v.option("paper", paper)} cannot show a negative value such as ${value}. Use gumbel or normal.`,
  "unused-option": ({ options }: { options: readonly string[] }, v) =>
    `This run did not use ${listed(
      options.map((name) => v.option(name)),
      "or",
    )}: the result is the same without ${options.length > 1 ? "them" : "it"}.`,
  "comma-in-flag": (
    { option, given, parts, single }: { option: string; given: string; parts: readonly string[]; single: string },
    v,
  ) =>
    `${v.option(option, given)} was read as ${parts.length} values: ${listed(parts)}. If you meant one, write ${v.option(option, single)}.`,

  "invalid-option/command-line": (
    { cause, nearest, command }: { cause: Message; nearest: string | null; command: string | null },
    v,
  ) =>
    `${v.say(cause)}${nearest ? ` Did you mean ${nearest}?` : ""} See hydrofreq ${command ? `${command} ` : ""}--help.`,
  "command-line/flag": ({ given }: { given: string }) => `Unknown option '${given}'.`,
  "command-line/command": ({ given }: { given: string }) => `Unknown command '${given}'.`,
  "command-line/no-value": ({ flag }: { flag: string }) => `Option '${flag}' needs a value.`,
  "command-line/no-argument": ({ name }: { name: string }) => `Missing required argument '${name}'.`,
  "command-line/too-many": ({ expected, given }: { expected: number; given: number }) =>
    `Too many arguments: expected ${expected}, but got ${given}.`,
  "internal-error": ({ cause }: { cause: string }) => `hydrofreq failed unexpectedly (${cause}). Please report this.`,
} satisfies Catalogue;
