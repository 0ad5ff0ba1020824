// The fits in their order, with their errors and design values.

import { message } from "../../../messages/message.js";
import type { Notice } from "../../../messages/notice.js";
import { ABSENT, commonFormat, type Formatter, fixed } from "../../../render/figures.js";
import type { Say } from "../../../render/language.js";
import { wrap } from "../../../render/text.js";
import type { CompareResult, RankMeasure } from "../result.js";
import { nameColumns, panels } from "./panels.js";

export const measureName = (say: Say, measure: RankMeasure): string => say.message(message(`measure/${measure}`));

export function measureSymbol(say: Say, measure: RankMeasure): string {
  return measure === "se" ? say("SE", "EEA") : measure === "mae" ? say("MAE", "EAM") : measure.toUpperCase();
}

/** The letter that marks a fit for one of its own warnings, and its meaning in English and Spanish. */
const MARKS: Record<string, readonly [string, string, string]> = {
  "outside-support": ["b", "an observation lies beyond its bound", "una observación queda fuera de su límite"],
  "implausible-shape": ["s", "implausible shape", "forma inverosímil"],
  "one-population": ["u", "the record does not support two populations", "el registro no respalda dos poblaciones"],
  "constraint-binds": ["c", "held by a constraint", "limitado por una restricción"],
  "negative-quantile": ["n", "negative design values", "valores de diseño negativos"],
};
const OTHER_MARK = [
  "w",
  "other warnings, which hydrofreq fit shows",
  "otros avisos, que muestra hydrofreq fit",
] as const;

/** Warnings that stand under the table of goodness of fit instead. */
export const OF_TESTS = ["no-chi-square", "fewer-classes"];

/** The design values to show: where each stands in a fit's list, its heading, and one rounding for them all. */
export interface Shown {
  periods: { at: number; heading: string }[];
  figure: Formatter;
}

export function rankingBlock(say: Say, result: CompareResult, { periods, figure }: Shown): string {
  const { fits, ranking, record, extreme, warnings } = result;
  const isOwn = ({ code, message }: Notice): boolean =>
    !OF_TESTS.includes(code) && !warnings.some((common) => common.message === message);
  const marks = fits.map((fit) => [
    ...new Set(fit.warnings.filter(isOwn).map(({ code }) => MARKS[code] ?? OTHER_MARK)),
  ]);
  const error = commonFormat([Math.min(...fits.map(({ fit }) => fit.standardError))], 3);
  const third = ranking.by === "se" || ranking.by === "mae" ? "aic" : ranking.by;
  const thirds = third === "aic" ? fits.map(({ fit }) => fit.aic) : ranking.scores;
  const letters = marks.map((own) =>
    own
      .map(([letter]) => letter)
      .sort()
      .join(""),
  );
  const [distributions, methods] = nameColumns(say, fits);
  const lead = [
    ["", ...ranking.scores.map((score, i) => (score === null ? ABSENT : String(i + 1))), "", ""],
    [...distributions, say("lowest", "menor"), say("highest", "mayor")],
    methods.map((method, i) => (letters[i - 1] ? `${method} (${letters[i - 1]})` : method)),
  ];
  const measures = [
    [measureSymbol(say, "se"), ...fits.map(({ fit }) => error(fit.standardError))],
    [measureSymbol(say, "mae"), ...fits.map(({ fit }) => error(fit.meanAbsoluteError))],
    [third.toUpperCase(), ...thirds.map((value) => fixed(value, third === "ad" ? 3 : 1))],
  ];
  const values = periods.map(({ at, heading }) => {
    const all = fits.map(({ quantiles }) => quantiles[at].value);
    return [[heading, ...[...all, Math.min(...all), Math.max(...all)].map(figure)]];
  });
  const legend = [...new Set(marks.flat())]
    .sort()
    .map(([letter, english, spanish]) => `(${letter}) ${say(english, spanish)}`)
    .join("; ");
  const unit = record.unit === null ? "" : ` ${say("in", "en")} ${record.unit}`;
  const [name, symbol] = [measureName(say, ranking.by), measureSymbol(say, ranking.by)];
  const measure = name === symbol ? name : `${name} (${symbol})`;
  const title = say(
    `Fits to annual ${extreme}ima${unit}, ranked by ${measure}`,
    `Ajustes a ${extreme === "max" ? "máximos" : "mínimos"} anuales${unit}, ordenados por ${measure}`,
  );
  return [wrap(title), panels(lead, [measures, ...values], "rllr"), ...(legend ? [wrap(legend)] : [])].join("\n");
}
