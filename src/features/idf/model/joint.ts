// One distribution across all durations: its design values, and the durations that it fits poorly.

import { discrepancies } from "../../../diagnostics/goodness-of-fit.js";
import { trendWarning } from "../../../diagnostics/trend.js";
import type { Distribution } from "../../../distributions/distribution.js";
import { gev } from "../../../distributions/gev.js";
import { distributionOf, modelOf, parametersOf, returnLevel } from "../../../distributions/model.js";
import { explained, unlessRefused } from "../../../estimators/fitted.js";
import { designValues } from "../../../inference/design-values.js";
import { maximumOf } from "../../../inference/engine/maximum.js";
import type { Estimate } from "../../../inference/engine/model.js";
import { lengthWarnings } from "../../../inference/warnings.js";
import { dataError } from "../../../messages/errors.js";
import { type Notice, notice, noticeOf } from "../../../messages/notice.js";
import { sortedCopy } from "../../../numeric/order.js";
import { HOUR } from "../../../records/rain/duration.js";
import { type DurationRecord, mergedNotices } from "../../../records/rain/rainfall.js";
import { valuesOf } from "../../../records/summary.js";
import { fitModel } from "../../fit/fit.js";
import { estimateSettings, type FitSettings } from "../../fit/options.js";
import type { IdfResult, JointParameters } from "../result.js";
import { MU, SHAPE } from "./coordinates.js";
import { type Curves, withIntensities } from "./curves.js";
import { type JointModel, jointModel } from "./likelihood.js";
import { type JointLimits, jointLimits } from "./limits.js";
import { byDuration, byYear } from "./sample.js";

/** Twice the parameters. With fewer years their errors cannot be estimated. */
const FEWEST_YEARS = 10;
/** The 5% point of A² for a known distribution. A fitted one exceeds it less often, which allows for the many durations. */
const POOR_FIT = 2.492;
/** A record can speak for itself at this return period. */
const COMPARED_PERIOD = 10;

function poorFit({ record, label }: DurationRecord, depths: Distribution): Notice[] {
  if (discrepancies(sortedCopy(valuesOf(record)), depths, 1).finiteAndersonDarling < POOR_FIT) return [];
  const own = unlessRefused(() => fitModel(record, estimateSettings({ distribution: "gumbel" })));
  const levelOf = (distribution: Distribution): number => returnLevel(distribution, COMPARED_PERIOD, "max");
  const percent = own && Math.round(100 * (levelOf(depths) / levelOf(distributionOf(own.model)) - 1));
  return [notice("poor-joint-fit", { duration: label, returnPeriod: COMPARED_PERIOD, percent })];
}

function parameterErrors(
  { model, point }: Estimate<JointModel>,
  limits: JointLimits,
): IdfResult["parameterStandardErrors"] {
  const errorOf = (name: keyof JointParameters): number | null =>
    limits.errorOf((at) => model.parametersAt(at)[name]) || null;
  const names = Object.keys(model.parametersAt(point)) as (keyof JointParameters)[];
  return Object.fromEntries(names.map((name) => [name, errorOf(name)])) as IdfResult["parameterStandardErrors"];
}

export function jointCurves(
  measured: readonly DurationRecord[],
  wanted: readonly { minutes: number; label: string }[],
  { family, estimator, returnPeriods, limits: request }: FitSettings,
): Curves {
  const years = byYear(measured);
  if (years.length < FEWEST_YEARS)
    throw dataError("too-few-values/joint", { years: years.length, needed: FEWEST_YEARS });
  const estimate = explained(family, estimator, () => maximumOf(jointModel(byDuration(measured), family === gev)));
  const { model, point } = estimate;
  const limits = request && jointLimits(estimate, years, request);

  const depthModel = (minutes: number) => {
    const scale = (model.scaleAt(point, minutes / HOUR) * minutes) / HOUR;
    return modelOf(family, { location: point[MU] * scale, scale, shape: point[SHAPE] });
  };
  const rows = wanted.map(({ minutes, label }) => {
    const warnings: Notice[] = [];
    const depths = designValues(
      {
        distribution: distributionOf(depthModel(minutes)),
        extreme: "max",
        band: limits?.bandOf(minutes / HOUR) ?? null,
        standardError: (p) => limits?.errorOf(model.depthFigure(minutes / HOUR, p).figure),
      },
      returnPeriods,
      warnings,
    );
    return {
      minutes,
      label,
      parameters: parametersOf(depthModel(minutes)),
      quantiles: withIntensities(depths, minutes),
      warnings,
    };
  });

  const doubt = family.doubt?.(depthModel(HOUR).theta, "max");
  return {
    parameters: model.parametersAt(point),
    parameterStandardErrors: limits && parameterErrors(estimate, limits),
    logLikelihood: estimate.value,
    confidence: limits?.confidence ?? null,
    durations: rows.map(({ warnings: _, ...row }) => row),
    intensity: (minutes, period) => (returnLevel(distributionOf(depthModel(minutes)), period, "max") * HOUR) / minutes,
    warnings: [
      ...mergedNotices(measured, ({ record }) => [...record.warnings, trendWarning(record.observations) ?? []].flat()),
      ...lengthWarnings(years.length, years.length, returnPeriods),
      ...(doubt ? [noticeOf(doubt)] : []),
      ...measured.flatMap((duration) => poorFit(duration, distributionOf(depthModel(duration.minutes)))),
      ...(limits?.warnings ?? []),
      ...mergedNotices(rows, ({ warnings }) => warnings),
    ],
  };
}
