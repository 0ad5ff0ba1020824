// The adopted fit among the others.

import { ABSENT, commonFormat, fixed } from "../../../render/figures.js";
import { capital, familyName, fitName, methodName, type Say, withUnit } from "../../../render/language.js";
import { type Content, type Markup, markup } from "../../../render/markup.js";
import { headlineIndex } from "../../../render/page/design-values.js";
import { figure, inThousands, note, section, table, together } from "../../../render/page/parts.js";
import { comparisonFigure } from "../../compare/plot.js";
import { comparisonFormat, failuresByCause, measureName, measureSymbol } from "../../compare/table.js";
import type { FitResult } from "../../fit/result.js";
import type { Study } from "../report.js";

const MOST_PERIODS = 3;

/** Where the return periods to show stand in a fit's list: the headline's, and those that tell fits apart. */
function shownPeriods(fit: FitResult): number[] {
  const { quantiles, extreme } = fit;
  const telling = (extreme === "max" ? [10, 1000] : [2, 100]).map((period) =>
    quantiles.findIndex(({ returnPeriod }) => returnPeriod === period),
  );
  const wanted = new Set([headlineIndex(fit), ...telling, ...[...quantiles.keys()].reverse()].filter((at) => at >= 0));
  return [...wanted].slice(0, MOST_PERIODS).sort((a, b) => quantiles[a].returnPeriod - quantiles[b].returnPeriod);
}

/** The warnings that set one fit apart from another, and what each means. */
const marksOf = (say: Say): (readonly [code: string, meaning: string])[] => [
  ["outside-support", say("An observation lies beyond its bound.", "Alguna observación queda fuera de su límite.")],
  ["implausible-shape", say("Its shape is implausible.", "Su forma es inverosímil.")],
  ["one-population", say("The record does not support two populations.", "El registro no respalda dos poblaciones.")],
  ["constraint-binds", say("It is held by a constraint.", "Está limitado por una restricción.")],
  ["negative-quantile", say("It gives negative values.", "Da valores negativos.")],
  ["irregular-likelihood", say("Its likelihood is not regular.", "Su verosimilitud no es regular.")],
];

const has = ({ warnings }: FitResult, code: string): boolean => warnings.some((warning) => warning.code === code);

export const gaugedOnly = (say: Say): string =>
  say(
    "These fits take the gauged values as they stand, without any historic floods or censoring of the adopted one.",
    "Estos ajustes toman los valores aforados tal cual, sin las avenidas históricas ni la censura que tenga el adoptado.",
  );

function ranking(say: Say, { fit: own, comparison, adopted }: Study): Content {
  const { fits, record } = comparison;
  const { by, scores } = comparison.ranking;
  const periods = shownPeriods(own);
  const value = inThousands(say, comparisonFormat(comparison));
  const error = inThousands(say, commonFormat([Math.min(...fits.map(({ fit }) => fit.standardError))], 3));
  const third = by === "se" || by === "mae" ? "aic" : by;
  const marks = marksOf(say)
    .filter(([code]) => fits.some((fit) => has(fit, code)))
    .map(([code, meaning], i) => [code, "abcdef"[i], meaning]);
  const rows = fits.map((fit, i) => [
    scores[i] === null ? ABSENT : String(i + 1),
    capital(familyName(say, fit.distribution)),
    [methodName(say, fit.method), marks.map(([code, mark]) => has(fit, code) && markup`<sup> ${mark}</sup>`)],
    error(fit.fit.standardError),
    error(fit.fit.meanAbsoluteError),
    fixed(third === "aic" ? fit.fit.aic : scores[i], third === "ad" ? 3 : 1),
    ...periods.map((at) => value(fit.quantiles[at].value)),
  ]);
  const [se, mae] = [measureSymbol(say, "se"), measureSymbol(say, "mae")];
  return [
    table({
      caption: `${say("Fits ranked by", "Ajustes ordenados por")} ${measureName(say, by)}, ${withUnit(say("with their design values", "con sus valores de diseño"), record.unit)}`,
      head: [
        say("No.", "N.º"),
        say("Distribution", "Distribución"),
        say("Method", "Método"),
        se,
        mae,
        third.toUpperCase(),
        ...periods.map((at) => `T\u00a0=\u00a0${own.quantiles[at].returnPeriod}`),
      ],
      rows,
      alignment: "rllr",
      marked: (i) => i === adopted,
    }),
    note(
      adopted === null
        ? `${gaugedOnly(say)} `
        : say("The adopted fit is in bold. ", "El ajuste adoptado va en negritas. "),
      `${se}: ${measureName(say, "se")}. ${mae}: ${measureName(say, "mae")}. `,
      say("T: return period in years.", "T: periodo de retorno en años."),
      marks.map(([, mark, meaning]) => markup` <sup>${mark}</sup>\u00a0${meaning}`),
      comparison.notes.map((notice) => [" ", say.notice(notice)]),
    ),
  ];
}

function failures(say: Say, { comparison }: Study): Content {
  return failuresByCause(say, comparison.failures).map(([cause, fits]) =>
    note(`${say("No fit for", "Sin ajuste para")} ${fits.map((fit) => fitName(say, fit)).join(", ")}: ${cause}`),
  );
}

export function comparisonSection(say: Say, study: Study): Markup {
  const { body, notes } = comparisonFigure(say, study.comparisonPlot, 270);
  return section(
    "comparison",
    say("Comparison of fits", "Comparación de ajustes"),
    together(ranking(say, study), failures(say, study)),
    figure(
      say,
      3,
      study.adopted === null
        ? say("Fits of the gauged values", "Ajustes de los valores aforados")
        : say("The adopted fit and the alternatives", "El ajuste adoptado y sus alternativas"),
      body,
      notes,
    ),
  );
}
