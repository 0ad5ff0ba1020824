// Where the searches start. The optima are of three kinds: the largest values form a population of their own; the two
// populations overlap, and the second is wider; or the first is narrow, and sits on a cluster of small values.

import type { TwoPopulationFamily } from "../../distributions/two-populations.js";
import { EULER_GAMMA, logit } from "../../numeric/elementary.js";
import { evenGrid } from "../../numeric/grid.js";
import { sampleLMoments } from "../../sample/l-moments.js";
import type { EstimatorSettings } from "../estimator.js";

/** The Gumbel with the mean of some values, and with their L-scale unless that makes its scale less than `least`. */
function roughGumbel(values: Float64Array, least: number): [location: number, scale: number] {
  const { centre, spread } = sampleLMoments(values);
  const scale = Math.max(least, spread / Math.LN2);
  return [centre - EULER_GAMMA * scale, scale];
}

/** Beyond this many values, no chance cluster makes an optimum. */
const LONG_RECORD = 500;

export type SearchSettings = Pick<EstimatorSettings, "cyclonic" | "resampled">;

/** Starts in search coordinates, which may lie outside the box. A bootstrap sample gets only the most fruitful. */
export function startsOf(
  { mixture }: TwoPopulationFamily,
  z: Float64Array,
  { cyclonic, resampled }: SearchSettings,
  objective: "likelihood" | "squares" | "profile",
): number[][] {
  const n = z.length;
  const [location, scale] = roughGumbel(z, 0);
  const start = (u1: number, a1: number, u2: number, a2: number, share: number): number[] =>
    mixture
      ? [u1, Math.log(a1), u2 - u1, Math.log(a2 / a1), logit(1 - share)]
      : [u1, Math.log(a1), Math.log(share), Math.log(Math.max(2, a2 / a1))];
  const split = (rare: number): number[] => {
    const [u1, a1] = roughGumbel(z.subarray(0, n - rare), scale / 50);
    return start(u1, a1, ...roughGumbel(z.subarray(n - rare), a1), rare / n);
  };
  const tight = (rare: number): number[] => {
    const [u1, a1] = roughGumbel(z.subarray(0, n - rare), scale / 50);
    return start(u1, a1, z[n - rare], mixture ? a1 : 10 * a1, rare / n);
  };
  const wide = (share: number): number[] => start(location, 0.7 * scale, location, 2.5 * scale, share);
  const cluster = (below: number, ratio: number): number[] =>
    start(z[Math.floor(below * n)], scale / ratio, location, scale, mixture ? 0.5 : 1);

  if (objective === "profile") return [wide(2 / n), wide(0.5), split(2), split(n >> 1)];
  if (resampled) {
    if (!mixture) return [split(Math.round(n / 5)), objective === "squares" ? tight(1) : cluster(0.1, 15)];
    return objective === "squares"
      ? [split(cyclonic ?? n >> 1), split(2), wide(2 / n)]
      : [
          split(cyclonic ?? Math.max(2, Math.round(n / 10))),
          split(n >> 1),
          split(2),
          tight(1),
          wide(2 / n),
          cluster(0.2, 3),
        ];
  }
  const counts = [...new Set(evenGrid(0, 1, 10).map((t) => Math.round(2 * (n / 4) ** t)))];
  if (cyclonic !== undefined && !counts.includes(cyclonic)) counts.push(cyclonic);
  const clusters = n > LONG_RECORD ? [0.1] : evenGrid(0, 0.5, 11);
  return [
    ...counts.flatMap((rare) => [split(rare), tight(rare)]),
    tight(1),
    ...[2 / n, 0.2, 0.5].map(wide),
    ...clusters.flatMap((below) => [cluster(below, 3), cluster(below, 15)]),
  ];
}
