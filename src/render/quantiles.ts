// Design values and rarities, as tables and as CSV.

import type { Confidence, Quantile, Rarity } from "../inference/result.js";
import type { Notice } from "../messages/notice.js";
import type { RecordSummary } from "../records/summary.js";
import type { Extreme } from "../sample/extreme.js";
import type { Cell } from "./csv.js";
import { alignPoints, chance, type Formatter, limitToError, percent, toError, years } from "./figures.js";
import type { Say } from "./language.js";
import { withUnit } from "./language.js";
import { columns, wrap } from "./text.js";

/** Stands for a limit that the record does not close. */
export const openLimit = (say: Say): string => say("open", "abierto");

export const predictiveName = (say: Say): string => say("Predictive", "Predictivo");

/** Stands for a predictive return period beyond the reach of the posterior. */
export const tooLong = (say: Say): string => say("very long", "muy largo");

export const periodHeading = (say: Say): string => say("T (years)", "T (años)");

const chanceHeading = (say: Say, extreme: Extreme): string =>
  extreme === "max" ? say("Exceedance", "Excedencia") : say("Non-exceedance", "No excedencia");

export function limitHeadings(say: Say, level: number): string[] {
  return [`${say("Lower", "Inf.")} ${percent(level)}`, `${say("Upper", "Sup.")} ${percent(level)}`];
}

/** "Design values (m³/s)". */
export const designTitle = (say: Say, unit: string | null): string =>
  wrap(withUnit(say("Design values", "Valores de diseño"), unit));

/** The standard error, or about as much from the width of the limits. 0 where there are neither. */
function errorOf({ standardError, lower, upper }: Quantile): number {
  return standardError ?? (lower === null || upper === null ? 0 : (upper - lower) / 4);
}

/**
 * Rounds design values, their limits and their standard errors, each to the error of its own return period.
 * Without errors, the record's `sd` stands in for them.
 */
export function designFormat(quantiles: readonly Quantile[], sd = 0): Formatter {
  const errors = quantiles.map(errorOf).filter((error) => error > 0);
  const usual = errors.toSorted((a, b) => a - b)[(errors.length - 1) >> 1] ?? sd;
  const figures = new Map<number | null, string>();
  for (const quantile of quantiles) {
    const { value, lower, upper, standardError, predictive = null } = quantile;
    const error = errorOf(quantile) || usual;
    figures.set(standardError, toError(standardError, error, value || standardError));
    for (const limit of [lower, upper, predictive]) figures.set(limit, limitToError(limit, value, error));
    figures.set(value, toError(value, error));
  }
  return (value) => figures.get(value) ?? toError(value, usual);
}

/** `level` is that of the limits, or null for a table without them. */
export function quantileTable(
  say: Say,
  quantiles: readonly Quantile[],
  extreme: Extreme,
  level: number | null,
  sd = 0,
): string {
  const figure = designFormat(quantiles, sd);
  const limit = (value: number | null): string => (value === null ? openLimit(say) : figure(value));
  const head = [periodHeading(say), chanceHeading(say, extreme), say("Value", "Valor")];
  if (level !== null) head.push(...limitHeadings(say, level), say("Std. error", "Error est."));
  const isBayesian = quantiles.some(({ predictive }) => predictive !== undefined);
  const figures = [
    quantiles.map(({ value }) => figure(value)),
    quantiles.map(({ lower }) => limit(lower)),
    quantiles.map(({ upper }) => limit(upper)),
    quantiles.map(({ standardError }) => figure(standardError)),
  ]
    .slice(0, head.length - 2)
    .map(alignPoints);
  if (isBayesian) {
    head.splice(3, 0, predictiveName(say));
    figures.splice(1, 0, alignPoints(quantiles.map(({ predictive = null }) => figure(predictive))));
  }
  const rows = quantiles.map(({ returnPeriod }, i) => [
    String(returnPeriod),
    percent(1 / returnPeriod, 3),
    ...figures.map((column) => column[i]),
  ]);
  return columns([head, ...rows], "r", isBayesian ? 2 : 3);
}

