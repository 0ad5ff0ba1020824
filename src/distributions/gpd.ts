// The generalised Pareto distribution: Q(p) = u + α (1 − (1 − p)^k)/k.
// Bounded below at u, and above at u + α/k for k > 0.

import { message } from "../messages/message.js";
import { defineFamily } from "./family.js";
import { doubtShape, signConvention, warpedForm } from "./warped.js";

const logDensity = (y: number): number => (y >= 0 ? -y : Number.NEGATIVE_INFINITY);

export const gpdForm = warpedForm({
  reduced: {
    quantile: (p) => -Math.log1p(-p),
    upperQuantile: (q) => -Math.log(q),
    cdf: (y) => (y > 0 ? -Math.expm1(-y) : 0),
    survival: (y) => (y > 0 ? Math.exp(-y) : 1),
    logDensity,
  },
  reducedTerms(y, out) {
    out.value = logDensity(y);
    out.z = -1;
    out.zz = 0;
  },
  cumulantFunction: (t) => -Math.log1p(t),
  cumulantSeries: Array.from({ length: 13 }, (_, j) => (j % 2 ? 1 : -1) / (j + 1)),
  lScale: (k) => 1 / (2 + k),
  lSkew: (k) => (1 - k) / (3 + k),
  shapeOfLSkew: (t3) => (1 - 3 * t3) / (1 + t3),
  shapes: {
    unit: 0.7,
    search: [-8, 20],
    likelihood: [-4, 1],
    regular: [-8, 0.5],
    fiducial: [-1, 6],
    withMoment: (order) => [-1 / order, 20],
  },
});

export const gpd = defineFamily({
  name: "gpd",
  aliases: ["gpa", "pareto"],
  label: message("family/gpd"),
  parameterNames: ["location", "scale", "shape"],
  form: gpdForm,
  startsAtLocation: true,
  parameterNote: () => signConvention(),
  doubt: ([, , k], extreme) => doubtShape(k, extreme, 0.5),
});
