// The result of `compare` as text.

import type { Notice } from "../../messages/notice.js";
import { ABSENT, commonFormat, type Formatter, fixed, percent } from "../../render/figures.js";
import { FIT_TESTS, testFigures } from "../../render/goodness.js";
import type { Say } from "../../render/language.js";
import { speaker } from "../../render/language.js";
import { recordBrief } from "../../render/record.js";
import { columns, page, WIDTH, wrap } from "../../render/text.js";
import type { FitResult } from "../fit/result.js";
import type { CompareResult, FitFailure, RankMeasure, Spread } from "./result.js";

/** A heading and the cells below it. */
type Column = readonly string[];

const MEASURE_NAMES: Record<RankMeasure, string> = {
  se: "standard error of fit (SE)",
  mae: "mean absolute error (MAE)",
  aic: "AIC",
  bic: "BIC",
  ad: "the Anderson-Darling statistic (AD)",
};

/** The letter that marks a fit for one of its own warnings, and its meaning. */
const MARKS: Record<string, readonly [string, string]> = {
  "outside-support": ["b", "an observation lies beyond its bound"],
  "implausible-shape": ["s", "implausible shape"],
  "one-population": ["u", "the record does not support two populations"],
  "constraint-binds": ["c", "held by a constraint"],
  "negative-quantile": ["n", "negative design values"],
};
/** Warnings that stand under the table of goodness of fit instead. */
const OF_TESTS = ["no-chi-square", "fewer-classes"];
const OTHER_MARK = ["w", "other warnings, which hydrofreq fit shows"] as const;

/** `lead` columns with groups of others beside them. Groups that the page cannot hold go on in a table below. */
function panels(lead: readonly Column[], groups: readonly (readonly Column[])[], alignment: string): string {
  const table = (all: readonly Column[]): string =>
    columns(
      all[0].map((_, i) => all.map((column) => column[i] ?? "")),
      alignment,
    );
  const tables = [[...lead]];
  for (const group of groups) {
    const last = tables[tables.length - 1];
    const tooWide = table([...last, ...group])
      .split("\n")
      .some((line) => line.length > WIDTH);
    if (tooWide && last.length > lead.length) tables.push([...lead, ...group]);
    else last.push(...group);
  }
  return tables.map(table).join("\n\n");
}

const names = (fits: readonly FitResult[]): Column[] => [
  ["distribution", ...fits.map(({ distribution }) => distribution)],
  ["method", ...fits.map(({ method }) => method)],
];

/** The design values to show: where each stands in a fit's list, its heading, and one rounding for them all. */
interface Shown {
  periods: { at: number; heading: string }[];
  figure: Formatter;
}

/** A value this many times the record's largest is shown only roughly. */
const WILD = 100;

function shownOf({ fits, record }: CompareResult, wanted: readonly number[]): Shown {
  const periods = fits[0].quantiles.flatMap(({ returnPeriod }, at) =>
    wanted.includes(returnPeriod) ? [{ at, heading: `T=${returnPeriod}` }] : [],
  );
  const usual = commonFormat(
    fits.flatMap(({ quantiles }) => periods.map(({ at }) => quantiles[at].value)),
    4,
    record.sd,
  );
  // One wild fit must not widen the columns of all.
  const wild = WILD * Math.max(record.max, -record.min);
  return {
    periods,
    figure: (value) => (value !== null && Math.abs(value) > wild ? value.toExponential(1) : usual(value)),
  };
}

function rankingBlock(result: CompareResult, { periods, figure }: Shown): string {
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
  const [distributions, methods] = names(fits);
  const lead = [
    ["", ...ranking.scores.map((score, i) => (score === null ? ABSENT : String(i + 1))), "", ""],
    [...distributions, "lowest", "highest"],
    methods.map((method, i) => (letters[i - 1] ? `${method} (${letters[i - 1]})` : method)),
  ];
  const measures = [
    ["SE", ...fits.map(({ fit }) => error(fit.standardError))],
    ["MAE", ...fits.map(({ fit }) => error(fit.meanAbsoluteError))],
    [third.toUpperCase(), ...thirds.map((value) => fixed(value, third === "ad" ? 3 : 1))],
  ];
  const values = periods.map(({ at, heading }) => {
    const all = fits.map(({ quantiles }) => quantiles[at].value);
    return [[heading, ...[...all, Math.min(...all), Math.max(...all)].map(figure)]];
  });
  const legend = [...new Set(marks.flat())]
    .sort()
    .map(([letter, meaning]) => `(${letter}) ${meaning}`)
    .join("; ");
  const unit = record.unit === null ? "" : ` in ${record.unit}`;
  return [
    wrap(`Fits to annual ${extreme === "max" ? "maxima" : "minima"}${unit}, ranked by ${MEASURE_NAMES[ranking.by]}`),
    panels(lead, [measures, ...values], "rllr"),
    ...(legend ? [wrap(legend)] : []),
  ].join("\n");
}

