// Which distributions and methods are compared.

import { type Argument, listOf, TEXT, unexpected } from "../../../declarations/kinds.js";
import { findNamed } from "../../../declarations/names.js";
import { FAMILIES, findFamily } from "../../../distributions/registry.js";
import { METHODS } from "../../../estimators/registry.js";
import { message } from "../../../messages/message.js";

export const USUAL_DISTRIBUTIONS = [
  "gumbel",
  "gev",
  "lognormal",
  "lognormal3",
  "gamma",
  "pearson3",
  "logpearson3",
  "glo",
];
export const USUAL_METHODS = ["lmoments", "mle"];

/**
 * Left out of `all`, and compared only when named. The generalised normal repeats `lognormal3`, four or five parameters
 * follow any record too closely to be ranked by it, and a prior is meant to pull a fit away from its record.
 */
const ONLY_BY_NAME = ["gno", "kappa", "wakeby", "bayes"];

const allOf = <T extends { name: string }>(entries: readonly T[]): T[] =>
  entries.filter(({ name }) => !ONLY_BY_NAME.includes(name));

const isAll = (name: unknown): boolean => String(name).toLowerCase() === "all";

export interface Selection<T> {
  entries: T[];
  /** Those of them that were named, and did not merely come with `all`. */
  named: T[];
}

/** Names from a registry, among which may be `all`. */
function selectionOf<T extends { name: string }>(
  registry: readonly T[],
  find: (name: unknown) => T,
): Argument<readonly string[] | "all", Selection<T>> {
  return {
    parse: (text, name, earlier) => listOf(TEXT).parse(text, name, earlier === "all" ? [earlier] : earlier),
    check(given, name) {
      const names = typeof given === "string" ? [given] : given;
      if (!Array.isArray(names) || names.length === 0) throw unexpected(name, given, message("expected/names-or-all"));
      const all = names.some(isAll) ? allOf(registry) : [];
      const named = [...new Set(names.filter((one) => !isAll(one)).map(find))].filter((one) => !all.includes(one));
      return { entries: [...all, ...named], named };
    },
  };
}

export const DISTRIBUTION_NAMES = selectionOf(FAMILIES, findFamily);
export const METHOD_NAMES = selectionOf(METHODS, (name) => findNamed(METHODS, name, "method"));
