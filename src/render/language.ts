// The languages of tables, plots and reports, and the terms that they share.

import { findFamily } from "../distributions/registry.js";
import { METHODS } from "../estimators/registry.js";
import type { FitName } from "../inference/result.js";
import { messageOf } from "../messages/notice.js";
import { SHELL_VOICES } from "../messages/voice.js";
import type { Language, Message } from "../messages/wording.js";
import type { RecordSummary } from "../records/summary.js";
import type { Extreme } from "../sample/extreme.js";

/** The language of a table, plot or page. */
export interface Say {
  /** Chooses between the English and the Spanish, which stand side by side so that neither can be forgotten. */
  <T>(english: T, spanish: T): T;
  message(message: Message): string;
  notice(notice: { message: string }): string;
}

export function speaker(language: Language): Say {
  const { say } = SHELL_VOICES[language];
  return Object.assign(<T>(english: T, spanish: T): T => (language === "es" ? spanish : english), {
    message: say,
    notice: (source: { message: string }) => say(messageOf(source)),
  });
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const familyName = (say: Say, name: string): string => say.message(findFamily(name).label);

export function methodName(say: Say, name: string): string {
  const label = METHODS.find((estimator) => estimator.name === name)?.label;
  return label ? say.message(label) : name.toUpperCase();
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
