// What a heading, or a cell that labels a row, says of the values: their quantity and their statistic.

import type { Extreme } from "../../sample/extreme.js";
import { fold } from "./names.js";

export type Quantity = "flow" | "stage" | "rain";
export type Statistic = Extreme | "total" | "mean";

const QUANTITIES: Record<Quantity, RegExp> = {
  flow: /\b(?:q|(?:stream)?flows?|discharges?|gastos?|caudal(?:es)?|vazao|vazoes|debits?|abfluss|durchfluss|portat[ae])\b/,
  stage: /\b(?:stages?|levels?|height|gage ht|nivel(?:es)?|niveau|cotas?|hauteur|wasserstand|livello)\b/,
  rain: /\b(?:rain(?:fall)?|precip[a-z]*|prcp|lluvias?|chuvas?|pluie|niederschlag|pioggia)\b/,
};

const ENDING = "(?:im(?:ums?|[ao]s?|al(?:es?)?|aux|[ei]))?(?:flow)?";
const MAXIMA = new RegExp(
  `\\b(?:[qhpt]?max${ENDING}|massim[aeio]|amax|peaks?|highest|picos?|de pointe|colmo|hochwasser|hq|q mx)\\b`,
);
// `min` beside a number, or after a slash, is minutes.
const MINIMA = new RegExp(
  `\\b(?:(?<![\\d/] ?)min(?! ?\\d)|[qhpt]min|[qhpt]?min(?=im|flow)${ENDING}|lowest|low ?flows?|day lows?|q 7 ?min|niedrigwasser|qmna|vcn|estiagem|estiajes?|etiages?|nq|nm ?7 ?q|q mn)\\b`,
);
const TOTALS =
  /\b(?:total(?:s|es|e|i)?|totais|p?tot|sum(?:s|as?)?|acumulad[ao]s?|accumulated|cumuls?|cumulat[aei]|[a-z]*summen?)\b/;
const MEANS =
  /\b(?:q?means?|averages?|avg|medi(?:[ao]s?|e)|qmed(?:i[ao])?|mittlere[rs]?|promedios?|moyen(?:ne)?s?|(?:monats)?mittel(?:werte?)?|msl|mq)\b/;

/** `MinFlow_7` is `min flow 7`. */
const wordsOf = (text: string): string =>
  fold(text.slice(0, 2000).replace(/([a-z])([A-Z])/g, "$1 $2"))
    .replace(/([a-z])(\d)/g, "$1 $2")
    .replace(/[^a-z\d/]+/g, " ");

/** Undefined if the text names none, or several. */
export function quantityNamed(text: string): Quantity | undefined {
  const words = wordsOf(text);
  const named = (["flow", "stage", "rain"] as const).filter((quantity) => QUANTITIES[quantity].test(words));
  return named.length === 1 ? named[0] : undefined;
}

/** An extreme outranks the rest: the maximum daily mean is a maximum. */
export function statisticNamed(text: string): Statistic | undefined {
  const words = wordsOf(text);
  const [max, min] = [MAXIMA.test(words), MINIMA.test(words)];
  if (max || min) return max === min ? undefined : max ? "max" : "min";
  return TOTALS.test(words) ? "total" : MEANS.test(words) ? "mean" : undefined;
}

const KNOWN = new RegExp(
  [...Object.values(QUANTITIES), MAXIMA, MINIMA, TOTALS, MEANS].map(({ source }) => source).join("|"),
  "g",
);
const FILLERS =
  /\b(?:water|ga[u]?ge|daily|monthly|annual|instantaneous|de|d|del|eau|agua|diari[ao]|mensual|anual|instantane[ao]?)\b|[/ ]/g;

/** Whether a cell says no more than what was measured, as `water level` does and `Rain Creek` does not. */
export function namesVariable(text: string): boolean {
  if (text.length > 60) return false;
  const words = wordsOf(text.replace(/[([].*/, ""));
  const rest = words.replace(KNOWN, "");
  return rest !== words && rest.replace(FILLERS, "") === "";
}