export function rarityTable(
  say: Say,
  rarities: readonly Rarity[],
  extreme: Extreme,
  level: number | null,
  over = "",
): string | null {
  if (rarities.length === 0) return null;
  const head = [say("Value", "Valor"), chanceHeading(say, extreme), periodHeading(say)];
  if (rarities[0].predictive !== undefined) head.push(predictiveName(say));
  if (level !== null) head.push(...limitHeadings(say, level));
  const limit = (period: number | null): string => (period === null ? openLimit(say) : years(period));
  const rows = rarities.map(({ value, returnPeriod, predictive, lower, upper }) => [
    String(value),
    chance(returnPeriod),
    years(returnPeriod ?? Number.POSITIVE_INFINITY),
    ...(predictive === undefined ? [] : [predictive === null ? tooLong(say) : years(predictive)]),
    ...(level === null ? [] : [lower === null ? years(Number.POSITIVE_INFINITY) : years(lower), limit(upper)]),
  ]);
  return `${say("How rare each value is", "Qué tan raro es cada valor")}${over}\n${columns([head, ...rows], "r", 3)}`;
}

/** English and Spanish. */
type Wordings = Record<string, readonly [string, string]>;

const KINDS: Wordings = {
  profile: ["by profile likelihood", "por verosimilitud perfil"],
  fiducial: ["by fiducial simulation", "por simulación fiducial"],
  credible: [
    "are percentiles of the posterior (credible limits)",
    "de credibilidad: percentiles de la distribución a posteriori",
  ],
  ema: ["by the EMA method of Bulletin 17C", "por el método EMA del Boletín 17C"],
  asymptotic: [
    "as value ± z × standard error, which is often too low on the rare side",
    "como valor ± z × error estándar, que suelen quedarse cortos del lado extremo",
  ],
  bootstrap: [
    "by parametric bootstrap, which is often too narrow on the rare side",
    "por bootstrap paramétrico, que suelen ser demasiado estrechos del lado extremo",
  ],
};

const ERROR_SOURCES: Wordings = {
  asymptotic: ["are asymptotic", "son asintóticos"],
  posterior: ["are half the range of its central 68%", "son la mitad del intervalo de su 68% central"],
  bootstrap: ["are the bootstrap's", "son los del bootstrap"],
  fiducial: [
    "are the spread of the fiducial draws, as no formula holds",
    "son la dispersión de las muestras fiduciales, pues ninguna fórmula es válida",
  ],
};

/** By the code of the warning that goes with them. */
const GUARDS: Wordings = {
  "bounded-tail-limits": ["fiducial", "fiducial"],
  "two-population-limits": ["profile", "de perfil"],
};

/** How the limits and the standard errors were found. */
export function limitsNote(say: Say, confidence: Confidence, warnings: readonly Notice[] = []): string {
  const { method, standardErrors, replicates, failedReplicates, seed } = confidence;
  const worded = (wordings: Wordings, key: string): string => (key in wordings ? say(...wordings[key]) : key);
  const failed = failedReplicates === null ? "" : `, ${failedReplicates} ${say("without a fit", "sin ajuste")}`;
  const simulation =
    replicates === null
      ? ""
      : ` (${replicates} ${say("samples", "muestras")}${failed}, ${say("seed", "semilla")} ${seed})`;
  const guards = warnings.filter(({ code }) => code in GUARDS).map(({ code }) => worded(GUARDS, code));
  return wrap(
    [
      `${say("Limits", "Límites")} ${worded(KINDS, method)}${simulation}.`,
      ...guards.map((guard) =>
        say(
          `On the rare side, the ${guard} limit is taken where it is farther.`,
          `Del lado extremo se toma el límite ${guard} donde es más lejano.`,
        ),
      ),
      `${say("Standard errors", "Los errores estándar")} ${worded(ERROR_SOURCES, standardErrors)}.`,
    ].join(" "),
  );
}

/** How to read a negative limit of a quantity that has never been negative. */
export function negativeLimitNote(
  say: Say,
  fits: readonly { record: RecordSummary; quantiles: readonly Quantile[] }[],
): string | null {
  const found = fits.some(
    ({ record, quantiles }) => record.min >= 0 && quantiles.some(({ lower }) => (lower ?? 0) < 0),
  );
  const text = say(
    "A lower limit is negative because this distribution does not stop at zero. For flow or rain, read it as 0.",
    "Un límite inferior es negativo porque esta distribución no se detiene en cero. En gastos o lluvias, léalo como 0.",
  );
  return found ? wrap(text) : null;
}

export const QUANTILE_COLUMNS = ["returnPeriod", "probability", "value", "lower", "upper", "standardError"] as const;

/** In the order of `QUANTILE_COLUMNS`. */
export function quantileCells(quantile: Quantile): Cell[] {
  return QUANTILE_COLUMNS.map((column) => quantile[column]);
}
