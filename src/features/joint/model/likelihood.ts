// The joint model as the likelihood engine sees it: its coordinates, their bounds, and where to search.

import type { EstimatorSettings } from "../../../estimators/estimator.js";
import type { Likelihood } from "../../../inference/engine/model.js";
import { message } from "../../../messages/message.js";
import type { Box, Point } from "../../../numeric/newton.js";
import type { Copula } from "./copula.js";
import { logLikelihoodOf } from "./log-likelihood.js";
import { type Margin, marginOf } from "./margin.js";
import { stationParameter } from "./model.js";
import { type JointSample, meanKendallTau } from "./sample.js";

/** On the standardised values. A point holds each margin's coordinates in turn, and then the dependence parameter. */
export interface JointLikelihood extends Likelihood {
  margins: Margin[];
  copula: Copula;
  /** Where each margin's coordinates start. The last entry is the place of the dependence parameter. */
  offsets: number[];
  /** The margins' first starts together, then their second, and so on. */
  starts(): Point[];
}

export function marginPoint({ offsets }: JointLikelihood, point: Point, station: number): Point {
  return point.slice(offsets[station], offsets[station + 1]);
}

export function withMarginPoint({ offsets }: JointLikelihood, point: Point, station: number, own: Point): Point {
  return point.toSpliced(offsets[station], own.length, ...own);
}

/** The box with some coordinates fixed where the point has them. */
export function holding(box: Box, point: Point, isHeld: (coordinate: number) => boolean): Box {
  const [lower, upper] = [box.lower, box.upper].map((ends) => ends.map((end, i) => (isHeld(i) ? point[i] : end)));
  return { lower, upper };
}

export function jointLikelihood(sample: JointSample, copula: Copula, settings: EstimatorSettings): JointLikelihood {
  const margins = sample.stations.map((station) => marginOf(station, settings));
  const offsets = [0];
  for (const { box } of margins) offsets.push(offsets[offsets.length - 1] + box.lower.length);
  const box = {
    lower: [...margins.flatMap(({ box }) => box.lower), copula.range[0]],
    upper: [...margins.flatMap(({ box }) => box.upper), copula.range[1]],
  };
  const isPerfect = (point: Point): boolean => copula.tendsToPerfect && point[point.length - 1] >= copula.range[1];
  const likelihood: JointLikelihood = {
    margins,
    copula,
    offsets,
    box,
    names: [...margins.flatMap(({ names }, j) => names.map((name) => stationParameter(name, j))), copula.parameterName],
    logLikelihood: logLikelihoodOf(margins, offsets, sample, copula),
    starts() {
      const starts = margins.map((margin) => margin.starts());
      const length = Math.max(...starts.map((own) => own.length));
      const dependence = copula.start(meanKendallTau(sample));
      return Array.from({ length }, (_, i) => [...starts.flatMap((own) => own[i] ?? own[0]), dependence]);
    },
    isRunaway: (point) =>
      isPerfect(point) || margins.some((margin, j) => margin.isRunaway(marginPoint(likelihood, point, j))),
    whyNoMaximum(reached) {
      if (reached.some(isPerfect)) return message("perfect-dependence");
      const isBounded = sample.stations.some(({ family }) => family.name === "gev");
      return message(isBounded ? "no-maximum/bound" : "no-convergence/maximum");
    },
    identified(point) {
      const merged = [...margins.keys()].filter((j) => margins[j].isMerged(marginPoint(likelihood, point, j)));
      const isShape = (i: number): boolean => merged.some((j) => i >= offsets[j] + 2 && i < offsets[j + 1]);
      return merged.length > 0 ? holding(box, point, isShape) : null;
    },
  };
  return likelihood;
}
