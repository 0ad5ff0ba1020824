// The options of a joint fit, and their checking.

import { checkOptionNames, oneOf } from "../../declarations/choices.js";
import { findNamed } from "../../declarations/names.js";
import type { Family } from "../../distributions/family.js";
import { gumbel } from "../../distributions/gumbel.js";
import { findFamily } from "../../distributions/registry.js";
import { hasTwoPopulations } from "../../distributions/two-populations.js";
import { findEstimator } from "../../estimators/registry.js";
import { LIMIT_KINDS, type LimitKind, type LimitRequest } from "../../inference/uncertainty.js";
import { type HydrofreqError, untranslatedUsageError } from "../../messages/errors.js";
import { type FitOptions, type FitSettings, fitSettings } from "../fit/options.js";
import type { Dependence } from "./model/dependence.js";
import { JOINT_METHODS, type JointMethod, type JointPlan } from "./model/fitted.js";
import { logisticModel } from "./model/logistic.js";
import { MARGINS } from "./model/margin.js";
import { mixedModel } from "./model/mixed.js";

const SHARED = [
  "extreme",
  "returnPeriods",
  "ci",
  "confidence",
  "replicates",
  "seed",
  "plottingPosition",
  "zeros",
] as const;

export interface JointOptions extends Pick<FitOptions, (typeof SHARED)[number]> {
  /** Each station's distribution, or one for all: `gumbel` (default), `gev`, `gumbel2` or `tcev`. */
  margins?: readonly string[];
  /** Default `logistic`. */
  model?: "logistic" | "mixed";
  /** `mle` (default), `pome`, `moments`, `lmoments` or `sextiles`. */
  method?: string;
  /** Use only the years that all stations have. */
  commonYears?: boolean;
  /** Pair the values in the order given, from the first, and not by year. */
  pairByRow?: boolean;
  /** Sets of values, one a station, whose joint return periods are wanted. */
  at?: readonly (readonly number[])[];
}

export const JOINT_OPTIONS = ["margins", "model", "method", "commonYears", "pairByRow", "at", ...SHARED] as const;

const DEPENDENCES: readonly Dependence[] = [logisticModel, mixedModel];

export interface JointSettings {
  plan: JointPlan;
  /** The settings of each station fitted alone. They also hold what the stations share, such as the return periods. */
  alone: FitSettings[];
  limits: LimitRequest | null;
  commonYearsOnly: boolean;
  pairByRow: boolean;
  at: readonly (readonly number[])[];
}

const namesOf = (entries: readonly { name: string }[]): string => entries.map(({ name }) => name).join(", ");

export function familiesOf(given: unknown = ["gumbel"], stations = 2): Family[] {
  const names: unknown[] = [given].flat();
  if (names.length !== 1 && names.length !== stations) {
    throw untranslatedUsageError(
      `There are ${stations} stations and ${names.length} margins. Give one for each, or one for all.`,
    );
  }
  return Array.from({ length: stations }, (_, j) => {
    const family = findFamily(names[j] ?? names[0]);
    if (MARGINS.includes(family)) return family;
    throw untranslatedUsageError(
      `${family.name} cannot be the margin of a joint model. Choose from: ${namesOf(MARGINS)}.`,
    );
  });
}

export function dependenceOf(given: unknown, stations: number): Dependence {
  const dependence = findNamed(DEPENDENCES, given ?? "logistic", "joint model");
  if (stations < 2 || stations > 3)
    throw untranslatedUsageError(`A joint model takes two or three stations, not ${stations}.`);
  if (stations > dependence.mostStations) {
    throw untranslatedUsageError(`The ${dependence.name} model is for two stations. For three, use --model logistic.`);
  }
  return dependence;
}

export function methodApplies({ margins }: JointMethod, families: readonly Family[], dependence: Dependence): boolean {
  if (!margins) return true;
  return dependence === logisticModel && families.length === 2 && families.every(({ name }) => margins.includes(name));
}

function checkMethod(name: string, families: readonly Family[], dependence: Dependence): JointMethod {
  const applicable = JOINT_METHODS.filter((method) => methodApplies(method, families, dependence));
  const method = applicable.find((known) => known.name === name);
  if (method) return method;
  const model = `the ${dependence.name} model with margins ${namesOf(families)}`;
  throw untranslatedUsageError(
    `The method ${name} is not defined for ${model}. Choose from: ${namesOf(applicable)}.`,
    "method-not-applicable",
  );
}

function limitKind(asked: LimitKind | "auto", method: JointMethod, families: readonly Family[]): LimitKind {
  const refusal = (message: string): HydrofreqError => untranslatedUsageError(message, "limits-not-applicable");
  if (asked === "profile" && method.name !== "mle") {
    throw refusal(`Profile limits belong to --method mle. With ${method.name}, use --ci bootstrap.`);
  }
  if (asked === "fiducial" && !method.keepsMargins) {
    throw refusal(`A joint fit by ${method.name} has no fiducial limits. Use --ci auto or bootstrap.`);
  }
  if (asked !== "auto") return asked;
  if (method.name === "mle") return "profile";
  return families.every((family) => family === gumbel) ? "bootstrap" : "fiducial";
}

function checkFlag(given: unknown, name: string): boolean {
  if (given === undefined || typeof given === "boolean") return given ?? false;
  throw untranslatedUsageError(`The option ${name} is true or false.`);
}

function checkEvents(given: unknown, stations: number): JointSettings["at"] {
  const isEvent = (values: unknown): boolean =>
    Array.isArray(values) && values.length === stations && values.every(Number.isFinite);
  if (Array.isArray(given) && given.every(isEvent)) return given;
  const example = [1500, 900, 400].slice(0, stations);
  throw untranslatedUsageError(`Each --at takes ${stations} numbers, one for each station, such as --at ${example}.`);
}

export function jointSettings(options: JointOptions, stations: number): JointSettings {
  checkOptionNames(options, JOINT_OPTIONS);
  const { margins, model, method: methodName, commonYears, pairByRow, at, ...shared } = options;
  const dependence = dependenceOf(model, stations);
  const families = familiesOf(margins, stations);
  const estimator = findEstimator(methodName ?? "mle");
  const method = checkMethod(estimator.name, families, dependence);
  const asked = oneOf(["auto", ...LIMIT_KINDS, "none"] as const, options.ci ?? "auto", "kind of limits");
  const kind = asked === "none" ? null : limitKind(asked, method, families);
  const alone = families.map((family) => {
    // Two populations have no profile limits of their own. The result says which kind they got.
    const ci = asked === "profile" && hasTwoPopulations(family) ? "auto" : asked;
    return fitSettings({ ...shared, ci, distribution: family.name, method: method.name });
  });
  const [{ limits, plottingPosition }] = alone;
  return {
    plan: { families, dependence, estimator, plottingPosition },
    alone,
    limits: limits && kind && { ...limits, kind },
    commonYearsOnly: checkFlag(commonYears, "commonYears") || method.needsCommonYears,
    pairByRow: checkFlag(pairByRow, "pairByRow"),
    at: checkEvents(at ?? [], stations),
  };
}
