// The joint log-likelihood, for two or three stations with any margins. It is each station's own log-likelihood,
// plus the dependence's term for every year that two or more of them have. So no year is left out.

import type { EstimatorSettings } from "../../../estimators/estimator.js";
import { type Box, type Objective, zeros } from "../../../numeric/newton.js";
import type { Dependence } from "./dependence.js";
import { type Margin, marginOf } from "./margin.js";
import type { JointSample } from "./sample.js";

/** A point holds each margin's coordinates in turn, and then the dependence's parameter. */
export interface JointLikelihood {
  margins: Margin[];
  dependence: Dependence;
  /** Where each margin's coordinates start. The last entry is the place of the dependence's parameter. */
  offsets: number[];
  box: Box;
  /** On the standardised values. */
  objective: Objective;
}

export function marginPoint({ offsets }: JointLikelihood, point: readonly number[], station: number): number[] {
  return point.slice(offsets[station], offsets[station + 1]);
}

export function withMarginPoint(
  { offsets }: JointLikelihood,
  point: readonly number[],
  station: number,
  own: readonly number[],
): number[] {
  return point.toSpliced(offsets[station], own.length, ...own);
}

/** Room for a function of so many coordinates: its point, gradient and Hessian. */
const roomFor = (size: number): number[][] => [zeros(size), zeros(size), zeros(size * size)];

function objectiveOf(margins: Margin[], offsets: number[], { z }: JointSample, { logRatio }: Dependence): Objective {
  const last = offsets[margins.length];
  const size = last + 1;
  const shared = Array.from(z[0], (_, row) => ({
    row,
    present: [...z.keys()].filter((j) => !Number.isNaN(z[j][row])),
  })).filter(({ present }) => present.length > 1);
  const ofMargin = margins.map(({ box }) => roomFor(box.lower.length));
  const ofYear = [roomFor(3), roomFor(4)];
  const [points, slopes, bends] = [0, 1, 2].map((part) => ofMargin.map((room) => room[part]));

  /** Adds a year's term by the chain rule, to the lower triangle of the Hessian. */
  function addYear(row: number, present: number[], strength: number, gradient: number[], hessian: number[]): number {
    const d = present.length;
    const room = ofYear[d - 2];
    const variates = room[0];
    const g = room[1];
    const h = room[2];
    for (let a = 0; a < d; a++) {
      const j = present[a];
      variates[a] = margins[j].reduced(z[j][row], points[j], slopes[j], bends[j]);
    }
    variates[d] = strength;
    const value = logRatio(variates, g, h);
    gradient[last] += g[d];
    hessian[last * size + last] += h[d * (d + 1) + d];
    for (let a = 0; a < d; a++) {
      const j = present[a];
      const count = slopes[j].length;
      for (let i = 0; i < count; i++) {
        const at = offsets[j] + i;
        const slope = slopes[j][i];
        gradient[at] += g[a] * slope;
        hessian[last * size + at] += h[d * (d + 1) + a] * slope;
        for (let k = 0; k <= i; k++) hessian[at * size + offsets[j] + k] += g[a] * bends[j][i * count + k];
        for (let b = 0; b <= a; b++) {
          const other = slopes[present[b]];
          const start = at * size + offsets[present[b]];
          const factor = h[a * (d + 1) + b] * slope;
          for (let k = 0; k < other.length; k++) hessian[start + k] += factor * other[k];
        }
      }
    }
    return value;
  }

  return (point, gradient, hessian) => {
    gradient.fill(0);
    hessian.fill(0);
    let value = 0;
    for (let j = 0; j < margins.length; j++) {
      const from = offsets[j];
      const count = points[j].length;
      for (let i = 0; i < count; i++) points[j][i] = point[from + i];
      value += margins[j].likelihood(points[j], slopes[j], bends[j]);
      for (let i = 0; i < count; i++) {
        gradient[from + i] = slopes[j][i];
        for (let k = 0; k <= i; k++) hessian[(from + i) * size + from + k] = bends[j][i * count + k];
      }
    }
    if (!Number.isFinite(value)) return Number.NEGATIVE_INFINITY;
    for (const { row, present } of shared) value += addYear(row, present, point[last], gradient, hessian);
    for (let i = 0; i < size; i++) for (let k = 0; k < i; k++) hessian[k * size + i] = hessian[i * size + k];
    return Number.isFinite(value) ? value : Number.NEGATIVE_INFINITY;
  };
}

export function jointLikelihood(
  sample: JointSample,
  dependence: Dependence,
  settings: EstimatorSettings,
): JointLikelihood {
  const margins = sample.stations.map((station) => marginOf(station, settings));
  const offsets = [0];
  for (const { box } of margins) offsets.push(offsets[offsets.length - 1] + box.lower.length);
  const box = {
    lower: [...margins.flatMap(({ box }) => box.lower), dependence.range[0]],
    upper: [...margins.flatMap(({ box }) => box.upper), dependence.range[1]],
  };
  return { margins, dependence, offsets, box, objective: objectiveOf(margins, offsets, sample, dependence) };
}

/** The value alone. */
export function valueAt(objective: Objective, point: readonly number[]): number {
  return objective(point, zeros(point.length), zeros(point.length ** 2));
}
