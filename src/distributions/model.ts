import type { Extreme } from "../sample/extreme.js";
import type { Distribution } from "./distribution.js";
import type { Family, Theta } from "./family.js";
import { logarithm, massAtZero, mirror } from "./wrappers.js";

/** A family with its parameters set, and the wrappers that lead from its axis to the data's. */
export interface Model {
  family: Family;
  theta: Theta;
  mirrored: boolean;
  zeroProbability: number;
}

export function isMirrored(family: Family, extreme: Extreme): boolean {
  return extreme === "min" && family.mirrorsForMinima;
}

/** G: the distribution of the non-zero values, in the data's unit. */
export function nonZeroDistribution({ family, theta, mirrored }: Model): Distribution {
  const fitted = family.distribution(theta);
  const upright = mirrored ? mirror(fitted) : fitted;
  return family.lnBase === null ? upright : logarithm(upright, family.lnBase);
}

/** F: the distribution of a year's value, zeros included. */
export function distributionOf(model: Model): Distribution {
  const inner = nonZeroDistribution(model);
  return model.zeroProbability > 0 ? massAtZero(inner, model.zeroProbability) : inner;
}

function reflect(name: string, value: number, mirrored: boolean): number {
  return mirrored && name.startsWith("location") ? -value : value;
}

/** The parameters as users see them. */
export function parametersOf({ family, theta, mirrored }: Model): Record<string, number> {
  const values = family.toParameters(theta);
  const parameters: Record<string, number> = {};
  for (let i = 0; i < values.length; i++) {
    const name = family.parameterNames[i];
    parameters[name] = reflect(name, values[i], mirrored);
  }
  return parameters;
}

/** The inverse of `parametersOf`. */
export function modelOf(
  family: Family,
  parameters: Readonly<Record<string, number>>,
  extreme: Extreme = "max",
  zeroProbability = 0,
): Model {
  const mirrored = isMirrored(family, extreme);
  const values = family.parameterNames.map((name) => reflect(name, parameters[name], mirrored));
  return { family, theta: family.fromParameters(values), mirrored, zeroProbability };
}

/**
 * The probability that a year's extreme is rarer than the T-year value. With `recurrence`, T is the average interval
 * between the events of a Poisson process, and may be under a year.
 */
function tailProbability(returnPeriod: number, recurrence: boolean): number {
  return recurrence ? -Math.expm1(-1 / returnPeriod) : 1 / returnPeriod;
}

/** The non-exceedance probability of the T-year value. */
export function probabilityOf(returnPeriod: number, extreme: Extreme, recurrence = false): number {
  const tail = tailProbability(returnPeriod, recurrence);
  return extreme === "max" ? 1 - tail : tail;
}

/** The T-year value of the distribution of a year's extreme. */
export function returnLevel(yearly: Distribution, returnPeriod: number, extreme: Extreme, recurrence = false): number {
  const tail = tailProbability(returnPeriod, recurrence);
  return extreme === "max" ? yearly.upperQuantile(tail) : yearly.quantile(tail);
}

/** The return period of a value that a year's extreme goes beyond with probability `tail`. */
export function returnPeriodOf(tail: number, recurrence = false): number {
  return 1 / (recurrence ? -Math.log1p(-tail) : tail);
}
