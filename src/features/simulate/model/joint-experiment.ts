// The experiment for two or three stations: each method is tried on them together, and on each alone.

import { optionsIn } from "../../../declarations/option.js";
import { givenModel, namedParameters, wrongParameter } from "../../../distributions/given.js";
import { designValues } from "../../../inference/design-values.js";
import { usageError } from "../../../messages/errors.js";
import { message } from "../../../messages/message.js";
import type { Notice } from "../../../messages/notice.js";
import { recordOf } from "../../../records/summary.js";
import type { Extreme } from "../../../sample/extreme.js";
import { analyse } from "../../fit/fit.js";
import {
  byJointName,
  type Columns,
  chosenModel,
  drawColumns,
  fitColumns,
  type JointModel,
  type JointSettings,
  jointParameters,
  jointSettings,
  marginParameterNames,
  stationLabels,
  stationParameter,
} from "../../joint/joint.js";
import { JOINT_OPTIONS } from "../../joint/options.js";
import type { SimulateSettings } from "../options.js";
import { type Experiment, methodsOf, type Records, reseeded, sparingBootstrap, type Trial } from "./experiment.js";

function columnsOf(records: Records): Columns {
  const years = Math.max(...records.map(({ length }) => length));
  return records.map((values) => Float64Array.from({ length: years }, (_, year) => values[year] ?? Number.NaN));
}

function populationOf({ families, copula }: ReturnType<typeof chosenModel>, settings: SimulateSettings): JointModel {
  const {
    parameterName,
    range: [min, max],
  } = copula;
  const parameters = namedParameters(settings.parameters, [...marginParameterNames(families), parameterName]);
  const dependence = parameters[parameterName];
  if (dependence < min || dependence > max)
    throw wrongParameter(parameterName, dependence, message("expected/range", { min, max }));
  const margins = families.map((family, j) => {
    const own = family.parameterNames.map((name) => [name, parameters[stationParameter(name, j)]]);
    return givenModel(family, Object.fromEntries(own), settings.extreme);
  });
  return { margins, copula, dependence };
}

function together(settings: JointSettings, extreme: Extreme): Trial {
  const { plan, limits, alone } = settings;
  const labels = stationLabels(alone.map(() => ({ name: null })));
  return {
    method: plan.estimator.name,
    joint: true,
    limits,
    parameterNames: [...marginParameterNames(plan.families), plan.copula.parameterName],
    run(records, index) {
      const { fitted, curves } = fitColumns(columnsOf(records), reseeded(settings, index), extreme, labels);
      // Standard errors are not reported, and would cost as much as the limits.
      const quantiles = curves.flatMap((curve) =>
        designValues({ ...curve, standardError: () => undefined }, alone[0].returnPeriods, []),
      );
      return { parameters: jointParameters(fitted.model), quantiles };
    },
  };
}

/** A sample counts as fitted only if every station is. */
function apart({ plan, alone }: JointSettings): Trial {
  return {
    method: plan.estimator.name,
    joint: false,
    limits: alone[0].limits,
    parameterNames: marginParameterNames(plan.families),
    run(records, index) {
      const results = records.map((values, j) => analyse(recordOf(values), reseeded(alone[j], index)).result);
      return {
        parameters: byJointName(results.map(({ parameters }) => parameters)),
        quantiles: results.flatMap(({ quantiles }) => quantiles),
      };
    },
  };
}

export function jointExperiment(settings: SimulateSettings): Experiment {
  const { extreme, returnPeriods, n, jointModel } = settings;
  const [ofOneStation] =
    Object.entries(settings.fitting).find(([name, value]) => value !== undefined && !(name in JOINT_OPTIONS)) ?? [];
  const option = settings.zeroProbability > 0 ? "zeroProbability" : ofOneStation;
  if (option) throw usageError("invalid-option/for-one-station", { option });
  const chosen = chosenModel(jointModel, n.length);
  const model = populationOf(chosen, settings);
  const shared = { ...optionsIn(JOINT_OPTIONS, settings.fitting), ...jointModel, returnPeriods };
  const applicable = chosen.methods.map(({ name }) => name);
  const warnings: Notice[] = [];
  const trials = methodsOf(settings, applicable, ["mle"]).flatMap((method) => {
    const fitting = jointSettings({ ...shared, method }, n.length);
    const jointly = sparingBootstrap(fitting, settings, warnings);
    const spared = fitting.alone.map((own) => sparingBootstrap(own, settings, warnings));
    // The stations alone get limits only if all of them, and the joint fit, do.
    const limited = [jointly, ...spared].every(({ limits }) => limits);
    const alone = spared.map((own) => (limited ? own : { ...own, limits: null }));
    return [together(jointly, extreme), apart({ ...fitting, alone })];
  });
  const pattern = columnsOf(n.map((length) => new Array(length).fill(0)));
  return {
    population: {
      distribution: null,
      model: model.copula.name,
      margins: chosen.families.map(({ name }) => name),
      parameters: jointParameters(model),
      zeroProbability: 0,
    },
    models: model.margins,
    draw: (random) => drawColumns(model, pattern, random).map((column, j) => Array.from(column.subarray(0, n[j]))),
    trials,
    warnings,
  };
}
