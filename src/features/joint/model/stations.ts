// From columns of values to each station's joint curve. A refusal names the station or the fit, and a remedy.

import { distributionOf } from "../../../distributions/model.js";
import { NoSolution } from "../../../estimators/estimator.js";
import { FEWEST_VALUES, sampleOf } from "../../../estimators/sample.js";
import type { Curve } from "../../../inference/design-values.js";
import { dataError, errorOf, HydrofreqError } from "../../../messages/errors.js";
import { message } from "../../../messages/message.js";
import { messageOf } from "../../../messages/notice.js";
import type { Message } from "../../../messages/wording.js";
import type { Extreme } from "../../../sample/extreme.js";
import { areAllGumbel, fitJointly, type JointFitted, type JointPlan } from "./fitted.js";
import { marginOf } from "./margin.js";
import type { Columns } from "./model.js";
import { commonRows, type JointSample, jointSampleOf, presentValues } from "./sample.js";
import type { JointSettings } from "./settings.js";
import { type JointUncertainty, jointUncertainty, type Progress } from "./uncertainty.js";

/** A refusal of one station's fit, with the remedy that a margin has. */
function marginRefusal(error: HydrofreqError): Message {
  const cause = messageOf(error);
  if (error instanceof NoSolution) return message("no-solution/margin", { cause });
  return cause.key === "too-few-values/two-populations" ? { ...cause, key: "too-few-values/margin" } : cause;
}

/** Refuses a station whose values in these years cannot carry its margin. */
function checkMargins(columns: Columns, plan: JointPlan, labels: readonly Message[]): void {
  for (const [j, column] of columns.entries()) {
    try {
      marginOf(sampleOf(presentValues(column).sort(), plan.families[j], false, 0), plan);
    } catch (error) {
      if (!(error instanceof HydrofreqError)) throw error;
      throw errorOf(message("about", { subject: labels[j], said: marginRefusal(error) }), "data", error.code);
    }
  }
}

/** Nearer 1 than this, a correlation is that of a copy, in another unit and rounded to five digits or more. */
const COPY = 1e-8;

function checkNoCopy({ associations }: JointSample, labels: readonly Message[]): void {
  for (const { stations, correlation, commonYears: years } of associations) {
    if (years >= FEWEST_VALUES && correlation > 1 - COPY) {
      throw dataError("identical-records", { stations: stations.map((j) => labels[j]), years });
    }
  }
}

function fitOrExplain(sample: JointSample, plan: JointPlan): JointFitted {
  try {
    return fitJointly(sample, plan);
  } catch (error) {
    if (!(error instanceof NoSolution)) throw error;
    const { label, name } = plan.estimator;
    const other = name === "mle" ? "moments" : "mle";
    const remedy = areAllGumbel(plan.families) ? (["method", other] as const) : (["margins", "gumbel"] as const);
    throw errorOf(message("no-solution/joint", { method: label, cause: messageOf(error), remedy }), "data", error.code);
  }
}

export function fitColumns(
  all: Columns,
  { plan, limits, commonYearsOnly }: JointSettings,
  extreme: Extreme,
  labels: readonly Message[],
  progress?: Progress,
): { fitted: JointFitted; uncertainty: JointUncertainty | null; curves: Curve[] } {
  const columns = commonYearsOnly ? commonRows(all) : all;
  checkMargins(columns, plan, labels);
  const sample = jointSampleOf(columns, plan.families, extreme === "min");
  checkNoCopy(sample, labels);
  const fitted = fitOrExplain(sample, plan);
  const uncertainty = limits && jointUncertainty(fitted, limits, progress);
  const curves = fitted.model.margins.map(
    (margin, j): Curve => ({
      distribution: distributionOf(margin),
      extreme,
      band: uncertainty?.bands[j] ?? null,
      standardError: (p) => uncertainty?.errors?.ofQuantile(j, p),
    }),
  );
  return { fitted, uncertainty, curves };
}
