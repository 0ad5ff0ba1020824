// Reasons to distrust a joint fit.

import { hasTwoPopulations } from "../../../distributions/two-populations.js";
import type { Fitted } from "../../../estimators/fitted.js";
import type { Quantile } from "../../../inference/result.js";
import { fitWarnings } from "../../../inference/warnings.js";
import { message } from "../../../messages/message.js";
import { about, messageOf, type Notice, notice } from "../../../messages/notice.js";
import type { Message } from "../../../messages/wording.js";
import type { FitResult } from "../../fit/result.js";
import { areAllGumbel, type JointFitted } from "./fitted.js";

/** With fewer common years, the standard error of Kendall's τ can exceed 0.25. */
const SHORT_OVERLAP = 10;
/** This m is a correlation of 0.99, which two gauges on different rivers do not reach. */
const NEARLY_IDENTICAL = 10;
/** Pairs whose Kendall's τ differs by more do not suit one m: it is the step from m = 2 to m = 5. */
const UNEQUAL_TAU = 0.3;
/** Profile limits of a record shorter than this miss on the rare side about twice as often as they should. */
const SHORT_FOR_PROFILE = 20;

function parameterWarning({ model: { copula, dependence }, sample, plan }: JointFitted): Notice | null {
  const { parameterName: name, range, tendsToPerfect } = copula;
  const independent = { name, value: range[0], gainless: plan.method.name !== "pome" };
  const outcome = dependence <= range[0] ? message("joint/independent", independent) : null;
  const tau = Math.min(...sample.associations.map(({ kendallTau }) => kendallTau || 0));
  if (tau < 0 && (outcome || sample.stations.length === 2))
    return notice("negative-dependence", { tau, name, outcome });
  if (outcome) return notice("no-dependence", { outcome });
  if (!tendsToPerfect && dependence >= range[1]) return notice("dependence-at-limit", { name, value: range[1] });
  return dependence < NEARLY_IDENTICAL ? null : notice("nearly-identical", { m: dependence });
}

export function dependenceWarnings(fitted: JointFitted): Notice[] {
  const { associations } = fitted.sample;
  const years = Math.max(...associations.map(({ commonYears }) => commonYears));
  const taus = associations.flatMap(({ commonYears, kendallTau }) => (commonYears >= SHORT_OVERLAP ? kendallTau : []));
  const [weakest, strongest] = [Math.min(...taus), Math.max(...taus)];
  return [
    parameterWarning(fitted) ?? [],
    years < SHORT_OVERLAP ? notice("short-overlap", { years }) : [],
    strongest - weakest > UNEQUAL_TAU ? notice("unequal-dependence", { weakest, strongest }) : [],
  ].flat();
}

/**
 * The warnings of `fit`, for a margin. Whether a record supports two populations is tested at its own maximum, so
 * that warning is left to the station fitted alone.
 */
export function marginWarnings(station: Fitted, quantiles: readonly Quantile[]): Notice[] {
  return fitWarnings(station, station.model.mirrored ? "min" : "max", quantiles)
    .filter(({ code }) => code !== "one-population")
    .map((warning) => (warning.code === "negative-quantile" ? notice("negative-quantile/margin") : warning));
}

export function profileWarnings({ stations, plan }: JointFitted, station: number): Notice[] {
  const { family, z } = stations[station].sample;
  if (hasTwoPopulations(family)) return [notice("rough-limits/two-populations")];
  if (z.length >= SHORT_FOR_PROFILE) return [];
  return [notice("rough-limits/short-margin", { under: SHORT_FOR_PROFILE, studentised: areAllGumbel(plan.families) })];
}

/** Where the joint fit and the station's own part company, and what is to be said only of the latter. */
export function aloneWarnings(alone: FitResult, joint: readonly Quantile[], said: readonly Notice[]): Notice[] {
  const warnings = alone.warnings
    .filter(({ code }) => !said.some((other) => other.code === code))
    .map((warning) => about(message("joint/alone"), warning));
  const returnPeriods = alone.quantiles
    .filter(({ lower, upper }, i) => joint[i].value < (lower ?? -Infinity) || joint[i].value > (upper ?? Infinity))
    .map(({ returnPeriod }) => returnPeriod);
  return returnPeriods.length === 0 ? warnings : [notice("joint-differs", { returnPeriods }), ...warnings];
}

/** Heads each station's warnings with its name. One that they all share is given once. */
export function byStation(labels: readonly Message[], warnings: readonly (readonly Notice[])[]): Notice[] {
  const content = (warning: Notice): string => JSON.stringify(messageOf(warning));
  const isShared = (warning: Notice): boolean => warnings.every((own) => own.map(content).includes(content(warning)));
  return [
    ...warnings[0].filter(isShared),
    ...warnings.flatMap((own, j) => own.flatMap((warning) => (isShared(warning) ? [] : about(labels[j], warning)))),
  ];
}
