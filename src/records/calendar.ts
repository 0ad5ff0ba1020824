import { fold } from "./fold.js";

/**
 * A time is one number that sorts in time order and holds a year, a month, a day and the seconds since midnight.
 * An unknown month or day is 0. A day has room for 24:00, which loggers write for its end.
 */
const DAY = 86401;
const MONTH = 32 * DAY;
const YEAR = 13 * MONTH;

export const SECONDS_A_DAY = 86400;

/** In English, Spanish, Portuguese, French, German and Italian, without accents. */
const MONTH_NAMES = [
  "january enero janeiro janvier januar janner gennaio",
  "february febrero fevereiro fevrier febbraio",
  "march marzo marco mars marz maerz mrz",
  "april abril avril aprile",
  "mayo maio maggio",
  "june junio junho juin giugno",
  "july julio julho juillet luglio",
  "august agosto aout",
  "september septiembre setiembre setembro septembre settembre",
  "october octubre outubro octobre oktober ottobre",
  "november noviembre novembro novembre",
  "december diciembre dezembro decembre dezember dicembre",
].map((names) => ` ${names}`);

export const isMonth = (month: number): boolean => Number.isInteger(month) && month >= 1 && month <= 12;

/** 1 to 12 for the name of a month, whole or cut to three letters or more; otherwise 0. */
export function monthNumber(name: string): number {
  if (name.length < 3) return 0;
  const start = ` ${fold(name).replace(/\.$/, "")}`;
  const month = MONTH_NAMES.findIndex((names) => names.includes(start));
  // The French `jui` could be either of two.
  return start.length > 3 && month === MONTH_NAMES.findLastIndex((names) => names.includes(start)) ? month + 1 : 0;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

export const yearTime = (year: number): number => year * YEAR;

/** NaN if there is no such date. */
export function timeOf(year: number, month: number, day: number): number {
  const exists = year <= 9999 && month >= 0 && month <= 12 && day >= 0 && day <= (month && daysInMonth(year, month));
  return exists ? year * YEAR + month * MONTH + day * DAY : Number.NaN;
}

export const yearOf = (time: number): number => Math.floor(time / YEAR);
export const monthOf = (time: number): number => Math.floor(time / MONTH) - 13 * Math.floor(time / YEAR);
export const dayOf = (time: number): number => Math.floor(time / DAY) - 32 * Math.floor(time / MONTH);
export const secondsOf = (time: number): number => time - DAY * Math.floor(time / DAY);

/** The same month, with its day unknown. */
export const startOfMonth = (time: number): number => MONTH * Math.floor(time / MONTH);

/** Days since 1970-01-01, counted in years that start in March so that the leap day comes last. */
export function daysSinceEpoch(year: number, month: number, day: number): number {
  const y = month > 2 ? year : year - 1;
  const leapDays = Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400);
  return 365 * y + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719469;
}

export const dayNumber = (time: number): number => daysSinceEpoch(yearOf(time), monthOf(time), dayOf(time));

/** Seconds since 1970. */
export const instantOf = (time: number): number => dayNumber(time) * SECONDS_A_DAY + secondsOf(time);

export function timeOfDayNumber(days: number): number {
  const date = new Date(days * SECONDS_A_DAY * 1000);
  return timeOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** NaN if the year has no such day. */
export function timeOfOrdinal(year: number, day: number): number {
  const time = timeOfDayNumber(daysSinceEpoch(year, 1, day));
  return yearOf(time) === year ? time : Number.NaN;
}

/** `1985-09-17`, `1985-09`, or null where only the year is known. */
export function isoDate(time: number): string | null {
  if (monthOf(time) === 0) return null;
  const pad = (part: number, width = 2): string => String(part).padStart(width, "0");
  return `${pad(yearOf(time), 4)}-${pad(monthOf(time))}${dayOf(time) === 0 ? "" : `-${pad(dayOf(time))}`}`;
}

/** The year, named for its end, that holds this time. With no month, the year as written. */
export function yearEnding(time: number, yearStart: number): number {
  return yearOf(time) + (yearStart > 1 && monthOf(time) >= yearStart ? 1 : 0);
}
