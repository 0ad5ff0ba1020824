// What the plot of a joint fit shows: the years of each two stations among contours, and each station's curves.

import { designValues } from "../../../inference/design-values.js";
import { evenGrid, type Range } from "../../../numeric/grid.js";
import { sortedCopy } from "../../../numeric/order.js";
import { findRoot } from "../../../numeric/roots.js";
import { valuesOf } from "../../../records/summary.js";
import { type FrequencyPlot, frequencyPlot, type Point } from "../../../render/plots/frequency-points.js";
import type { Paper } from "../../../render/plots/papers.js";
import type { JointAnalysis } from "../joint.js";
import type { JointResult } from "../result.js";

export interface Contour {
  returnPeriod: number;
  points: Point[];
}

export interface PairPlot {
  /** From 0. */
  stations: readonly [number, number];
  ranges: readonly [Range, Range];
  /** The years that both have. */
  points: Point[];
  /** The values whose joint return periods were asked. */
  asked: Point[];
  /** Where both stations pass their values in one year, and where at least one does. */
  both: Contour[];
  either: Contour[];
}

export interface JointPlot {
  result: JointResult;
  pairs: PairPlot[];
  /** A station's first curve is the joint fit's. A second is that of the station alone. */
  stations: FrequencyPlot[];
}

const CONTOURS = [2, 10, 25, 100];
/** The plot reaches each station's value for this return period, beyond the corner of the last contour. */
const REACH = 400;
/** Enough for a contour to look smooth at its corner. An odd number puts a ray on the diagonal. */
const RAYS = 161;

function rangeOf({ stations, result }: JointAnalysis, j: number): Range {
  const { record, curve } = stations[j];
  const [{ value }] = designValues({ ...curve, band: null }, [REACH], []);
  const sorted = sortedCopy([...valuesOf(record), value, ...result.events.map(({ values }) => values[j])]);
  const margin = 0.04 * (sorted[sorted.length - 1] - sorted[0]);
  return [sorted[0] - margin, sorted[sorted.length - 1] + margin];
}

/** Along any ray from the common corner of the plot both values grow rarer, so a contour crosses each ray once. */
function contours(chanceAt: (point: Point) => number, ranges: PairPlot["ranges"], rising: boolean): Contour[] {
  const along = ([min, max]: Range, share: number): number => min + (rising ? share : 1 - share) * (max - min);
  return CONTOURS.map((returnPeriod) => ({
    returnPeriod,
    points: evenGrid(0, Math.PI / 2, RAYS).flatMap((angle): Point[] => {
      const at = (r: number): Point => [along(ranges[0], r * Math.cos(angle)), along(ranges[1], r * Math.sin(angle))];
      const r = findRoot((r) => chanceAt(at(r)) - 1 / returnPeriod, 0, 3, 1e-10);
      return Number.isNaN(r) ? [] : [at(r)];
    }),
  }));
}

function pairPlot(analysis: JointAnalysis, i: number, j: number): PairPlot {
  const { result, years, eventAt } = analysis;
  const rising = result.extreme === "max";
  const ranges = [rangeOf(analysis, i), rangeOf(analysis, j)] as const;
  // A third station drops out when it is given a value that it passes every year.
  const chances = ([x, y]: Point): { both: number; either: number } => {
    const always = rising ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
    const { all, each } = eventAt(result.stations.map((_, k) => (k === i ? x : k === j ? y : always)));
    return { both: all.probability, either: each[i].probability + each[j].probability - all.probability };
  };
  return {
    stations: [i, j],
    ranges,
    points: years.flatMap(({ values: { [i]: x, [j]: y } }): Point[] => (x === null || y === null ? [] : [[x, y]])),
    asked: result.events.map(({ values }): Point => [values[i], values[j]]),
    both: contours((point) => chances(point).both, ranges, rising),
    either: contours((point) => chances(point).either, ranges, rising),
  };
}

export function jointPlot(analysis: JointAnalysis, paper: Paper | null): JointPlot {
  const { result } = analysis;
  const { method, confidence } = result;
  const stations = analysis.stations.map(({ record, curve, alone }, j) => {
    const own = result.stations[j];
    const jointly = { result: { ...own, method, confidence, zeroProbability: 0 }, curve };
    const subject = { record: own.record, plottingPosition: own.fit.plottingPosition, samples: [valuesOf(record)] };
    return frequencyPlot({ ...subject, fits: alone ? [jointly, alone] : [jointly] }, paper);
  });
  return {
    result,
    pairs: result.pairs.map(({ stations: [i, j] }) => pairPlot(analysis, i - 1, j - 1)),
    stations,
  };
}
