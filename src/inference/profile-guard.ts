// The default limits of a maximum-likelihood fit: the profile, moved out on the rare side in the two cases where its
// deviance is not yet χ². bench/coverage.js measures both.

import type { FormFamily, Theta } from "../distributions/family.js";
import type { Sample } from "../estimators/sample.js";
import { type Notice, notice } from "../messages/notice.js";
import { isInside } from "../numeric/grid.js";
import type { Extreme } from "../sample/extreme.js";
import type { Band, Side } from "./band.js";
import { percentileBand } from "./draws.js";
import type { BootstrapRequest } from "./engine/bootstrap.js";
import { FIDUCIAL_REPLICATES, fiducialDraws } from "./fiducial.js";
import { profileBand } from "./profile.js";

/**
 * With two parameters, plain 95% limits miss on the rare side 6% of the time with 10 values, 4.7% with this many, and less
 * beyond. A third parameter makes them wide enough as they are.
 */
const MOST_CORRECTED = 20;

/**
 * A factor of Bartlett's kind for the drop. Maximum likelihood takes the scale of a short record too small, and this is
 * about what Student's t would allow for that: (t/z)² is 1.39 for 10 values and 1.15 for 20.
 */
const smallSampleFactor = (n: number): number => 1 + 4 / n;

/** Whether the shape bounds the tail on this side of the axis, and is over half-way to where regularity fails. */
export function isNearBound({ form }: FormFamily, shape: number, side: Side): boolean {
  const isBounded = (k: number): boolean => Number.isFinite(form.at(k).quantile((1 + side) / 2));
  return !isInside(2 * shape, form.shapes.regular) && isBounded(shape) && !isBounded(0);
}

/** The profile's limits, but on the rare side the fiducial one where that is farther. */
export function fartherOn(rare: Side, profile: Band, fiducial: Band): Band {
  return (p, side) =>
    side === rare ? side * Math.max(side * profile(p, side), side * fiducial(p, side)) : profile(p, side);
}

/** A short record gets a larger drop. Near a bound the limit is the farther of the profile and the fiducial one. */
export function guardedProfile(
  sample: Sample<FormFamily>,
  theta: Theta,
  request: BootstrapRequest & { level: number },
  extreme: Extreme,
): { band: Band; replicates: number | null; warnings: Notice[] } {
  const minima = extreme === "min";
  const rare = minima ? -1 : 1;
  const isShort = sample.z.length <= MOST_CORRECTED && sample.family.parameterNames.length === 2;
  const widening = (side: Side): number => (isShort && side === rare ? smallSampleFactor(sample.z.length) : 1);
  const profile = profileBand(sample, theta, request.level, widening);
  const warnings = isShort ? [notice("short-record-limits", { minima })] : [];
  if (!isNearBound(sample.family, theta[2], sample.mirrored ? 1 : rare))
    return { band: profile, replicates: null, warnings };

  const replicates = request.replicates ?? FIDUCIAL_REPLICATES;
  const fiducial = percentileBand(fiducialDraws(sample, replicates, request.seed), request.level);
  const band = fartherOn(rare, profile, fiducial);
  return { band, replicates, warnings: [...warnings, notice("bounded-tail-limits", { minima })] };
}
