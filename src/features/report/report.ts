// The whole study of one station: the adopted fit, the checks of its record, and the fits that it is set against.

import type { IntervalRecord } from "../../records/historic/interval-record.js";
import type { AnnualRecord, Observation } from "../../records/record.js";
import type { Point } from "../../render/plots/frequency-points.js";
import { check } from "../check/check.js";
import type { CheckResult } from "../check/result.js";
import { compareRecord } from "../compare/compare.js";
import { type ComparisonPlot, comparisonPlot } from "../compare/plot.js";
import type { CompareResult } from "../compare/result.js";
import { type Adopted, adopt } from "./model/adopted.js";
import {
  type Histogram,
  histogram,
  peakPairs,
  quantilePairs,
  type RatioDiagram,
  ratioDiagram,
} from "./model/plot-points.js";
import type { StudySettings } from "./options.js";

export interface RankedObservation extends Observation {
  rank: number;
  returnPeriod: number;
}

export interface Study {
  fit: Adopted["fit"];
  check: CheckResult;
  comparison: CompareResult;
  /** Where the adopted fit stands among those of the comparison, from 0. Null if it is not of just the gauged values, as they are. */
  adopted: number | null;
  /** In the order of the record. */
  observations: RankedObservation[];
  frequencyPlot: Adopted["plot"];
  comparisonPlot: ComparisonPlot;
  quantilePairs: Point[];
  /** These two take the values for a plain sample, so they are null where `adopted` is. */
  histogram: Histogram | null;
  ratioDiagram: RatioDiagram | null;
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

export function study(data: AnnualRecord | IntervalRecord, settings: StudySettings): Study {
  const { fit, plot, gauged, analysis } = adopt(data, settings.adoption, settings.paper);
  const checked = check(gauged, { extreme: fit.extreme, plottingPosition: fit.fit.plottingPosition });
  const comparison = compareRecord(gauged, settings.comparison);
  const { fits } = comparison.result;
  return {
    fit,
    check: checked,
    comparison: comparison.result,
    adopted:
      analysis &&
      fits.findIndex(({ distribution, method }) => distribution === fit.distribution && method === fit.method),
    observations: withRanks(gauged, checked),
    frequencyPlot: plot,
    comparisonPlot: comparisonPlot(comparison, analysis ?? comparison.analyses[0], plot.paper),
    quantilePairs: analysis ? quantilePairs(analysis.fitted) : peakPairs(fit),
    histogram: analysis && histogram(analysis.fitted),
    ratioDiagram: analysis && ratioDiagram(analysis.fitted, fit.extreme),
  };
}
