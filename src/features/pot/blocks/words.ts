// What the table and the page both say in words.

import { counted } from "../../../messages/counted.js";
import { message } from "../../../messages/message.js";
import { fixed, percent, pValueText, significant, years } from "../../../render/figures.js";
import { fitName, type Say } from "../../../render/language.js";
import type { PeakTest, PotResult } from "../result.js";

export const titleOf = (say: Say, { record }: PotResult): string => record.name ?? say("Record", "Registro");

const inUnit = (value: number, { record }: PotResult): string => `${value} ${record.unit ?? ""}`.trim();

/** "60 peaks over 85.2 m³/s". */
export function peaksName(say: Say, result: PotResult): string {
  return `${result.peakCount} ${say("peaks over", "picos sobre")} ${inUnit(result.threshold, result)}`;
}

export const rateWords = (say: Say, { rate }: PotResult): string =>
  `${significant(rate, 3)} ${say("a year", "por año")}`;

export function lengthWords(say: Say, { record }: PotResult): string {
  const { period, months } = record;
  const length = `${significant(record.years, 3)} ${say("years", "años")}`;
  const season = months ? ` (${say("only", "solo")} ${say.message(message("pot/months", { months }))})` : "";
  return `${length}${period ? `, ${period.from} ${say("to", "a")} ${period.to}` : ""}${season}`;
}

/** Null without gaps. */
export function gapWords(say: Say, { record: { gaps, missingDays } }: PotResult): string | null {
  if (gaps.length === 0) return null;
  const lengths = gaps.map(({ from, to }) => Date.parse(to) - Date.parse(from));
  const { from, to } = gaps[lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b)))];
  const several = gaps.length > 1;
  return say(
    `${counted(missingDays, "day")} without a value, not counted in the length: ${several ? `${gaps.length} gaps, the longest ` : ""}from ${from} to ${to}`,
    `${counted(missingDays, "día")} sin dato, fuera de la longitud: ${several ? `${gaps.length} huecos, el mayor ` : ""}del ${from} al ${to}`,
  );
}

export function thresholdWords(say: Say, result: PotResult): string {
  const origin = {
    above: say("The threshold is the one given", "El umbral es el indicado"),
    rate: say("The threshold was set to give this rate", "El umbral se fijó para dar esta tasa"),
    file: say("The threshold is the file's own", "El umbral es el del archivo"),
    smallest: say("The threshold is the smallest peak listed", "El umbral es el menor pico de la lista"),
  }[result.thresholdFrom];
  return `${peaksName(say, result)}, ${rateWords(say, result)}. ${origin}`;
}

export function ruleWords(say: Say, { rule }: PotResult): string {
  if (!rule) return say("The peaks are taken as they are listed", "Los picos se toman como vienen en la lista");
  const days = counted(rule.type === "run" ? rule.run : rule.separation, say("day", "día"));
  if (rule.type === "separation") {
    return say(
      `Peaks are at least ${days} apart, and between two the series falls to ${percent(rule.trough)} of the smaller`,
      `Los picos distan al menos ${days}, y entre dos la serie baja al ${percent(rule.trough)} del menor`,
    );
  }
  if (rule.run === 0) return say("Every value over the threshold is a peak", "Todo valor sobre el umbral es un pico");
  return say(
    `Exceedances more than ${days} apart are separate events, and each gives its largest value`,
    `Las excedencias que distan más de ${days} son eventos distintos, y de cada uno se toma el mayor valor`,
  );
}

export const modelWords = (say: Say, result: PotResult): string =>
  `${fitName(say, result)}, ${say("at a Poisson rate", "con tasa de Poisson")}`;

function verdictOf({ verdict, statistic, pValue }: PeakTest, name: string, words: Record<PeakTest["verdict"], string>) {
  const p = pValueText(pValue);
  const figures = ` (${name} ${fixed(statistic, 2)}, p ${p.startsWith("<") ? "< 0.001" : `= ${p}`})`;
  return `${words[verdict]}${verdict === "skipped" ? "" : figures}.`;
}

