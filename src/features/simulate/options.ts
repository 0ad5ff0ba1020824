// The options of a simulation, and the checking of those that do not depend on the number of stations.

import {
  type Argument,
  listOf,
  NUMBER,
  numberThat,
  oneOrMore,
  parseNumber,
  TEXT,
  wholeNumber,
} from "../../declarations/kinds.js";
import { findNamed, namesOf } from "../../declarations/names.js";
import { type Checked, checkOptions, type Given, option, optionsIn } from "../../declarations/option.js";
import { findFamily } from "../../distributions/registry.js";
import { METHODS } from "../../estimators/registry.js";
import { FEWEST_VALUES } from "../../estimators/sample.js";
import { usageError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import type { Extreme } from "../../sample/extreme.js";
import { ESTIMATE_OPTIONS, FIT_OPTIONS } from "../fit/options.js";
import { isBigumbel, JOINT_MODEL_OPTIONS } from "../joint/options.js";

type TrueParameters = Readonly<Record<string, number>> | readonly number[];

/** `100,30,-0.1` or `location=100,scale=30,shape=-0.1`. They are checked once their names are known. */
const PARAMETERS: Argument<TrueParameters, unknown> = {
  parse(text, option) {
    if (!text.includes("=")) return listOf(NUMBER).parse(text, option);
    const pairs = text.split(",").map((part) => part.split("=").map((side) => side.trim()));
    if (pairs.some((pair) => pair.length !== 2) || new Set(pairs.map(([name]) => name)).size < pairs.length) {
      throw usageError("invalid-option/parameter-names");
    }
    return Object.fromEntries(pairs.map(([name, value]) => [name, parseNumber(value, option)]));
  },
  check: (given) => given,
};

/** A method's own name, or `all`. */
const METHOD: Argument<string> = {
  ...TEXT,
  check: (name) => (/^all$/i.test(`${name}`) ? "all" : findNamed(METHODS, name, "method").name),
};

const { distribution, method, ...estimating } = ESTIMATE_OPTIONS;
const { ci, confidence, replicates, seed, returnPeriods } = FIT_OPTIONS;

/** The options of `fit` that go on to the fit of every sample: all that decide an estimate, and those of its limits. */
export const FITTING_OPTIONS = {
  ...estimating,
  ci,
  confidence,
  replicates: { ...replicates, help: "replicates behind each record's fiducial or bootstrap limits" },
  seed,
};

export const SIMULATE_OPTIONS = {
  /** Default `gev`. `bigumbel`, or any `margins` or `model`, makes it a simulation of several stations. */
  distribution: option(
    { ...TEXT, check: (name) => (isBigumbel(name) ? null : findFamily(name)) },
    { help: `${distribution.help}; bigumbel for a pair`, argument: "name", default: "gev" },
  ),
  /** The true parameters: by name, or in the order in which a fit gives them. */
  parameters: option(PARAMETERS, {
    help: "the true ones: 100,30,-0.1 or location=100,scale=30,shape=-0.1",
    argument: "values",
  }),
  /** The probability of a zero year. Default 0. */
  zeroProbability: option(
    numberThat((share) => share >= 0 && share < 1, message("expected/zero-probability")),
    { help: "probability of a zero year", argument: "share", default: 0 },
  ),
  /** The length of the record, or of each station's, all starting in the same year. Default 30. */
  n: option(oneOrMore(wholeNumber(FEWEST_VALUES, 1e5)), {
    help: "length of the record, or 9,49 for a pair",
    argument: "years",
    short: "-n",
    default: 30,
  }),
  /** The number of simulated records. Default 1000. */
  samples: option(wholeNumber(1, 1e6), { help: "number of records to draw", argument: "count", default: 1000 }),
  /** Names, or `all`, which is all but `bayes`. Default `lmoments` and `mle`, or `mle` for several stations. */
  methods: option(oneOrMore(METHOD), {
    help: `all, or a list from ${namesOf(METHODS)} (default: lmoments,mle; for a pair, mle)`,
    argument: "names",
  }),
  /** Default 10, 100 and 1000. */
  returnPeriods: { ...returnPeriods, help: "return periods", default: [10, 100, 1000] as readonly number[] },
  ...FITTING_OPTIONS,
  ...JOINT_MODEL_OPTIONS,
};

export interface SimulateOptions extends Given<typeof SIMULATE_OPTIONS> {
  parameters: TrueParameters;
}

/** For several stations `distribution` is null. `n` has a length for each station. */
export interface SimulateSettings extends Checked<typeof SIMULATE_OPTIONS> {
  /** As they were given, for `fit` or `joint` to check against each method. */
  fitting: Given<typeof FITTING_OPTIONS>;
  /** Likewise. */
  jointModel: Given<typeof JOINT_MODEL_OPTIONS>;
  extreme: Extreme;
}

export function simulateSettings(given: SimulateOptions): SimulateSettings {
  const options = checkOptions(SIMULATE_OPTIONS, given);
  const { distribution, margins, n, methods, extreme = "max" } = options;
  if (methods?.length === 0) throw usageError("invalid-option/no-methods");
  const joint = !distribution || (given.margins ?? given.model) !== undefined;
  if (joint && distribution && given.distribution) throw usageError("invalid-option/margins-and-distribution");
  // One length serves every station.
  const lengths = joint && n.length === 1 ? new Array(Math.max(2, margins.length)).fill(n[0]) : n;
  const [fitting, jointModel] = [optionsIn(FITTING_OPTIONS, given), optionsIn(JOINT_MODEL_OPTIONS, given)];
  return { ...options, distribution: joint ? null : distribution, n: lengths, extreme, fitting, jointModel };
}
