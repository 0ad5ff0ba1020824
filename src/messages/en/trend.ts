// Records that change with time or with other covariates.

import type { Catalogue, Message, None } from "../wording.js";
import { counted, listed } from "./grammar.js";
import { ranges } from "./records/lists.js";

export const pText = (p: number): string => (p < 0.001 ? "p < 0.001" : `p = ${Number(p.toPrecision(2))}`);

export const trend = {
  change: ({ pValue, covariates }: { pValue: number; covariates: readonly string[] }) =>
    `The record supports a change with ${listed(covariates.map((name) => (name === "year" ? "time" : name)))} (${pText(pValue)}). Look for its cause before you design on it: a run of wet or dry decades looks the same.`,
  "no-change": ({ pValue, covariates }: { pValue: number; covariates: readonly string[] }) =>
    `The record does not support a change with ${listed(covariates.map((name) => (name === "year" ? "time" : name)))} (${pText(pValue)}). Use the stationary values, unless you know of a cause.`,

  "scale-may-change": (_: None, v) =>
    `The scale may be changing too (p < 0.05), which these values do not allow for. Compare ${v.option("location", "year")} ${v.option("scale", "year")}.`,
  "trend-extrapolated": ({ name, value, from, to }: { name: string; value: number; from: number; to: number }) =>
    `The trend is carried to ${name} ${value}, far beyond the record's ${from} to ${to}. Nothing shows that it goes on as a straight line, and the limits take that for granted.`,
  "covariate-missing": ({ name, years }: { name: string; years: readonly number[] }) =>
    `${counted(years.length, "year was", "years were")} left out for lack of ${name}: ${ranges(years)}.`,
  "negative-quantile/trend": (_: None, v) =>
    `A design value is negative, though no observation is. Use ${v.option("distribution", "lognormal")} or logpearson3, whose trend is a share of the value and stops at zero.`,

  "no-years/trend": "A trend needs the year of each value, and this record has none. Add a column of years.",
  "too-few-values/trend": ({ needed, n, leftOut }: { needed: number; n: number; leftOut: number }) =>
    `This model needs at least ${needed} years, and the record has ${n}${leftOut > 0 ? ` with their covariates, and ${leftOut} without. Check that the years of both agree` : ". Use a longer record or fewer covariates"}.`,
  "zero-years": ({ years }: { years: readonly number[] }, v) =>
    `The value is zero in ${ranges(years)}. Setting such years aside would hide a river that is drying. Use gev or gumbel with ${v.option("zeros", "keep")} to fit them as values, or ${v.command("check")} for a test that needs no distribution.`,
  "non-positive-value/trend": ({ year, value, family }: { year: number; value: number; family: string }, v) =>
    `The value of ${year} is ${value}, but ${family} takes logarithms. If it marks a missing year, name it with ${v.option("missing")}. Otherwise use gev or gumbel.`,
  "constant-covariate": ({ name, value }: { name: string; value: number }) =>
    `The covariate "${name}" is ${value} in every year, so it can explain nothing. Leave it out.`,
  "collinear-covariate": ({ name, others }: { name: string; others: readonly string[] }) =>
    `The covariate "${name}" is a linear function of ${listed(others)}, so their effects cannot be told apart. Leave one out.`,
  "covariate-marked": (
    { name, year, value, from, to }: { name: string; year: number; value: number; from: number; to: number },
    v,
  ) =>
    `The covariate "${name}" is ${value} in ${year}, and otherwise runs from ${from} to ${to}. That looks like the mark of a missing value: name it with ${v.option("missing", String(value))}.`,
  "column-needed/covariates": ({ said }: { said: Message }, v) =>
    `${v.say(said)} That tests it for a change with time. To explain it by another column, name that one in ${v.option("location")}.`,
  "covariate-not-annual": ({ name }: { name: string }) =>
    `the covariate "${name}" must have one value a year, beside its year. Average any months or days into years first.`,

  "invalid-option/no-covariate": ({ name, known }: { name: string; known: readonly string[] }) =>
    `There is no covariate "${name}". Choose from: ${known.join(", ")}.`,
  "invalid-option/own-covariate": ({ name }: { name: string }) =>
    `"${name}" is the column of values, and cannot explain itself. Name another covariate.`,
  "invalid-option/not-in-model": ({ name, names }: { name: string; names: readonly string[] }, v) =>
    `${v.option("at")} gives "${name}", but the model has only ${listed(names)}. Add it to ${v.option("location")} or ${v.option("scale")}.`,
  "invalid-option/risk-alone": (_: None, v) =>
    `${v.option("risk")} is a chance over a span of years. Give the span in ${v.option("designLife")}.`,
  "invalid-option/covariates": ({ option }: { option: string }, v) =>
    `${v.option(option)} must give each name its numbers by year, such as { soi: { 1950: 1.5 } }.`,
  "invalid-option/years": ({ count }: { count: number }, v) =>
    `${v.option("years")} must be ${count} different whole years, one for each value.`,
  "expected/covariate-values": "names with numbers, such as year=2050,soi=0",
  "expected/design-life": ({ most }: { most: number }) => `a span of up to ${most} years, such as 2030-2079`,
  "expected/risk": "a chance from 0.000001 to under 1, such as 0.1",
} satisfies Catalogue;
