// The names of the methods, and why a record has no fit.

import type { Catalogue, Message, None } from "../wording.js";

export const estimators = {
  "method/lsq": "least squares",
  "method/lad": "least absolute deviations",
  "method/direct-moments": "direct moments",
  "method/incomplete-means": "incomplete means",
  "method/lmoments": "L-moments",
  "method/mixed-moments": "mixed moments",
  "method/mle": "maximum likelihood",
  "method/moments": "moments",
  "method/mps": "maximum product of spacings",
  "method/pome": "maximum entropy",
  "method/sextiles": "sextiles",

  "no-solution/explained": (
    { family, method, cause, working }: { family: Message; method: Message; cause: Message; working: string | null },
    v,
  ) =>
    `There is no ${v.say(family)} fit by ${v.say(method)}: ${v.say(cause)}. ${working ? `For this record, ${v.option("method", working)} works.` : `Try another ${v.option("distribution")}.`}`,
  "no-solution/negative-asymmetry":
    "it needs positive asymmetry, which this method does not find (pearson3 and gev allow either sign)",
  "no-solution/zero-on-bound": (_: None, v) =>
    `a zero lies on its bound, where there is no density. Use ${v.option("zeros", "conditional")}`,
  "overflow/parameters": "its parameters are too extreme to compute with",
  "no-solution/entropy-root": "its entropy equations have no root for this record",
  "no-solution/entropy-bound": "its entropy equations put the bound on the most extreme value itself",
  "no-solution/no-least-error": "the error has no minimum, and only falls as the shape grows more extreme",
  "no-solution/flat": "so many values are equal that the closest curve is flat",
  "no-solution/too-wide": "the values vary too widely for any of its shapes",
  "no-solution/no-asymmetry": ({ measure }: { measure: Message }, v) =>
    `so many values are equal that the record has no ${v.say(measure)}`,
  "no-solution/asymmetry": ({ measure, value }: { measure: Message; value: number }, v) =>
    `none of its shapes has the record's ${v.say(measure)}, ${value.toFixed(3)}`,
  "no-solution/third-mean": ({ minima }: { minima: boolean }) =>
    `a third mean needs two different values ${minima ? "below" : "above"} the first`,
  "no-solution/log-skew": "no skew of the logarithms gives the record's moments",
  "no-solution/few-distinct": ({ count, zeros }: { count: number; zeros: boolean }) =>
    `the record has only ${count} different ${zeros ? "non-zero " : ""}values, too few to tell two populations apart`,
  "equal-values/observations": "the values do not differ, so there is no spread to fit",
  "non-positive-value/observation": ({ value }: { value: number }) =>
    `it takes logarithms, which need positive values, and one value is ${value}`,
  "no-convergence/optimum": "the search for the optimum did not converge",
  "no-convergence/maximum": "the search for the maximum did not converge",
  "no-maximum/tied-spacing":
    "the most extreme value is tied, and the product of spacings only grows as the bound closes in on it",
  "no-maximum/spacings": "the product of spacings has no maximum at any shape that can be computed",
  "no-maximum/because": ({ cause }: { cause: Message }, v) => `the likelihood has no maximum: ${v.say(cause)}`,
  "no-maximum/bound": "the likelihood has no maximum, and only grows as its bound closes in on the data",
  "no-maximum/tail":
    "the likelihood has no maximum, and only grows as its tail grows heavier and its bound closes in on the data",
  "asymmetry/incomplete-means": "ratio of incomplete means",
  "asymmetry/l-skewness": "L-skewness",
  "asymmetry/skew": "skew",
  "asymmetry/sextiles": "sextile asymmetry",

  "too-few-values/fit": ({ needed, n, zeros }: { needed: number; n: number; zeros: boolean }) =>
    `A fit needs at least ${needed} ${zeros ? "non-zero " : ""}values, and this record has ${n}. Use a longer record.`,
  "too-few-values/two-populations": ({ needed, n, zeros }: { needed: number; n: number; zeros: boolean }, v) =>
    `Two populations need at least ${needed} ${zeros ? "non-zero " : ""}values, and this record has ${n}. Use ${v.option("distribution", "gumbel")} or gev.`,
  "too-many-cyclonic": ({ cyclonic, n, zeros }: { cyclonic: number; n: number; zeros: boolean }, v) =>
    `${v.option("cyclonic", cyclonic)} leaves fewer than 2 ordinary years among this record's ${n} ${zeros ? "non-zero " : ""}values. Give the number of years whose extreme came from the rarer population.`,
  "overflow/values": "The values are too large to compute with. Use a larger unit.",
  "equal-values/fit": ({ n, zeros, value }: { n: number; zeros: boolean; value: number }) =>
    `All ${n} ${zeros ? "non-zero " : ""}values are equal (${value}), so there is no spread to fit. Check that this is the right column.`,
  "non-positive-value/fit": (
    { where, value, family, logarithmic }: { where: Message; value: number; family: string; logarithmic: boolean },
    v,
  ) =>
    `${v.say(where)} is ${value}, but ${family} ${logarithmic ? "takes logarithms, which need positive values" : "has no negative values"}. ${value === 0 ? `Use ${v.option("zeros", "conditional")}.` : `If it marks a missing year, name it with ${v.option("missing")}. Otherwise use gev, gumbel or pearson3.`}`,
  "value/numbered": ({ number }: { number: number }) => `Value ${number}`,
  "value/on-line": ({ line }: { line: number }) => `The value on line ${line}`,
  "value/of-year": ({ year }: { year: number }) => `The value of ${year}`,

  "biased-skew": ({ bias }: { bias: number }, v) =>
    `The values are too few and vary too little for mixed moments, which overstate their skew by about ${bias.toFixed(1)}. Use ${v.option("method", "moments")} or lmoments.`,
  "irregular-likelihood": ({ shape }: { shape: number }) =>
    `At a shape of ${shape.toFixed(2)} the likelihood is not regular: asymptotic errors do not hold, and profile limits are rough.`,
  "one-population": ({ ratio, critical }: { ratio: number; critical: number }) =>
    `The record does not support two populations: its likelihood ratio against one Gumbel is ${ratio.toFixed(2)}, and the 5% level needs ${critical.toFixed(2)}. Without other evidence of two, use gumbel or gev.`,
  "fixed-share": ({ cyclonic, n }: { cyclonic: number; n: number }) =>
    `p is fixed at 1 − ${cyclonic}/${n}, and any limits take it as known.`,
  "constraint-binds/one-gumbel":
    "Within the constraints nothing fits better than one Gumbel. The curve is that Gumbel, and its division into two populations means nothing.",
  "constraint-binds": ({ met, equalScales }: { met: readonly Message[]; equalScales: boolean }, v) =>
    `The fit is held by a constraint (${met.map(v.say).join("; ")})${equalScales ? ". The record does not show how widely the second population varies, and the rarest values may be understated" : ", so the record alone does not settle it"}.`,
} satisfies Catalogue;