export function verdicts(say: Say, { tests }: PotResult): string[] {
  const counts = say("The yearly counts of peaks", "Los conteos anuales de picos");
  return [
    verdictOf(tests.poisson, say("variance/mean", "varianza/media"), {
      pass: `${counts} ${say("are consistent with a Poisson process", "concuerdan con un proceso de Poisson")}`,
      high: `${counts} ${say("vary more than in a Poisson process", "varían más que en un proceso de Poisson")}`,
      low: `${counts} ${say("vary less than in a Poisson process, which matters little for rare values", "varían menos que en un proceso de Poisson, lo que importa poco en valores raros")}`,
      skipped: `${counts} ${say("were not tested: too few years are known to be nearly whole", "no se probaron: hay pocos años que consten casi completos")}`,
    }),
    verdictOf(tests.independence, say("Kendall's τ", "τ de Kendall"), {
      pass: say("Successive peaks show no dependence", "Los picos sucesivos no muestran dependencia"),
      high: say(
        "Successive peaks are not independent: large follows large",
        "Los picos sucesivos no son independientes: a uno grande sigue otro grande",
      ),
      low: say(
        "Successive peaks are not independent: large and small alternate",
        "Los picos sucesivos no son independientes: alternan grandes y pequeños",
      ),
      skipped: say(
        "Successive peaks were not tested: nearly all are equal",
        "No se probaron los picos sucesivos: casi todos son iguales",
      ),
    }),
  ];
}

function periodMeaning(say: Say, { recurrence }: PotResult): string {
  return recurrence
    ? say(
        "T is the average interval between peaks over the value.",
        "T es el intervalo medio entre picos que superan el valor.",
      )
    : say(
        "The T-year value is exceeded in a year with probability 1/T, as for annual maxima.",
        "El valor de T años se supera en un año con probabilidad 1/T, como en los máximos anuales.",
      );
}

/** Null where there is no such fit. */
function annualWords(say: Say, { annualMaxima: fit }: PotResult): string | null {
  return (
    fit &&
    say(
      `Beside the peaks stands the fit of the ${fit.values.length} annual maxima: ${fitName(say, fit)}.`,
      `Junto a los picos figura el ajuste de los ${fit.values.length} máximos anuales: ${fitName(say, fit)}.`,
    )
  );
}

/** How the limits were found. Null without them. */
function limitsWords(say: Say, { confidence }: PotResult): string | null {
  if (!confidence) return null;
  const { method, replicates, seed } = confidence;
  const kind = {
    profile: say("by profile likelihood", "por verosimilitud perfil"),
    credible: say("percentiles of the posterior", "percentiles de la distribución a posteriori"),
    fiducial: say(
      `by fiducial simulation (${replicates} samples, seed ${seed})`,
      `por simulación fiducial (${replicates} muestras, semilla ${seed})`,
    ),
  }[method];
  return say(
    `The limits are ${kind}, and include the error of the rate.`,
    `Los límites son ${kind}, e incluyen el error de la tasa.`,
  );
}

/** What the design values mean, and how their limits were found. */
export const designNote = (say: Say, result: PotResult): string =>
  [periodMeaning, limitsWords, annualWords].flatMap((words) => words(say, result) ?? []).join(" ");

/** A sentence for each value whose rarity was asked. */
export function raritySentences(say: Say, result: PotResult): string[] {
  const period = (value: number | null): string => years(value ?? Number.POSITIVE_INFINITY);
  return result.rarities.map(({ value, returnPeriod, lower, upper, predictive }) => {
    const remarks = [
      result.confidence && `${say("limits", "límites")} ${period(lower)} ${say("to", "a")} ${period(upper)}`,
      predictive && `${say("predictive", "predictivo")} ${period(predictive)}`,
    ].filter(Boolean);
    const stated = say(`has T = ${period(returnPeriod)} years`, `tiene T = ${period(returnPeriod)} años`);
    return `${inUnit(value, result)} ${stated}${remarks.length > 0 ? ` (${remarks.join("; ")})` : ""}.`;
  });
}

/** The rate and the parameters that were fitted, with their standard errors. `rate` is the name of the first. */
export function fittedParameters(result: PotResult, rate: string) {
  const { location: _, ...parameters } = result.parameters;
  const errors = result.parameterStandardErrors;
  return [{ [rate]: result.rate, ...parameters }, errors && { [rate]: result.rateStandardError, ...errors }] as const;
}
