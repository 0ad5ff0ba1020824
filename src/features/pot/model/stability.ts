// The same analysis at other thresholds. Above a good one the shape and the design value stay level, within their limits.

import { unlessRefused } from "../../../estimators/fitted.js";
import { normalBand } from "../../../inference/band.js";
import { finiteOrNull } from "../../../inference/design-values.js";
import type { Quantile } from "../../../inference/result.js";
import { evenGrid } from "../../../numeric/grid.js";
import { sampleMoments } from "../../../sample/moments.js";
import type { PotSettings } from "../options.js";
import { levelsOf } from "./design.js";
import type { Exceedances } from "./likelihood.js";
import { fitPeaks } from "./methods.js";
import type { Observed } from "./observed.js";
import { pickPeaks, thresholdFinder } from "./picking.js";
import { FEWEST_PEAKS } from "./threshold.js";

export const TRIAL_PERIOD = 100;
const TRIALS = 20;
/** The trials run from this many times the adopted number of peaks down to this many times fewer. */
const [MORE, FEWER] = [2.5, 5];

export type Ranged = Pick<Quantile, "value" | "lower" | "upper">;

export interface Trial {
  threshold: number;
  rate: number;
  meanExcess: Ranged;
  /** Null where the peaks have no fit. */
  shape: Ranged | null;
  level: Ranged | null;
}

function trialOf(data: Exceedances, settings: PotSettings): Trial {
  const { threshold, peaks, years } = data;
  function ranged(value: number, error = Number.NaN): Ranged {
    const band = normalBand(
      () => value,
      () => (settings.limits ? error : Number.NaN),
      settings.confidence,
    );
    return { value, lower: finiteOrNull(band(0, -1)), upper: finiteOrNull(band(0, 1)) };
  }
  const { centre, spread } = sampleMoments(peaks);
  const fit = unlessRefused(() => fitPeaks(data, settings));
  return {
    threshold,
    rate: peaks.length / years,
    meanExcess: ranged(centre - threshold, spread / Math.sqrt(peaks.length)),
    shape: fit && ranged(fit.model.theta[2], fit.limits?.errors?.ofParameters().shape),
    level: fit && unlessRefused(() => levelsOf(data, fit, { ...settings, returnPeriods: [TRIAL_PERIOD] }, [])[0]),
  };
}

/** In order of threshold, the adopted one among them. `floor` is the threshold of a list. */
export function thresholdTrials(observed: Observed, data: Exceedances, settings: PotSettings, floor?: number): Trial[] {
  const { rule, values } = observed;
  const count = data.peaks.length;
  const fewest = Math.max(FEWEST_PEAKS, count / FEWER);
  const thresholdFor = thresholdFinder(observed, rule, floor);
  const others = evenGrid(Math.log(fewest), Math.log(MORE * count), TRIALS).map((logCount) =>
    thresholdFor(Math.round(Math.exp(logCount))),
  );
  return [...new Set([data.threshold, ...others])]
    .sort((a, b) => a - b)
    .map((threshold) => ({ ...data, threshold, peaks: pickPeaks(observed, threshold, rule).map((i) => values[i]) }))
    .filter(({ peaks }) => peaks.length >= FEWEST_PEAKS)
    .map((own) => trialOf(own, settings));
}
