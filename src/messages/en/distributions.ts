// The names of the families, and what must be said of their parameters.

import type { Catalogue, Message, None } from "../wording.js";

export const distributions = {
  "family/exponential": "exponential",
  "family/gamma": "gamma",
  "family/gev": "GEV",
  "family/glo": "generalised logistic",
  "family/gno": "generalised normal",
  "family/gpd": "generalised Pareto",
  "family/gumbel": "Gumbel",
  "family/gumbel2": "double Gumbel",
  "family/kappa": "kappa",
  "family/lognormal": "lognormal",
  "family/lognormal3": "three-parameter lognormal",
  "family/logpearson3": "log-Pearson III",
  "family/normal": "normal",
  "family/pearson3": "Pearson III",
  "family/tcev": "TCEV",
  "family/wakeby": "Wakeby",

  "parameters/sign": ({ tail }: { tail: "upper" | "lower" }) =>
    `Shape k < 0 is a heavy ${tail} tail (R's evd and MATLAB use ξ = −k).`,
  "parameters/gno": "Shape k < 0 is a long upper tail: the three-parameter lognormal with sdlog = −k.",
  "parameters/kappa":
    "Shape k < 0 is a heavy upper tail. h is −1 for the generalised logistic, 0 for the GEV and 1 for the generalised Pareto.",
  "parameters/wakeby": "alpha and beta shape the lower tail, gamma and delta the upper. delta > 0 is a heavy tail.",
  "parameters/gumbel2": ({ minima }: { minima: boolean }) =>
    `p is the share of ordinary years (population 1). Population 2 is the rarer, ${minima ? "lower" : "larger"} one.`,
  "parameters/tcev": ({ minima }: { minima: boolean }) =>
    `Population 2 is the rarer one. It has the larger scale, and governs the ${minima ? "lower" : "upper"} tail.`,

  "implausible-shape/heavy": ({ k }: { k: number }) =>
    `Shape k = ${k.toFixed(2)} is an implausibly heavy tail (k < 0 is heavy): the variance is infinite.`,
  "implausible-shape/bounded": ({ k }: { k: number }) =>
    `Shape k = ${k.toFixed(2)} puts an upper bound close to the record (k > 0 is bounded).`,
  "implausible-shape/log-skew": ({ skew }: { skew: number }) =>
    `A skew of ${skew.toFixed(2)} in the logarithms is implausible: look for outliers.`,
  "implausible-shape/skew": ({ skew }: { skew: number }) =>
    `A skew of ${skew.toFixed(2)} is implausible for annual extremes.`,
  "implausible-shape/sdlog": ({ sdlog }: { sdlog: number }) =>
    `sdlog = ${sdlog.toFixed(2)} is an implausibly heavy tail.`,
  "implausible-shape/gno": ({ k }: { k: number }) => `Shape k = ${k.toFixed(2)} is an implausibly long tail.`,
  "implausible-shape/wakeby": ({ delta }: { delta: number }) =>
    `delta = ${delta.toFixed(2)} is an implausibly heavy tail: the variance is infinite.`,

  "narrow-limits": (_: None, v) =>
    `The limits of this distribution fall short: in trials the true 100-year value passed the upper 95% limit 14 to 24 times in 100. For one record, ${v.option("distribution", "gev")} has sounder limits.`,

  "no-solution/few-for-parameters": ({ n, count }: { n: number; count: number }) =>
    `its ${count} parameters need more than ${n} values`,
  "no-solution/kappa-above": ({ t3, t4, logistic }: { t3: number; t4: number; logistic: number }) =>
    `at an L-skewness of ${t3.toFixed(3)} it needs an L-kurtosis below the generalised logistic's ${logistic.toFixed(3)}, and the data have ${t4.toFixed(3)}`,
  "no-solution/kappa-below": ({ t3, t4, least }: { t3: number; t4: number; least: number }) =>
    `at an L-skewness of ${t3.toFixed(3)} it needs an L-kurtosis well above ${least.toFixed(3)}, the least of any distribution, and the data have ${t4.toFixed(3)}`,
  "no-solution/wakeby": ({ t3, t4, t5, why }: { t3: number; t4: number; t5: number; why: Message }, v) =>
    `the L-moment ratios t3 = ${t3.toFixed(3)}, t4 = ${t4.toFixed(3)} and t5 = ${t5.toFixed(3)} ${v.say(why)}`,
  "wakeby/no-roots": "give no real values of its exponents",
  "wakeby/no-mean": ({ delta }: { delta: number }) => `give delta = ${delta.toFixed(2)}, and from 1 on it has no mean`,
  "wakeby/not-rising": "give a curve that falls somewhere as the probability rises",

  "constraint/location": "location2 may not be less extreme than location1",
  "constraint/share": "p may not be less than 0.5",
  "constraint/narrow": "scale2 may not be less than scale1",
  "constraint/wide": ({ ratio }: { ratio: number }) => `scale2 may not exceed ${ratio} times scale1`,
  "constraint/few": ({ count }: { count: number }) => `the second population must hold at least ${count} values`,
  "constraint/rarer": "the second population must be the rarer",

  "invalid-option/weibull": (_: None, v) =>
    `The Weibull of low flows is the GEV of minima with a shape k > 0: use ${v.option("distribution", "gev")} with ${v.option("extreme", "min")}. For maxima, the GEV with k > 0 is the reversed Weibull (type III), which has an upper bound.`,
  "invalid-option/frechet": (_: None, v) =>
    `The Fréchet (type II) is the GEV with a shape k < 0, a heavy upper tail. Use ${v.option("distribution", "gev")}: the record then decides the sign of k.`,
} satisfies Catalogue;
