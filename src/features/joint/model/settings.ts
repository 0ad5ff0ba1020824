// From the options of a joint fit to what is fitted, and how. Refuses options that do not go together.

import { checkOptions, type Given, optionsIn } from "../../../declarations/option.js";
import type { Family } from "../../../distributions/family.js";
import { hasTwoPopulations } from "../../../distributions/two-populations.js";
import type { LimitKind, LimitRequest } from "../../../inference/uncertainty.js";
import { usageError } from "../../../messages/errors.js";
import { type FitSettings, fitSettings } from "../../fit/options.js";
import { JOINT_MODEL_OPTIONS, JOINT_OPTIONS, type JointOptions, STATION_OPTIONS } from "../options.js";
import type { Copula } from "./copula.js";
import { areAllGumbel, JOINT_METHODS, type JointMethod, type JointPlan } from "./fitted.js";
import { logisticCopula } from "./logistic.js";
import { mixedCopula } from "./mixed.js";

export interface JointSettings {
  plan: JointPlan;
  /** The settings of each station fitted alone. They also hold what the stations share, such as the return periods. */
  alone: FitSettings[];
  limits: LimitRequest | null;
  commonYearsOnly: boolean;
  pairByRow: boolean;
  at: readonly (readonly number[])[];
}

const COPULAS = { logistic: logisticCopula, mixed: mixedCopula };

/** The model that the options name for so many stations, and the methods that can fit it. */
export function chosenModel(
  options: Given<typeof JOINT_MODEL_OPTIONS>,
  stations: number,
): { families: Family[]; copula: Copula; methods: JointMethod[] } {
  const { margins, model } = checkOptions(JOINT_MODEL_OPTIONS, optionsIn(JOINT_MODEL_OPTIONS, options));
  const copula = COPULAS[model];
  if (stations < 2 || stations > 3) throw usageError("invalid-option/station-count", { stations });
  if (stations > copula.mostStations) throw usageError("invalid-option/model-for-two", { model });
  if (margins.length !== 1 && margins.length !== stations) {
    throw usageError("invalid-option/margin-count", { stations, margins: margins.length });
  }
  const families = Array.from({ length: stations }, (_, j) => margins[j] ?? margins[0]);
  const isLogisticPair = model === "logistic" && stations === 2;
  const methods = JOINT_METHODS.filter(
    ({ margins }) => !margins || (isLogisticPair && families.every(({ name }) => margins.includes(name))),
  );
  return { families, copula, methods };
}

function limitKind(asked: LimitKind | "auto", { name, keepsMargins }: JointMethod, families: Family[]): LimitKind {
  if (asked === "auto") return name === "mle" ? "profile" : areAllGumbel(families) ? "bootstrap" : "fiducial";
  if (asked === "profile" && name !== "mle") throw usageError("limits-not-applicable/joint-profile", { method: name });
  if (asked === "fiducial" && !keepsMargins) throw usageError("limits-not-applicable/joint-fiducial", { method: name });
  return asked;
}

export function jointSettings(given: JointOptions, stations: number): JointSettings {
  const { method: estimator, ci, commonYears, pairByRow, at = [] } = checkOptions(JOINT_OPTIONS, given);
  const { families, copula, methods } = chosenModel(given, stations);
  const method = methods.find(({ name }) => name === estimator.name);
  if (!method) {
    const [margins, others] = [families, methods].map((list) => list.map(({ name }) => name));
    throw usageError("method-not-applicable/joint", { method: estimator.name, model: copula.name, margins, others });
  }
  if (at.some(({ length }) => length !== stations)) {
    throw usageError("invalid-option/event", { example: [1500, 900, 400].slice(0, stations) });
  }
  const kind = ci === "none" ? null : limitKind(ci, method, families);
  const alone = families.map((family) =>
    fitSettings({
      ...optionsIn(STATION_OPTIONS, given),
      distribution: family.name,
      method: method.name,
      // Two populations have no profile limits of their own. The result says which kind they got.
      ci: ci === "profile" && hasTwoPopulations(family) ? "auto" : ci,
    }),
  );
  const [{ limits, plottingPosition }] = alone;
  return {
    plan: { families, copula, method, estimator, plottingPosition },
    alone,
    limits: limits && kind && { ...limits, kind },
    commonYearsOnly: commonYears || method.needsCommonYears,
    pairByRow,
    at,
  };
}
