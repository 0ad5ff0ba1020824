// The log-Pearson III distribution: log10 x is Pearson III.

import { message } from "../messages/message.js";
import { defineFamily } from "./family.js";
import { pearsonForm } from "./pearson3.js";

export const logpearson3 = defineFamily({
  name: "logpearson3",
  aliases: ["lp3"],
  label: message("family/logpearson3"),
  parameterNames: ["meanlog10", "sdlog10", "skewlog10"],
  form: pearsonForm,
  lnBase: Math.LN10,
  doubt: ([, , g]) => (Math.abs(g) > 1.5 ? message("implausible-shape/log-skew", { skew: g }) : null),
});
