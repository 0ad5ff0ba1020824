// Many fits of one record, and their ranking.

import type { Catalogue, Message } from "../wording.js";

export const compare = {
  "measure/se": "standard error of fit",
  "measure/mae": "mean absolute error",
  "measure/aic": "AIC",
  "measure/bic": "BIC",
  "measure/ad": "the Anderson-Darling statistic",
  "expected/names-or-all": 'a list of names, or "all"',

  "no-fit/compare": ({ count, first }: { count: number; first: Message }, v) =>
    `All ${count} fits failed. The first: ${v.say(first)}`,
  "unranked/all": ({ rank }: { rank: string }, v) =>
    `No fit can be ranked by ${rank}: each leaves an observation outside its range. Use ${v.option("rank", "se")}.`,
  "unranked/likelihood": "A fit with an observation outside its range has no likelihood, and is not ranked.",
  "unranked/ad": "A fit with an observation on or beyond its bound has an infinite AD, and is not ranked.",
  "wins-by-construction": ({ method, measure }: { method: string; measure: Message }, v) =>
    `Within a distribution, ${method} wins on ${v.say(measure)} by construction. That does not make its design values better.`,
  "zeros-set-aside/compare":
    "The errors, likelihoods and tests are those of the non-zero years. The design values allow for the zeros.",
  selection: ({ byStandardError }: { byStandardError: boolean }, v) =>
    `This is a selection. ${v.option("distributions", "all")} ${v.option("methods", "all")} runs many more${byStandardError ? ", including lsq, which wins on standard error by construction" : ""}.`,
  "spread-incomplete": ({ missing, left }: { missing: readonly string[]; left: number }) =>
    `The GEV has no fit by ${missing.join(", ")}: ${left > 1 ? `the spread rests on the other ${left}` : "there is no spread to give"}.`,
} satisfies Catalogue;
