// Flags that mean the same in every command. Each is made here once; a command adds those that apply to it.

import { type Command, InvalidArgumentError, Option } from "commander";
import { PLOTTING_POSITIONS } from "../sample/plotting-positions.js";

export function parseNumber(text: string): number {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError(`"${text}" is not a number. Use a decimal point and no thousands separator.`);
}

/** A list with commas. The flag may also be repeated. */
export function parseNumbers(text: string, earlier: number[] = []): number[] {
  const parts = text.split(",");
  // In 1,000 or 3,05 the comma is surely no list separator.
  if (parts.slice(1).some((part) => /^0\d/.test(part))) {
    throw new InvalidArgumentError("Commas separate numbers here. Use a decimal point and no thousands separator.");
  }
  return [...earlier, ...parts.map(parseNumber)];
}

const parsePeriods = (text: string, earlier?: number[]): number[] => [...new Set(parseNumbers(text, earlier))];

export function parseNames(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((name) => name.trim())];
}

/** 0.95, 95 and 95% are the same level. */
function parseLevel(text: string): number {
  const level = parseNumber(text.replace(/%$/, ""));
  return level > 1 || text.endsWith("%") ? Number((level / 100).toPrecision(12)) : level;
}

const SHARED = {
  extreme: () => new Option("--extreme <kind>", "max for floods (default), min for low flows").choices(["max", "min"]),
  returnPeriods: () =>
    new Option("-T, --return-periods <years>", "such as 10,100 (default: 2 to 10000)").argParser(parsePeriods),
  ci: () => new Option("--ci <kind>", "limits: auto (default), profile, fiducial, asymptotic, bootstrap or none"),
  confidence: () => new Option("--confidence <level>", "confidence level (default: 0.95)").argParser(parseLevel),
  replicates: () => new Option("--replicates <count>", "number of simulated samples").argParser(parseNumber),
  seed: () => new Option("--seed <number>", "seed of the random numbers (default: 1)").argParser(parseNumber),
  plottingPosition: () =>
    new Option("--plotting-position <name>", `${PLOTTING_POSITIONS.join(", ")} (default: weibull)`),
  zeros: () => new Option("--zeros <how>", "conditional (default): fit the non-zero years; keep: fit zeros as values"),
  cyclonic: () =>
    new Option("--cyclonic <years>", "for gumbel2: how many years belong to the rarer population").argParser(
      parseNumber,
    ),
};

export type SharedFlag = keyof typeof SHARED;

/** Adds shared flags. Each arrives under its own name, which is also its name in the library's options. */
export function addSharedOptions(command: Command, ...flags: readonly SharedFlag[]): Command {
  for (const flag of flags) command.addOption(SHARED[flag]());
  return command;
}
