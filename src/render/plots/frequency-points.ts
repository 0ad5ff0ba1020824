// What a frequency plot shows: observations and curves, placed on probability paper.

import { type Curve, designValues } from "../../inference/design-values.js";
import type { Confidence, FitName, Quantile } from "../../inference/result.js";
import { usageError } from "../../messages/errors.js";
import { evenGrid, type Range } from "../../numeric/grid.js";
import { sortedCopy } from "../../numeric/order.js";
import type { RecordSummary } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";
import { type PlottingPosition, plottingPosition } from "../../sample/plotting-positions.js";
import { type Paper, type Ruling, rulings, suitedPaper } from "./papers.js";

export type Point = readonly [x: number, y: number];

/** A limit is null where it is open, or the curve has none. */
export interface CurvePoint extends Pick<Quantile, "value" | "lower" | "upper"> {
  x: number;
}

export interface PlottedCurve extends FitName {
  /** That of its band, or null without one. */
  level: number | null;
  points: CurvePoint[];
}

/** A sheet of probability paper, cut to a record and its return periods. */
export interface Sheet {
  paper: Paper;
  span: Range;
  rulings: Ruling[];
}

export interface FrequencyPlot extends Sheet {
  record: RecordSummary;
  extreme: Extreme;
  plottingPosition: PlottingPosition;
  /** The observations: one set, or one for each curve. */
  samples: Point[][];
  curves: PlottedCurve[];
}

const CURVE_POINTS = 72;
/** However short the return periods asked for, a curve runs to this one. */
const LEAST_REACH = 100;

/** `chances` are those of the observations. */
export function sheetOf(paper: Paper, chances: readonly number[], quantiles: readonly Quantile[]): Sheet {
  const all = sortedCopy([...chances, ...quantiles.map(({ returnPeriod }) => 1 / returnPeriod), 1 / LEAST_REACH]);
  const span: Range = [paper.variate(all[all.length - 1]), paper.variate(all[0])];
  return { paper, span, rulings: rulings(paper, span) };
}

/** Return periods evenly spaced across the sheet, ascending, with any of `extra` that lie on it. */
export function periodsAcross({ paper, span }: Sheet, extra: readonly number[] = []): number[] {
  const even = evenGrid(span[0], span[1], CURVE_POINTS).map((x) => 1 / paper.chance(x));
  const inside = extra.filter((period) => period > even[0] && period < even[CURVE_POINTS - 1]);
  return [...even, ...inside].sort((a, b) => a - b);
}

export function curvePoints({ paper }: Sheet, quantiles: readonly Quantile[]): CurvePoint[] {
  return quantiles.map(({ returnPeriod, value, lower, upper }) => ({
    x: paper.variate(1 / returnPeriod),
    value,
    lower,
    upper,
  }));
}

/** A result with the curve behind it. */
export interface Traceable {
  result: FitName & { confidence: Confidence | null; quantiles: Quantile[]; zeroProbability: number };
  curve: Curve;
}

function trace(sheet: Sheet, { result, curve }: Traceable): PlottedCurve {
  const { distribution, method, confidence, zeroProbability } = result;
  // The curve turns a corner where the zeros end.
  const corner = 1 / (curve.extreme === "min" ? zeroProbability : 1 - zeroProbability);
  const extra = zeroProbability > 0 ? [0.98, 0.995, 0.9999, 1, 1.0001, 1.005, 1.02].map((near) => near * corner) : [];
  const quantiles = designValues({ ...curve, standardError: () => undefined }, periodsAcross(sheet, extra), []);
  return { distribution, method, level: confidence?.level ?? null, points: curvePoints(sheet, quantiles) };
}

/** What a frequency plot is made from. The first of `fits` decides the paper, unless one is given. */
export interface Subject extends Pick<FrequencyPlot, "record" | "plottingPosition"> {
  samples: readonly (readonly number[])[];
  fits: readonly Traceable[];
}

export function frequencyPlot({ samples, fits, ...subject }: Subject, asked: Paper | null): FrequencyPlot {
  const [{ result, curve }] = fits;
  const { extreme } = curve;
  const ranked = samples.map((values) =>
    Array.from(sortedCopy(values), (value, i, n = values.length) => ({
      value,
      chance: plottingPosition(extreme === "max" ? n - 1 - i : i, n, subject.plottingPosition),
    })),
  );
  const min = Math.min(...ranked.map((sample) => sample[0].value));
  const max = Math.max(...ranked.map((sample) => sample[sample.length - 1].value));
  if (asked?.logarithmic && min < 0) {
    throw usageError("invalid-option/negative-on-log-paper", { paper: asked.name, value: min });
  }
  const longest = Math.max(LEAST_REACH, ...result.quantiles.map(({ returnPeriod }) => returnPeriod));
  const [{ value: end }] = designValues({ ...curve, band: null }, [longest], []);
  const paper = asked ?? suitedPaper({ distribution: result.distribution, min, max, end });
  const chances = ranked.flat().map(({ chance }) => chance);
  const sheet = sheetOf(paper, chances, result.quantiles);
  return {
    ...subject,
    ...sheet,
    extreme,
    samples: ranked.map((sample) => sample.map(({ chance, value }): Point => [paper.variate(chance), value])),
    curves: fits.map((fit) => trace(sheet, fit)),
  };
}
