// The normal distribution: Q(p) = mean + sd z. Unbounded.

import { message } from "../messages/message.js";
import { defineFamily, ZERO_SHAPE } from "./family.js";
import { warpedNormalForm } from "./lognormal3.js";

export const normal = defineFamily({
  name: "normal",
  aliases: ["gauss"],
  label: message("family/normal"),
  parameterNames: ["mean", "sd"],
  form: warpedNormalForm,
  shapeRange: ZERO_SHAPE,
});
