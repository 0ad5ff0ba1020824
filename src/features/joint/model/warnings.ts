// Reasons to distrust a joint fit.

import { hasTwoPopulations } from "../../../distributions/two-populations.js";
import type { Fitted } from "../../../estimators/fitted.js";
import type { Quantile } from "../../../inference/result.js";
import { fitWarnings } from "../../../inference/warnings.js";
import { periods as listPeriods } from "../../../messages/en/grammar.js";
import type { Notice } from "../../../messages/notice.js";
import type { FitResult } from "../../fit/result.js";
import type { JointFitted } from "./fitted.js";

/** With fewer common years than this, the dependence is poorly known. */
const SHORT_OVERLAP = 10;
/** Two gauges on different rivers do not come this close. */
const NEARLY_IDENTICAL = 10;
/** Pairs whose Kendall's τ differs by more than this do not suit one m. */
const UNEQUAL_TAU = 0.3;

const twoPlaces = (value: number): string => value.toFixed(2);

function strengthWarnings({ model: { dependence, strength }, associations, plan }: JointFitted): Notice[] {
  const { parameterName, range, endsPerfect } = dependence;
  const atLeast = strength <= range[0];
  const least = `${parameterName} = ${range[0]}`;
  const outcome = `${least}: the stations are taken as independent${plan.estimator.name === "pome" ? "" : ", and gain nothing from each other"}.`;
  const tau = Math.min(...associations.map(({ kendallTau }) => kendallTau || 0));
  if (tau < 0 && (atLeast || associations.length === 1)) {
    const cause = `The records move against each other (Kendall's τ = ${twoPlaces(tau)}), which the model cannot describe`;
    const message = atLeast ? `${cause}. So ${outcome}` : `${cause}: do not rely on its ${parameterName}.`;
    return [{ code: "negative-dependence", message }];
  }
  if (atLeast) return [{ code: "no-dependence", message: `The fit finds no positive dependence, so ${outcome}` }];
  if (!endsPerfect && strength >= range[1]) {
    const message = `${parameterName} is at its greatest value, ${range[1]}: the records are more dependent than the ${dependence.name} model can be. Use --model logistic.`;
    return [{ code: "dependence-at-limit", message }];
  }
  if (strength < NEARLY_IDENTICAL) return [];
  const message = `At ${parameterName} = ${strength.toPrecision(3)} the records are nearly identical. Check that one was not filled in or derived from the other.`;
  return [{ code: "nearly-identical", message }];
}

export function dependenceWarnings(fitted: JointFitted): Notice[] {
  const { associations } = fitted;
  const warnings = strengthWarnings(fitted);
  const overlap = Math.max(...associations.map(({ commonYears }) => commonYears));
  if (overlap < SHORT_OVERLAP) {
    const message = `The records share only ${overlap} years, so their dependence is poorly known.`;
    warnings.push({ code: "short-overlap", message });
  }
  const taus = associations.flatMap(({ commonYears, kendallTau }) => (commonYears >= SHORT_OVERLAP ? kendallTau : []));
  const [weakest, strongest] = [Math.min(...taus), Math.max(...taus)];
  if (strongest - weakest > UNEQUAL_TAU) {
    const message = `Kendall's τ runs from ${twoPlaces(weakest)} to ${twoPlaces(strongest)} among the pairs, but the model gives them all one m. Try the closest pair on its own.`;
    warnings.push({ code: "unequal-dependence", message });
  }
  return warnings;
}

/**
 * The warnings of `fit`, for a margin. Whether a record supports two populations is tested at its own maximum, so
 * that warning is left to the station fitted alone.
 */
export function marginWarnings(station: Fitted, quantiles: readonly Quantile[]): Notice[] {
  const negative =
    "Some design values are negative, though no observation is. No margin stops at zero: fit the station alone by gamma, lognormal or logpearson3.";
  return fitWarnings(station, station.model.mirrored ? "min" : "max", quantiles)
    .filter(({ code }) => code !== "one-population")
    .map(({ code, message }) => ({ code, message: code === "negative-quantile" ? negative : message }));
}

/** Profile limits of a record shorter than this miss on the rare side about twice as often as they should. */
const SHORT_FOR_PROFILE = 20;

export function profileWarnings({ stations, plan }: JointFitted, station: number): Notice[] {
  const { family, z } = stations[station].sample;
  if (hasTwoPopulations(family)) {
    const message =
      "Few values come from the rarer population, so the limits can miss on the rare side up to one time in ten.";
    return [{ code: "rough-limits", message }];
  }
  if (z.length >= SHORT_FOR_PROFILE) return [];
  const allGumbel = plan.families.every(({ name }) => name === "gumbel");
  const remedy = allGumbel ? " On that side --ci bootstrap is safer." : "";
  const message = `With under ${SHORT_FOR_PROFILE} values, profile limits miss on the rare side about twice as often as they should.${remedy}`;
  return [{ code: "rough-limits", message }];
}

/** Where the joint fit and the station's own part company, and what is to be said only of the latter. */
export function aloneWarnings(
  alone: FitResult | undefined,
  joint: readonly Quantile[],
  said: readonly Notice[],
): Notice[] {
  if (!alone) return [];
  const warnings = alone.warnings
    .filter(({ code }) => !said.some((other) => other.code === code))
    .map(({ code, message }) => ({ code, message: `Fitted alone: ${message}` }));
  const apart = alone.quantiles.filter(
    ({ lower, upper }, i) => joint[i].value < (lower ?? -Infinity) || joint[i].value > (upper ?? Infinity),
  );
  if (apart.length === 0) return warnings;
  const message = `For ${listPeriods(apart.map(({ returnPeriod }) => returnPeriod))} the joint value lies outside the limits of the station alone. It rests on the neighbour and the model, so check both before using it.`;
  return [{ code: "joint-differs", message }, ...warnings];
}

/** Heads each station's warnings with its name. One that they all share is given once. */
export function byStation(labels: readonly string[], warnings: readonly (readonly Notice[])[]): Notice[] {
  const isShared = ({ message }: Notice): boolean => warnings.every((own) => own.some((w) => w.message === message));
  return [
    ...warnings[0].filter(isShared),
    ...warnings.flatMap((own, j) =>
      own.filter((w) => !isShared(w)).map(({ code, message }) => ({ code, message: `${labels[j]}: ${message}` })),
    ),
  ];
}
