// A threshold in the wrong unit, or short of a digit, still gives a fit. The gauged years can show it up.

import type { Notice } from "../../../messages/notice.js";
import type { PerceptionThreshold } from "../options.js";
import type { FloodYear } from "./years.js";

const LEVEL = 0.001;

function logChoose(n: number, k: number): number {
  let sum = 0;
  for (let i = 0; i < k; i++) sum += Math.log((n - i) / (i + 1));
  return sum;
}

/** Fisher's exact test: the chance that `years` drawn from `allYears` hold no more than `floods` of `allFloods`. */
export function chanceOfSoFew(floods: number, years: number, allFloods: number, allYears: number): number {
  const orders = logChoose(allYears, allFloods);
  let chance = 0;
  for (let k = Math.max(0, allFloods - (allYears - years)); k <= floods; k++) {
    chance += Math.exp(logChoose(years, k) + logChoose(allYears - years, allFloods - k) - orders);
  }
  return chance;
}

/** Warns if a period has far fewer floods above its threshold than the gauged years outside it. */
export function tooQuiet(years: readonly FloodYear[], { from, to, lower }: PerceptionThreshold): Notice[] {
  const isWithin = ({ year }: FloodYear): boolean => year !== null && from <= year && year <= to;
  const within = years.filter(isWithin);
  const gauged = years.filter((year) => !isWithin(year) && !year.historic && year.perception.lower <= lower);
  const [few, many] = [within, gauged].map((part) => part.filter(({ flow }) => flow.lower >= lower).length);
  if (chanceOfSoFew(few, within.length, few + many, within.length + gauged.length) >= LEVEL) return [];
  const message =
    `A flow of ${lower} was reached in ${many} of ${gauged.length} gauged years, but in ${few} of the ${within.length} under the threshold for ${from}–${to}. ` +
    "Check its size and unit, and that no flood of that period is missing: as given, it distorts the fit.";
  return [{ code: "threshold-too-low", message }];
}
