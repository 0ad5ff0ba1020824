import type { Say } from "../../../render/language.js";
import { forExtremes } from "../../../render/parameters.js";
import type { RegionalResult } from "../result.js";
import { candidatesStep, heterogeneityStep, stationsStep } from "./region.js";
import type { Step } from "./step.js";
import { growthStep, priorStep, valuesStep } from "./values.js";

/** "index flood by L-moments, for annual maxima". */
export function approachName(say: Say, { method, extreme }: RegionalResult): string {
  const name = {
    lmoments: say("index flood by L-moments (Hosking and Wallis)", "avenida índice por momentos L (Hosking y Wallis)"),
    "station-year": say("station-year", "estaciones-año"),
    bayes: say("Bayesian, with a prior from the network", "bayesiano, con distribución a priori de la red"),
  }[method];
  return `${name}, ${forExtremes(say, extreme)}`;
}

/** In the order in which a hydrologist reasons. */
export function stepsOf(say: Say, result: RegionalResult): Step[] {
  return [
    stationsStep(say, result),
    heterogeneityStep(say, result),
    ...(result.method === "lmoments" ? [candidatesStep(say, result)] : []),
    result.prior ? priorStep(say, result, result.prior) : growthStep(say, result),
    valuesStep(say, result),
  ];
}
