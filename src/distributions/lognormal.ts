// The lognormal distribution: ln x is normal. Bounded below at 0.

import { message } from "../messages/message.js";
import { defineFamily, ZERO_SHAPE } from "./family.js";
import { warpedNormalForm } from "./lognormal3.js";

export const lognormal = defineFamily({
  name: "lognormal",
  aliases: ["ln2", "lognormal2"],
  label: message("family/lognormal"),
  parameterNames: ["meanlog", "sdlog"],
  form: warpedNormalForm,
  shapeRange: ZERO_SHAPE,
  lnBase: 1,
});
