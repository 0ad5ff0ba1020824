// The generalised normal distribution: Q(p) = u + α (1 − e^(−k z))/k, where z is the normal quantile.
// It is the three-parameter lognormal for k < 0, the normal at 0, and a mirrored lognormal for k > 0.

import { message } from "../messages/message.js";
import { defineFamily } from "./family.js";
import { warpedNormalForm } from "./lognormal3.js";

export const gno = defineFamily({
  name: "gno",
  label: message("family/gno"),
  parameterNames: ["location", "scale", "shape"],
  form: warpedNormalForm,
  parameterNote: () => message("parameters/gno"),
  doubt: ([, , k]) => (Math.abs(k) > 2 ? message("implausible-shape/gno", { k }) : null),
});
