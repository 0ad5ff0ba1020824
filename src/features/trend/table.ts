// The result of `trend`, as a table for a memo. The page says the same in the same words.

import { alignPoints, type Formatter, fixed, percent, pValueText, toError } from "../../render/figures.js";
import { capital, type Say, withUnit } from "../../render/language.js";
import { modelName, parameterNote, parameterTable } from "../../render/parameters.js";
import {
  designFormat,
  limitHeadings,
  limitsNote,
  negativeLimitNote,
  openLimit,
  periodHeading,
  rarityTable,
} from "../../render/quantiles.js";
import { labelled, recordBrief } from "../../render/record.js";
import { columns, page, wrap } from "../../render/text.js";
import { YEAR } from "./options.js";
import type { Bounded, Change, TrendModel, TrendResult } from "./result.js";

export const covariateName = (say: Say, name: string): string => (name === YEAR ? say("year", "año") : name);

/** "year 2050, soi 0". */
export const atName = (say: Say, { at }: TrendResult): string =>
  Object.entries(at)
    .map(([name, value]) => `${covariateName(say, name)} ${Number(value.toPrecision(6))}`)
    .join(", ");

/** "at year 2050, soi 0". */
export const atPhrase = (say: Say, result: TrendResult): string =>
  `${say("at", Object.keys(result.at)[0] === YEAR ? "en el" : "con")} ${atName(say, result)}`;

/** "Location by year; scale by year". */
export function termsName(say: Say, { location, scale }: TrendModel): string {
  const by = (parameter: string, names: readonly string[]): string[] =>
    names.length === 0
      ? []
      : [`${parameter} ${say("by", "por")} ${names.map((name) => covariateName(say, name)).join(", ")}`];
  return capital(
    [...by(say("location", "ubicación"), location), ...by(say("scale", "escala"), scale)].join("; ") ||
      say("stationary", "estacionario"),
  );
}

/** With their heading. */
export function modelRows(say: Say, { models }: TrendResult): string[][] {
  const rows = models.map((model) => {
    const { fit, likelihoodRatio: ratio, adopted } = model;
    const figures = fit ? [fixed(fit.logLikelihood, 2), fixed(fit.aic, 2)] : [say("no fit", "sin ajuste"), ""];
    return [
      `${termsName(say, model)}${adopted ? " *" : ""}`,
      ...figures,
      ...(ratio ? [fixed(ratio.statistic, 2), pValueText(ratio.pValue)] : ["", ""]),
    ];
  });
  return [say(["Model", "Log-lik.", "AIC", "Ratio", "p"], ["Modelo", "Log-veros.", "AIC", "Razón", "p"]), ...rows];
}

export const modelsNote = (say: Say): string =>
  say(
    "* gives the values below. The likelihood ratio tests each model against the stationary one.",
    "* da los valores siguientes. La razón de verosimilitudes prueba cada modelo frente al estacionario.",
  );

/** "2.16 m (95% limits 2.01 to 2.48)". `mark` dresses each figure, and `fallback` is the error where limits give none. */
function withLimits(
  say: Say,
  { value, lower, upper }: Bounded,
  { confidence }: TrendResult,
  mark: (figure: string) => string,
  unit: string,
  fallback: number,
): string {
  const error = lower === null || upper === null ? fallback : (upper - lower) / 4;
  const figure: Formatter = (x) =>
    x === null ? openLimit(say) : mark(toError(x, Math.max(error, Math.abs(x - value))));
  if (!confidence) return `${figure(value)}${unit}`;
  const [level, from, to] = [percent(confidence.level), figure(lower), figure(upper)];
  return `${figure(value)}${unit} (${say(`${level} limits ${from} to ${to}`, `límites del ${level}: ${from} a ${to}`)})`;
}

const unitOf = ({ record: { unit } }: TrendResult): string => (unit === null ? "" : ` ${unit}`);

export function changeSentence(
  say: Say,
  change: Change,
  result: TrendResult,
  mark = (figure: string): string => figure,
): string {
  const { parameter, covariate, relative } = change;
  const [value, lower, upper] = [change.value, change.lower, change.upper].map((x) => x && x * (relative ? 100 : 1));
  const signed = (figure: string): string => `${Number(figure) > 0 ? "+" : ""}${mark(figure)}${relative ? "%" : ""}`;
  const size = withLimits(
    say,
    { value: value ?? 0, lower, upper },
    result,
    signed,
    relative ? "" : unitOf(result),
    Math.abs(value ?? 0),
  );
  const what =
    parameter === "location"
      ? say("typical value (location)", "valor típico (ubicación)")
      : say("spread (scale)", "dispersión (escala)");
  const step =
    covariate === YEAR
      ? say("a decade", "por década")
      : say(`for each unit of ${covariate}`, `por unidad de ${covariate}`);
  return `${say("Change in the", parameter === "location" ? "Cambio del" : "Cambio de la")} ${what} ${step}: ${size}.`;
}

