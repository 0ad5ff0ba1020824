// The Gumbel distribution: Q(p) = u − α ln(−ln p), the GEV of shape 0. Unbounded.

import { message } from "../messages/message.js";
import { defineFamily, ZERO_SHAPE } from "./family.js";
import { gevForm } from "./gev.js";

export const gumbel = defineFamily({
  name: "gumbel",
  aliases: ["ev1"],
  label: message("family/gumbel"),
  parameterNames: ["location", "scale"],
  form: gevForm,
  shapeRange: ZERO_SHAPE,
  mirrorsForMinima: true,
});