function limitsBlock({ fits }: CompareResult, { periods, figure }: Shown): string | null {
  if (!fits[0].confidence) return null;
  const limit = (value: number | null): string => (value === null ? "open" : figure(value));
  const groups = periods.map(({ at, heading }) => [
    [`${heading} from`, ...fits.map(({ quantiles }) => limit(quantiles[at].lower))],
    ["to", ...fits.map(({ quantiles }) => limit(quantiles[at].upper))],
  ]);
  const kinds = ["limits", ...fits.map(({ confidence }) => confidence?.method ?? "")];
  return `${percent(fits[0].confidence.level)} confidence limits\n${panels([...names(fits), kinds], groups, "lllr")}`;
}

function goodnessBlock({ fits }: CompareResult): string | null {
  const all = fits.flatMap(({ goodnessOfFit }) => goodnessOfFit ?? []);
  if (all.length === 0) return null;
  const groups = FIT_TESTS.map((test) =>
    [test.symbol, "p"].map((heading, j) => [heading, ...all.map((goodness) => testFigures(goodness, test)[j])]),
  );
  const title = `Goodness of fit (p under 0.05 rejects; from ${all[0].replicates} simulated records a fit)`;
  const remarks = fits.flatMap(({ warnings }) => warnings.filter(({ code }) => OF_TESTS.includes(code)));
  return [
    wrap(title),
    panels(names(fits), groups, "llr"),
    ...new Set(remarks.map(({ message }) => wrap(message))),
  ].join("\n");
}

function spreadBlock({ methods, quantiles }: Spread, sd: number): string {
  const figure = commonFormat(
    quantiles.map(({ median }) => median),
    4,
    sd,
  );
  const rows = quantiles.map(({ returnPeriod, values, lower, median, upper }) => [
    String(returnPeriod),
    ...[Math.min(...values), lower, median, upper, Math.max(...values)].map(figure),
  ]);
  return [
    wrap(`Campos's spread between GEV fits (${methods.join(", ")})`),
    columns([["T", "lowest", "2.5%", "median", "97.5%", "highest"], ...rows], "r", 3),
    wrap(
      "The percentiles are of the mean of those fits, resampled. They measure disagreement between methods, not sampling error: they are not confidence limits.",
    ),
  ].join("\n");
}

/** Why a fit failed, without the words that only name the fit again or point to another. */
export function causeOf({ message }: FitFailure): string {
  return message
    .replace(/^There is no .*? fit by .*?: /, "")
    .replace(/ (For this record, --method \S+ works|Try another --dist)\.$/, "");
}

/** One paragraph for each cause. */
function failuresBlock(failures: readonly FitFailure[]): string | null {
  const byCause = new Map<string, FitFailure[]>();
  for (const failure of failures) {
    const cause = causeOf(failure);
    byCause.set(cause, [...(byCause.get(cause) ?? []), failure]);
  }
  const paragraphs = [...byCause].map(([cause, group]) => {
    const methodsOf = (name: string): string[] =>
      group.flatMap(({ distribution, method }) => (distribution === name ? [method] : []));
    const which = [...new Set(group.map(({ distribution }) => distribution))].map(
      (name) => `${name} by ${methodsOf(name).join(", ")}`,
    );
    return wrap(`${which.join("; ")}: ${cause}`, "- ");
  });
  return failures.length > 0 ? ["No fit", ...paragraphs].join("\n") : null;
}

/** `periods` are the return periods to show, among those that the fits have. By default three that tell fits apart. */
export function compareTable(result: CompareResult, periods?: readonly number[]): string {
  const shown = shownOf(result, periods ?? (result.extreme === "max" ? [10, 100, 1000] : [2, 10, 100]));
  return page(
    recordBrief(speaker("en"), result.record),
    rankingBlock(result, shown),
    limitsBlock(result, shown),
    goodnessBlock(result),
    result.spread && spreadBlock(result.spread, result.record.sd),
    failuresBlock(result.failures),
    result.notes.map(({ message }) => wrap(message)).join("\n"),
  );
}

export function measureName(say: Say, measure: RankMeasure): string {
  return {
    se: say("standard error of fit", "error estándar de ajuste"),
    mae: say("mean absolute error", "error absoluto medio"),
    aic: "AIC",
    bic: "BIC",
    ad: say("the Anderson–Darling statistic", "el estadístico de Anderson–Darling"),
  }[measure];
}
