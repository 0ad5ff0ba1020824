import { monthNumber, SECONDS_A_DAY, timeOf, timeOfDayNumber, timeOfOrdinal, yearTime } from "./calendar.js";
import { wholeNumber } from "./numbers.js";
import type { DateOrder } from "./options.js";
import { fold } from "./table/names.js";

const CLOCK =
  /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?)? ?(?:[a-z]{1,4})? ?(?:[+-]\d\d:?(?:\d\d)?)?$/i;
const YEAR = /^(?:wy ?|')?(\d{4})(?:[.,]0+|\s?\*+)?$/i;
const SPAN = /^(\d{4}) ?[-–—/] ?(\d\d|\d{4})$/;
const NUMERIC = /^(\d{1,4})([-/. –])(\d\d?)\2(\d{1,4})$/;
const SERIAL_OF_1970 = { 1900: 25569, 1904: 24107 };
const FILLERS = ["de", "del", "of", "st", "nd", "rd", "th", "er"];

/** Seconds since midnight, or NaN. A time zone is ignored: days are the ones the file writes. */
export function parseClock(text: string): number {
  if (text[2] === ":" && (text.length === 5 || (text.length === 8 && text[5] === ":"))) {
    const minutes = wholeNumber(text, 3, 5);
    const seconds = wholeNumber(text, 0, 2) * 3600 + minutes * 60 + (text.length === 8 ? wholeNumber(text, 6, 8) : 0);
    if (minutes < 60 && seconds <= SECONDS_A_DAY) return seconds;
  }
  const match = CLOCK.exec(text);
  if (!match || +match[2] > 59) return Number.NaN;
  const hour = match[4] ? (+match[1] % 12) + (match[4].toLowerCase() === "p" ? 12 : 0) : +match[1];
  const seconds = hour * 3600 + +match[2] * 60 + +(match[3] ?? 0);
  return seconds <= SECONDS_A_DAY ? seconds : Number.NaN;
}

/** The second year of `1985-86` or `1985/1986`, or NaN. */
export function spanEnd(text: string): number {
  const match = SPAN.exec(text);
  if (!match) return Number.NaN;
  const end = +match[1] + 1;
  return +match[2] === (match[2].length === 2 ? end % 100 : end) ? end : Number.NaN;
}

/** The order that a date such as 17/09/1985 proves, `either` for 05/09/1985, and undefined if it says nothing. */
export function orderShownBy(text: string): DateOrder | "either" | undefined {
  const match = /^(\d\d?)[-/. –](\d\d?)[-/. –](\d\d(?:\d\d)?)(?!\d)/.exec(text);
  if (!match) return undefined;
  const [first, second] = [+match[1], +match[2]];
  if (first > 31) return match[3].length === 2 ? "ymd" : undefined;
  if (first > 12) return second > 12 ? undefined : "dmy";
  if (second > 12) return "mdy";
  return first === second ? undefined : "either";
}

/** Reads a column of years or dates as times (see calendar.ts), and remembers what it had to assume. */
export class DateReader {
  /** Whether `2001-02` is a year that ends in 2002 rather than February. */
  spans = false;
  /** Whether digits that are no likely year are a date: 31307 as a spreadsheet counts days, 198509 or 1985260. */
  digitsAreDates = false;
  /** Whether `85` and `85-86` are years of this era, rather than the numbers of simulated years. */
  shortYears = false;
  /** Whether `Jan-85` is a month of 1985. */
  shortMonths = false;
  /** The year from which a spreadsheet counts its days. */
  epoch: 1900 | 1904 = 1900;
  sawSpan = false;
  sawSerial = false;
  /** The first date whose year has two digits. */
  shortYear: string | undefined;
  private order: DateOrder | undefined;
  private readonly findOrder: ((text: string) => DateOrder) | undefined;

  /** `findOrder` is asked once, at the first date that needs it. Without it, each date is read in any order that fits. */
  constructor(findOrder?: (text: string) => DateOrder) {
    this.findOrder = findOrder;
  }

  /** NaN if the text is not a year or a date. */
  read(text: string): number {
    if (text.length > 60) return Number.NaN;
    const colon = text.indexOf(":");
    if (colon < 0) return this.readDay(text);
    const start = colon - (wholeNumber(text, colon - 2, colon) >= 0 ? 2 : 1);
    let end = start;
    while (end > 0 && " T,_".includes(text[end - 1])) end--;
    return end === start ? Number.NaN : this.readDay(text.slice(0, end)) + parseClock(text.slice(start));
  }

  private readDay(text: string): number {
    const whole = wholeNumber(text);
    if (whole >= 0) return this.readDigits(text, whole);
    if (text.length === 10 && text[4] === text[7] && (text[4] === "-" || text[4] === "/")) {
      const time = timeOf(wholeNumber(text, 0, 4), wholeNumber(text, 5, 7), wholeNumber(text, 8, 10));
      if (!Number.isNaN(time)) return time;
    }
    if (this.digitsAreDates && /^\d{5}[.,]\d+$/.test(text)) return this.readSerial(Number(text.replace(",", ".")));
    const shortSpan = this.shortYears ? /^(\d\d)[-–/](\d\d)$/.exec(text) : null;
    if (shortSpan && +shortSpan[2] === (+shortSpan[1] + 1) % 100) {
      this.sawSpan = true;
      return yearTime(this.fullYear(shortSpan[2], text));
    }
    const numeric = NUMERIC.exec(text);
    if (numeric) return this.readNumeric(text, numeric[1], numeric[3], numeric[4]);
    const year = YEAR.exec(text);
    if (year) return yearTime(+year[1]);
    const end = spanEnd(text);
    const month = /^(\d{4})[-/](\d\d?)$|^(\d\d?)[-/](\d{4})$/.exec(text);
    const monthTime = month ? timeOf(+(month[1] ?? month[4]), +(month[2] ?? month[3]), 0) : Number.NaN;
    if (end > 0 && (this.spans || Number.isNaN(monthTime))) {
      this.sawSpan = true;
      return yearTime(end);
    }
    return month ? monthTime : this.readWords(text);
  }

  private readDigits(text: string, whole: number): number {
    if (this.shortYears && text.length < 3) return yearTime(this.fullYear(text.padStart(2, "0"), text));
    if (text.length < 8) {
      if (!this.digitsAreDates || (whole >= 1000 && whole <= 2500)) return yearTime(whole);
      if (text.length === 7) return timeOfOrdinal(Math.floor(whole / 1000), whole % 1000);
      if (text.length === 6) return timeOf(Math.floor(whole / 100), whole % 100, 0);
      return whole < 1000 ? Number.NaN : this.readSerial(whole);
    }
    const day = timeOf(wholeNumber(text, 0, 4), wholeNumber(text, 4, 6), wholeNumber(text, 6, 8));
    if (text.length === 8) return day;
    return text.length % 2 ? Number.NaN : day + parseClock(`${text.slice(8, 10)}:${text.slice(10, 12) || "00"}`);
  }

  private readSerial(days: number): number {
    this.sawSerial = true;
    const minutes = Math.round((days - SERIAL_OF_1970[this.epoch]) * 1440);
    const day = Math.floor(minutes / 1440);
    return timeOfDayNumber(day) + 60 * (minutes - 1440 * day);
  }

  private readNumeric(text: string, first: string, second: string, third: string): number {
    if (first.length === 4) return timeOf(+first, +second, +third);
    if (first.length === 3) return Number.NaN;
    this.order ??= this.findOrder?.(text);
    const order = this.order ?? orderShownBy(text);
    if (order === "ymd") return timeOf(this.fullYear(first, text), +second, +third);
    const year = this.fullYear(third, text);
    return order === "mdy" ? timeOf(year, +first, +second) : timeOf(year, +second, +first);
  }

  /** `17 Sep 1985`, `17-sep-85`, `September 17th, 1985`, `martes, 17 de septiembre de 1985`, `Sep 1985`. */
  private readWords(text: string): number {
    if (!/\p{L}{3}/u.test(text)) return Number.NaN;
    const parts = (fold(text).match(/\d+|[a-z]+/g) ?? []).filter((part) => !FILLERS.includes(part));
    if (parts.length === 4 && Number.isNaN(+parts[0])) parts.shift();
    const words = parts.filter((part) => Number.isNaN(+part));
    const [first, second, extra] = parts.filter((part) => !Number.isNaN(+part));
    const month = words.length === 1 ? monthNumber(words[0]) : 0;
    if (month === 0 || first === undefined || extra !== undefined) return Number.NaN;
    if (first.length === 4) return timeOf(+first, month, +(second ?? 0));
    if (second === undefined) return this.shortMonths ? timeOf(this.fullYear(first, text), month, 0) : Number.NaN;
    return timeOf(this.fullYear(second, text), month, +first);
  }

  /** Two digits are read as Excel reads them: 1930 to 2029. */
  private fullYear(digits: string, text: string): number {
    if (digits.length !== 2) return digits.length === 4 ? +digits : Number.NaN;
    this.shortYear ??= text;
    return +digits + (+digits < 30 ? 2000 : 1900);
  }
}
