// Checks of options that come from a command line or from untyped code.

import { untranslatedUsageError } from "../messages/errors.js";
import { findNamed } from "./names.js";

export function oneOf<T extends string>(choices: readonly T[], given: unknown, what: string): T {
  if (choices.includes(given as T)) return given as T;
  return findNamed(
    choices.map((name) => ({ name })),
    given,
    what,
  ).name;
}

export function wholeNumber(given: unknown, min: number, max: number, what: string): number {
  if (typeof given === "number" && Number.isInteger(given) && given >= min && given <= max) return given;
  throw untranslatedUsageError(`${what} must be a whole number from ${min} to ${max}, not ${String(given)}.`);
}

const DEFAULT_RETURN_PERIODS: readonly number[] = [2, 5, 10, 25, 50, 100, 200, 500, 1000, 10000];

/** Beyond this, 1 − 1/T has too few digits left to tell one return period from the next. */
const LONGEST_RETURN_PERIOD = 1e9;

export function checkReturnPeriods(given: unknown = DEFAULT_RETURN_PERIODS): readonly number[] {
  if (!Array.isArray(given))
    throw untranslatedUsageError("Give the return periods as a list of years, such as [10, 100].");
  for (const period of given) {
    if (typeof period === "number" && period > 1 && period <= LONGEST_RETURN_PERIOD) continue;
    throw untranslatedUsageError(`A return period must be above 1 year and at most 1e9, not ${String(period)}.`);
  }
  return given;
}

export function checkLevel(given: unknown = 0.95): number {
  if (typeof given === "number" && given >= 0.5 && given <= 0.9999) return given;
  throw untranslatedUsageError(`The confidence level must be from 0.5 to 0.9999, such as 0.95, not ${String(given)}.`);
}

export function checkSeed(given: unknown): number {
  return wholeNumber(given, 0, 2 ** 32 - 1, "The seed");
}

/** Refuses an option that does not exist: a misspelt one would otherwise leave its default in force, unnoticed. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) throw untranslatedUsageError("Give the options as an object.");
  for (const name in options) {
    const meant = oneOf(known, name, "option");
    if (meant !== name) throw untranslatedUsageError(`There is no option "${name}". Did you mean ${meant}?`);
  }
}
