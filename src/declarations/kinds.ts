// The kinds of value that options hold.

import { type HydrofreqError, usageError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import type { Message } from "../messages/wording.js";
import { findNamed, type Named } from "./names.js";
import type { Kind } from "./option.js";

/** A kind whose flag takes an argument. */
export type Argument<G, C = G> = Kind<G, C> & Required<Pick<Kind<G, C>, "parse">>;

/** "--seed must be a whole number from 0 to 9, not 1.5". */
export function unexpected(option: string, given: unknown, expected: Message): HydrofreqError {
  return usageError("invalid-option/expected", {
    option,
    given: typeof given === "string" ? `"${given}"` : String(given),
    expected,
  });
}

export const SWITCH: Kind<boolean> = {
  check(given, option) {
    if (typeof given === "boolean") return given;
    throw unexpected(option, given, message("expected/switch"));
  },
};

export const TEXT: Argument<string> = {
  parse: (text) => text,
  check(given, option) {
    if (typeof given === "string") return given;
    throw unexpected(option, given, message("expected/text"));
  },
};

/** One of a registry's entries, by name or alias. */
export function named<T extends Named>(entries: readonly T[]): Argument<string, T> {
  return { parse: (text) => text, check: (given, option) => findNamed(entries, given, option) };
}

export function oneOf<const T extends string>(choices: readonly T[]): Argument<T> {
  const entries = choices.map((name) => ({ name }));
  const check = (given: unknown, option: string): T => findNamed(entries, given, option).name;
  return { parse: check, check };
}

export function parseNumber(text: string, option: string): number {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) && Number.isFinite(Number(text))) return Number(text);
  throw usageError("invalid-option/not-a-number", { option, given: text });
}

/** A finite number that passes a test. `expected` completes "must be …". */
export function numberThat(passes: (value: number) => boolean, expected: Message): Argument<number> {
  return {
    parse: parseNumber,
    check(given, option) {
      if (typeof given === "number" && Number.isFinite(given) && passes(given)) return given;
      throw unexpected(option, given, expected);
    },
  };
}

export const NUMBER = numberThat(() => true, message("expected/number"));

export const POSITIVE = numberThat((value) => value > 0, message("expected/positive"));

export function numberFrom(min: number, max: number): Argument<number> {
  return numberThat((value) => value >= min && value <= max, message("expected/range", { min, max }));
}

export function wholeNumber(min: number, max: number): Argument<number> {
  const passes = (value: number): boolean => Number.isInteger(value) && value >= min && value <= max;
  return numberThat(passes, message("expected/whole", { min, max }));
}

/** A list whose flag gives one item each time that it is used. */
export function repeated<G, C>(item: Argument<G, C>): Argument<readonly G[], C[]> {
  return {
    parse: (text, option, earlier = []) => [...earlier, item.parse(text, option)],
    check(given, option) {
      if (Array.isArray(given)) return given.map((one) => item.check(one, option));
      throw unexpected(option, given, message("expected/list"));
    },
  };
}

/** A list with commas. Its flag may also be repeated. */
export function listOf<G, C>(item: Argument<G, C>): Argument<readonly G[], C[]> {
  return {
    ...repeated(item),
    parse(text, option, earlier = []) {
      const parts = text.split(",");
      const items = parts.map((part) => item.parse(part.trim(), option));
      // In 1,000 or 3,05 the comma is surely no list separator.
      if (item.parse === parseNumber && parts.slice(1).some((part) => /^0\d/.test(part))) {
        throw usageError("invalid-option/comma", { option, given: text });
      }
      return [...earlier, ...items];
    },
  };
}

/** The same list, in which the flag gives no item twice. */
export function distinct<G, C>(list: Argument<readonly G[], C[]>): Argument<readonly G[], C[]> {
  return { ...list, parse: (text, option, earlier) => [...new Set(list.parse(text, option, earlier))] };
}

/** Measured values. In `1,250` or `12,5` a comma may be meant to group thousands, or as the decimal mark. */
export const MEASUREMENTS: Argument<readonly number[], number[]> = {
  ...listOf(NUMBER),
  doubt(text, option) {
    const grouped = /^-?\d{1,3}(,\d{3})+(\.\d+)?$/.test(text);
    if (!(grouped || /^-?\d+,\d{1,2}$/.test(text))) return null;
    const single = grouped ? text.replaceAll(",", "") : text.replace(",", ".");
    return notice("comma-in-flag", { option, given: text, parts: text.split(","), single });
  },
};

/** Beyond this, 1 − 1/T has too few digits left to tell one return period from the next. */
const LONGEST_RETURN_PERIOD = 1e9;

export const RETURN_PERIODS = distinct(
  listOf(numberThat((years) => years > 1 && years <= LONGEST_RETURN_PERIOD, message("expected/return-period"))),
);

/** A confidence level. For the flag, 0.95, 95 and 95% are the same. */
export const LEVEL: Argument<number> = {
  ...numberThat((level) => level >= 0.5 && level <= 0.9999, message("expected/level")),
  parse(text, option) {
    const level = parseNumber(text.replace(/%$/, ""), option);
    return level > 1 || text.endsWith("%") ? Number((level / 100).toPrecision(12)) : level;
  },
};

/** A list with commas, for which a program may also give one bare item. */
export function oneOrMore<G, C>(item: Argument<G, C>): Argument<G | readonly G[], C[]> {
  const { parse, check } = listOf(item);
  return {
    parse: (text, option, earlier) => parse(text, option, earlier as readonly G[] | undefined),
    check: (given, option) => check([given].flat(), option),
  };
}
