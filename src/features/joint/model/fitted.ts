// The methods of fitting a joint model.

import type { Family, Theta } from "../../../distributions/family.js";
import { gumbel } from "../../../distributions/gumbel.js";
import { type Estimator, type EstimatorSettings, NoSolution } from "../../../estimators/estimator.js";
import { type Fitted, fitSample } from "../../../estimators/fitted.js";
import { modelAt } from "../../../estimators/sample.js";
import { message } from "../../../messages/message.js";
import { type Point, valueAt } from "../../../numeric/newton.js";
import type { Copula } from "./copula.js";
import { type JointLikelihood, jointLikelihood, marginPoint } from "./likelihood.js";
import { logisticCopula } from "./logistic.js";
import { maximiseJointly } from "./mle.js";
import type { JointModel } from "./model.js";
import { maximumEntropy } from "./pome.js";
import { type Association, type JointSample, meanKendallTau } from "./sample.js";

/** What to fit, and how. */
export interface JointPlan extends EstimatorSettings {
  families: readonly Family[];
  copula: Copula;
  method: JointMethod;
  /** The same method for one station. */
  estimator: Estimator;
}

/** A joint model, with all that is needed to fit it again. */
export interface JointFitted {
  plan: JointPlan;
  sample: JointSample;
  likelihood: JointLikelihood;
  /** The estimate, in the likelihood's coordinates. */
  point: Point;
  model: JointModel;
  /** Each margin, as if it were a fit of that station. */
  stations: Fitted[];
}

type Problem = Pick<JointFitted, "plan" | "sample" | "likelihood">;

export interface JointMethod {
  name: string;
  /** The margins that it takes, for two stations in the logistic model. Null for any margins, stations and model. */
  margins: readonly string[] | null;
  /** Whether it can use only the years that all stations have. */
  needsCommonYears: boolean;
  /** Whether each margin is simply that station's own fit. */
  keepsMargins: boolean;
  estimate(problem: Problem): Point;
}

export const areAllGumbel = (families: readonly Family[]): boolean => families.every((family) => family === gumbel);

function ownThetas({ sample, plan }: Problem): Theta[] {
  return sample.stations.map((station) => fitSample(station, plan.estimator, plan).theta);
}

/** Each station's own fit, and m from a measure of association. */
function matching(name: string, margins: string[], dependenceOf: (pair: Association) => number): JointMethod {
  function estimate(problem: Problem): number[] {
    const m = dependenceOf(problem.sample.associations[0]);
    if (Number.isNaN(m)) throw new NoSolution(message("no-solution/equal-common-years"));
    if (m > logisticCopula.range[1]) throw new NoSolution(message("perfect-dependence"));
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
    estimate: ({ likelihood }) => maximiseJointly(likelihood),
  },
  {
    name: "pome",
    margins: ["gumbel"],
    needsCommonYears: true,
    keepsMargins: false,
    estimate(problem) {
      const start = logisticCopula.start(meanKendallTau(problem.sample));
      const { thetas, dependence } = maximumEntropy(problem.sample.z, ownThetas(problem), start);
      return [...thetas.flat(), dependence];
    },
  },
  matching("moments", ["gumbel"], ({ correlation }) => 1 / Math.sqrt(1 - correlation)),
  matching("lmoments", ["gumbel", "gev"], byKendallTau),
  matching("sextiles", ["gumbel", "gev"], byKendallTau),
];

export function jointModelAt(likelihood: JointLikelihood, point: Point): JointModel {
  const margins = likelihood.margins.map(({ sample, thetaAt }, j) =>
    modelAt(sample, thetaAt(marginPoint(likelihood, point, j))),
  );
  return { margins, copula: likelihood.copula, dependence: point[point.length - 1] };
}

/** Throws the bare `NoSolution`. */
export function fitJointly(sample: JointSample, plan: JointPlan): JointFitted {
  const likelihood = jointLikelihood(sample, plan.copula, plan);
  const problem = { plan, sample, likelihood };
  const point = plan.method.estimate(problem);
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
  const units = sample.stations.reduce((sum, { z, width }) => sum + z.length * Math.log(width), 0);
  return valueAt(likelihood.logLikelihood, point) - units;
}
