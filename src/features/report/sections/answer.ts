// The opening of the report: the design values, their limits, and every reason to doubt them.

import type { Confidence, Quantile } from "../../../inference/result.js";
import { type Formatter, percent, years } from "../../../render/figures.js";
import { chanceName, fitName, quantityName, type Say, withUnit } from "../../../render/language.js";
import { type Content, type Markup, markup } from "../../../render/markup.js";
import { bullets, note, noticeText, section, table, text } from "../../../render/page/parts.js";
import { extent } from "../../../render/plots/axis.js";
import { designFormat, limitsNote } from "../../../render/quantiles.js";
import { conclusionText } from "../../check/verdicts.js";
import type { FitResult } from "../../fit/result.js";
import type { Study } from "../report.js";
import { testName } from "./record.js";

/** Where the customary return period, 100 years for floods and 10 for low flows, or the nearest stands in the list. */
export function headlineIndex({ quantiles, extreme }: FitResult): number {
  const distances = quantiles.map(({ returnPeriod }) =>
    Math.abs(Math.log(returnPeriod / (extreme === "max" ? 100 : 10))),
  );
  return distances.indexOf(Math.min(...distances));
}

const limitText = (say: Say, figure: Formatter, limit: number | null): string =>
  limit === null ? say("open", "abierto") : figure(limit);

function headline(say: Say, fit: FitResult, { returnPeriod, value, lower, upper }: Quantile): Markup {
  const { record, extreme, confidence } = fit;
  const figure = designFormat(fit.quantiles, fit.record.sd);
  const unit = record.unit === null ? "" : ` ${record.unit}`;
  const [from, to] = [lower, upper].map((limit) => limitText(say, figure, limit));
  const level = percent(confidence?.level ?? 0);
  const limits = say(
    `${level} confidence limits: ${from} to ${to}`,
    `Límites de confianza del ${level}: ${from} a ${to}`,
  );
  const period = say(`return period of ${returnPeriod} years`, `periodo de retorno de ${returnPeriod} años`);
  return markup`<p class="headline"><span>${quantityName(say, record, extreme)}, ${period}</span>
<strong>${figure(value)}${unit}</strong>
${confidence && markup`<span>${limits}</span>`}</p>\n`;
}

const limitHeads = (say: Say, { level }: Confidence): string[] => [
  say(`Lower ${percent(level)} limit`, `Límite inferior (${percent(level)})`),
  say(`Upper ${percent(level)} limit`, `Límite superior (${percent(level)})`),
];

const periodHead = (say: Say): string => say("Return period (years)", "Periodo de retorno (años)");

function designTable(say: Say, fit: FitResult): Markup {
  const { quantiles, confidence, extreme, record } = fit;
  const figure = designFormat(quantiles, record.sd);
  return table({
    caption: withUnit(quantityName(say, record, extreme), record.unit),
    head: [
      periodHead(say),
      chanceName(say, extreme),
      say("Design value", "Valor de diseño"),
      ...(confidence ? [...limitHeads(say, confidence), say("Standard error", "Error estándar")] : []),
    ],
    rows: quantiles.map(({ returnPeriod, value, lower, upper, standardError }) => [
      String(returnPeriod),
      percent(1 / returnPeriod, 3),
      markup`<b>${figure(value)}</b>`,
      ...(confidence ? [limitText(say, figure, lower), limitText(say, figure, upper), figure(standardError)] : []),
    ]),
    marked: (row) => row === headlineIndex(fit),
  });
}

function rarityTable(say: Say, { rarities, confidence, extreme, record }: FitResult): Content {
  if (rarities.length === 0) return null;
  return table({
    caption: say("How rare each value is", "Periodo de retorno de valores dados"),
    head: [
      withUnit(say("Value", "Valor"), record.unit),
      chanceName(say, extreme),
      periodHead(say),
      ...(confidence ? limitHeads(say, confidence) : []),
    ],
    rows: rarities.map(({ value, returnPeriod, lower, upper }) => [
      String(value),
      percent(returnPeriod === null ? 0 : 1 / returnPeriod, 3),
      years(returnPeriod ?? Number.POSITIVE_INFINITY),
      ...(confidence ? [years(lower ?? Number.POSITIVE_INFINITY), limitText(say, years, upper)] : []),
    ]),
  });
}

/** Where the adopted fit stands, and how much the choice of model matters. */
function standing(say: Say, { fit, comparison: { fits, ranking }, adopted }: Study): string {
  const model = say(`The adopted fit is ${fitName(say, fit)}.`, `El ajuste adoptado es ${fitName(say, fit)}.`);
  const at = headlineIndex(fit);
  if (fits.length < 2) return model;
  const [least, most] = extent(fits.map(({ quantiles }) => quantiles[at].value)).map(
    designFormat(fit.quantiles, fit.record.sd),
  );
  const { returnPeriod } = fit.quantiles[at];
  const place = say(` The adopted one ranks no. ${adopted + 1}.`, ` El adoptado ocupa el lugar ${adopted + 1}.`);
  const spread = say(
    `The ${fits.length} fits compared in section 4 put the ${returnPeriod}-year value between ${least} and ${most}.`,
    `Los ${fits.length} ajustes comparados en la sección 4 sitúan el valor de ${returnPeriod} años entre ${least} y ${most}.`,
  );
  return `${model} ${spread}${ranking.scores[adopted] === null ? "" : place}`;
}

function warnings(say: Say, { fit, check }: Study): Markup {
  const notices = new Map([...fit.warnings, ...check.warnings].map((notice) => [notice.message, notice]));
  const items = [...notices.values()].map((notice) => noticeText(say, notice));
  const failed = check.conclusion.failed.map((code) => testName(say, code)).join("; ");
  if (failed)
    items.push(`${conclusionText(say, check.conclusion)} ${say("See section 2", "Véase la sección 2")}: ${failed}.`);
  if (items.length === 0) return text(say("There are no warnings.", "No hay advertencias."));
  return markup`<div class="warnings"><h3>${say("Warnings", "Advertencias")}</h3>\n${bullets(items)}</div>\n`;
}

export function answerSection(say: Say, study: Study): Markup {
  const { fit } = study;
  return section(
    "answer",
    say("Design values", "Valores de diseño"),
    headline(say, fit, fit.quantiles[headlineIndex(fit)]),
    text(standing(say, study)),
    designTable(say, fit),
    rarityTable(say, fit),
    fit.confidence && note(limitsNote(say, fit.confidence)),
    warnings(say, study),
  );
}
