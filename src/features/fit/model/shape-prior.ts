// The option that states a prior of the shape.

import { type Argument, parseNumber, unexpected } from "../../../declarations/kinds.js";
import type { Family } from "../../../distributions/family.js";
import { gevForm } from "../../../distributions/gev.js";
import { bayes, priorRange, takesShapePrior } from "../../../estimators/bayes.js";
import type { Method, PriorChoice } from "../../../estimators/estimator.js";
import { usageError } from "../../../messages/errors.js";
import { message } from "../../../messages/message.js";

/** A narrower prior fixes the shape in all but name, and is too sharp for the differences that place the quadrature. */
const LEAST_SD = 0.001;

function parse(text: string, option: string): PriorChoice {
  const name = text.trim().toLowerCase();
  if (name === "beta" || name === "flat") return name;
  const parts = text.split(",");
  if (parts.length !== 2) throw unexpected(option, text, message("expected/prior"));
  return { mean: parseNumber(parts[0], option), sd: parseNumber(parts[1], option) };
}

export const SHAPE_PRIOR: Argument<PriorChoice> = {
  parse,
  check(given, option) {
    const choice = typeof given === "string" ? parse(given, option) : given;
    if (choice === "beta" || choice === "flat") return choice;
    const { mean, sd } = Object(choice);
    if (!(Number.isFinite(mean) && Number.isFinite(sd))) {
      throw unexpected(option, JSON.stringify(given), message("expected/prior-fields"));
    }
    if (sd < LEAST_SD) throw usageError("invalid-option/prior-sd", { sd, least: LEAST_SD });
    return { mean, sd };
  },
};

/** Refuses a prior that this fit would ignore, or that lies outside the family's shapes. */
export function checkShapePrior(choice: PriorChoice, family: Family, method: Method): void {
  if (method !== bayes) throw usageError("invalid-option/prior-without-bayes");
  if (choice === "flat") return;
  if (!takesShapePrior(family)) throw usageError("prior-not-applicable/no-shape", { family: family.name });
  if (choice === "beta") {
    if (family.form !== gevForm) throw usageError("prior-not-applicable/beta", { family: family.name });
    return;
  }
  const [min, max] = priorRange(family);
  if (!(choice.mean >= min && choice.mean <= max)) {
    throw usageError("prior-not-applicable/range", { family: family.name, mean: choice.mean, min, max });
  }
}
