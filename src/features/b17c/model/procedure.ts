// The steps of Bulletin 17C in their order: low outliers, the station's own fit, the error of its skew, the final fit.

import { dataError } from "../../../messages/errors.js";
import { clamp } from "../../../numeric/elementary.js";
import { matrixOf } from "../../../numeric/matrix.js";
import { type FloodYear, isExact } from "../../../records/historic/years.js";
import { type Covariance, stationCovariance } from "./covariance.js";
import { expectedMoments } from "./ema.js";
import { isLowOutlier, recode, type Screening, screenLowOutliers } from "./low-outliers.js";
import { logGroups, type Moments } from "./moments.js";
import type { Procedure, SkewWeighting } from "./settings.js";
import { censoredSkewMse, completeSkewMse } from "./skew.js";
import { determinantRatio } from "./weighting.js";

export interface Bulletin17cFit {
  screening: Screening;
  /** The years with their low outliers recoded. */
  fitted: FloodYear[];
  station: Moments;
  /** NaN if it cannot be found. */
  stationSkewMse: number;
  final: Moments;
  /** The fit with the two skews weighted by either rule. */
  weighted(rule: SkewWeighting): Moments;
  /** The covariance that the final moments would have if `fit` were the truth. */
  covarianceAt(fit: Moments): Covariance | null;
}

/** Three moments and their errors need a few more peaks than three. */
const FEWEST_PEAKS = 5;
/** PeakFQ computes no covariance at a larger skew. */
const LARGEST_SKEW = 1.5;

function checkPeaks(years: readonly FloodYear[], threshold: number | null): void {
  const logs = years.filter(({ flow }) => isExact(flow) && flow.upper > 0).map(({ flow }) => Math.log10(flow.upper));
  const count = logs.length;
  if (count < FEWEST_PEAKS) throw dataError("too-few-values/peaks", { threshold, count, needed: FEWEST_PEAKS });
  if (logs.every((log) => Math.abs(log - logs[0]) < 1e-9)) throw dataError("equal-values/peaks", { threshold });
}

export function fitBulletin17c(years: readonly FloodYear[], settings: Procedure): Bulletin17cFit {
  const { skew, regionalSkew, regionalSkewMse } = settings;
  checkPeaks(years, null);
  const screening = screenLowOutliers(years, settings.lowOutliers);
  const fitted = recode(years, screening);
  checkPeaks(fitted, screening.threshold);
  const flows = fitted.map(({ flow }) => flow);
  const perceptions = logGroups(fitted.map(({ perception }) => perception));

  // A threshold that the test chose is no fixed censoring, so it is not held against the skew.
  const byTest = screening.test === "mgbt" && years.some((year) => isLowOutlier(year, screening));
  const skewMseAt = (fit: Moments): number =>
    byTest ? completeSkewMse(years.length, fit.skew) : censoredSkewMse(perceptions, fit);
  const station = expectedMoments(flows);
  const stationSkewMse = skewMseAt(station);

  function weighted(rule: SkewWeighting): Moments {
    const factor = rule === "hwn" ? determinantRatio(perceptions, station) : 1;
    if (!(stationSkewMse > 0 && factor > 0)) throw dataError("no-skew-error");
    const equivalentYears = (factor * years.length * stationSkewMse) / regionalSkewMse;
    return expectedMoments(flows, { skew: regionalSkew, years: equivalentYears });
  }
  let final = station;
  if (skew === "weighted") final = weighted(settings.skewWeighting);
  if (skew === "regional") final = expectedMoments(flows, { skew: regionalSkew, years: Number.POSITIVE_INFINITY });

  function covarianceAt(point: Moments): Covariance | null {
    const fit = { ...point, skew: clamp(point.skew, -LARGEST_SKEW, LARGEST_SKEW) };
    const own = stationCovariance(perceptions, fit);
    if (!own || skew === "station") return own;
    const weight = skew === "weighted" ? regionalSkewMse / (regionalSkewMse + skewMseAt(fit)) : 0;
    const matrix = matrixOf(3, (i, j) => own.matrix[i][j] * (i === 2 ? weight : 1) * (j === 2 ? weight : 1));
    // A skew taken as exact still leaves the matrix positive definite.
    matrix[2][2] += Math.max((1 - weight) ** 2 * regionalSkewMse, Number.MIN_VALUE);
    return Number.isFinite(weight) ? { ...own, matrix } : null;
  }
  return { screening, fitted, station, stationSkewMse, final, weighted, covarianceAt };
}
