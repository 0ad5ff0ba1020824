// The method of moments: the mean, s and Cs of the sample are those of the distribution.

import { message } from "../messages/message.js";
import { sampleMoments } from "../sample/moments.js";
import { forForms } from "./estimator.js";
import { hasVariance, type Measures, match } from "./matching.js";

const MEASURES: Measures = {
  asymmetry: message("asymmetry/skew"),
  order: 3,
  ofForm: (form, shape) => form.moments(shape),
};

export const moments = forForms({
  name: "moments",
  aliases: ["mom", "momentos"],
  label: message("method/moments"),
  estimate: ({ family, z }) => match(family, sampleMoments(z), MEASURES),
  errors({ form, parameterNames }, shape) {
    if (!hasVariance(form, shape, parameterNames.length)) return null;
    const { centre } = form.moments(shape);
    return (_p, z) => [1, z - centre, (z - centre) ** 2];
  },
});
