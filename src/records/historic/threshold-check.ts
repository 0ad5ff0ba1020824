// A threshold in the wrong unit, or short of a digit, still gives a fit. The gauged years can show it up.

import { type Notice, notice } from "../../messages/notice.js";
import type { PerceptionThreshold } from "./options.js";
import { type FloodYear, isWithin } from "./years.js";

/** Low, since the warning is for blunders: a quiet period that is merely unlucky should pass. */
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
export function tooQuiet(years: readonly FloodYear[], threshold: PerceptionThreshold): Notice[] {
  const { lower } = threshold;
  const within = years.filter((year) => isWithin(year, threshold));
  const gauged = years.filter((year) => !isWithin(year, threshold) && !year.historic && year.perception.lower <= lower);
  const [few, many] = [within, gauged].map((part) => part.filter(({ flow }) => flow.lower >= lower).length);
  if (chanceOfSoFew(few, within.length, few + many, within.length + gauged.length) >= LEVEL) return [];
  return [notice("threshold-too-low", { ...threshold, few, many, within: within.length, gauged: gauged.length })];
}
