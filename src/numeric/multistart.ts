import type { Maximum, Point } from "./newton.js";

/** A gain in a log-likelihood smaller than this is rounding. */
export const NEGLIGIBLE_GAIN = 1e-6;

/**
 * The highest of the climbs from several starts, or `incumbent` if none beats it. `climb` is told the best so far, and
 * returns null for a result that does not count. Of two that are level, the one that converged wins, and else the first.
 */
export function highestMaximum<Incumbent extends Maximum | null>(
  starts: Iterable<Point>,
  climb: (start: Point, best: Maximum | Incumbent) => Maximum | null,
  incumbent: Incumbent,
): Maximum | Incumbent {
  let best: Maximum | Incumbent = incumbent;
  for (const start of starts) {
    const found = climb(start, best);
    if (!found) continue;
    const margin = found.converged && !best?.converged ? -NEGLIGIBLE_GAIN : NEGLIGIBLE_GAIN;
    if (!best || found.value > best.value + margin) best = found;
  }
  return best;
}
