// Hirsch–Stedinger plotting positions: ranks within the bands that the perception thresholds mark off.

import { type PlottingPosition, plottingPosition } from "../../sample/plotting-positions.js";
import { type FloodYear, isExact, type Range } from "./years.js";

/** Where an interval is ranked: at the middle of its logarithms, or at its lower end if it has no upper one. */
function rankedValue(flow: Range): number {
  if (isExact(flow) || !Number.isFinite(flow.upper)) return flow.lower;
  return Math.sqrt(flow.lower) * Math.sqrt(flow.upper);
}

/** Each year's probability of being exceeded; null for a year that stayed below its threshold. */
export function hirschStedinger(years: readonly FloodYear[], formula: PlottingPosition): (number | null)[] {
  const all = years.map(({ flow, perception }, index) => ({ index, value: rankedValue(flow), from: perception.lower }));
  const seen = all.filter(({ value, from }) => value >= from).sort((a, b) => b.value - a.value);
  const unseen = all.filter(({ value, from }) => value < from).sort((a, b) => a.from - b.from);
  const positions: (number | null)[] = years.map(() => null);
  let above = 0;
  let first = 0;
  let knownBelow = unseen.length;
  for (const threshold of [...new Set(all.map(({ from }) => from))].sort((a, b) => b - a)) {
    let end = first;
    while (end < seen.length && seen[end].value >= threshold) end++;
    while (knownBelow > 0 && unseen[knownBelow - 1].from > threshold) knownBelow--;
    const inBand = end - first;
    const band = ((1 - above) * inBand) / (Math.max(1, inBand) + seen.length - end + knownBelow);
    for (let i = 0; i < inBand; i++) {
      positions[seen[first + i].index] = above + band * plottingPosition(i, inBand, formula);
    }
    above += band;
    first = end;
  }
  return positions;
}
