// The options of a comparison, and their checking.

import { named, SWITCH } from "../../declarations/kinds.js";
import { namesOf } from "../../declarations/names.js";
import { checkOptions, type Given, option, optionsIn } from "../../declarations/option.js";
import type { Family } from "../../distributions/family.js";
import { FAMILIES } from "../../distributions/registry.js";
import type { Method } from "../../estimators/estimator.js";
import { METHODS } from "../../estimators/registry.js";
import { errorOf, HydrofreqError } from "../../messages/errors.js";
import { messageOf, worded } from "../../messages/notice.js";
import { HISTORIC_OPTIONS } from "../../records/historic/options.js";
import { FIT_OPTIONS, type FitOptions, type FitSettings, fitSettings, takesCyclonic } from "../fit/options.js";
import { DISTRIBUTION_NAMES, METHOD_NAMES, USUAL_DISTRIBUTIONS, USUAL_METHODS } from "./model/selection.js";
import type { FitFailure, RankMeasure } from "./result.js";

const MEASURES = named<{ name: RankMeasure; aliases?: string[] }>([
  { name: "se", aliases: ["sef", "standard-error", "eea"] },
  { name: "mae", aliases: ["mean-absolute-error", "eam"] },
  { name: "aic" },
  { name: "bic" },
  { name: "ad", aliases: ["anderson-darling"] },
]);
const measureNamed = (given: unknown, name: string): RankMeasure => MEASURES.check(given, name).name;

/** The options of `fit` that a ranking can follow. Most methods cannot take historic floods, so it is of gauged values. */
export const RANKED_FIT_OPTIONS = Object.fromEntries(
  Object.entries(FIT_OPTIONS).filter(([name]) => !(name in HISTORIC_OPTIONS)),
) as Omit<typeof FIT_OPTIONS, keyof typeof HISTORIC_OPTIONS>;

const { distribution, method, values, ...SHARED_OPTIONS } = RANKED_FIT_OPTIONS;

export const COMPARE_OPTIONS = {
  /** Names, or `all`. With neither this nor `methods`, a usual selection; with only one, `all` of the other. */
  distributions: option(DISTRIBUTION_NAMES, {
    help: `all, or a list from ${namesOf(FAMILIES)}`,
    argument: "names",
  }),
  /** Names, or `all`. */
  methods: option(METHOD_NAMES, {
    help: `all, or a list from ${namesOf(METHODS)}`,
    argument: "names",
  }),
  /** Default `se`, the standard error of fit. */
  rank: option(
    { parse: measureNamed, check: measureNamed },
    {
      help: "rank by se, the standard error of fit (default), mae, aic, bic or ad",
      argument: "measure",
      default: "se",
    },
  ),
  /** Adds Campos's bootstrap across his six GEV fits. */
  spread: option(SWITCH, { help: "add Campos's bootstrap across his six GEV fits" }),
  ...SHARED_OPTIONS,
  /** Default `none`, or `auto` when a `confidence` is given. */
  ci: { ...FIT_OPTIONS.ci, help: "limits: none (default), auto, profile, fiducial, asymptotic or bootstrap" },
};

export interface CompareOptions extends Given<typeof COMPARE_OPTIONS> {}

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

interface Pair {
  family: Family;
  estimator: Method;
}

/** The options of `fit` that only some fits take. */
const TAKEN_BY: Record<string, (pair: Pair) => boolean> = {
  cyclonic: ({ family }) => takesCyclonic(family),
  shapePrior: ({ estimator }) => estimator.name === "bayes",
};

/** Without the options that are meant for others. One that no fit takes is kept, for `fit` to refuse. */
function optionsFor(pair: Pair, pairs: readonly Pair[], shared: FitOptions): FitOptions {
  const isForOthers = (takes?: (pair: Pair) => boolean): boolean => Boolean(takes && !takes(pair) && pairs.some(takes));
  return Object.fromEntries(Object.entries(shared).filter(([name]) => !isForOthers(TAKEN_BY[name])));
}

export function compareSettings(given: CompareOptions): CompareSettings {
  const { rank, spread, seed, ...options } = checkOptions(COMPARE_OPTIONS, given);
  const usual = !options.distributions && !options.methods;
  const distributions = options.distributions ?? DISTRIBUTION_NAMES.check(usual ? USUAL_DISTRIBUTIONS : "all", "");
  const methods = options.methods ?? METHOD_NAMES.check(usual ? USUAL_METHODS : "all", "");
  const shared = { ...optionsIn(SHARED_OPTIONS, given), ci: given.ci ?? (given.confidence ? "auto" : "none") };
  const isAskedFor = ({ family, estimator }: Pair): boolean =>
    estimator.applies(family) || (distributions.named.includes(family) && methods.named.includes(estimator));
  const pairs = distributions.entries
    .flatMap((family) => methods.entries.map((estimator) => ({ family, estimator })))
    .filter(isAskedFor);

  const candidates: FitSettings[] = [];
  const inapplicable: FitFailure[] = [];
  for (const pair of pairs) {
    const names = { distribution: pair.family.name, method: pair.estimator.name };
    try {
      candidates.push(fitSettings({ ...optionsFor(pair, pairs, shared), ...names }));
    } catch (error) {
      if (!(error instanceof HydrofreqError && error.code.endsWith("-not-applicable"))) throw error;
      inapplicable.push(worded({ ...names, code: error.code }, messageOf(error)));
    }
  }
  if (candidates.length === 0) throw errorOf(messageOf(inapplicable[0]), "usage", inapplicable[0].code);
  return { candidates, inapplicable, usual, rank, spreadSeed: spread ? seed : null };
}
