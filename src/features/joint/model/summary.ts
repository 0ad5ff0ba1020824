// The parts of a result that describe the joint model as a whole.

import { finiteOrNull } from "../../../inference/design-values.js";
import type { Chance, JointEvent, JointResult } from "../result.js";
import { type JointFitted, jointLogLikelihood } from "./fitted.js";
import { chancesOf, type JointModel, jointParameters } from "./model.js";
import { entropyResiduals } from "./pome.js";
import { commonRows } from "./sample.js";
import type { JointSettings } from "./settings.js";
import type { JointUncertainty } from "./uncertainty.js";

export function eventsOf(model: JointModel): (values: readonly number[]) => JointEvent {
  const chancesAt = chancesOf(model);
  const chance = (probability: number): Chance => ({ probability, returnPeriod: finiteOrNull(1 / probability) });
  return (values) => {
    const { each, all, any } = chancesAt(values);
    const conditional = each.map((own) => finiteOrNull(all / own));
    return { values: [...values], each: each.map(chance), all: chance(all), any: chance(any), conditional };
  };
}

export function uncertaintyFields(
  { limits }: JointSettings,
  uncertainty: JointUncertainty | null,
): Pick<JointResult, "parameterStandardErrors" | "confidence"> {
  if (!limits || !uncertainty) return { parameterStandardErrors: null, confidence: null };
  const { errors, replicates, failedReplicates, studentised } = uncertainty;
  const entries = Object.entries(errors?.ofParameters() ?? {}).map(([name, error]) => [name, finiteOrNull(error)]);
  return {
    parameterStandardErrors: errors && Object.fromEntries(entries),
    confidence: {
      level: limits.level,
      method: limits.kind,
      standardErrors: errors?.source ?? "asymptotic",
      replicates,
      failedReplicates,
      seed: replicates === null ? null : limits.seed,
      studentised,
    },
  };
}

export function modelFields(fitted: JointFitted) {
  const { model, sample, stations, plan } = fitted;
  const { copula, dependence } = model;
  const parameters = jointParameters(model);
  const logLikelihood = finiteOrNull(jointLogLikelihood(fitted));
  const pairs = sample.associations.map(({ stations: [i, j], commonYears, correlation, kendallTau }) => ({
    stations: [i + 1, j + 1] as [number, number],
    commonYears,
    correlation: finiteOrNull(correlation),
    kendallTau: finiteOrNull(kendallTau),
  }));
  const thetas = stations.map(({ theta }) => theta);
  return {
    commonYears: commonRows(sample.z)[0].length,
    parameters,
    logLikelihood,
    aic: logLikelihood === null ? null : 2 * Object.keys(parameters).length - 2 * logLikelihood,
    correlation: pairs.length === 1 ? pairs[0].correlation : null,
    pairs,
    modelDependence: { correlation: copula.correlation(dependence), kendallTau: copula.kendallTau(dependence) },
    entropyResiduals: plan.estimator.name === "pome" ? entropyResiduals(sample.z, thetas, dependence) : null,
  };
}
