// The flags that choose a format and a destination, and the delivery of a result.

import { extname } from "node:path";
import { type Command, Option } from "commander";
import { untranslatedUsageError } from "../messages/errors.js";
import type { Notice } from "../messages/notice.js";
import { jsonText } from "../render/json.js";
import { saveFile } from "./files.js";
import { print, tellAll } from "./terminal.js";

export type Format = "table" | "json" | "csv" | "jsonl";

export interface OutputFlags {
  format?: Format;
  json?: boolean;
  output?: string;
}

const FORMATS: readonly Format[] = ["table", "json", "csv"];

const NOT_WRITTEN = ["xlsx", "xls", "ods", "docx", "doc", "pdf", "png", "svg"];

/** Adds `--format`, `--json` and `-o`. The first format is the default. */
export function addOutputOptions(command: Command, formats = FORMATS): Command {
  const options = [
    new Option("--format <format>", `default: ${formats[0]}, or as the -o file is named`).choices(formats),
    new Option("--json", "short for --format json"),
    new Option("-o, --output <file>", "write to a file instead of standard output"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Output:"));
  return command;
}

/** The format asked for, or else the one that the output file's name ends in, or else the first. */
export function formatOf({ format, json, output = "" }: OutputFlags, formats = FORMATS): Format {
  if (json && format && format !== "json")
    throw untranslatedUsageError(`Give either --json or --format ${format}, not both.`);
  const ending = extname(output).slice(1).toLowerCase();
  if (NOT_WRITTEN.includes(ending)) {
    throw untranslatedUsageError(
      `-o writes text, which would not open as .${ending}. Name the file .csv for a spreadsheet, or .txt or .json. --plot draws a figure, and hydrofreq report writes a page.`,
    );
  }
  return json ? "json" : (format ?? formats.find((known) => known === ending) ?? formats[0]);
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
  warnings: readonly Notice[];
  /** What was read and left out. The table and the JSON hold these; beside CSV they go to standard error. */
  notes?: readonly Notice[];
}

/** Writes the result in the format asked for, and then its warnings to standard error. */
export async function deliver(
  delivery: Delivery,
  flags: OutputFlags,
  inputs: readonly string[],
  formats = FORMATS,
): Promise<void> {
  const format = formatOf(flags, formats);
  const text = format === "table" ? delivery.table() : format === "csv" ? delivery.csv() : jsonText(delivery.json);
  writeOutput(text, flags, inputs);
  if (format === "csv") await tellAll("Note", delivery.notes ?? []);
  await tellAll("Warning", delivery.warnings);
}
