// Which of many fits are worth drawing together.

import type { FrequencyPlot } from "../../../render/plots/frequency-points.js";
import type { Paper } from "../../../render/plots/papers.js";
import type { Analysis } from "../../fit/fit.js";
import { plotOfFits } from "../../fit/plot.js";
import type { Comparison } from "../compare.js";
import type { RankMeasure } from "../result.js";

/** More curves than this cannot be told apart. */
const MOST_CURVES = 6;

export interface ComparisonPlot extends FrequencyPlot {
  rankedBy: RankMeasure;
  /** The place of each curve in the ranking, from 1. Null if it is not ranked. */
  ranks: (number | null)[];
  /** How many fits there are, drawn or not. */
  total: number;
}

const withoutBand = (analysis: Analysis): Analysis => ({
  ...analysis,
  result: { ...analysis.result, confidence: null },
  curve: { ...analysis.curve, band: null },
});

/**
 * `lead`, which is one of the fits and alone keeps its band, and then the best fit of each other distribution: the
 * first six of a ranking are often two distributions by three methods, which hides the spread between models.
 */
export function comparisonPlot({ result, analyses }: Comparison, lead: Analysis, paper: Paper | null): ComparisonPlot {
  const { fits, ranking } = result;
  const { distribution, method } = lead.result;
  const leading = fits.findIndex((fit) => fit.distribution === distribution && fit.method === method);
  const order = [...new Set([leading, ...fits.keys()])];
  const firsts = order.filter((i) => i === order.find((j) => fits[j].distribution === fits[i].distribution));
  const others = [...new Set([...firsts, ...order])].slice(1, MOST_CURVES).sort((a, b) => a - b);
  return {
    ...plotOfFits([lead, ...others.map((i) => withoutBand(analyses[i]))], paper),
    rankedBy: ranking.by,
    ranks: [leading, ...others].map((i) => (ranking.scores[i] === null ? null : i + 1)),
    total: fits.length,
  };
}
