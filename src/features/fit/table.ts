// The result of `fit`, as a table for a memo.

import { ABSENT, commonFormat, fixed, percent, significant } from "../../render/figures.js";
import { goodnessTable } from "../../render/goodness.js";
import { modelName, parameterNote, parameterTable } from "../../render/parameters.js";
import { limitsNote, negativeLimitNote, quantileTable, rarityTable } from "../../render/quantiles.js";
import { labelled, recordBrief } from "../../render/record.js";
import { columns, page, wrap } from "../../render/text.js";
import type { FitResult } from "./result.js";

function parameterNotes(result: FitResult): string[] {
  const { derivedParameters, zeroProbability } = result;
  const derived = Object.entries(derivedParameters ?? {}).filter(([, value]) => value !== null);
  return [
    derived.length > 0 &&
      `Equivalently: ${derived.map(([name, value]) => `${name} ${significant(value, 5)}`).join(", ")}.`,
    parameterNote(result),
    zeroProbability > 0 &&
      `A year is zero with probability ${percent(zeroProbability, 3)}. The parameters, errors of fit and likelihood are those of the other years.`,
  ].flatMap((note) => (note ? [wrap(note)] : []));
}

export function measuresTable({ fit }: FitResult): string {
  const error = commonFormat([fit.standardError], 3);
  const formula = fit.plottingPosition[0].toUpperCase() + fit.plottingPosition.slice(1);
  const table = columns(
    [
      ["Standard error of fit", error(fit.standardError), "  Log-likelihood", fixed(fit.logLikelihood, 2)],
      ["Mean absolute error", error(fit.meanAbsoluteError), "  AIC", fit.aic === null ? ABSENT : fixed(fit.aic, 2)],
    ],
    "lrlr",
  );
  return `${table}\nErrors are measured at ${formula} plotting positions.`;
}

export function fitTable(result: FitResult): string {
  const { record, extreme, confidence } = result;
  const level = confidence?.level ?? null;
  const title = wrap(`Design values${record.unit === null ? "" : ` (${record.unit})`}`);
  return page(
    `${recordBrief(record)}\n${labelled("Model", modelName(result))}`,
    [parameterTable(result.parameters, result.parameterStandardErrors), ...parameterNotes(result)].join("\n"),
    measuresTable(result),
    result.goodnessOfFit && goodnessTable(result.goodnessOfFit),
    `${title}\n${quantileTable(result.quantiles, extreme, level, record.sd)}`,
    rarityTable(result.rarities, extreme, level),
    confidence && limitsNote(confidence, result.warnings),
    negativeLimitNote([result]),
  );
}
