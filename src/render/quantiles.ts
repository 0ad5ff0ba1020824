// Design values and rarities, as tables and as CSV.

import type { Confidence, Quantile, Rarity } from "../inference/result.js";
import type { Notice } from "../messages/notice.js";
import type { RecordSummary } from "../records/summary.js";
import type { Extreme } from "../sample/extreme.js";
import type { Cell } from "./csv.js";
import { commonFormat, type Formatter, percent, years } from "./figures.js";
import { columns, wrap } from "./text.js";

/** A limit that the record does not close. */
const OPEN = "open";

const chance = (extreme: Extreme): string => (extreme === "max" ? "Exceedance" : "Non-exceedance");

/** The standard error, or about as much from the width of the limits. 0 where there are neither. */
function errorOf({ standardError, lower, upper }: Quantile): number {
  return standardError ?? (lower === null || upper === null ? 0 : (upper - lower) / 4);
}

/** One rounding for the design values and their limits, fine enough for their errors, or else for the record's `sd`. */
export function designFormat(quantiles: readonly Quantile[], sd = 0): Formatter {
  const errors = quantiles.map(errorOf).filter((error) => error > 0);
  const scatter = errors.sort((a, b) => a - b)[(errors.length - 1) >> 1] ?? sd;
  return commonFormat(
    quantiles.map(({ value }) => value),
    4,
    scatter,
  );
}

/** `level` is that of the limits, or null for a table without them. */
export function quantileTable(quantiles: readonly Quantile[], extreme: Extreme, level: number | null, sd = 0): string {
  const figure = designFormat(quantiles, sd);
  const limit = (value: number | null): string => (value === null ? OPEN : figure(value));
  const head = ["T (years)", chance(extreme), "Value"];
  if (level !== null) head.push(`Lower ${percent(level)}`, `Upper ${percent(level)}`, "Std. error");
  const rows = quantiles.map(({ returnPeriod, value, lower, upper, standardError }) => [
    String(returnPeriod),
    percent(1 / returnPeriod, 3),
    figure(value),
    ...(level === null ? [] : [limit(lower), limit(upper), figure(standardError)]),
  ]);
  return columns([head, ...rows], "r", 3);
}

export function rarityTable(rarities: readonly Rarity[], extreme: Extreme, level: number | null): string | null {
  if (rarities.length === 0) return null;
  const head = ["Value", chance(extreme), "T (years)"];
  if (level !== null) head.push(`Lower ${percent(level)}`, `Upper ${percent(level)}`);
  const limit = (period: number | null): string => (period === null ? OPEN : years(period));
  const rows = rarities.map(({ value, returnPeriod, lower, upper }) => [
    String(value),
    percent(returnPeriod === null ? 0 : 1 / returnPeriod, 3),
    years(returnPeriod ?? Number.POSITIVE_INFINITY),
    ...(level === null ? [] : [lower === null ? years(Number.POSITIVE_INFINITY) : years(lower), limit(upper)]),
  ]);
  return `How rare each value is\n${columns([head, ...rows], "r", 3)}`;
}

const KINDS: Record<string, string> = {
  profile: "by profile likelihood",
  fiducial: "by fiducial simulation",
  ema: "by the EMA method of Bulletin 17C",
  asymptotic: "as value ± z × standard error, which is often too low on the rare side",
  bootstrap: "by parametric bootstrap, which is often too narrow on the rare side",
};

const ERROR_SOURCES: Record<string, string> = {
  asymptotic: "are asymptotic",
  bootstrap: "are the bootstrap's",
  fiducial: "are the spread of the fiducial draws, as no formula holds",
};

const GUARDS: Record<string, string> = {
  "bounded-tail-limits": " On the rare side, the fiducial limit is taken where it is farther.",
  "two-population-limits": " On the rare side, the profile limit is taken where it is farther.",
};

/** How the limits and the standard errors were found. */
export function limitsNote(confidence: Confidence, warnings: readonly Notice[] = []): string {
  const { method, standardErrors, replicates, failedReplicates, seed } = confidence;
  const guard = warnings.map(({ code }) => GUARDS[code] ?? "").join("");
  const failed = failedReplicates === null ? "" : `, ${failedReplicates} without a fit`;
  const simulation = replicates === null ? "" : ` (${replicates} samples${failed}, seed ${seed})`;
  const errors = ERROR_SOURCES[standardErrors] ?? `are ${standardErrors}`;
  return wrap(`Limits ${KINDS[method] ?? `by ${method}`}${simulation}.${guard} Standard errors ${errors}.`);
}

/** How to read a negative limit of a quantity that has never been negative. */
export function negativeLimitNote(
  fits: readonly { record: RecordSummary; quantiles: readonly Quantile[] }[],
): string | null {
  const found = fits.some(
    ({ record, quantiles }) => record.min >= 0 && quantiles.some(({ lower }) => (lower ?? 0) < 0),
  );
  const text =
    "A lower limit is negative because this distribution does not stop at zero. For flow or rain, read it as 0.";
  return found ? wrap(text) : null;
}

export const QUANTILE_COLUMNS = ["returnPeriod", "probability", "value", "lower", "upper", "standardError"] as const;

/** In the order of `QUANTILE_COLUMNS`. */
export function quantileCells(quantile: Quantile): Cell[] {
  return QUANTILE_COLUMNS.map((column) => quantile[column]);
}
