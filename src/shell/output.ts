// The flags that choose a format and a destination, and the delivery of a result.

import { extname } from "node:path";
import type { Command } from "commander";
import { oneOf, SWITCH, TEXT } from "../declarations/kinds.js";
import { option } from "../declarations/option.js";
import { usageError } from "../messages/errors.js";
import { type Notice, reword } from "../messages/notice.js";
import { jsonText } from "../render/json.js";
import { saveFile } from "./files.js";
import { addFlags } from "./flags.js";
import { voice } from "./language.js";
import { print, tellAll } from "./terminal.js";
import { noteUnused } from "./unused.js";

export type Format = "table" | "json" | "csv" | "jsonl" | "html";

export interface OutputFlags {
  format?: Format;
  json?: boolean;
  output?: string;
}

const FORMATS: readonly Format[] = ["table", "json", "csv"];

/** The formats of a command that can also write a page to hand in. */
export const FORMATS_WITH_PAGE: readonly Format[] = [...FORMATS, "html"];

const NOT_WRITTEN = ["xlsx", "xls", "ods", "docx", "doc", "pdf", "png", "svg"];

/** Adds `--format`, `--json` and `-o`. The first format is the default. */
export function addOutputOptions(command: Command, formats = FORMATS): Command {
  const options = {
    format: option(oneOf(formats), {
      help: `${formats.join(", ")} (default: ${formats[0]}, or as the -o file is named)`,
      argument: "format",
    }),
    json: option(SWITCH, { help: "short for --format json" }),
    output: option(TEXT, { help: "write to a file instead of standard output", argument: "file", short: "-o" }),
  };
  return addFlags(command, options, "Output");
}

/** The format asked for, or else the one that the output file's name ends in, or else the first. */
export function formatOf({ format, json, output = "" }: OutputFlags, formats = FORMATS): Format {
  if (json && format && format !== "json") throw usageError("invalid-option/two-formats", { format });
  const ending = extname(output).slice(1).toLowerCase();
  if (NOT_WRITTEN.includes(ending)) throw usageError("invalid-option/not-text", { ending });
  return json ? "json" : (format ?? formats.find((known) => known === ending) ?? formats[0]);
}

/** Refuses `--table`, which chooses among a command's CSV tables, with any other format. */
export function checkCsvTable(flags: OutputFlags & { table?: string }): void {
  if (flags.table && formatOf(flags) !== "csv") throw usageError("invalid-option/table-needs-csv");
}

/** Writes to the `-o` file, or to standard output. */
export function writeOutput(text: string, { output }: OutputFlags, inputs: readonly string[]): void {
  if (output === undefined || output === "-") print(text);
  else saveFile(output, text, inputs);
}

/** A result in each of its formats. */
export interface Delivery {
  json: unknown;
  table(): string;
  csv(): string;
  html?(): Promise<string>;
  warnings: readonly Notice[];
  /** What was read and left out. The table and the JSON hold these; beside CSV they go to standard error. */
  notes?: readonly Notice[];
  /** The options that played no part in this result. Any that was given gets a note. */
  idle?: readonly string[];
}

/** Writes the result in the format asked for, and then its warnings to standard error. */
export async function deliver(
  delivery: Delivery,
  flags: OutputFlags,
  inputs: readonly string[],
  formats = delivery.html ? FORMATS_WITH_PAGE : FORMATS,
): Promise<void> {
  const format = formatOf(flags, formats);
  const json = reword(delivery.json, voice);
  const write = format === "json" || format === "jsonl" ? undefined : delivery[format];
  writeOutput(write ? await write() : jsonText(json), flags, inputs);
  if (format === "csv") await tellAll("Note", delivery.notes ?? []);
  await noteUnused(flags, delivery.idle ?? []);
  await tellAll("Warning", delivery.warnings);
}
