// The options of Bulletin 17C, and their checking. This file loads none of its mathematics.

import { listOf, numberFrom, numberThat, oneOf, POSITIVE } from "../../declarations/kinds.js";
import { type Checked, checkOptions, type Given, option } from "../../declarations/option.js";
import { usageError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { HISTORIC_OPTIONS, type HistoricSettings, historicSettings } from "../../records/historic/options.js";
import type { PlottingPosition } from "../../sample/plotting-positions.js";
import { FIT_OPTIONS } from "../fit/options.js";
import { LOWEST_SKEW, type Procedure } from "./model/settings.js";

export type { GivenFlood, PerceptionThreshold } from "../../records/historic/options.js";

const NOT_NEGATIVE = numberThat((value) => value >= 0, message("expected/not-negative"));

/** Far above the skew of any region's logarithms: a larger one is a slip. */
const HIGHEST_SKEW = 3;

const group = "Bulletin 17C";

/** The options that only Bulletin 17C has. */
export const BULLETIN_OPTIONS = {
  /** Default `mgbt`, the Multiple Grubbs–Beck test. */
  lowOutlierTest: option(oneOf(["mgbt", "none"]), {
    help: "mgbt (default), the Multiple Grubbs-Beck test, or none",
    argument: "test",
    group,
  }),
  /** Peaks below this are low outliers, and no test is made. */
  lowOutlierThreshold: option(NOT_NEGATIVE, {
    help: "censor the peaks below this, with no test",
    argument: "flow",
    group,
  }),
  /** Default `weighted` if there is a regional skew, and otherwise `station`. */
  skew: option(oneOf(["station", "weighted", "regional"]), {
    help: "station, weighted or regional (default: weighted if there is a regional skew)",
    argument: "option",
    group,
  }),
  /** The skew of the logarithms in the region. */
  regionalSkew: option(numberFrom(LOWEST_SKEW, HIGHEST_SKEW), {
    help: "skew of the logarithms in the region",
    argument: "skew",
    group,
  }),
  /** The square of the regional skew's standard error. */
  regionalSkewMse: option(NOT_NEGATIVE, { help: "the square of its standard error", argument: "mse", group }),
  /** Default `inv`, as in the Bulletin and PeakFQ 7.4. `hwn` is PeakFQ's default since 7.5. */
  skewWeighting: option(oneOf(["inv", "hwn"]), {
    help: "inv (default), as in the Bulletin and PeakFQ 7.4, or hwn, as in PeakFQ 7.5",
    argument: "rule",
    group,
  }),
};

/** Every option of `b17c`. */
export const B17C_OPTIONS = {
  /** In years. Default 2, 5, 10, 25, 50, 100, 200, 500, 1000 and 10000. */
  returnPeriods: FIT_OPTIONS.returnPeriods,
  /** The two-sided level of the limits. Default 0.95. */
  confidence: FIT_OPTIONS.confidence,
  /** The formula for ranks within a band of the Hirsch–Stedinger positions. Default `weibull`. */
  plottingPosition: FIT_OPTIONS.plottingPosition,
  /** `auto` (default) and `ema` are the same. */
  ci: option(oneOf(["auto", "ema", "none"]), { help: "limits: ema (default) or none", argument: "kind" }),
  /** Flows whose return period is wanted. */
  values: { ...FIT_OPTIONS.values, check: listOf(POSITIVE).check } as typeof FIT_OPTIONS.values,
  ...HISTORIC_OPTIONS,
  ...BULLETIN_OPTIONS,
};

export interface B17cOptions extends Given<typeof B17C_OPTIONS> {}

/** The options, checked and with their defaults. */
export interface B17cSettings extends HistoricSettings, Procedure {
  returnPeriods: readonly number[];
  values: readonly number[];
  /** Null if no limits are wanted. */
  level: number | null;
  plottingPosition: PlottingPosition;
}

function procedureOf(options: Checked<typeof BULLETIN_OPTIONS>): Procedure {
  const { lowOutlierTest, lowOutlierThreshold, regionalSkew, regionalSkewMse, skewWeighting = "inv" } = options;
  if (lowOutlierTest && lowOutlierThreshold !== undefined) throw usageError("invalid-option/low-outliers");
  const { skew = (regionalSkew ?? regionalSkewMse) === undefined ? "station" : "weighted" } = options;
  if (skew !== "station" && regionalSkew === undefined) throw usageError("invalid-option/no-regional-skew");
  if (skew === "weighted" && !regionalSkewMse) throw usageError("invalid-option/no-regional-skew-mse");
  return {
    lowOutliers: lowOutlierThreshold === undefined ? (lowOutlierTest ?? "mgbt") : lowOutlierThreshold || "none",
    skew,
    skewWeighting,
    regionalSkew: regionalSkew ?? 0,
    regionalSkewMse: regionalSkewMse ?? 0,
  };
}

export function b17cSettings(given: B17cOptions): B17cSettings {
  const options = checkOptions(B17C_OPTIONS, given);
  const { returnPeriods, values = [], ci, confidence, plottingPosition } = options;
  const level = ci === "none" ? null : confidence;
  return { ...historicSettings(options), ...procedureOf(options), returnPeriods, values, level, plottingPosition };
}
