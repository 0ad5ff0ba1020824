// The languages of plots and reports, and the terms that they share.

import { findFamily } from "../distributions/registry.js";
import { ESTIMATORS } from "../estimators/registry.js";
import type { FitName } from "../inference/result.js";
import type { RecordSummary } from "../records/summary.js";
import type { Extreme } from "../sample/extreme.js";

export type Language = "en" | "es";

/** Chooses between the English and the Spanish, which stand side by side so that neither can be forgotten. */
export type Say = <T>(english: T, spanish: T) => T;

export const speaker =
  (language: Language): Say =>
  (english, spanish) =>
    language === "es" ? spanish : english;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const SPANISH_FAMILIES: Record<string, string> = {
  gumbel: "Gumbel",
  gev: "GVE",
  normal: "normal",
  lognormal: "lognormal",
  lognormal3: "lognormal de tres parámetros",
  gamma: "gamma",
  pearson3: "Pearson III",
  logpearson3: "log-Pearson III",
  glo: "logística generalizada",
  gpd: "Pareto generalizada",
  exponential: "exponencial",
  gumbel2: "Gumbel doble",
  tcev: "TCEV",
};

export const SPANISH_METHODS: Record<string, string> = {
  moments: "momentos",
  lmoments: "momentos L",
  sextiles: "sextiles",
  mle: "máxima verosimilitud",
  pome: "máxima entropía",
  lsq: "mínimos cuadrados",
  lad: "mínimas desviaciones absolutas",
  mps: "máximo producto de espaciamientos",
  "mixed-moments": "momentos mixtos",
  "direct-moments": "momentos directos",
  "incomplete-means": "medias incompletas",
};

export const familyName = (say: Say, name: string): string =>
  say(findFamily(name).label, SPANISH_FAMILIES[name] ?? name);

export function methodName(say: Say, name: string): string {
  const label = ESTIMATORS.find((estimator) => estimator.name === name)?.label ?? name.toUpperCase();
  return say(label, SPANISH_METHODS[name] ?? label);
}

/** "GEV by L-moments". */
export function fitName(say: Say, { distribution, method }: FitName): string {
  return `${familyName(say, distribution)} ${say("by", "por")} ${methodName(say, method)}`;
}

/** What was measured, as far as the unit or the column's name tells: its English, its Spanish, and whether feminine. */
const QUANTITIES: readonly (readonly [RegExp, string, string, boolean])[] = [
  [/(m|ft)\^?[3³]|\b(cfs|cms|cumecs?|l\/s)\b|flow|discharge|gasto|caudal/i, "flow", "gasto", false],
  [/rain|precip|lluvia/i, "precipitation", "precipitación", true],
  [/stage|level|nivel/i, "level", "nivel", false],
];

export const withUnit = (name: string, unit: string | null): string => (unit === null ? name : `${name} (${unit})`);

/** "Annual maximum flow", or "Annual minimum 7-day mean flow". */
export function quantityName(say: Say, { unit, column, extraction }: RecordSummary, extreme: Extreme): string {
  const known = QUANTITIES.find(([pattern]) => pattern.test(`${unit} ${column}`));
  const [, english = "value", spanish = "valor", feminine = false] = known ?? [];
  const { days = null, aggregate = "mean" } = extraction ?? {};
  const window = days !== null && days > 1;
  const isSum = aggregate === "sum";
  const most = `${extreme === "max" ? "máxim" : "mínim"}${feminine ? "a" : "o"}`;
  return say(
    `Annual ${extreme}imum ${window ? `${days}-day ${isSum ? "total" : "mean"} ` : ""}${english}`,
    `${capital(spanish)} ${most} anual${window ? `, ${isSum ? "suma" : "media"} de ${days} días` : ""}`,
  );
}

export const stationName = (say: Say, { name, source }: RecordSummary): string =>
  name ?? source ?? say("Record", "Registro");

/** "57 values, 1939–1995". */
export function recordSize(say: Say, { n, firstYear, lastYear }: RecordSummary): string {
  return `${n} ${say("values", "valores")}${firstYear === null ? "" : `, ${firstYear}–${lastYear}`}`;
}

export const chanceName = (say: Say, extreme: Extreme): string =>
  extreme === "max"
    ? say("Annual exceedance probability", "Probabilidad anual de excedencia")
    : say("Annual non-exceedance probability", "Probabilidad anual de no excedencia");
