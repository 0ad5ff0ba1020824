// From the growth curve and its simulated errors to the frequency curve of a site, with limits.

import { type Distribution, shiftAndScale } from "../../../distributions/distribution.js";
import { conditionalProbability, massAtZero } from "../../../distributions/wrappers.js";
import type { Curve } from "../../../inference/design-values.js";
import { percentile } from "../../../numeric/order.js";
import { createRandom, randomBeta } from "../../../numeric/random.js";
import type { Extreme } from "../../../sample/extreme.js";
import type { RegionErrors } from "./errors.js";
import { type Site, zeroProbabilityOf } from "./site.js";

export interface Growth {
  distribution: Distribution;
  extreme: Extreme;
  /** Null without limits. */
  errors: RegionErrors | null;
  level: number;
  seed: number;
}

/** Where a curve is wanted: at the gauged site of a given place in the region, or at any site whose mean is known. */
export type Target = { index: number; site?: Site; place?: number };

export function withZeros(distribution: Distribution, site: Site | undefined): Distribution {
  return site?.zeros ? massAtZero(distribution, zeroProbabilityOf(site)) : distribution;
}

const stretched = (value: number, factor: number): number => 1 + factor * (value - 1);

/** A target in each replicate: its L-CV over the region's, its sample mean, and any probability of a zero. */
interface Simulated {
  stretches: Float64Array;
  means: Float64Array;
  zeroProbabilities: number[] | null;
}

function simulatedTarget(
  { replicates, relativeRange }: RegionErrors,
  { site, place }: Target,
  seed: number,
): Simulated {
  const stretches = new Float64Array(replicates.length);
  const means = new Float64Array(replicates.length).fill(1);
  replicates.forEach((replicate, r) => {
    stretches[r] = 1 + relativeRange * replicate.offsets[place ?? r % replicate.offsets.length];
    if (place !== undefined) means[r] = stretched(replicate.means[place], stretches[r]);
  });
  // The probability of a zero follows Jeffreys' posterior, as in the limits of one station.
  const random = createRandom(seed, replicates.length);
  const zeroProbabilities = site?.zeros
    ? replicates.map(() => randomBeta(random, site.zeros + 0.5, site.n + 0.5))
    : null;
  return { stretches, means, zeroProbabilities };
}

/** At one probability, in units of the index: each replicate's plausible true value, and the root mean square error. */
interface Plausible {
  p: number;
  values: Float64Array;
  standardError: number;
}

/** Gives the curve of any target. The replicates' growth factors are worked out once for them all. */
export function curveMaker({ distribution, extreme, errors, level, seed }: Growth): (target: Target) => Curve {
  const curveOf = ({ index, site }: Target) => ({
    distribution: withZeros(shiftAndScale(distribution, 0, index), site),
    extreme,
  });
  if (!errors) return (target) => ({ ...curveOf(target), band: null, standardError: () => undefined });
  const { replicates, relativeRange, mean } = errors;
  const factorOf = (r: number, p: number): number =>
    stretched(replicates[r].growth.quantile(p), 1 + relativeRange * replicates[r].meanOffset);
  const known = new Map<number, Float64Array>();

  function plausible({ stretches, means, zeroProbabilities }: Simulated, p: number, value: number): Plausible {
    const factors = known.get(p) ?? stretches.map((_, r) => factorOf(r, p));
    known.set(p, factors);
    const values = new Float64Array(replicates.length);
    let squares = 0;
    for (let r = 0; r < values.length; r++) {
      const share = zeroProbabilities ? conditionalProbability(p, zeroProbabilities[r]) : p;
      let error = -value;
      if (share > 0) {
        const fitted = zeroProbabilities ? distribution.quantile(share) : value;
        const truth = stretched(fitted / mean, stretches[r]);
        const estimate = means[r] * (zeroProbabilities ? factorOf(r, share) : factors[r]);
        // The errors of a flood go with its size. Those of a low flow do not shrink as it nears zero.
        const isRelative = extreme === "max" && truth > 0;
        values[r] = isRelative ? (fitted * truth) / Math.max(estimate, 0) : fitted + (truth - estimate) / means[r];
        error += fitted + (estimate - truth) * (isRelative ? fitted / truth : 1);
      }
      squares += error * error;
    }
    return { p, values, standardError: Math.sqrt(squares / values.length) };
  }

  return (target) => {
    const simulated = simulatedTarget(errors, target, seed);
    const { quantile } = withZeros(distribution, target.site);
    let latest: Plausible | undefined;
    const at = (p: number): Plausible => {
      if (latest?.p !== p) latest = plausible(simulated, p, quantile(p));
      return latest;
    };
    return {
      ...curveOf(target),
      band: (p, side) => target.index * percentile(at(p).values, (1 + side * level) / 2),
      standardError: (p) => target.index * at(p).standardError,
    };
  };
}
