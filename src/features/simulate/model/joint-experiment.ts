// The experiment for two or three stations: each method is tried on them together, and on each alone.

import { designValues } from "../../../inference/design-values.js";
import { untranslatedUsageError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import { recordOf } from "../../../records/summary.js";
import type { Extreme } from "../../../sample/extreme.js";
import { analyse } from "../../fit/fit.js";
import { JOINT_METHODS } from "../../joint/model/fitted.js";
import {
  byJointName,
  type Columns,
  drawColumns,
  type JointModel,
  jointParameters,
  marginParameterNames,
  stationParameter,
} from "../../joint/model/model.js";
import { presentValues } from "../../joint/model/sample.js";
import { fitColumns, jointCurves } from "../../joint/model/stations.js";
import { jointUncertainty } from "../../joint/model/uncertainty.js";
import { isBigumbel } from "../../joint/name.js";
import { dependenceOf, familiesOf, type JointSettings, jointSettings, methodApplies } from "../../joint/options.js";
import { namedParameters, type SimulateOptions, type SimulateSettings, trueModel } from "../options.js";
import { type Experiment, methodsOf, type Records, reseeded, sparingBootstrap, type Trial } from "./experiment.js";

function columnsOf(records: Records): Columns {
  const years = Math.max(...records.map(({ length }) => length));
  return records.map((values) => Float64Array.from({ length: years }, (_, year) => values[year] ?? Number.NaN));
}

function populationOf(options: SimulateOptions, stations: number, extreme: Extreme): JointModel {
  const dependence = dependenceOf(options.model, stations);
  const families = familiesOf(options.margins, stations);
  const { parameterName, range } = dependence;
  const names = [...marginParameterNames(families), parameterName];
  const parameters = namedParameters(options.parameters, names, `this ${dependence.name} model`);
  const strength = parameters[parameterName];
  if (strength < range[0] || strength > range[1]) {
    throw untranslatedUsageError(`${parameterName} must be from ${range[0]} to ${range[1]}, not ${strength}.`);
  }
  const margins = families.map((family, j) => {
    const own = family.parameterNames.map((name) => [name, parameters[stationParameter(name, j)]]);
    return trueModel(family, Object.fromEntries(own), extreme);
  });
  return { margins, dependence, strength };
}

function together(settings: JointSettings, extreme: Extreme): Trial {
  const { plan, limits, alone } = settings;
  const labels = alone.map((_, j) => `Station ${j + 1}`);
  return {
    method: plan.estimator.name,
    joint: true,
    limits,
    parameterNames: [...marginParameterNames(plan.families), plan.dependence.parameterName],
    run(records, index) {
      const fitted = fitColumns(columnsOf(records), settings, extreme, labels);
      const request = reseeded(settings, index).limits;
      const curves = jointCurves(fitted, request && jointUncertainty(fitted, request));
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

export function jointExperiment(options: SimulateOptions, settings: SimulateSettings): Experiment {
  const { extreme, returnPeriods, lengths } = settings;
  const { distribution, parameters, n, samples, methods, zeroProbability, cyclonic, ...shared } = options;
  if (distribution !== undefined && !isBigumbel(distribution)) {
    throw untranslatedUsageError("For several stations, give their distributions in --margins and leave --dist out.");
  }
  if (zeroProbability || cyclonic !== undefined) {
    throw untranslatedUsageError(`${zeroProbability ? "--zero-probability" : "--cyclonic"} is for one station only.`);
  }
  const model = populationOf(options, lengths.length, extreme);
  const families = model.margins.map(({ family }) => family);
  const applicable = JOINT_METHODS.filter((method) => methodApplies(method, families, model.dependence));
  const warnings: Notice[] = [];
  const trials = methodsOf(
    options,
    applicable.map(({ name }) => name),
    ["mle"],
  ).flatMap((method) => {
    const fitting = jointSettings({ ...shared, method, returnPeriods }, lengths.length);
    const jointly = sparingBootstrap(fitting, options, warnings);
    const spared = fitting.alone.map((own) => sparingBootstrap(own, options, warnings));
    // The stations alone get limits only if all of them, and the joint fit, do.
    const limited = [jointly, ...spared].every(({ limits }) => limits);
    const alone = spared.map((own) => (limited ? own : { ...own, limits: null }));
    return [together(jointly, extreme), apart({ ...fitting, alone })];
  });
  const pattern = columnsOf(lengths.map((length) => new Array(length).fill(0)));
  return {
    population: {
      distribution: null,
      model: model.dependence.name,
      margins: families.map(({ name }) => name),
      parameters: jointParameters(model),
      zeroProbability: 0,
    },
    models: model.margins,
    draw: (random) => drawColumns(model, pattern, random).map((column) => Array.from(presentValues(column))),
    trials,
    warnings,
  };
}
