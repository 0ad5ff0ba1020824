// The options of `trend`, and their checking.

import {
  type Argument,
  distinct,
  listOf,
  NUMBER,
  named,
  numberThat,
  oneOf,
  parseNumber,
  TEXT,
  unexpected,
} from "../../declarations/kinds.js";
import { namesOf } from "../../declarations/names.js";
import { type Checked, checkOptions, type Given, type Kind, option } from "../../declarations/option.js";
import { gev } from "../../distributions/gev.js";
import { gumbel } from "../../distributions/gumbel.js";
import { lognormal } from "../../distributions/lognormal.js";
import { logpearson3 } from "../../distributions/logpearson3.js";
import { usageError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { FIT_OPTIONS } from "../fit/options.js";

const FAMILIES = [gumbel, gev, lognormal, logpearson3];

/** The covariate that every dated record has. */
export const YEAR = "year";

/** Other covariates by name, each with its values by year. */
export type Covariates = Readonly<Record<string, Readonly<Record<number, number | null | undefined>>>>;

/** A span of years, both ends included. */
export interface DesignLife {
  from: number;
  to: number;
}

/** `year` may be typed in either language. */
const covariateName = (text: string): string => (/^(year|a(ñ|ni?)o)$/i.test(text.trim()) ? YEAR : text.trim());

const NAMES = distinct(listOf({ ...TEXT, parse: covariateName }));

const isObject = (given: unknown): given is object =>
  typeof given === "object" && given !== null && !Array.isArray(given);

const AT: Argument<Readonly<Record<string, number>>> = {
  parse(text, name, earlier) {
    const pairs = text
      .split(",")
      .map((part, _, { length }) => (length === 1 && !part.includes("=") ? [YEAR, part] : part.split("=")));
    if (pairs.some(({ length }) => length !== 2)) throw unexpected(name, text, message("expected/covariate-values"));
    return {
      ...earlier,
      ...Object.fromEntries(pairs.map(([key, value]) => [covariateName(key), parseNumber(value, name)])),
    };
  },
  check(given, name) {
    if (isObject(given) && Object.values(given).every(Number.isFinite)) return given as Record<string, number>;
    throw unexpected(name, JSON.stringify(given), message("expected/covariate-values"));
  },
};

/** No structure is built to last longer, and every year of the span costs time in each step of a profile. */
const LONGEST_LIFE = 500;

const DESIGN_LIFE: Argument<DesignLife> = {
  parse(text, name) {
    const [from, to] = /^(\d+)[-–](\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
    if (from === undefined) throw unexpected(name, text, message("expected/design-life", { most: LONGEST_LIFE }));
    return { from, to };
  },
  check(given, name) {
    const { from, to } = given as DesignLife;
    if (Number.isInteger(from) && Number.isInteger(to) && from <= to && to - from < LONGEST_LIFE) return { from, to };
    throw unexpected(name, `${from}-${to}`, message("expected/design-life", { most: LONGEST_LIFE }));
  },
};

const COVARIATES: Kind<Covariates> = {
  check(given, name) {
    const isSeries = (series: unknown): boolean =>
      isObject(series) && Object.values(series).every((value) => Number.isFinite(value ?? 0));
    if (isObject(given) && Object.values(given).every(isSeries)) return given as Covariates;
    throw usageError("invalid-option/covariates", { option: name });
  },
};

/** Those that need nothing but the record, so that `batch --trend` takes them too. */
export const SCREENING_OPTIONS = {
  /** `gumbel`, `gev` (default), `lognormal` or `logpearson3`. */
  distribution: option(named(FAMILIES), { help: namesOf(FAMILIES), argument: "name", default: "gev" }),
  extreme: FIT_OPTIONS.extreme,
  /** `keep` fits zeros as values. Otherwise a record with zero years is refused. */
  zeros: { ...FIT_OPTIONS.zeros, help: "keep: fit zero years as values (default: refuse them)" },
  /** The covariates in which the location is linear. With neither this nor `scale`: all of `covariates`, or the year. */
  location: option(NAMES, {
    help: "the location is linear in these: year, or columns (default: year)",
    argument: "names",
  }),
  /** Those in which the logarithm of the scale is. */
  scale: option(NAMES, { help: "the logarithm of the scale is linear in these", argument: "names" }),
  /** The covariates of the design values. By default the last year, and the others as they were in that year. */
  at: option(AT, { help: "design values for these, as year=2050,soi=0 (default: the last year)", argument: "values" }),
  /** Asks for the level that has the chance `risk` of being passed in these years. */
  designLife: option(DESIGN_LIFE, { help: "the level for a span of years, such as 2030-2079", argument: "years" }),
  /** Default 0.1. */
  risk: option(
    numberThat((risk) => risk >= 1e-6 && risk < 1, message("expected/risk")),
    { help: "the chance that this level is passed in the span", argument: "chance", default: 0.1 },
  ),
  returnPeriods: FIT_OPTIONS.returnPeriods,
  values: FIT_OPTIONS.values,
  /** Default `profile`, which `auto` means too. */
  ci: option(oneOf(["profile", "auto", "none"]), {
    help: "limits: profile (default) or none",
    argument: "kind",
    default: "profile",
  }),
  confidence: FIT_OPTIONS.confidence,
};

export const TREND_OPTIONS = {
  ...SCREENING_OPTIONS,
  /** Such as `{ soi: { 1950: 1.5, 1951: -0.7 } }`. A year without a value is left out of the fit. */
  covariates: option(COVARIATES),
  /** The year of each value, where the data are bare numbers. */
  years: option(listOf(NUMBER)),
};

export interface TrendOptions extends Given<typeof TREND_OPTIONS> {}

/** The covariates of the location and of the scale. */
export interface Terms {
  location: string[];
  scale: string[];
}

export type TrendSettings = Checked<typeof TREND_OPTIONS> & {
  /** Null leaves the choice between a trend in location and one in both to the record. */
  terms: Terms | null;
  /** Every covariate in the model. */
  names: string[];
  /** Null without limits. */
  level: number | null;
};

export function trendSettings(given: TrendOptions): TrendSettings {
  const options = checkOptions(TREND_OPTIONS, given);
  const { covariates = {}, at = {} } = options;
  const known = Object.keys(covariates);
  const location = [...new Set(options.location ?? (options.scale ? [] : known))];
  const scale = [...new Set(options.scale)];
  const terms = location.length + scale.length > 0 ? { location, scale } : null;
  const names = terms ? [...new Set([...location, ...scale])] : [YEAR];
  const unknown = names.find((name) => name !== YEAR && !known.includes(name));
  if (unknown !== undefined)
    throw usageError("invalid-option/no-covariate", { name: unknown, known: [YEAR, ...known] });
  const idle = Object.keys(at).find((name) => name !== YEAR && !names.includes(name));
  if (idle !== undefined) throw usageError("invalid-option/not-in-model", { name: idle, names });
  if (given.risk !== undefined && !options.designLife) throw usageError("invalid-option/risk-alone");
  return { ...options, terms, names, level: options.ci === "none" ? null : options.confidence };
}
