import { checkLevel, checkOptionNames, checkReturnPeriods, oneOf, wholeNumber } from "../../declarations/choices.js";
import { untranslatedUsageError } from "../../messages/errors.js";
import { PLOTTING_POSITIONS, type PlottingPosition } from "../../sample/plotting-positions.js";
import type { Settings, SkewOption } from "./model/procedure.js";

/** In the years `from` to `to`, any peak of `lower` or more would have been recorded. */
export interface PerceptionThreshold {
  from: number;
  to: number;
  lower: number;
}

/** A year's peak, known to lie from `lower` to `upper`. Both are the same if it is exact; an upper end of null is open. */
export interface GivenFlood {
  year: number;
  lower: number;
  upper: number | null;
}

export interface B17cOptions {
  thresholds?: readonly PerceptionThreshold[];
  /** Historic peaks to add to the record. Each needs a threshold for its year. */
  historic?: readonly GivenFlood[];
  /** Gauged years whose peak is known only as a range. Each replaces any value that the record has for its year. */
  intervals?: readonly GivenFlood[];
  /** Leaves out the record's historic peaks. */
  ignoreHistoric?: boolean;
  /** Default `mgbt`, the Multiple Grubbs–Beck test. */
  lowOutlierTest?: "mgbt" | "none";
  /** Peaks below this are low outliers, and no test is made. */
  lowOutlierThreshold?: number;
  /** Default `weighted` if there is a regional skew, and otherwise `station`. */
  skew?: SkewOption;
  regionalSkew?: number;
  /** The square of the regional skew's standard error. */
  regionalSkewMse?: number;
  returnPeriods?: readonly number[];
  /** Flows whose return period is wanted. */
  values?: readonly number[];
  /** `auto` (default) and `ema` are the same. */
  ci?: "auto" | "ema" | "none";
  /** The two-sided level of the limits. Default 0.95. */
  confidence?: number;
  /** The formula for ranks within a band of the Hirsch–Stedinger positions. Default `weibull`. */
  plottingPosition?: PlottingPosition;
}

const B17C_OPTION_NAMES = [
  "thresholds",
  "historic",
  "intervals",
  "ignoreHistoric",
  "lowOutlierTest",
  "lowOutlierThreshold",
  "skew",
  "regionalSkew",
  "regionalSkewMse",
  "returnPeriods",
  "values",
  "ci",
  "confidence",
  "plottingPosition",
] as const satisfies readonly (keyof B17cOptions)[];

/** The options, checked and with their defaults. */
export interface B17cPlan extends Required<Pick<B17cOptions, "thresholds" | "historic" | "intervals" | "values">> {
  ignoreHistoric: boolean;
  settings: Settings;
  returnPeriods: readonly number[];
  /** Null if no limits are wanted. */
  level: number | null;
  plottingPosition: PlottingPosition;
}

/** Room for any paleoflood study. */
const FARTHEST_YEAR = 100_000;

const checkYear = (given: unknown): number => wholeNumber(given, -FARTHEST_YEAR, FARTHEST_YEAR, "A year");

function checkNumber(given: unknown, valid: (value: number) => boolean, what: string, expected: string): number {
  if (typeof given === "number" && Number.isFinite(given) && valid(given)) return given;
  throw untranslatedUsageError(`${what} must be ${expected}, not ${String(given)}.`);
}

function checkList<T>(given: readonly T[] | undefined, name: string): readonly T[] {
  if (given === undefined) return [];
  if (Array.isArray(given) && given.every((item) => item !== null && item !== undefined)) return given;
  throw untranslatedUsageError(`Give ${name} as a list.`);
}

