// From lined-up records to a joint model and each station's curve. `joint` and `simulate` both come through here.

import { distributionOf } from "../../../distributions/model.js";
import { NoSolution } from "../../../estimators/estimator.js";
import { FEWEST_VALUES, sampleOf } from "../../../estimators/sample.js";
import type { Curve } from "../../../inference/design-values.js";
import { HydrofreqError } from "../../../messages/errors.js";
import { LIBRARY_VOICE } from "../../../messages/voice.js";
import type { Extreme } from "../../../sample/extreme.js";
import type { JointSettings } from "../options.js";
import { fitJointly, type JointFitted, type JointPlan } from "./fitted.js";
import { marginOf } from "./margin.js";
import type { Columns } from "./model.js";
import { associationsOf, commonRows, jointSampleOf, presentValues } from "./sample.js";
import type { JointUncertainty } from "./uncertainty.js";

/** Nearer 1 than this, a correlation is that of a copy, rounded or in another unit. */
const COPY = 1e-8;

/** Refuses, by its name, a station whose values in these years cannot carry its margin. */
function checkMargins(columns: Columns, plan: JointPlan, labels: readonly string[]): void {
  for (const [j, column] of columns.entries()) {
    try {
      marginOf(sampleOf(presentValues(column).sort(), plan.families[j], false, 0), plan);
    } catch (error) {
      if (!(error instanceof HydrofreqError)) throw error;
      const cause = error instanceof NoSolution ? `${error.message}. Try --margins gumbel.` : error.message;
      throw new HydrofreqError(error.code, `${labels[j]}: ${cause.replace("--dist", "--margins")}`);
    }
  }
}

/** A refusal names the fit and a remedy. */
export function fitColumns(
  all: Columns,
  settings: JointSettings,
  extreme: Extreme,
  labels: readonly string[],
): JointFitted {
  const { plan, commonYearsOnly } = settings;
  const columns = commonYearsOnly ? commonRows(all) : all;
  const mirrored = extreme === "min";
  checkMargins(columns, plan, labels);
  const copy = associationsOf(jointSampleOf(columns, plan.families, mirrored)).find(
    ({ correlation, commonYears }) => commonYears >= FEWEST_VALUES && correlation > 1 - COPY,
  );
  if (copy) {
    throw new HydrofreqError(
      "identical-records",
      `${copy.stations.map((j) => labels[j]).join(" and ")} are the same record in their ${copy.commonYears} common years, up to a change of unit, so neither adds anything to the other. Check the files and columns, or fit the longer one alone with hydrofreq fit.`,
    );
  }
  try {
    return fitJointly(columns, plan, mirrored);
  } catch (error) {
    if (!(error instanceof NoSolution)) throw error;
    const simpler = plan.families.some(({ name }) => name !== "gumbel");
    const remedy = simpler ? "--margins gumbel" : plan.estimator.name === "mle" ? "--method moments" : "--method mle";
    throw new HydrofreqError(
      error.code,
      `There is no joint fit by ${LIBRARY_VOICE.say(plan.estimator.label)}: ${error.message}. Try ${remedy}.`,
    );
  }
}

export function jointCurves({ model }: JointFitted, uncertainty: JointUncertainty | null): Curve[] {
  return model.margins.map((margin, j) => ({
    distribution: distributionOf(margin),
    extreme: margin.mirrored ? "min" : "max",
    band: uncertainty?.bands[j] ?? null,
    standardError: (p) => uncertainty?.errors?.ofQuantile(j, p),
  }));
}
