// A record joined to its covariates by year.

import { dataError, usageError } from "../../../messages/errors.js";
import { type Notice, notice } from "../../../messages/notice.js";
import { invertPositiveDefinite } from "../../../numeric/cholesky.js";
import type { AnnualRecord } from "../../../records/record.js";
import { mean } from "../../../sample/moments.js";
import { type TrendSettings, YEAR } from "../options.js";

export interface Year {
  year: number;
  value: number;
  /** In the order of the settings' names. */
  covariates: number[];
}

export interface JoinedYears {
  /** Of the years that have every covariate. */
  record: AnnualRecord;
  years: Year[];
  leftOut: number[];
  warnings: Notice[];
}

/** Fewer years than this, or than three for each slope beyond them, say nothing of a change. */
const FEWEST_YEARS = 10;

/** Collinear is a covariate whose variance inflation factor passes this: the others explain all but rounding. */
const COLLINEAR = 1e6;

/** The record with the years that a program gave beside bare values. */
function dated(record: AnnualRecord, years: readonly number[] | undefined): AnnualRecord {
  const { observations } = record;
  if (
    years &&
    !(years.length === observations.length && new Set(years).size === years.length && years.every(Number.isInteger))
  ) {
    throw usageError("invalid-option/years", { count: observations.length });
  }
  if (years)
    return {
      ...record,
      observations: observations.map((one, i) => ({ ...one, year: years[i] })).sort((a, b) => a.year - b.year),
    };
  if (observations.some(({ year }) => year === null)) throw dataError("no-years/trend");
  return record;
}

function checkValues(years: readonly Year[], { distribution: family, zeros }: TrendSettings): void {
  const negative = years.find(({ value }) => value < 0);
  const dry = years.filter(({ value }) => value === 0).map(({ year }) => year);
  const logarithmic = family.lnBase !== null;
  if (negative && logarithmic) throw dataError("non-positive-value/trend", { ...negative, family: family.name });
  if (dry.length > 0 && !negative && (logarithmic || zeros !== "keep")) throw dataError("zero-years", { years: dry });
}

/**
 * The marks that tables of climate indices put in a missing year, such as -9.99, -99.9 and 999.9.
 * The reader refuses fewer runs of nines, since 9.99 and 99.9 are ordinary flows.
 */
const isIndexMark = (value: number): boolean => /^9{3,}$/.test(String(Math.abs(value)).replace(".", ""));

/** Refuses such a mark where it lies beyond the other values by more than their range: alone, it would set the slope. */
function checkMarks(years: readonly Year[], names: readonly string[]): void {
  for (const [j, name] of names.entries()) {
    const values = years.map(({ covariates }) => covariates[j]);
    const others = values.filter((value) => !isIndexMark(value));
    if (others.length === 0) continue;
    const [from, to] = [Math.min(...others), Math.max(...others)];
    const i = values.findIndex((value) => Math.max(from - value, value - to) > to - from);
    if (i >= 0) throw dataError("covariate-marked", { name, year: years[i].year, value: values[i], from, to });
  }
}

/** Refuses, by name, a covariate of one parameter that is constant or that those before it determine. */
function checkRank(years: readonly Year[], terms: readonly string[], names: readonly string[]): void {
  const columns: number[][] = [];
  for (const [count, name] of terms.entries()) {
    const values = years.map(({ covariates }) => covariates[names.indexOf(name)]);
    const centre = mean(values);
    const length = Math.hypot(...values.map((value) => value - centre));
    if (!(length > 1e-12 * Math.abs(centre))) throw dataError("constant-covariate", { name, value: values[0] });
    columns.push(values.map((value) => (value - centre) / length));
    const correlations = columns.flatMap((a) => columns.map((b) => a.reduce((sum, x, i) => sum + x * b[i], 0)));
    const inflation = invertPositiveDefinite(correlations)?.at(-1) ?? Number.POSITIVE_INFINITY;
    if (inflation > COLLINEAR) throw dataError("collinear-covariate", { name, others: terms.slice(0, count) });
  }
}

export function covariateIn(year: number, name: string, { covariates }: TrendSettings): number | undefined {
  return name === YEAR ? year : (covariates?.[name][year] ?? undefined);
}

export function joinYears(given: AnnualRecord, settings: TrendSettings): JoinedYears {
  const { names, terms } = settings;
  const whole = dated(given, settings.years);
  const lacking = (name: string): number[] =>
    whole.observations
      .map(({ year }) => year as number)
      .filter((year) => covariateIn(year, name, settings) === undefined);
  const gaps = names.map((name) => ({ name, years: lacking(name) })).filter(({ years }) => years.length > 0);
  const leftOut = [...new Set(gaps.flatMap(({ years }) => years))].sort((a, b) => a - b);
  const observations = whole.observations.filter(({ year }) => !leftOut.includes(year as number));
  const years = observations.map(({ year, value }) => ({
    year: year as number,
    value,
    covariates: names.map((name) => covariateIn(year as number, name, settings) as number),
  }));
  const slopes = terms ? terms.location.length + terms.scale.length : 1;
  const needed = FEWEST_YEARS + 3 * (slopes - 1);
  if (years.length < needed)
    throw dataError("too-few-values/trend", { needed, n: years.length, leftOut: leftOut.length });
  checkValues(years, settings);
  checkMarks(years, names);
  if (terms) for (const list of [terms.location, terms.scale]) checkRank(years, list, names);
  return {
    record: { ...whole, observations },
    years,
    leftOut,
    warnings: gaps.map((gap) => notice("covariate-missing", gap)),
  };
}
