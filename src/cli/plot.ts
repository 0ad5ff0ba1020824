// `--plot`: from each command's result to its file.

import type { B17cResult } from "../analysis/b17c-result.js";
import type { Comparison } from "../analysis/compare.js";
import type { DurationsResult } from "../analysis/durations.js";
import { type Analysis, analyse, describeFit } from "../analysis/fit.js";
import type { JointAnalysis } from "../analysis/joint.js";
import { type FitOptions, type FitSettings, fitSettings } from "../analysis/options.js";
import { b17cPlot } from "../analysis/plot-b17c.js";
import { comparisonPlot } from "../analysis/plot-comparison.js";
import { plotOfFits } from "../analysis/plot-frequency.js";
import { jointPlot } from "../analysis/plot-joint.js";
import type { Paper } from "../analysis/plot-paper.js";
import type { CheckResult } from "../analysis/screen-result.js";
import { unlessRefused } from "../estimators/fitted.js";
import type { AnnualRecord } from "../records/record.js";
import { type Say, speaker } from "../report/language.js";
import { b17cFigure } from "../report/plots/b17c.js";
import { checkFigure } from "../report/plots/check.js";
import { type Figure, svgFile } from "../report/plots/figure.js";
import { comparisonFigure, durationsFigure, fitFigure } from "../report/plots/frequency.js";
import { jointFigure } from "../report/plots/joint.js";
import { saveFile } from "./files.js";
import type { DrawingFlags } from "./plot-options.js";
import { checkPlotPath, paperOf } from "./plot-target.js";

export class Plotter {
  private readonly say: Say;
  private readonly paper: Paper | null;
  private readonly save: (figure: Figure) => void;

  constructor(path: string, flags: DrawingFlags & { output?: string }, inputs: readonly string[]) {
    this.say = speaker(flags.lang ?? "en");
    this.paper = paperOf(flags);
    checkPlotPath(path, flags.output, inputs);
    this.save = (figure) => saveFile(path, svgFile(figure), inputs);
  }

  fit(analysis: Analysis): void {
    this.save(fitFigure(this.say, plotOfFits([analysis], this.paper)));
  }

  durations(
    { durations }: DurationsResult,
    records: readonly { days: number; record: AnnualRecord }[],
    settings: FitSettings,
  ): void {
    const fitted = records.filter(({ days }) => durations.some((duration) => duration.days === days));
    const fits = fitted.map(({ record }) => analyse(record, { ...settings, goodness: null }));
    const days = fitted.map((duration) => duration.days);
    this.save(durationsFigure(this.say, plotOfFits(fits, this.paper, true), days));
  }

  /** The best fit gets a band even though the table has no limits, unless `--ci none` is given. */
  compare(
    comparison: Comparison,
    record: AnnualRecord,
    { ci, replicates, seed }: Pick<FitOptions, "ci" | "replicates" | "seed">,
  ): void {
    const [best] = comparison.analyses;
    const { distribution, method, extreme, confidence, quantiles } = best.result;
    const returnPeriods = quantiles.map(({ returnPeriod }) => returnPeriod);
    const banded = (): Analysis =>
      describeFit(
        record,
        best.fitted,
        fitSettings({ distribution, method, extreme, returnPeriods, ci, replicates, seed }),
      );
    const lead = confidence ? best : (unlessRefused(banded) ?? best);
    this.save(comparisonFigure(this.say, comparisonPlot(comparison, lead, this.paper)));
  }

  check(result: CheckResult): void {
    this.save(checkFigure(this.say, result));
  }

  joint(analysis: JointAnalysis): void {
    this.save(jointFigure(this.say, jointPlot(analysis, this.paper)));
  }

  b17c(result: B17cResult, quantilesAt: Parameters<typeof b17cPlot>[1]): void {
    this.save(b17cFigure(this.say, b17cPlot(result, quantilesAt, this.paper)));
  }
}
