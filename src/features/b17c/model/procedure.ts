// The steps of Bulletin 17C in their order: low outliers, the station's own fit, the error of its skew, the final fit.

import { HydrofreqError } from "../../../messages/errors.js";
import { clamp } from "../../../numeric/elementary.js";
import { matrixOf } from "../../../numeric/matrix.js";
import { type Covariance, stationCovariance } from "./covariance.js";
import { expectedMoments } from "./ema.js";
import { isLowOutlier, recode, type Screening, screenLowOutliers } from "./low-outliers.js";
import { censoredSkewMse, completeSkewMse } from "./skew.js";
import { type FloodYear, isExact, logGroups, type Moments } from "./years.js";

export type SkewOption = "station" | "weighted" | "regional";

export interface Settings {
  /** The test for low outliers, or a threshold. */
  lowOutliers: "mgbt" | "none" | number;
  skew: SkewOption;
  regionalSkew: number;
  regionalSkewMse: number;
}

export interface Bulletin17cFit {
  screening: Screening;
  /** The years with their low outliers recoded. */
  fitted: FloodYear[];
  station: Moments;
  /** NaN if it cannot be found. */
  stationSkewMse: number;
  final: Moments;
  /** The covariance that the final moments would have if `fit` were the truth. */
  covarianceAt(fit: Moments): Covariance | null;
}

const FEWEST_PEAKS = 5;
/** PeakFQ computes no covariance at a larger skew. */
const LARGEST_SKEW = 1.5;

function checkPeaks(years: readonly FloodYear[], which: string, remedy: string): void {
  const logs = years.filter(({ flow }) => isExact(flow) && flow.upper > 0).map(({ flow }) => Math.log10(flow.upper));
  if (logs.length < FEWEST_PEAKS) {
    const cause = `The fit needs at least ${FEWEST_PEAKS} measured peaks ${which}, and the record has ${logs.length}.`;
    throw new HydrofreqError("too-few-values", `${cause} ${remedy}`);
  }
  if (logs.every((log) => Math.abs(log - logs[0]) < 1e-9)) {
    throw new HydrofreqError("equal-values", `The measured peaks ${which} are all the same. ${remedy}`);
  }
}

export function fitBulletin17c(years: readonly FloodYear[], settings: Settings): Bulletin17cFit {
  const { skew, regionalSkew, regionalSkewMse } = settings;
  checkPeaks(years, "above zero", "Check the file, or give a longer record.");
  const screening = screenLowOutliers(years, settings.lowOutliers);
  const fitted = recode(years, screening);
  checkPeaks(fitted, `of ${screening.threshold} or more`, "Give a lower --low-outlier-threshold.");
  const flows = fitted.map(({ flow }) => flow);
  const perceptions = logGroups(fitted.map(({ perception }) => perception));

  // A threshold that the test chose is no fixed censoring, so it is not held against the skew.
  const byTest = screening.test === "mgbt" && years.some((year) => isLowOutlier(year, screening));
  const skewMseAt = (fit: Moments): number =>
    byTest ? completeSkewMse(years.length, fit.skew) : censoredSkewMse(perceptions, fit);
  const station = expectedMoments(flows);
  const stationSkewMse = skewMseAt(station);
  if (skew === "weighted" && !(stationSkewMse > 0)) {
    throw new HydrofreqError(
      "no-skew-error",
      "The record is too short or too heavily censored for the error of its skew to be found, so the skew cannot be weighted. Use --skew station or --skew regional.",
    );
  }
  const worth = skew === "weighted" ? (years.length * stationSkewMse) / regionalSkewMse : Number.POSITIVE_INFINITY;
  const final = skew === "station" ? station : expectedMoments(flows, { skew: regionalSkew, years: worth });

  function covarianceAt(point: Moments): Covariance | null {
    const fit = { ...point, skew: clamp(point.skew, -LARGEST_SKEW, LARGEST_SKEW) };
    const own = stationCovariance(perceptions, fit);
    if (!own || skew === "station") return own;
    const weight = skew === "weighted" ? regionalSkewMse / (regionalSkewMse + skewMseAt(fit)) : 0;
    const weighted = matrixOf(3, (i, j) => own.matrix[i][j] * (i === 2 ? weight : 1) * (j === 2 ? weight : 1));
    // A skew taken as exact still leaves the matrix positive definite.
    weighted[2][2] += Math.max((1 - weight) ** 2 * regionalSkewMse, Number.MIN_VALUE);
    return Number.isFinite(weight) ? { ...own, matrix: weighted } : null;
  }
  return { screening, fitted, station, stationSkewMse, final, covarianceAt };
}
