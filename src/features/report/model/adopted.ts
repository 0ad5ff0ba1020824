// The fit that a report adopts: one of `fit`'s, or that of Bulletin 17C.

import { isIntervalRecord } from "../../../records/historic/data.js";
import { floodHistory } from "../../../records/historic/history.js";
import type { IntervalRecord } from "../../../records/historic/interval-record.js";
import type { AnnualRecord } from "../../../records/record.js";
import type { Paper } from "../../../render/plots/papers.js";
import { b17c } from "../../b17c/b17c.js";
import { type B17cOptions, b17cSettings } from "../../b17c/options.js";
import { type B17cPlot, b17cPlot } from "../../b17c/plot.js";
import type { B17cResult } from "../../b17c/result.js";
import { type Analysis, analyse } from "../../fit/fit.js";
import type { FitSettings } from "../../fit/options.js";
import { type FitPlot, plotOfFits } from "../../fit/plot.js";
import type { FitResult } from "../../fit/result.js";

export type Adoption = { fit: FitSettings } | { b17c: B17cOptions };

export interface Adopted {
  fit: FitResult | B17cResult;
  plot: FitPlot | B17cPlot;
  /** The values that are checked, listed and compared: of a table of intervals, its exact gauged peaks. */
  gauged: AnnualRecord;
  /** Null unless the fit is of just those values. */
  analysis: Analysis | null;
}

export function adopt(data: AnnualRecord | IntervalRecord, adoption: Adoption, paper: Paper | null): Adopted {
  const history = "fit" in adoption ? adoption.fit.history : b17cSettings(adoption.b17c);
  const gauged = isIntervalRecord(data) ? floodHistory(data, history).record : data;
  if ("fit" in adoption) {
    const analysis = analyse(data, adoption.fit);
    const { result: fit } = analysis;
    const plot = plotOfFits([analysis], paper);
    if (fit.years) return { fit, plot, gauged, analysis: null };
    // The fit may have left out peaks for their codes, and then so does the rest of the report.
    const isWhole = fit.record.n === gauged.observations.length;
    return {
      fit,
      plot,
      gauged: isWhole ? gauged : floodHistory({ ...gauged, historic: [] }, history).record,
      analysis,
    };
  }
  const fit = b17c(data, adoption.b17c);
  const plot = b17cPlot(fit, (returnPeriods) => b17c(data, { ...adoption.b17c, returnPeriods }).quantiles, paper);
  return { fit, plot, gauged, analysis: null };
}
