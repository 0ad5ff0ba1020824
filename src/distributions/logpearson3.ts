// The log-Pearson III distribution: log10 x is Pearson III.

import { defineFamily } from "./family.js";
import { pearsonForm } from "./pearson3.js";

export const logpearson3 = defineFamily({
  name: "logpearson3",
  aliases: ["lp3"],
  label: "log-Pearson III",
  parameterNames: ["meanlog10", "sdlog10", "skewlog10"],
  form: pearsonForm,
  lnBase: Math.LN10,
  doubt: ([, , g]) =>
    Math.abs(g) > 1.5 ? `A skew of ${g.toFixed(2)} in the logarithms is implausible: look for outliers.` : null,
});