function checkThresholds(given: B17cOptions["thresholds"]): PerceptionThreshold[] {
  const thresholds = [...checkList(given, "the thresholds")].sort((a, b) => a.from - b.from);
  for (const [i, threshold] of thresholds.entries()) {
    checkOptionNames(threshold, ["from", "to", "lower"]);
    const { from, to, lower } = threshold;
    checkNumber(lower, (flow) => flow > 0, "A perception threshold", "a flow above 0 (gauged years need none)");
    if (checkYear(from) > checkYear(to)) {
      throw untranslatedUsageError(
        `The period ${from}-${to} ends before it starts. Write both years in full, the earlier first.`,
      );
    }
    if (i > 0 && thresholds[i - 1].to >= from) {
      throw untranslatedUsageError(`Two perception thresholds cover ${from}. Give periods that do not overlap.`);
    }
  }
  return thresholds;
}

function checkFloods(floods: readonly GivenFlood[]): void {
  const years = new Set<number>();
  for (const { year, lower, upper } of floods) {
    if (years.has(checkYear(year))) throw untranslatedUsageError(`The peak of ${year} is given twice. Give it once.`);
    years.add(year);
    checkNumber(lower, (flow) => flow >= 0, `The peak of ${year}`, "0 or more");
    if (upper === null || upper === Number.POSITIVE_INFINITY) continue;
    checkNumber(upper, (flow) => flow >= lower, `The upper end of the peak of ${year}`, `${lower} or more`);
  }
}

function checkLowOutliers({ lowOutlierTest, lowOutlierThreshold }: B17cOptions): Settings["lowOutliers"] {
  if (lowOutlierThreshold === undefined) return oneOf(["mgbt", "none"], lowOutlierTest ?? "mgbt", "low-outlier test");
  if (lowOutlierTest !== undefined)
    throw untranslatedUsageError("Give --low-outlier-test or --low-outlier-threshold, not both.");
  return checkNumber(lowOutlierThreshold, (flow) => flow >= 0, "The low-outlier threshold", "0 or more") || "none";
}

function checkSkew(options: B17cOptions): Omit<Settings, "lowOutliers"> {
  const { regionalSkew, regionalSkewMse } = options;
  const usual = regionalSkew === undefined && regionalSkewMse === undefined ? "station" : "weighted";
  const skew = oneOf(["station", "weighted", "regional"], options.skew ?? usual, "skew option");
  if (skew !== "station" && regionalSkew === undefined) {
    throw untranslatedUsageError(`A ${skew} skew needs the skew of the region. Add it, such as --regional-skew -0.2.`);
  }
  if (skew === "weighted" && !regionalSkewMse) {
    throw untranslatedUsageError(
      "A weighted skew needs the mean square error of the regional skew, above 0: the square of its standard error, such as --regional-skew-mse 0.302. To use the regional skew alone, add --skew regional.",
    );
  }
  return {
    skew,
    regionalSkew: checkNumber(regionalSkew ?? 0, (g) => g >= -1.41 && g <= 3, "The regional skew", "from -1.41 to 3"),
    regionalSkewMse: checkNumber(regionalSkewMse ?? 0, (mse) => mse >= 0, "The regional skew's MSE", "0 or more"),
  };
}

export function planB17c(options: B17cOptions): B17cPlan {
  checkOptionNames(options, B17C_OPTION_NAMES);
  const historic = checkList(options.historic, "the historic peaks");
  const intervals = checkList(options.intervals, "the intervals");
  checkFloods([...historic, ...intervals]);
  const level = checkLevel(options.confidence);
  return {
    thresholds: checkThresholds(options.thresholds),
    historic,
    intervals,
    ignoreHistoric: options.ignoreHistoric === true,
    settings: { lowOutliers: checkLowOutliers(options), ...checkSkew(options) },
    returnPeriods: checkReturnPeriods(options.returnPeriods),
    values: checkList(options.values, "the values").map((value) =>
      checkNumber(value, (flow) => flow > 0, "A value", "above 0"),
    ),
    level:
      oneOf(["auto", "ema", "none"], options.ci ?? "auto", "kind of Bulletin 17C limits") === "none" ? null : level,
    plottingPosition: oneOf(PLOTTING_POSITIONS, options.plottingPosition ?? "weibull", "plotting position"),
  };
}
