// The whole study of one station: the adopted fit, the checks of its record, and the fits that it is set against.

import type { AnnualRecord, Observation } from "../../records/record.js";
import type { Point } from "../../render/plots/frequency-points.js";
import { check } from "../check/check.js";
import type { CheckResult } from "../check/result.js";
import { compareRecord } from "../compare/compare.js";
import { type ComparisonPlot, comparisonPlot } from "../compare/plot.js";
import type { CompareResult } from "../compare/result.js";
import { analyse } from "../fit/fit.js";
import { type FitPlot, plotOfFits } from "../fit/plot.js";
import type { FitResult } from "../fit/result.js";
import { type Histogram, histogram, quantilePairs, type RatioDiagram, ratioDiagram } from "./model/plot-points.js";
import type { StudySettings } from "./options.js";

export interface RankedObservation extends Observation {
  rank: number;
  returnPeriod: number;
}

export interface Study {
  fit: FitResult;
  check: CheckResult;
  comparison: CompareResult;
  /** Where the adopted fit stands among those of the comparison, from 0. Null if it takes in historic floods, which they do not. */
  adopted: number | null;
  /** In the order of the record. */
  observations: RankedObservation[];
  frequencyPlot: FitPlot;
  comparisonPlot: ComparisonPlot;
  quantilePairs: Point[];
  histogram: Histogram;
  ratioDiagram: RatioDiagram;
}

/** Equal values take their ranks in the order of the record. */
function withRanks({ observations }: AnnualRecord, { ranked }: CheckResult): RankedObservation[] {
  const waiting = new Map<number, CheckResult["ranked"]>();
  for (const row of ranked.toReversed()) {
    if (!waiting.get(row.value)?.push(row)) waiting.set(row.value, [row]);
  }
  return observations.map((observation) => {
    const { rank, returnPeriod } = waiting.get(observation.value)?.pop() ?? ranked[0];
    return { ...observation, rank, returnPeriod };
  });
}

export function study(record: AnnualRecord, settings: StudySettings): Study {
  const analysis = analyse(record, settings.fit);
  const { result: fit, fitted } = analysis;
  const checked = check(record, { extreme: fit.extreme, plottingPosition: fit.fit.plottingPosition });
  const comparison = compareRecord(record, settings.comparison);
  const frequencyPlot = plotOfFits([analysis], settings.paper);
  return {
    fit,
    check: checked,
    comparison: comparison.result,
    adopted: fit.years
      ? null
      : comparison.result.fits.findIndex(
          ({ distribution, method }) => distribution === fit.distribution && method === fit.method,
        ),
    observations: withRanks(record, checked),
    frequencyPlot,
    comparisonPlot: comparisonPlot(comparison, fit.years ? comparison.analyses[0] : analysis, frequencyPlot.paper),
    quantilePairs: quantilePairs(fitted),
    histogram: histogram(fitted),
    ratioDiagram: ratioDiagram(fitted, fit.extreme),
  };
}
