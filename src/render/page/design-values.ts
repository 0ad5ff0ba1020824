// Design values on a page: the one that stands out, their table, and how rare given values are.

import type { Quantile, Rarity } from "../../inference/result.js";
import type { Extreme } from "../../sample/extreme.js";
import { chance, type Formatter, grouped, percent, years } from "../figures.js";
import { chanceName, type Say, withUnit } from "../language.js";
import { type Content, type Markup, markup } from "../markup.js";
import { designFormat, openLimit, predictiveName, tooLong } from "../quantiles.js";
import { inThousands, table } from "./parts.js";

export interface DesignValues {
  /** What they are values of, such as "Annual maximum flow". */
  quantity: string;
  unit: string | null;
  extreme: Extreme;
  quantiles: readonly Quantile[];
  /** Of the limits, or null without them. */
  level: number | null;
  /** Whether the limits are those of a posterior. */
  credible?: boolean;
  /** Of the record. It decides the rounding where there are no limits. */
  sd?: number;
}

/** Where the customary return period, 100 years for floods and 10 for low flows, or the nearest stands in the list. */
export function headlineIndex({ quantiles, extreme }: Pick<DesignValues, "quantiles" | "extreme">): number {
  const distances = quantiles.map(({ returnPeriod }) =>
    Math.abs(Math.log(returnPeriod / (extreme === "max" ? 100 : 10))),
  );
  return distances.indexOf(Math.min(...distances));
}

const limitText = (say: Say, figure: Formatter, limit: number | null): string =>
  limit === null ? openLimit(say) : figure(limit);

/** The figure that a reader came for, between what it is and what qualifies it. */
export function headline(what: string, figure: string, remark: string | null): Markup {
  return markup`<p class="headline"><span>${what}</span>
<strong>${figure}</strong>
${remark !== null && markup`<span>${remark}</span>`}</p>\n`;
}

const modeName = (say: Say): string => say("Posterior mode", "Moda a posteriori");

/** Of a Bayesian fit it is the predictive value that stands out, here and in the table. */
export function designHeadline(say: Say, design: DesignValues): Markup {
  const { quantity, unit, quantiles, level, credible, sd } = design;
  const { returnPeriod, value, lower, upper, predictive = null } = quantiles[headlineIndex(design)];
  const figure = inThousands(say, designFormat(quantiles, sd));
  const [from, to] = [lower, upper].map((limit) => limitText(say, figure, limit));
  const limits = (share: string): string =>
    say(
      `${share} ${credible ? "credible" : "confidence"} limits: ${from} to ${to}`,
      `Límites de ${credible ? "credibilidad" : "confianza"} del ${share}: ${from} a ${to}`,
    );
  const remarks = [
    ...(predictive === null
      ? []
      : [`${say("Predictive value", "Valor predictivo")}. ${modeName(say)}: ${figure(value)}`]),
    ...(level === null ? [] : [limits(percent(level))]),
  ];
  return headline(
    `${quantity}, ${say(`return period of ${returnPeriod} years`, `periodo de retorno de ${returnPeriod} años`)}`,
    `${figure(predictive ?? value)}${unit === null ? "" : ` ${unit}`}`,
    remarks.join(". ") || null,
  );
}

const limitHeads = (say: Say, level: number): string[] => [
  say(`Lower ${percent(level)} limit`, `Límite inferior (${percent(level)})`),
  say(`Upper ${percent(level)} limit`, `Límite superior (${percent(level)})`),
];

const periodHead = (say: Say): string => say("Return period (years)", "Periodo de retorno (años)");

/** A further column, with a figure for each return period that is rounded as the design values are. */
export type DesignColumn = readonly [head: string, values: readonly (number | null)[]];

export function designTable(say: Say, design: DesignValues, ...more: readonly DesignColumn[]): Markup {
  const { quantity, unit, extreme, quantiles, level, sd } = design;
  const figure = inThousands(say, designFormat(quantiles, sd));
  const isBayesian = quantiles.some(({ predictive }) => typeof predictive === "number");
  const hasErrors = quantiles.some(({ standardError }) => standardError !== null);
  return table({
    caption: withUnit(quantity, unit),
    head: [
      periodHead(say),
      chanceName(say, extreme),
      ...(isBayesian ? [predictiveName(say), modeName(say)] : [say("Design value", "Valor de diseño")]),
      ...(level === null ? [] : limitHeads(say, level)),
      ...(hasErrors ? [say("Standard error", "Error estándar")] : []),
      ...more.map(([head]) => head),
    ],
    rows: quantiles.map(({ returnPeriod, value, lower, upper, standardError, predictive = null }, i) => [
      grouped(say, String(returnPeriod)),
      percent(1 / returnPeriod, 3),
      ...(isBayesian ? [markup`<b>${figure(predictive)}</b>`, figure(value)] : [markup`<b>${figure(value)}</b>`]),
      ...(level === null ? [] : [limitText(say, figure, lower), limitText(say, figure, upper)]),
      ...(hasErrors ? [figure(standardError)] : []),
      ...more.map(([, values]) => figure(values[i])),
    ]),
    marked: (row) => row === headlineIndex(design),
  });
}

export function rarityTable(say: Say, { unit, extreme, level }: DesignValues, rarities: readonly Rarity[]): Content {
  if (rarities.length === 0) return null;
  const period = inThousands(say, years);
  return table({
    caption: say("How rare each value is", "Periodo de retorno de valores dados"),
    head: [
      withUnit(say("Value", "Valor"), unit),
      chanceName(say, extreme),
      periodHead(say),
      ...(rarities[0].predictive === undefined ? [] : [predictiveName(say)]),
      ...(level === null ? [] : limitHeads(say, level)),
    ],
    rows: rarities.map(({ value, returnPeriod, predictive, lower, upper }) => [
      grouped(say, String(value)),
      chance(returnPeriod),
      period(returnPeriod ?? Number.POSITIVE_INFINITY),
      ...(predictive === undefined ? [] : [predictive === null ? tooLong(say) : period(predictive)]),
      ...(level === null ? [] : [period(lower ?? Number.POSITIVE_INFINITY), limitText(say, period, upper)]),
    ]),
  });
}
