// From the parameters that a user gives to a model.

import { type HydrofreqError, usageError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import type { Extreme } from "../sample/extreme.js";
import { type Family, hasForm } from "./family.js";
import { type Model, modelOf, nonZeroDistribution } from "./model.js";

export function wrongParameter(name: string, value: unknown, expected: Message): HydrofreqError {
  return usageError("invalid-option/true-parameter", { name, value: String(value), expected });
}

/** The parameters by name, in the order of `names`. */
export function namedParameters(given: unknown, names: readonly string[]): Record<string, number> {
  const entries = Array.isArray(given) ? given.map((value, i) => [names[i], value]) : Object.entries(given ?? {});
  const named = Object.fromEntries(entries);
  if (entries.length !== names.length || !names.every((name) => name in named)) {
    throw usageError("invalid-option/parameters", { names });
  }
  const wrong = names.find((name) => !Number.isFinite(named[name]));
  if (wrong) throw wrongParameter(wrong, named[wrong], message("expected/number"));
  return Object.fromEntries(names.map((name) => [name, named[name]]));
}

/** Where a quantile function is tried: out to probabilities that no simulation reaches. */
const TAILS = [1e-10, 1e-4, 0.01, 0.1, 0.3];

/** Whether the quantiles are finite and rise, which is all that a family without a standard form can be asked. */
function isDistribution(model: Model): boolean {
  const { family, theta } = model;
  if (hasForm(family) && !(theta[2] >= family.shapeRange[0] && theta[2] <= family.shapeRange[1])) return false;
  const { quantile, upperQuantile } = nonZeroDistribution(model);
  const values = [...TAILS.map((p) => quantile(p)), ...TAILS.map((q) => upperQuantile(q)).reverse()];
  const range = values[values.length - 1] - values[0];
  return range > 0 && Number.isFinite(range) && values.slice(1).every((value, i) => value >= values[i]);
}

/** Refuses parameters that make no distribution. */
export function givenModel(family: Family, parameters: Record<string, number>, extreme: Extreme, zeros = 0): Model {
  for (const [name, value] of Object.entries(parameters)) {
    if (name === "p" && !(value > 0 && value < 1))
      throw wrongParameter(name, value, message("expected/population-share"));
    if ((family.anchored || /^(scale|sd)/.test(name)) && value <= 0)
      throw wrongParameter(name, value, message("expected/positive"));
  }
  const model = modelOf(family, parameters, extreme, zeros);
  if (!isDistribution(model)) throw usageError("invalid-option/no-distribution", { family: family.name });
  return model;
}
