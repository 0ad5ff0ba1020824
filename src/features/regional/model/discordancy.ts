// Hosking and Wallis's D (1997, section 3.2): how far a site's (t, t3, t4) lies from those of the others.

import betaincinv from "@stdlib/math-base-special-betaincinv";
import { bilinear, invertPositiveDefinite } from "../../../numeric/cholesky.js";
import { mean } from "../../../sample/moments.js";
import { lCv, type Site } from "./site.js";

/** Up to this many sites, any three ratios place them all equally far out. */
export const TOO_FEW_FOR_DISCORDANCY = 4;

/** Null for each if their ratios lie in one plane. */
export function discordancies(sites: readonly Site[]): (number | null)[] {
  if (sites.length <= TOO_FEW_FOR_DISCORDANCY) return sites.map(() => 1);
  const points = sites.map((site) => [lCv(site), site.t3, site.t4]);
  const axes = [0, 1, 2];
  const centre = axes.map((j) => mean(points.map((point) => point[j])));
  const offsets = points.map((point) => axes.map((j) => point[j] - centre[j]));
  const precision = invertPositiveDefinite(axes.flatMap((j) => axes.map((k) => mean(offsets.map((u) => u[j] * u[k])))));
  return offsets.map((u) => precision && bilinear(u, precision, u) / 3);
}

/** The D that the largest of N passes one time in ten, and at most 3. 3D/(N − 1) follows Beta(3/2, (N − 4)/2). */
export function criticalDiscordancy(count: number): number {
  if (count <= TOO_FEW_FOR_DISCORDANCY) return 3;
  return Math.min(3, ((count - 1) / 3) * betaincinv(1 - 0.1 / count, 1.5, (count - 4) / 2));
}
