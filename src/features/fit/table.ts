// The result of `fit`, as a table for a memo.

import { ABSENT, commonFormat, fixed, percent, significant } from "../../render/figures.js";
import { goodnessTable } from "../../render/goodness.js";
import { historyLines, thresholdTable } from "../../render/historic.js";
import { capital, type Say } from "../../render/language.js";
import { modelName, parameterNote, parameterTable } from "../../render/parameters.js";
import { predictiveNote, priorLines, shapeTable } from "../../render/prior.js";
import { designTitle, limitsNote, negativeLimitNote, quantileTable, rarityTable } from "../../render/quantiles.js";
import { labelled, recordBrief } from "../../render/record.js";
import { columns, page, wrap } from "../../render/text.js";
import type { FitResult } from "./result.js";

function parameterNotes(say: Say, result: FitResult): string[] {
  const { derivedParameters, zeroProbability } = result;
  const derived = Object.entries(derivedParameters ?? {}).filter(([, value]) => value !== null);
  return [
    derived.length > 0 &&
      `${say("Equivalently", "De forma equivalente")}: ${derived.map(([name, value]) => `${name} ${significant(value, 5)}`).join(", ")}.`,
    parameterNote(say, result),
    zeroProbability > 0 &&
      say(
        `A year is zero with probability ${percent(zeroProbability, 3)}. The parameters, errors of fit and likelihood are those of the other years.`,
        `Un año es cero con probabilidad de ${percent(zeroProbability, 3)}. Los parámetros, los errores de ajuste y la verosimilitud son los de los demás años.`,
      ),
  ].flatMap((note) => (note ? [wrap(note)] : []));
}

export function measuresTable(say: Say, { fit, years }: FitResult): string {
  const error = commonFormat([fit.standardError], 3);
  const formula = years ? `Hirsch–Stedinger (${capital(fit.plottingPosition)})` : capital(fit.plottingPosition);
  const table = columns(
    [
      [
        say("Standard error of fit", "Error estándar de ajuste"),
        error(fit.standardError),
        say("  Log-likelihood", "  Log-verosimilitud"),
        fixed(fit.logLikelihood, 2),
      ],
      [
        say("Mean absolute error", "Error absoluto medio"),
        error(fit.meanAbsoluteError),
        "  AIC",
        fit.aic === null ? ABSENT : fixed(fit.aic, 2),
      ],
    ],
    "lrlr",
  );
  return `${table}\n${wrap(say(`Errors are measured at ${formula} plotting positions.`, `Los errores se miden en las posiciones de graficación de ${formula}.`))}`;
}

export function fitTable(say: Say, result: FitResult): string {
  const { record, extreme, confidence, years, thresholds = [] } = result;
  const level = confidence?.level ?? null;
  return page(
    [
      recordBrief(say, record),
      ...(years ? [historyLines(say, years)] : []),
      labelled(say, say("Model", "Modelo"), modelName(say, result)),
      ...priorLines(say, result),
    ].join("\n"),
    thresholdTable(say, thresholds),
    [parameterTable(say, result.parameters, result.parameterStandardErrors), ...parameterNotes(say, result)].join("\n"),
    shapeTable(say, result),
    measuresTable(say, result),
    result.goodnessOfFit && goodnessTable(say, result.goodnessOfFit),
    `${designTitle(say, record.unit)}\n${quantileTable(say, result.quantiles, extreme, level, record.sd)}`,
    rarityTable(say, result.rarities, extreme, level),
    result.prior === undefined ? null : wrap(predictiveNote(say)),
    confidence && limitsNote(say, confidence, result.warnings),
    negativeLimitNote(say, [result]),
  );
}
