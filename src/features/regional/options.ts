// The options of a regional analysis, and their checking.

import { listOf, named, numberFrom, oneOf, POSITIVE, TEXT, wholeNumber } from "../../declarations/kinds.js";
import { namesOf } from "../../declarations/names.js";
import { type Checked, checkOptions, type Given, option } from "../../declarations/option.js";
import { gev } from "../../distributions/gev.js";
import { FAMILIES, findFamily } from "../../distributions/registry.js";
import { takesShapePrior } from "../../estimators/bayes.js";
import { lmoments } from "../../estimators/lmoments.js";
import { ESTIMATORS } from "../../estimators/registry.js";
import { usageError } from "../../messages/errors.js";
import { FIT_OPTIONS, replicatesFor } from "../fit/options.js";

const { extreme, zeros, plottingPosition, cyclonic, returnPeriods, confidence, seed } = FIT_OPTIONS;

export const REGIONAL_OPTIONS = {
  /** Default `lmoments`, the index flood. */
  method: option(oneOf(["lmoments", "station-year", "bayes"]), {
    help: "lmoments (default): the index flood; station-year: one pooled sample; bayes: a prior for the shape",
    argument: "name",
    default: "lmoments",
  }),
  /** A name or alias. Default: for `lmoments` the candidate of least |Z|, otherwise `gev`. */
  distribution: option(
    { ...TEXT, check: findFamily },
    { help: "as in fit (default: for lmoments the best by Z, otherwise gev)", argument: "name" },
  ),
  /** For `station-year`: the method that fits the pooled sample. Default as in `fit`. */
  estimator: option(named(ESTIMATORS), {
    help: "for station-year: fit's --method for the pooled sample",
    argument: "name",
  }),
  /** Stations to leave out, by name or by file. */
  exclude: option(listOf(TEXT), { help: "leave out these stations", argument: "names" }),
  /** The mean of an ungauged site, whose design values are then added. */
  index: option(POSITIVE, { help: "add an ungauged site of this mean", argument: "x" }),
  returnPeriods,
  extreme,
  zeros,
  plottingPosition,
  cyclonic,
  /** `none` leaves out the limits. */
  ci: option(oneOf(["auto", "none"]), { help: "limits: auto (default) or none", argument: "kind", default: "auto" }),
  confidence,
  /** Between stations in the same year. Default: the mean over the pairs of stations. */
  correlation: option(numberFrom(0, 1), { help: "between stations (default: estimated)", argument: "r" }),
  /** The range of the stations' true L-CVs that the limits allow for. Default: estimated from their scatter. */
  lcvRange: option(numberFrom(0, 1), { help: "of the true L-CVs, for the limits (default: estimated)", argument: "x" }),
  /** Regions simulated for H and Z. Default 500. */
  simulations: option(wholeNumber(20, 1e5), { help: "regions simulated for H and Z", argument: "count", default: 500 }),
  /** Regions simulated for the limits. Default 2000. */
  replicates: option(wholeNumber(20, 1e5), { help: "the same for the limits (default: 2000)", argument: "count" }),
  seed,
};

export interface RegionalOptions extends Given<typeof REGIONAL_OPTIONS> {}

export interface RegionalSettings extends Checked<typeof REGIONAL_OPTIONS> {
  replicates: number;
}

const REPLICATES = 2000;

export function regionalSettings(given: RegionalOptions): RegionalSettings {
  const options = checkOptions(REGIONAL_OPTIONS, given);
  const { method, estimator, distribution: family = gev } = options;
  for (const option of ["estimator", "cyclonic"] as const) {
    if (options[option] !== undefined && method !== "station-year") {
      throw usageError("invalid-option/needs-station-year", { option });
    }
  }
  if (method === "bayes" && options.index !== undefined) throw usageError("invalid-option/index-needs-curve");
  if (method === "lmoments" && (family.lnBase !== null || !lmoments.applies(family))) {
    throw usageError("method-not-applicable/index-flood", { family: family.name });
  }
  if (estimator && !estimator.applies(family)) {
    const others = namesOf(ESTIMATORS.filter((other) => other.applies(family)));
    throw usageError("method-not-applicable/pooled", { estimator: estimator.name, family: family.name, others });
  }
  if (method === "bayes" && !takesShapePrior(family)) {
    throw usageError("method-not-applicable/network-prior", {
      family: family.name,
      others: namesOf(FAMILIES.filter(takesShapePrior)),
    });
  }
  return { ...options, replicates: replicatesFor(options.confidence, options.replicates) ?? REPLICATES };
}
