// Reasons to distrust design values and their limits.

import type { Catalogue } from "../wording.js";
import { counted, periods } from "./grammar.js";

export const limits = {
  "short-record": ({ count, zeros }: { count: number; zeros: boolean }) =>
    `The record is short (${count} ${zeros ? "non-zero " : ""}values): the design values are rough.`,
  extrapolation: ({ returnPeriod, years }: { returnPeriod: number; years: number }) =>
    `From T = ${returnPeriod} on, the values are far extrapolations from ${years} years: they hold only if the distribution is right.`,
  "outside-support": ({ count, side, bound }: { count: number; side: "lower" | "upper"; bound: number }) =>
    `${counted(count, "observed value lies", "observed values lie")} ${side === "lower" ? "below" : "above"} the fitted ${side} bound of ${bound}: the fit holds ${count === 1 ? "it" : "them"} impossible.`,
  "negative-quantile": ({ returnPeriods }: { returnPeriods: readonly number[] }) =>
    `For ${periods(returnPeriods)} the value is negative, though no observation is. Try gamma, lognormal or logpearson3, which stop at zero.`,
  "negative-quantile/zeros": ({ returnPeriods }: { returnPeriods: readonly number[] }) =>
    `For ${periods(returnPeriods)} the distribution of the non-zero years falls below zero, so the value is 0. Try gamma, lognormal or logpearson3, which stop at zero.`,
  "limits-widened": ({ returnPeriods }: { returnPeriods: readonly number[] }) =>
    `For ${periods(returnPeriods)} the estimate lies outside the limits that the record supports. They were widened to hold it: try another method.`,
  "open-limit": ({ returnPeriods }: { returnPeriods: readonly number[] }) =>
    `For ${periods(returnPeriods)} a confidence limit is open: the record does not bound the value on that side.`,
  "value-beyond-bound": ({ value, bound }: { value: number; bound: number }) =>
    `${value} lies beyond the fitted bound of ${bound}. The fit holds it impossible; the river may not.`,
  "overflow/design-value": ({ returnPeriod }: { returnPeriod: number }, v) =>
    `The fitted tail is so heavy that the ${returnPeriod}-year value overflows. Try another ${v.option("distribution")} or ${v.option("method")}.`,

  "bootstrap-failed": ({ failed, replicates }: { failed: number; replicates: number }, v) =>
    `${failed} of ${replicates} bootstrap samples had no fit, which leaves too few. Choose another ${v.option("ci")} or ${v.option("method")}.`,
  "bootstrap-failures": ({ failed, replicates }: { failed: number; replicates: number }) =>
    `${failed} of ${replicates} bootstrap samples had no fit. The limits rest on the others, and may be too narrow.`,
  "bootstrap-standard-errors":
    "No asymptotic formula holds for this fit, so the standard errors are those of a bootstrap.",
  "bounded-tail-limits": ({ minima }: { minima: boolean }, v) =>
    `The fitted tail is bounded, where profile limits fall short, so each ${minima ? "lower" : "upper"} limit is the farther of the profile and the fiducial one. ${v.option("ci", "profile")} gives the profile alone.`,
  "short-record-limits": ({ minima }: { minima: boolean }, v) =>
    `Profile limits of so short a record fall short, so each ${minima ? "lower" : "upper"} limit has a small-sample correction. ${v.option("ci", "profile")} gives the profile alone.`,
  "two-population-limits": ({ minima }: { minima: boolean }, v) =>
    `A bootstrap of two populations falls short, so each ${minima ? "lower" : "upper"} limit is the farther of the bootstrap's and the profile likelihood's. With few rare years it can still fall short. ${v.option("ci", "bootstrap")} gives the bootstrap alone.`,
} satisfies Catalogue;
