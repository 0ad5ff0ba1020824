// The result of `compare` as text.

import { messageOf } from "../../messages/notice.js";
import type { Message } from "../../messages/wording.js";
import { type Formatter, percent, toError } from "../../render/figures.js";
import { FIT_TESTS, testFigures } from "../../render/goodness.js";
import type { Say } from "../../render/language.js";
import { briefPosterior, briefPrior } from "../../render/prior.js";
import { openLimit } from "../../render/quantiles.js";
import { recordBrief } from "../../render/record.js";
import { columns, page, wrap } from "../../render/text.js";
import { nameColumns, panels } from "./blocks/panels.js";
import { OF_TESTS, rankingBlock, type Shown } from "./blocks/ranking.js";
import type { CompareResult, FitFailure, Spread } from "./result.js";

export { measureName, measureSymbol } from "./blocks/ranking.js";

/** A value this many times the record's largest is shown only roughly. */
const WILD = 100;

/** One rounding for the design values of all the fits. The record's standard deviation stands for their errors. */
export function comparisonFormat({ record }: CompareResult): Formatter {
  const largest = Math.max(record.max, -record.min);
  return (value) => {
    const size = Math.abs(value ?? 0);
    // One wild fit must not widen the columns of all.
    if (value !== null && size > WILD * largest) return value.toExponential(1);
    // Small figures share the decimals of the mean, so that they line up.
    return toError(value, record.sd, size >= 1000 ? size : record.mean || largest);
  };
}

function shownOf(result: CompareResult, wanted: readonly number[]): Shown {
  const periods = result.fits[0].quantiles.flatMap(({ returnPeriod }, at) =>
    wanted.includes(returnPeriod) ? [{ at, heading: `T=${returnPeriod}` }] : [],
  );
  return { periods, figure: comparisonFormat(result) };
}

function limitsBlock(say: Say, { fits }: CompareResult, { periods, figure }: Shown): string | null {
  if (!fits[0].confidence) return null;
  const limit = (value: number | null): string => (value === null ? openLimit(say) : figure(value));
  const groups = periods.map(({ at, heading }) => [
    [`${heading} ${say("from", "de")}`, ...fits.map(({ quantiles }) => limit(quantiles[at].lower))],
    [say("to", "a"), ...fits.map(({ quantiles }) => limit(quantiles[at].upper))],
  ]);
  const kinds = [say("limits", "límites"), ...fits.map(({ confidence }) => confidence?.method ?? "")];
  const level = percent(fits[0].confidence.level);
  const title = say(`${level} confidence limits`, `Límites de confianza de ${level}`);
  return `${title}\n${panels([...nameColumns(say, fits), kinds], groups, "lllr")}`;
}

function bayesianBlock(say: Say, result: CompareResult, { periods, figure }: Shown): string | null {
  const fits = result.fits.filter(({ prior }) => prior !== undefined);
  if (fits.length === 0) return null;
  const lead = [
    nameColumns(say, fits)[0],
    [say("prior", "a priori"), ...fits.map((fit) => briefPrior(say, fit))],
    [say("posterior", "a posteriori"), ...fits.map(briefPosterior)],
  ];
  const groups = periods.map(({ at, heading }) => [
    [heading, ...fits.map(({ quantiles }) => figure(quantiles[at].predictive ?? null))],
  ]);
  const title = say(
    "Bayesian fits: the shape (k or the skew), and predictive values",
    "Ajustes bayesianos: la forma (k o la asimetría) y los valores predictivos",
  );
  return `${title}\n${panels(lead, groups, "lr")}`;
}

function goodnessBlock(say: Say, { fits }: CompareResult): string | null {
  const all = fits.flatMap(({ goodnessOfFit }) => goodnessOfFit ?? []);
  if (all.length === 0) return null;
  const groups = FIT_TESTS.map((test) =>
    [test.symbol, "p"].map((heading, j) => [heading, ...all.map((goodness) => testFigures(goodness, test)[j])]),
  );
  const title = say(
    `Goodness of fit (p under 0.05 rejects; from ${all[0].replicates} simulated records a fit)`,
    `Bondad de ajuste (se rechaza con p menor que 0.05; ${all[0].replicates} registros simulados por ajuste)`,
  );
  const remarks = fits.flatMap(({ warnings }) => warnings.filter(({ code }) => OF_TESTS.includes(code)));
  return [
    wrap(title),
    panels(nameColumns(say, fits), groups, "llr"),
    ...new Set(remarks.map((remark) => wrap(say.notice(remark)))),
  ].join("\n");
}

function spreadBlock(say: Say, { methods, quantiles }: Spread, figure: Formatter): string {
  const rows = quantiles.map(({ returnPeriod, values, lower, median, upper }) => [
    String(returnPeriod),
    ...[Math.min(...values), lower, median, upper, Math.max(...values)].map(figure),
  ]);
  return [
    wrap(
      `${say("Campos's spread between GEV fits", "Dispersión de Campos entre ajustes de la GVE")} (${methods.join(", ")})`,
    ),
    columns(
      [["T", say("lowest", "menor"), "2.5%", say("median", "mediana"), "97.5%", say("highest", "mayor")], ...rows],
      "r",
      3,
    ),
    wrap(
      say(
        "The percentiles are of the mean of those fits, resampled. They measure disagreement between methods, not sampling error: they are not confidence limits.",
        "Los percentiles son de la media de esos ajustes, remuestreada. Miden el desacuerdo entre métodos, y no el error de muestreo: no son límites de confianza.",
      ),
    ),
  ].join("\n");
}

/** Why a fit failed, without the words that only name the fit again or point to another. */
function causeOf(say: Say, failure: FitFailure): string {
  const { key, values } = messageOf(failure);
  return key === "no-solution/explained"
    ? `${say.message((values as { cause: Message }).cause)}.`
    : say.notice(failure);
}

/** Each cause of failure, with the fits that failed of it. */
export function failuresByCause(say: Say, failures: readonly FitFailure[]): [cause: string, fits: FitFailure[]][] {
  const causes = failures.map((failure) => causeOf(say, failure));
  return [...new Set(causes)].map((cause) => [cause, failures.filter((_, i) => causes[i] === cause)]);
}

function failuresBlock(say: Say, failures: readonly FitFailure[]): string | null {
  const paragraphs = failuresByCause(say, failures).map(([cause, group]) => {
    const methodsOf = (name: string): string[] =>
      group.flatMap(({ distribution, method }) => (distribution === name ? [method] : []));
    const which = [...new Set(group.map(({ distribution }) => distribution))].map(
      (name) => `${name} ${say("by", "por")} ${methodsOf(name).join(", ")}`,
    );
    return wrap(`${which.join("; ")}: ${cause}`, "- ");
  });
  return failures.length > 0 ? [say("No fit", "Sin ajuste"), ...paragraphs].join("\n") : null;
}

/** `periods` are the return periods to show, among those that the fits have. By default three that tell fits apart. */
export function compareTable(say: Say, result: CompareResult, periods?: readonly number[]): string {
  const shown = shownOf(result, periods ?? (result.extreme === "max" ? [10, 100, 1000] : [2, 10, 100]));
  return page(
    recordBrief(say, result.record),
    rankingBlock(say, result, shown),
    bayesianBlock(say, result, shown),
    limitsBlock(say, result, shown),
    goodnessBlock(say, result),
    result.spread && spreadBlock(say, result.spread, shown.figure),
    failuresBlock(say, result.failures),
    result.notes.map((note) => wrap(say.notice(note))).join("\n"),
  );
}
