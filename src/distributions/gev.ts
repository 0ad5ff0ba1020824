// The generalised extreme-value distribution: Q(p) = u + α (1 − e^(−k y))/k with y = −ln(−ln p).
// Bounded above at u + α/k for k > 0, and below for k < 0.

import gammaln from "@stdlib/math-base-special-gammaln";
import { message } from "../messages/message.js";
import { EULER_GAMMA, warp } from "../numeric/elementary.js";
import { quickExp } from "../numeric/quick-exp.js";
import { findRoot } from "../numeric/roots.js";
import { defineFamily } from "./family.js";
import { doubtShape, signConvention, warpedForm, ZETA_FROM_TWO } from "./warped.js";

const LN3 = Math.log(3);

const lSkew = (k: number): number => (2 * warp(LN3, k)) / warp(Math.LN2, k) - 3;

/** Solves next to the approximation of Hosking, Wallis and Wood (1985), which is within 0.001 for −0.1 < τ3 < 0.5. */
function shapeOfLSkew(t3: number): number {
  const c = 2 / (3 + t3) - Math.LN2 / LN3;
  const near = 7.859 * c + 2.9554 * c * c;
  return findRoot((k) => lSkew(k) - t3, near - 0.002, near + 0.002, 1e-13);
}

export const gevForm = warpedForm({
  reduced: {
    quantile: (p) => -Math.log(-Math.log(p)),
    upperQuantile: (q) => -Math.log(-Math.log1p(-q)),
    cdf: (y) => Math.exp(-Math.exp(-y)),
    survival: (y) => -Math.expm1(-Math.exp(-y)),
    logDensity: (y) => -y - Math.exp(-y),
  },
  reducedTerms(y, out) {
    const e = quickExp(-y);
    out.value = -y - e;
    out.z = e - 1;
    out.zz = -e;
  },
  cumulantFunction: (t) => gammaln(1 + t),
  cumulantSeries: [-EULER_GAMMA, ...ZETA_FROM_TWO.map((zeta, j) => (j % 2 ? -zeta : zeta) / (j + 2))],
  lScale: (k) => warp(Math.LN2, k),
  lSkew,
  shapeOfLSkew,
  shapes: {
    unit: 0.5,
    search: [-8, 8],
    likelihood: [-4, 1],
    regular: [-8, 0.5],
    fiducial: [-1, 3],
    withMoment: (order) => [-1 / order, 8],
  },
});

export const gev = defineFamily({
  name: "gev",
  aliases: ["gve"],
  label: message("family/gev"),
  parameterNames: ["location", "scale", "shape"],
  form: gevForm,
  mirrorsForMinima: true,
  parameterNote: (extreme) => signConvention(extreme === "min" ? "lower" : "upper"),
  doubt: ([, , k], extreme) => doubtShape(k, extreme, 0.5),
});
