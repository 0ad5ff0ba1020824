// The flags of `fit`, which `batch` and `report` take too.

import { type Command, Option } from "commander";
import { namesOf } from "../../declarations/names.js";
import { FAMILIES } from "../../distributions/registry.js";
import { ESTIMATORS } from "../../estimators/registry.js";
import { addSharedOptions, parseNumber, parseNumbers } from "../../shell/options.js";
import { FIT_OPTIONS, type FitOptions } from "./options.js";

export interface FitFlags extends Omit<FitOptions, "distribution" | "values"> {
  dist?: string;
  value?: number[];
}

export function addGoodnessOptions(command: Command): Command {
  return command
    .option("--gof", "test the goodness of fit, with bootstrap p-values")
    .option("--classes <count>", "classes of its chi-square test (at most n/5)", parseNumber);
}

export function addFitOptions(command: Command): Command {
  command
    .option("--dist <name>", `${namesOf(FAMILIES)} (default: gev)`)
    .option("--method <name>", `${namesOf(ESTIMATORS)} (default: lmoments)`);
  addSharedOptions(command, "extreme", "returnPeriods");
  command.addOption(new Option("--value <x>", "how rare is this value?").argParser(parseNumbers));
  addGoodnessOptions(command);
  return addSharedOptions(command, "ci", "confidence", "replicates", "seed", "plottingPosition", "zeros", "cyclonic");
}

/** The library's options, from among all of a command's flags. */
export function fitOptionsOf(flags: FitFlags): FitOptions {
  const named: FitOptions = { ...flags, distribution: flags.dist, values: flags.value };
  return Object.fromEntries((Object.keys(FIT_OPTIONS) as (keyof FitOptions)[]).map((name) => [name, named[name]]));
}
