// Bayesian fits, and fits with historic floods.

import type { Catalogue, None } from "../wording.js";
import { counted, periods } from "./grammar.js";

export const bayes = {
  "method/bayes": "Bayesian inference",
  "expected/prior": "MEAN,SD with decimal points (such as -0.1,0.2), beta or flat",
  "expected/prior-fields": '{ mean, sd }, "beta" or "flat"',
  "invalid-option/prior-sd": ({ sd, least }: { sd: number; least: number }, v) =>
    `The standard deviation in ${v.option("shapePrior")} must be at least ${least}, not ${sd}.`,
  "invalid-option/prior-without-bayes": (_: None, v) =>
    `Only a Bayesian fit has a prior. Add ${v.option("method", "bayes")}, or leave ${v.option("shapePrior")} out.`,
  "prior-not-applicable/no-shape": ({ family }: { family: string }, v) =>
    `${family} has two parameters, and no shape to put a prior on. Leave ${v.option("shapePrior")} out.`,
  "prior-not-applicable/beta": ({ family }: { family: string }, v) =>
    `The beta prior is for the GEV. For ${family}, give ${v.option("shapePrior")} a mean and a standard deviation.`,
  "prior-not-applicable/range": (prior: { family: string; mean: number; min: number; max: number }, v) =>
    `For ${prior.family}, the mean in ${v.option("shapePrior")} must be from ${prior.min} to ${prior.max}, not ${prior.mean}.`,
  "limits-not-applicable/bayes": ({ kind }: { kind: string }, v) =>
    `A Bayesian fit has credible limits, not ${kind} ones. Leave ${v.option("ci")} out.`,
  "no-convergence/posterior":
    "the integral over the posterior did not converge, as happens when very few values differ",
  "prior-conflict": ({ heavier }: { heavier: boolean }, v) =>
    `The record contradicts the prior: it points to a ${heavier ? "longer" : "shorter"} tail, so the rare values may be too ${heavier ? "mild" : "severe"}. Check its extreme years, and compare with ${v.option("shapePrior", "flat")}.`,
  "mode-at-cut": ({ shape }: { shape: number }) =>
    `The most probable shape lies where the prior is cut, at ${shape}, so the mode describes the posterior poorly. Use the predictive values, or another distribution.`,
  "predictive-beyond-limits": ({ returnPeriods }: { returnPeriods: readonly number[] }) =>
    `For ${periods(returnPeriods)} the predictive value lies beyond the limits. It rests on unlikely parameters that the record cannot rule out: do not design from it.`,
  "negative-predictive": ({ returnPeriods }: { returnPeriods: readonly number[] }) =>
    `For ${periods(returnPeriods)} the predictive value is negative, though no observation is. Read it as 0, or try gamma or lognormal, which stop at zero.`,
  "wide-limits": ({ times }: { times: number | null }, v) =>
    `The upper limit at T = 100 is ${times === null ? "open" : `${times} times the value`}. More information would narrow it: a prior on the shape (${v.option("method", "bayes")}), historic floods (${v.option("thresholds")}) or nearby stations (${v.command("regional")}).`,

  "history-not-applicable/options": (_: None, v) =>
    `${v.option("thresholds")}, ${v.option("historic")} and ${v.option("intervals")} need ${v.option("method", "mle")} or bayes, with maxima and a distribution of one population.`,
  "history-not-applicable/data": (_: None, v) =>
    `The table has historic or censored years. They need ${v.option("method", "mle")} or bayes, with maxima and a distribution of one population; or use ${v.command("b17c")}.`,
  "history-not-applicable/several-fits": (_: None, v) =>
    `Fits are compared on the gauged values alone. Give historic floods to ${v.command("fit")}.`,
  "history-not-applicable/durations": (_: None, v) =>
    `Historic floods belong to one duration. Give a single ${v.option("days")}.`,
  "history-not-applicable/goodness": (_: None, v) =>
    `The tests of fit need exact values, and some years are historic or censored. Leave ${v.option("gof")} out, or test the exact peaks alone (in a USGS file, with ${v.option("excludeCodes", "4,8")}).`,
  "history-not-applicable/limits": ({ kind }: { kind: string }, v) =>
    `With historic or censored years this fit has no ${kind} limits. Use ${v.option("ci", "profile")}.`,
  "zeros-censored": ({ count, least }: { count: number; least: number }) =>
    `Among historic or censored years a zero cannot be set aside, so ${counted(count, "zero year is", "zero years are")} fitted as below ${least}, the least other peak.`,
} satisfies Catalogue;
