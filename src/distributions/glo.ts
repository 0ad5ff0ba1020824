// The generalised logistic distribution: Q(p) = u + α (1 − ((1 − p)/p)^k)/k.
// Bounded above at u + α/k for k > 0, and below for k < 0.

import { message } from "../messages/message.js";
import { logistic, logit } from "../numeric/elementary.js";
import { defineFamily } from "./family.js";
import { doubtShape, signConvention, warpedForm, ZETA_FROM_TWO } from "./warped.js";

const logDensity = (y: number): number => -Math.abs(y) - 2 * Math.log1p(Math.exp(-Math.abs(y)));

export const glo = defineFamily({
  name: "glo",
  label: message("family/glo"),
  parameterNames: ["location", "scale", "shape"],
  form: warpedForm({
    reduced: {
      quantile: logit,
      upperQuantile: (q) => -logit(q),
      cdf: logistic,
      survival: (y) => logistic(-y),
      logDensity,
    },
    reducedTerms(y, out) {
      out.value = logDensity(y);
      out.z = -Math.tanh(y / 2);
      out.zz = -2 * Math.exp(out.value);
    },
    cumulantFunction: (t) => Math.log((Math.PI * t) / Math.sin(Math.PI * t)),
    cumulantSeries: [0, ...ZETA_FROM_TWO.map((zeta, j) => (j % 2 ? 0 : (2 * zeta) / (j + 2)))],
    lScale: () => 1,
    lSkew: (k) => -k,
    shapeOfLSkew: (t3) => -t3,
    shapes: {
      unit: 0.5,
      search: [-8, 8],
      likelihood: [-1, 1],
      regular: [-0.5, 0.5],
      fiducial: [-1, 1],
      withMoment: (order) => [-1 / order, 1 / order],
    },
  }),
  parameterNote: () => signConvention(),
  doubt: ([, , k], extreme) => doubtShape(k, extreme, 0.3),
});
