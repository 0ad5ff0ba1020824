// The flags of Bulletin 17C. This file loads none of its mathematics.

import { type Command, InvalidArgumentError, Option } from "commander";
import type { InputFlags } from "../../shell/input-options.js";
import { parseNumber } from "../../shell/options.js";
import type { B17cOptions, GivenFlood, PerceptionThreshold } from "./options.js";

/** The flags, parsed. Plain data, so that it can be sent to a worker. */
export interface B17cFlags extends InputFlags, Omit<B17cOptions, "thresholds" | "intervals" | "values"> {
  threshold?: PerceptionThreshold[];
  interval?: GivenFlood[];
  value?: number[];
}

function parseThreshold(text: string, earlier: PerceptionThreshold[] = []): PerceptionThreshold[] {
  const [, from, to = from, flow] = /^(-?\d+)(?:[-–](-?\d+))?:(.+)$/.exec(text.trim()) ?? [];
  if (!flow) throw new InvalidArgumentError("Give the years and the flow, such as 1890-1929:18000.");
  return [...earlier, { from: Number(from), to: Number(to), lower: parseNumber(flow) }];
}

function parseFlood(text: string, earlier: GivenFlood[] = []): GivenFlood[] {
  const [, year, lower, upper = lower] = /^(-?\d+):(.+?)(?:(?<!e)[-–](.+))?$/i.exec(text.trim()) ?? [];
  if (!lower) throw new InvalidArgumentError("Give the year and the flow, such as 1897:25000 or 1897:20000-30000.");
  const open = /^inf(inity)?$/i.test(upper);
  return [...earlier, { year: Number(year), lower: parseNumber(lower), upper: open ? null : parseNumber(upper) }];
}

/** Adds the flags that only Bulletin 17C has. `-T`, `--ci` and the others that it shares with `fit` are the command's. */
export function addB17cOptions(command: Command): Command {
  const options = [
    new Option(
      "--threshold <years:flow>",
      "any flood this large would have been recorded, such as 1890-1929:18000; repeatable",
    ).argParser(parseThreshold),
    new Option(
      "--historic <year:flow>",
      "add a historic peak, such as 1897:25000 or 1897:20000-30000; repeatable",
    ).argParser(parseFlood),
    new Option("--interval <year:low-high>", "a gauged peak known only as a range; repeatable").argParser(parseFlood),
    new Option("--ignore-historic", "leave out the file's historic peaks"),
    new Option("--low-outlier-test <test>", "mgbt (default), the Multiple Grubbs-Beck test, or none"),
    new Option("--low-outlier-threshold <flow>", "censor the peaks below this, with no test").argParser(parseNumber),
    new Option("--skew <option>", "station, weighted or regional (default: weighted if there is a regional skew)"),
    new Option("--regional-skew <skew>", "skew of the logarithms in the region").argParser(parseNumber),
    new Option("--regional-skew-mse <mse>", "the square of its standard error").argParser(parseNumber),
  ];
  for (const option of options) command.addOption(option.helpGroup("Bulletin 17C:"));
  return command;
}

/** The library's options, picked from flags that may hold others too. */
export function b17cOptionsOf(flags: B17cFlags): B17cOptions {
  const { historic, ignoreHistoric, lowOutlierTest, lowOutlierThreshold, skew, regionalSkew, regionalSkewMse } = flags;
  const {
    threshold: thresholds,
    interval: intervals,
    value: values,
    returnPeriods,
    ci,
    confidence,
    plottingPosition,
  } = flags;
  const years = { thresholds, historic, intervals, ignoreHistoric };
  const fit = { lowOutlierTest, lowOutlierThreshold, skew, regionalSkew, regionalSkewMse };
  return { ...years, ...fit, returnPeriods, values, ci, confidence, plottingPosition };
}
