// The exponential distribution: Q(p) = u − α ln(1 − p), the generalised Pareto of shape 0. Bounded below at u.

import { message } from "../messages/message.js";
import { defineFamily, ZERO_SHAPE } from "./family.js";
import { gpdForm } from "./gpd.js";

export const exponential = defineFamily({
  name: "exponential",
  aliases: ["exp"],
  label: message("family/exponential"),
  parameterNames: ["location", "scale"],
  form: gpdForm,
  shapeRange: ZERO_SHAPE,
  startsAtLocation: true,
});
