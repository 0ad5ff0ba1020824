import type { Notice } from "../../messages/notice.js";
import { notice } from "../../messages/notice.js";
import { isoDate, monthNumber, monthOf, timeOf, timeOfOrdinal, yearOf, yearTime } from "../calendar.js";
import { DateReader, orderShownBy, parseClock, spanEnd } from "../dates.js";
import { wholeNumber } from "../numbers.js";
import type { DateOrder } from "../options.js";
import { areShortMonths, startsWithDigit } from "./kinds.js";
import type { Layout } from "./layout.js";
import type { Rows } from "./rows.js";

/** A whole number, also as a spreadsheet may format it: `7.0`, `1,985`. */
function count(text: string): number {
  const whole = wholeNumber(text);
  return Number.isNaN(whole) ? wholeNumber(text.replace(/^([12])[,.\s](\d{3})$|[.,]0+$/, "$1$2")) : whole;
}

/** `97, 98, 99, 00` or `97-98`, but not years that are merely numbered from the first. */
function areShortYears(column: readonly string[]): boolean {
  if (column.some((cell) => startsWithDigit(cell) && !/^\d\d?$|^\d\d[-–/]\d\d$/.test(cell))) return false;
  const cells = column.filter(startsWithDigit);
  if (cells.length === 0) return false;
  // A spreadsheet strips the zero from 01.
  return cells.every((cell) => cell.length > 1) || (cells.includes("99") && cells.includes("0"));
}

/** Dates that have a 1 in the same place for years are the starts of months, not the first days of each January. */
function orderOfMonthStarts([firsts, seconds, years]: readonly Set<number>[]): DateOrder | undefined {
  const starts = (days: Set<number>, months: Set<number>): boolean =>
    days.size === 1 && days.has(1) && months.size > 2 && years.size > 1;
  return starts(firsts, seconds) ? "dmy" : starts(seconds, firsts) ? "mdy" : undefined;
}

/** Reads each row's time from the columns that hold it. */
export class TimeReader {
  /** The year that the last row names apart from its date, or NaN. */
  year = Number.NaN;
  /** A date that could be read day first or month first, if no other date in the file settles which. */
  doubt: { line: number; text: string } | undefined;
  private last = Number.NaN;
  private readonly layout: Layout;
  private readonly years: DateReader;
  private readonly dates: DateReader;

  constructor(layout: Layout, order: DateOrder | undefined) {
    this.layout = layout;
    const readerOf = (column: number): DateReader => {
      const reader = new DateReader(() => order ?? this.findOrder(column));
      if (column < 0) return reader;
      const { body } = layout.head;
      const all = body.map((row) => row.cells[column] ?? "");
      const cells = all.filter((_, i) => body[i].kinds[column] === "date");
      reader.shortYears = areShortYears(all);
      reader.shortMonths = cells.length === 0 && areShortMonths(all);
      reader.spans = cells.length > 0 && cells.filter((cell) => spanEnd(cell) > 0).length > cells.length / 2;
      return reader;
    };
    this.years = readerOf(layout.year);
    this.dates = readerOf(layout.date);
    this.dates.digitsAreDates = true;
    if (layout.table.from1904) this.dates.epoch = 1904;
  }

  /** NaN if the row has no year or date that can be read. */
  read(rows: Rows): number {
    const { year, month, day, ordinal, date, clock, minute } = this.layout;
    let time = year < 0 ? Number.NaN : this.readYear(rows.cell(year));
    const sameYear = date < 0 && month >= 0 && rows.cell(year) === "";
    if (sameYear) time = yearTime(yearOf(this.last));
    if (date >= 0) {
      this.year = yearOf(time);
      const dated = this.dates.read(this.layout.dateOf?.(rows) ?? rows.cell(date));
      if (!Number.isNaN(dated)) time = dated;
    } else if (month >= 0 && rows.cell(month) !== "") {
      const dayOfMonth = rows.cell(day) === "" ? 0 : count(rows.cell(day));
      time = timeOf(yearOf(time), count(rows.cell(month)) || monthNumber(rows.cell(month)) || Number.NaN, dayOfMonth);
    } else if (ordinal >= 0) {
      time = timeOfOrdinal(yearOf(time), count(rows.cell(ordinal)));
    }
    // A year that is written only on its first row lasts as long as the months run on.
    if (sameYear && !(time >= this.last && monthOf(time) > 0)) return Number.NaN;
    if (month >= 0) this.last = time || this.last;
    if (clock < 0) return time;
    const text = rows.cell(clock);
    const hour = wholeNumber(text);
    if (Number.isNaN(hour)) return time + (parseClock(text) || 0);
    if (minute >= 0) return time + (parseClock(`${text}:${rows.cell(minute).padStart(2, "0")}`) || 0);
    return time + (parseClock(text.length > 2 ? `${text.slice(0, -2)}:${text.slice(-2)}` : `${text}:00`) || 0);
  }

  private readYear(text: string): number {
    const year = text.length === 4 ? wholeNumber(text) : Number.NaN;
    if (year >= 0) return yearTime(year);
    const time = this.years.read(text);
    return Number.isNaN(time) && text.length < 8 ? yearTime(count(text)) : time;
  }

  private findOrder(column: number): DateOrder {
    let found: DateOrder | undefined;
    const seen = [new Set<number>(), new Set<number>(), new Set<number>()];
    const rows = this.layout.table.open();
    for (let index = 0; rows.next(); index++) {
      if (index < this.layout.head.body[0].index) continue;
      const shown = orderShownBy(rows.cell(column));
      if (shown === "either") {
        this.doubt ??= { line: rows.line, text: rows.cell(column) };
        for (const [i, part] of rows.cell(column).split(/\D+/, 3).entries()) seen[i].add(Number(part));
      } else if (shown) {
        found = shown;
        break;
      }
    }
    found ??= orderOfMonthStarts(seen);
    if (found) this.doubt = undefined;
    return found ?? "dmy";
  }

  get sawSpan(): boolean {
    return this.years.sawSpan || this.dates.sawSpan;
  }

  /** What had to be assumed, once every row is read. */
  report(notes: Notice[], warnings: Notice[]): void {
    if (this.dates.sawSerial) notes.push(notice("serial-dates", { epoch: this.dates.epoch }));
    const reader = this.layout.year < 0 ? this.dates : this.years;
    if (reader.shortYear === undefined) return;
    const time = reader.read(reader.shortYear);
    if (Number.isNaN(time)) return;
    warnings.push(notice("two-digit-years", { text: reader.shortYear, date: isoDate(time), year: yearOf(time) }));
  }
}
