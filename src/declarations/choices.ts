// Checks of options that come from a command line or from untyped code.

import { usageError } from "../messages/errors.js";

/** The edits, swaps of neighbours included, that turn one word into another. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

interface Named {
  name: string;
  aliases?: readonly string[];
}

/** Case, hyphens and spaces do not matter in a name: `L-moments` is `lmoments`. */
const folded = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");

/** The entry with this name or alias. Otherwise a usage error that suggests the nearest and lists them all. */
export function findNamed<T extends Named>(entries: readonly T[], given: unknown, what: string): T {
  for (const entry of entries) if (entry.name === given) return entry;
  const wanted = folded(String(given)).slice(0, 40);
  const distances = entries.map(({ name, aliases = [] }) =>
    Math.min(...[name, ...aliases].map((known) => editDistance(wanted, folded(known)))),
  );
  const least = Math.min(...distances);
  const nearest = entries[distances.indexOf(least)];
  if (least === 0) return nearest;
  const suggestion = least <= Math.max(1, wanted.length / 3) ? ` Did you mean ${nearest.name}?` : "";
  throw usageError(
    `There is no ${what} "${String(given)}".${suggestion} Choose from: ${entries.map(({ name }) => name).join(", ")}.`,
  );
}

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
  throw usageError(`${what} must be a whole number from ${min} to ${max}, not ${String(given)}.`);
}

const DEFAULT_RETURN_PERIODS: readonly number[] = [2, 5, 10, 25, 50, 100, 200, 500, 1000, 10000];

/** Beyond this, 1 − 1/T has too few digits left to tell one return period from the next. */
const LONGEST_RETURN_PERIOD = 1e9;

export function checkReturnPeriods(given: unknown = DEFAULT_RETURN_PERIODS): readonly number[] {
  if (!Array.isArray(given)) throw usageError("Give the return periods as a list of years, such as [10, 100].");
  for (const period of given) {
    if (typeof period === "number" && period > 1 && period <= LONGEST_RETURN_PERIOD) continue;
    throw usageError(`A return period must be above 1 year and at most 1e9, not ${String(period)}.`);
  }
  return given;
}

export function checkLevel(given: unknown = 0.95): number {
  if (typeof given === "number" && given >= 0.5 && given <= 0.9999) return given;
  throw usageError(`The confidence level must be from 0.5 to 0.9999, such as 0.95, not ${String(given)}.`);
}

export function checkSeed(given: unknown): number {
  return wholeNumber(given, 0, 2 ** 32 - 1, "The seed");
}

/** Refuses an option that does not exist: a misspelt one would otherwise leave its default in force, unnoticed. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) throw usageError("Give the options as an object.");
  for (const name in options) {
    const meant = oneOf(known, name, "option");
    if (meant !== name) throw usageError(`There is no option "${name}". Did you mean ${meant}?`);
  }
}
