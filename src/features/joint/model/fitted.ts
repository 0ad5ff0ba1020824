// The methods of fitting a joint model.

import type { Family, Theta } from "../../../distributions/family.js";
import { type Estimator, type EstimatorSettings, NoSolution } from "../../../estimators/estimator.js";
import { type Fitted, fitSample } from "../../../estimators/fitted.js";
import { modelAt } from "../../../estimators/sample.js";
import { message } from "../../../messages/message.js";
import type { Dependence } from "./dependence.js";
import { type JointLikelihood, jointLikelihood, marginPoint, valueAt } from "./likelihood.js";
import { logisticModel } from "./logistic.js";
import { maximiseJointly, PERFECT_DEPENDENCE } from "./mle.js";
import type { Columns, JointModel } from "./model.js";
import { maximumEntropy } from "./pome.js";
import { type Association, associationsOf, type JointSample, jointSampleOf } from "./sample.js";

/** What to fit, and how. */
export interface JointPlan extends EstimatorSettings {
  families: readonly Family[];
  dependence: Dependence;
  estimator: Estimator;
}

/** A joint model, with all that is needed to fit it again. */
export interface JointFitted {
  plan: JointPlan;
  sample: JointSample;
  associations: Association[];
  likelihood: JointLikelihood;
  /** The estimate, in the likelihood's coordinates. */
  point: readonly number[];
  model: JointModel;
  /** Each margin, as if it were a fit of that station. */
  stations: Fitted[];
}

type Problem = Pick<JointFitted, "plan" | "sample" | "associations" | "likelihood">;

export interface JointMethod {
  name: string;
  /** The margins that it takes, for two stations in the logistic model. Null for any margins, stations and model. */
  margins: readonly string[] | null;
  /** Whether it can use only the years that all stations have. */
  needsCommonYears: boolean;
  /** Whether each margin is simply that station's own fit. */
  keepsMargins: boolean;
  estimate(problem: Problem): readonly number[];
}

function startOf({ plan, associations }: Problem): number {
  const years = associations.reduce((sum, { commonYears }) => sum + commonYears, 0);
  const tau = associations.reduce((sum, { commonYears, kendallTau }) => sum + (commonYears * kendallTau || 0), 0);
  return plan.dependence.start(tau / years);
}

function ownThetas({ sample, plan }: Problem): Theta[] {
  return sample.stations.map((station) => fitSample(station, plan.estimator, plan).theta);
}

/** Each station's own fit, and m from a measure of association. */
function matching(name: string, margins: string[], strengthOf: (pair: Association) => number): JointMethod {
  function estimate(problem: Problem): number[] {
    const m = strengthOf(problem.associations[0]);
    if (Number.isNaN(m))
      throw Object.assign(
        new NoSolution(message("verbatim", { text: "one station's values are all equal in the common years" })),
        { code: "no-solution" },
      );
    if (m > logisticModel.range[1])
      throw Object.assign(new NoSolution(message("verbatim", { text: PERFECT_DEPENDENCE })), {
        code: "perfect-dependence",
      });
    return [...ownThetas(problem).flat(), Math.max(1, m)];
  }
  return { name, margins, needsCommonYears: false, keepsMargins: true, estimate };
}

const byKendallTau = ({ kendallTau }: Association): number => 1 / (1 - kendallTau);

export const JOINT_METHODS: readonly JointMethod[] = [
  {
    name: "mle",
    margins: null,
    needsCommonYears: false,
    keepsMargins: false,
    estimate: (problem) => maximiseJointly(problem.likelihood, startOf(problem)).point,
  },
  {
    name: "pome",
    margins: ["gumbel"],
    needsCommonYears: true,
    keepsMargins: false,
    estimate(problem) {
      const { thetas, strength } = maximumEntropy(problem.sample.z, ownThetas(problem), startOf(problem));
      return [...thetas.flat(), strength];
    },
  },
  matching("moments", ["gumbel"], ({ correlation }) => 1 / Math.sqrt(1 - correlation)),
  matching("lmoments", ["gumbel", "gev"], byKendallTau),
  matching("sextiles", ["gumbel", "gev"], byKendallTau),
];

/** The plan's method is one of `JOINT_METHODS`. */
function methodOf({ estimator }: JointPlan): JointMethod {
  return JOINT_METHODS.find(({ name }) => name === estimator.name) as JointMethod;
}

export function jointModelAt(likelihood: JointLikelihood, point: readonly number[]): JointModel {
  const margins = likelihood.margins.map(({ sample, thetaAt }, j) =>
    modelAt(sample, thetaAt(marginPoint(likelihood, point, j))),
  );
  return { margins, dependence: likelihood.dependence, strength: point[point.length - 1] };
}

/** Uses every value in the columns. Throws the bare `NoSolution`. */
export function fitJointly(columns: Columns, plan: JointPlan, mirrored: boolean): JointFitted {
  const sample = jointSampleOf(columns, plan.families, mirrored);
  const likelihood = jointLikelihood(sample, plan.dependence, plan);
  const problem = { plan, sample, associations: associationsOf(sample), likelihood };
  const point = methodOf(plan).estimate(problem);
  const model = jointModelAt(likelihood, point);
  const stations = likelihood.margins.map(({ sample, thetaAt }, j) => ({
    sample,
    estimator: plan.estimator,
    settings: plan,
    theta: thetaAt(marginPoint(likelihood, point, j)),
    model: model.margins[j],
    warnings: [],
  }));
  return { ...problem, point, model, stations };
}

/** In the unit of the data. −∞ if a value lies outside the support. */
export function jointLogLikelihood({ likelihood, point, sample }: JointFitted): number {
  const units = sample.stations.reduce((sum, { z, spread }) => sum + z.length * Math.log(spread), 0);
  return valueAt(likelihood.objective, point) - units;
}
