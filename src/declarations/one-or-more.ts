import { type Argument, listOf } from "./kinds.js";

/** A list with commas, for which a program may also give one bare item. */
export function oneOrMore<G, C>(item: Argument<G, C>): Argument<G | readonly G[], C[]> {
  const { parse, check } = listOf(item);
  return {
    parse: (text, option, earlier) => parse(text, option, earlier as readonly G[] | undefined),
    check: (given, option) => check([given].flat(), option),
  };
}
