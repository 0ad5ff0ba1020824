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
export type Target = { site: Site; place: number } | { index: number };

export function withZeros(distribution: Distribution, site: Site): Distribution {
  return site.zeros > 0 ? massAtZero(distribution, zeroProbabilityOf(site)) : distribution;
}

const stretched = (value: number, factor: number): number => 1 + factor * (value - 1);

/** Each replicate's plausible true value at one probability, and the root mean square of the errors. */
interface Plausible {
  p: number;
  values: Float64Array;
  standardError: number;
}

/** Gives the curve of any target. The replicates' growth factors are worked out once for them all. */
export function curveMaker({ distribution, extreme, errors, level, seed }: Growth): (target: Target) => Curve {
  const factors = new Map<number, number[]>();

  function plausible({ replicates, relativeRange, mean }: RegionErrors, target: Target, p: number): Plausible {
    const site = "site" in target ? target.site : null;
    const index = "site" in target ? target.site.l1 : target.index;
    const value = site ? withZeros(distribution, site).quantile(p) : distribution.quantile(p);
    const refitted = factors.get(p) ?? replicates.map(({ growth }) => growth.quantile(p));
    factors.set(p, refitted);
    const random = createRandom(seed, replicates.length);
    const values = new Float64Array(replicates.length);
    let squares = 0;
    for (let r = 0; r < replicates.length; r++) {
      const { growth, means, offsets, meanOffset } = replicates[r];
      let fitted = value;
      let factor = refitted[r];
      if (site?.zeros) {
        // The probability of a zero follows Jeffreys' posterior, as in the limits of one station.
        const share = conditionalProbability(p, randomBeta(random, site.zeros + 0.5, site.n + 0.5));
        if (share <= 0) {
          squares += value ** 2;
          continue;
        }
        [fitted, factor] = [distribution.quantile(share), growth.quantile(share)];
      }
      const place = "place" in target ? target.place : r % means.length;
      const stretch = 1 + relativeRange * offsets[place];
      const truth = stretched(fitted / mean, stretch);
      const siteMean = site ? stretched(means[place], stretch) : 1;
      const estimate = siteMean * stretched(factor, 1 + relativeRange * meanOffset);
      // The errors of a flood go with its size. Those of a low flow do not shrink as it nears zero.
      const isRelative = extreme === "max" && truth > 0;
      values[r] =
        index * (isRelative ? (fitted * truth) / Math.max(estimate, 0) : fitted + (truth - estimate) / siteMean);
      squares += (fitted - value + (estimate - truth) * (isRelative ? fitted / truth : 1)) ** 2;
    }
    return { p, values, standardError: index * Math.sqrt(squares / replicates.length) };
  }

  return (target) => {
    const own = shiftAndScale(distribution, 0, "site" in target ? target.site.l1 : target.index);
    const curve = { distribution: "site" in target ? withZeros(own, target.site) : own, extreme };
    if (!errors) return { ...curve, band: null, standardError: () => undefined };
    let latest: Plausible | undefined;
    const at = (p: number): Plausible => {
      if (latest?.p !== p) latest = plausible(errors, target, p);
      return latest;
    };
    return {
      ...curve,
      band: (p, side) => percentile(at(p).values, (1 + side * level) / 2),
      standardError: (p) => at(p).standardError,
    };
  };
}
