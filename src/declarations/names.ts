// Names as people type them.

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

export interface Named {
  name: string;
  aliases?: readonly string[];
}

/** Case, hyphens and spaces do not matter in a name: `L-moments` is `lmoments`. */
const folded = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");

/** The entry nearest to a name, if any is near enough to have been meant, and whether it is that very name. */
export function nearestNamed<T extends Named>(
  entries: readonly T[],
  given: string,
): { entry: T; exact: boolean } | null {
  const wanted = folded(given).slice(0, 40);
  const distances = entries.map(({ name, aliases = [] }) =>
    Math.min(...[name, ...aliases].map((known) => editDistance(wanted, folded(known)))),
  );
  const least = Math.min(...distances);
  if (least > Math.max(1, wanted.length / 3)) return null;
  return { entry: entries[distances.indexOf(least)], exact: least === 0 };
}

/** The entry with this name or alias. Otherwise a usage error about `option` that suggests the nearest and lists them all. */
export function findNamed<T extends Named>(entries: readonly T[], given: unknown, option: string): T {
  for (const entry of entries) if (entry.name === given) return entry;
  const nearest = nearestNamed(entries, String(given));
  if (nearest?.exact) return nearest.entry;
  const choices = entries.map(({ name }) => name);
  throw usageError("invalid-option/choice", {
    option,
    given: String(given),
    nearest: nearest?.entry.name ?? null,
    choices,
  });
}

/** "gumbel, gev, normal", for a flag's help. */
export const namesOf = (entries: readonly Named[]): string => entries.map(({ name }) => name).join(", ");