export function designLifeSentences(
  say: Say,
  result: TrendResult,
  mark = (figure: string): string => figure,
): string[] {
  const { designLife, extreme, record } = result;
  if (!designLife) return [];
  const { from, to, risk, stationary, oneExpectedEvent } = designLife;
  const level = (figures: Bounded): string => withLimits(say, figures, result, mark, unitOf(result), record.sd);
  const passed = extreme === "max" ? say("exceeded", "se exceda") : say("undercut", "se baje de él");
  const unchanging = `${mark(toError(stationary, record.sd))}${unitOf(result)}`;
  return [
    say(
      `The level with a ${percent(risk)} chance of being ${passed} in ${from}-${to} is ${level(designLife)}. The stationary model gives ${unchanging}.`,
      `El nivel con ${percent(risk)} de probabilidad de que ${passed} en ${from}-${to} es ${level(designLife)}. El modelo estacionario da ${unchanging}.`,
    ),
    ...(oneExpectedEvent
      ? [
          say(
            `The level passed once in those years, on average, is ${level(oneExpectedEvent)}.`,
            `El nivel que se rebasa una vez en esos años, en promedio, es ${level(oneExpectedEvent)}.`,
          ),
        ]
      : []),
  ];
}

/** A slope such as `location.year`, in words. */
export const slopeName = (say: Say, key: string): string =>
  key.replace(/^(location|logScale)\.(.*)/, (_, parameter: string, name: string) => {
    const slope =
      parameter === "location"
        ? say("slope of the location by", "pendiente de la ubicación por")
        : say("slope of ln(scale) by", "pendiente de ln(escala) por");
    return `${slope} ${covariateName(say, name)}`;
  });

/** The parameters where the design values hold, and then the slopes as `named`; each with its standard error. */
export function parametersWithSlopes(
  result: TrendResult,
  named: (key: string) => string,
): [Record<string, number>, Record<string, number | null>] {
  const slopes = <T>(figures: Record<string, T>): Record<string, T> =>
    Object.fromEntries(
      Object.entries(figures).flatMap(([key, figure]) => (key.includes(".") ? [[named(key), figure]] : [])),
    );
  return [
    { ...result.parameters, ...slopes(result.coefficients) },
    { ...result.parameterStandardErrors, ...slopes(result.coefficientStandardErrors) },
  ];
}

function designTable(say: Say, { quantiles, stationary, confidence, record }: TrendResult): string {
  const sides = confidence ? (["value", "lower", "upper"] as const) : (["value"] as const);
  const figures = [quantiles, stationary.quantiles].flatMap((list) => {
    const figure = designFormat(list, record.sd);
    return sides.map((side) =>
      alignPoints(list.map((quantile) => (quantile[side] === null ? openLimit(say) : figure(quantile[side])))),
    );
  });
  const limits = confidence ? limitHeadings(say, confidence.level) : [];
  const head = [
    periodHeading(say),
    say("Changing", "Cambiante"),
    ...limits,
    say("Stationary", "Estacionario"),
    ...limits,
  ];
  return columns(
    [head, ...quantiles.map(({ returnPeriod }, i) => [String(returnPeriod), ...figures.map((column) => column[i])])],
    "r",
  );
}

export function trendTable(say: Say, result: TrendResult): string {
  const { record, extreme, confidence } = result;
  const at = atPhrase(say, result);
  return page(
    `${recordBrief(say, record)}\n${labelled(say, say("Model", "Modelo"), modelName(say, result))}`,
    `${columns(modelRows(say, result))}\n${wrap(modelsNote(say))}`,
    [say.notice(result.verdict), ...result.changes.map((change) => changeSentence(say, change, result))]
      .map((line) => wrap(line))
      .join("\n"),
    [
      wrap(say(`Parameters ${at}, and slopes`, `Parámetros ${at}, y pendientes`)),
      parameterTable(say, ...parametersWithSlopes(result, (key) => say(key, slopeName(say, key)))),
      parameterNote(say, result),
    ]
      .filter(Boolean)
      .join("\n"),
    `${wrap(withUnit(say(`Design values ${at}`, `Valores de diseño ${at}`), record.unit))}\n${designTable(say, result)}`,
    rarityTable(say, result.rarities, extreme, confidence?.level ?? null),
    designLifeSentences(say, result)
      .map((line) => wrap(line))
      .join("\n"),
    confidence && limitsNote(say, confidence),
    negativeLimitNote(say, [result]),
  );
}
