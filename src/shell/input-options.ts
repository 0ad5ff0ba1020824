import { type Command, InvalidArgumentError, Option } from "commander";
import { monthNumber } from "../records/calendar.js";
import type { ReadOptions } from "../records/options.js";

/** The reading and extraction flags, parsed. Plain data, so that it can be sent to a worker. */
export interface InputFlags extends Omit<ReadOptions, "source" | "days"> {
  days?: number[];
}

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** `-99,9` is one mark with a decimal comma: as a list it would make every 9 missing. */
const parseMissing = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...(/^-\d+,\d+$/.test(text) ? [text] : text.split(",")),
];

function parseDays(text: string): number[] {
  const days = text.split(",").map(Number);
  if (days.every((count) => Number.isInteger(count) && count >= 1 && count <= 366)) return [...new Set(days)];
  throw new InvalidArgumentError("Give a whole number of days from 1 to 366.");
}

function parseMonth(text: string): number {
  const month = monthNumber(text.trim()) || Number(text);
  if (Number.isInteger(month) && month >= 1 && month <= 12) return month;
  throw new InvalidArgumentError("Give a month as a number from 1 to 12 or by name, such as 10 or oct.");
}

function parseMonths(text: string): number[] {
  const months = text.split(",").flatMap((part) => {
    const dash = part.indexOf("-");
    if (dash < 0) return [parseMonth(part)];
    const first = parseMonth(part.slice(0, dash));
    const length = ((parseMonth(part.slice(dash + 1)) - first + 12) % 12) + 1;
    return Array.from({ length }, (_, step) => ((first + step - 1) % 12) + 1);
  });
  return [...new Set(months)];
}

function parseCoverage(text: string): number {
  const share = text.endsWith("%") ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (text.trim() !== "" && share >= 0 && share <= 1) return share;
  throw new InvalidArgumentError("Give a share from 0 to 1, such as 0.9.");
}

/** Adds the flags that every command which reads a record takes. `--extreme` is the command's own. */
export function addInputOptions(command: Command): Command {
  const reading = [
    new Option("--column <name>", "column of values, by name or position").argParser(repeated),
    new Option("--station <name>", "station, where the file holds several").argParser(repeated),
    new Option("--sheet <name>", "sheet of a workbook, by name or position"),
    new Option("--missing <marks>", "further marks of a missing value, such as -1,M").argParser(parseMissing),
    new Option("--decimal <mark>", "decimal mark, if in doubt").choices(["point", "comma"]),
    new Option("--date-order <order>", "order of a date, if in doubt").choices(["dmy", "mdy", "ymd"]),
    new Option("--encoding <name>", "encoding, if not UTF-8, UTF-16 or Windows-1252"),
  ];
  const extraction = [
    new Option("--days <n>", "take the extreme of the n-day moving mean").argParser(parseDays),
    new Option("--aggregate <how>", "mean (default) or sum over those days").choices(["mean", "sum"]),
    new Option("--year-start <month>", "first month of the year (default: January)").argParser(parseMonth),
    new Option("--months <season>", "use only these months, such as 6-9 or dec,jan,feb").argParser(parseMonths),
    new Option("--min-coverage <share>", "drop years with less data than this (default: 0.9)").argParser(parseCoverage),
  ];
  for (const option of reading) command.addOption(option.helpGroup("Reading the file:"));
  for (const option of extraction) command.addOption(option.helpGroup("Daily or finer values:"));
  return command;
}
