// The Wakeby distribution (Houghton 1978): Q(p) = u + α (1 − (1 − p)^β)/β − γ (1 − (1 − p)^−δ)/δ.
// Bounded below at u. It needs γ ≥ 0 and α + γ ≥ 0, and has a mean for δ < 1.
// It is held as [u, α + γ, β, γ/(α + γ), δ], so that only the first two coordinates have a unit.

import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import { warp } from "../numeric/elementary.js";
import { firstRoot } from "../numeric/roots.js";
import type { LRatios } from "../sample/l-moments.js";
import { type Distribution, shiftAndScale } from "./distribution.js";
import { type Family, LOCATION_AND_SCALE, type Theta } from "./family.js";

/** Brackets for y = −ln(1 − p), up to where 1 − p underflows. */
const Y_GRID = [0, 1, 4, 16, 64, 745];

function standardWakeby(beta: number, gamma: number, delta: number): Distribution {
  // A term without weight is left out, since it may be infinite.
  const weighted = (weight: number, term: number): number => (weight === 0 ? 0 : weight * term);
  function valueAt(y: number): number {
    const tail = weighted(gamma, warp(y, -delta));
    return tail === Number.POSITIVE_INFINITY ? tail : weighted(1 - gamma, warp(y, beta)) + tail;
  }
  const slopeAt = (y: number): number => (1 - gamma) * Math.exp(-beta * y) + gamma * Math.exp(delta * y);
  // The root is NaN above the upper bound.
  const variateOf = (z: number): number =>
    z <= 0 ? 0 : firstRoot((y) => valueAt(y) - z, Y_GRID) || Number.POSITIVE_INFINITY;
  return {
    quantile: (p) => valueAt(-Math.log1p(-p)),
    upperQuantile: (q) => valueAt(-Math.log(q)),
    cdf: (z) => -Math.expm1(-variateOf(z)),
    survival: (z) => Math.exp(-variateOf(z)),
    logDensity(z) {
      const y = variateOf(z);
      return z >= 0 && Number.isFinite(y) ? -y - Math.log(slopeAt(y)) : Number.NEGATIVE_INFINITY;
    },
  };
}

function fromParameters([location, alpha, beta, gamma, delta]: readonly number[]): Theta {
  return [location, alpha + gamma, beta, gamma / (alpha + gamma), delta];
}

/** The closed form of Hosking and Wallis (1997), appendix A.11: β and −δ are the roots of a quadratic. */
function matchLMoments({ l1, l2, t3, t4, t5 }: LRatios): Theta | Message {
  const none = (why: Message): Message => message("no-solution/wakeby", { t3, t4, t5, why });
  const [n1, n2, n3] = [3 - 25 * t3 + 32 * t4, -3 + 5 * t3 + 8 * t4, 3 + 5 * t3 + 2 * t4];
  const c1 = 7 - 85 * t3 + 203 * t4 - 125 * t5;
  const c2 = -7 + 25 * t3 + 7 * t4 - 25 * t5;
  const c3 = 7 + 5 * t3 - 7 * t4 - 5 * t5;
  const [a, b, c] = [n2 * c3 - n3 * c2, n1 * c3 - n3 * c1, n1 * c2 - n2 * c1];
  const gap = Math.sqrt(b * b - 4 * a * c) / Math.abs(a);
  if (!(gap > 0 && Number.isFinite(gap))) return none(message("wakeby/no-roots"));
  const beta = (gap - b / a) / 2;
  const delta = gap - beta;
  if (delta >= 1) return none(message("wakeby/no-mean", { delta }));
  const alpha = (l2 * (1 + beta) * (2 + beta) * (3 + beta) * (1 + delta - (3 - delta) * t3)) / (4 * gap);
  const gamma = (-l2 * (1 - delta) * (2 - delta) * (3 - delta) * (1 - beta - (3 + beta) * t3)) / (4 * gap);
  if (gamma < 0 || alpha + gamma <= 0) return none(message("wakeby/not-rising"));
  return fromParameters([l1 - alpha / (1 + beta) - gamma / (1 - delta), alpha, beta, gamma, delta]);
}

export const wakeby: Family = {
  ...LOCATION_AND_SCALE,
  name: "wakeby",
  aliases: ["wak"],
  label: message("family/wakeby"),
  parameterNames: ["location", "alpha", "beta", "gamma", "delta"],
  distribution: ([location, scale, beta, share, delta]) =>
    shiftAndScale(standardWakeby(beta, share, delta), location, scale),
  toParameters: ([location, scale, beta, share, delta]) => [location, scale * (1 - share), beta, scale * share, delta],
  fromParameters,
  matchLMoments,
  parameterNote: () => message("parameters/wakeby"),
  doubt: ([, , , , delta]) => (delta > 0.5 ? message("implausible-shape/wakeby", { delta }) : null),
};
