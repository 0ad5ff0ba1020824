// The options of a comparison, and their checking.

import { checkOptionNames } from "../../declarations/choices.js";
import { findNamed } from "../../declarations/names.js";
import { FAMILIES, findFamily } from "../../distributions/registry.js";
import { ESTIMATORS, findEstimator } from "../../estimators/registry.js";
import { HydrofreqError, untranslatedUsageError, usageError } from "../../messages/errors.js";
import { DEFAULT_SEED } from "../../numeric/random.js";
import { FIT_OPTIONS, type FitOptions, type FitSettings, fitSettings, takesCyclonic } from "../fit/options.js";
import type { FitFailure, RankMeasure } from "./result.js";

export interface CompareOptions extends Omit<FitOptions, "distribution" | "method" | "values" | "ci"> {
  /** Names, or `all`. With neither this nor `methods`, a usual selection; with only one, all of the other. */
  distributions?: readonly string[] | "all";
  methods?: readonly string[] | "all";
  /** Default `se`, the standard error of fit. */
  rank?: RankMeasure;
  /** Default `none`, or `auto` when a `confidence` is given. */
  ci?: FitOptions["ci"];
  /** Adds Campos's bootstrap across his six GEV fits. */
  spread?: boolean;
}

export const COMPARE_OPTIONS = [
  "distributions",
  "methods",
  "rank",
  "spread",
  ...(Object.keys(FIT_OPTIONS) as (keyof FitOptions)[]).filter(
    (name) => name !== "distribution" && name !== "method" && name !== "values",
  ),
] as const;

export interface CompareSettings {
  /** At least one. */
  candidates: FitSettings[];
  /** Fits that were asked for by name, but are not defined or do not have that kind of limits. */
  inapplicable: FitFailure[];
  /** Whether the candidates are the usual selection. */
  usual: boolean;
  rank: RankMeasure;
  /** Null without the spread. */
  spreadSeed: number | null;
}

const USUAL_DISTRIBUTIONS = ["gumbel", "gev", "lognormal", "lognormal3", "gamma", "pearson3", "logpearson3", "glo"];
const USUAL_METHODS = ["lmoments", "mle"];

const MEASURES: readonly { name: RankMeasure; aliases?: string[] }[] = [
  { name: "se", aliases: ["sef", "standard-error", "eea"] },
  { name: "mae", aliases: ["mean-absolute-error", "eam"] },
  { name: "aic" },
  { name: "bic" },
  { name: "ad", aliases: ["anderson-darling"] },
];

/** The entries named, each once. Null stands for all. */
function chosen<T>(given: unknown, find: (name: unknown) => T, what: string): T[] | null {
  const names = typeof given === "string" ? [given] : given;
  if (!Array.isArray(names) || names.length === 0)
    throw untranslatedUsageError(`Give the ${what} as a list of names, or "all".`);
  const named = names.filter((name) => String(name).toLowerCase() !== "all").map(find);
  return named.length < names.length ? null : [...new Set(named)];
}

export function compareSettings(options: CompareOptions): CompareSettings {
  checkOptionNames(options, COMPARE_OPTIONS);
  const { distributions, methods, rank = "se", spread = false, ...shared } = options;
  if (typeof spread !== "boolean") throw untranslatedUsageError("The option spread is true or false.");
  const usual = distributions === undefined && methods === undefined;
  const families = chosen(usual ? USUAL_DISTRIBUTIONS : (distributions ?? "all"), findFamily, "distributions");
  const estimators = chosen(usual ? USUAL_METHODS : (methods ?? "all"), findEstimator, "methods");
  const ci = shared.ci ?? (shared.confidence === undefined ? "none" : "auto");

  const candidates: FitSettings[] = [];
  const inapplicable: FitFailure[] = [];
  for (const family of families ?? FAMILIES) {
    for (const estimator of estimators ?? ESTIMATORS) {
      if (!estimator.applies(family) && !(families && estimators)) continue;
      const pair = { distribution: family.name, method: estimator.name };
      const cyclonic = takesCyclonic(family) ? shared.cyclonic : undefined;
      try {
        candidates.push(fitSettings({ ...shared, ...pair, ci, cyclonic }));
      } catch (error) {
        if (!(error instanceof HydrofreqError && error.code.endsWith("-not-applicable"))) throw error;
        inapplicable.push({ ...pair, code: error.code, message: error.message });
      }
    }
  }
  if (candidates.length === 0) throw untranslatedUsageError(inapplicable[0].message, inapplicable[0].code);
  if (shared.cyclonic !== undefined && !candidates.some(({ family }) => takesCyclonic(family)))
    throw usageError("invalid-option/cyclonic");
  const spreadSeed = spread ? (shared.seed ?? DEFAULT_SEED) : null;
  return { candidates, inapplicable, usual, rank: findNamed(MEASURES, rank, "ranking").name, spreadSeed };
}
