// A workbook stores a date as a serial number of days, and only the cell's format tells it from any other number.

import { isoDate, SECONDS_A_DAY, timeOfDayNumber } from "../calendar.js";
import type { Cell } from "../table/rows.js";

/** What a format shows. A `date` may come with a time. */
export type Shown = "number" | "date" | "time";

/**
 * Excel starts at 1 January 1900 and counts a 29 February in that year. LibreOffice Calc agrees with it from March 1900
 * on, and keeps to the calendar before.
 */
export type DateSystem = "excel" | "calc" | "1904";

/** The serial numbers of 1 January 1970. */
const [EPOCH_1900, EPOCH_1904] = [25569, 24107];
/** The serial number of Excel's 29 February 1900. */
const FALSE_LEAP_DAY = 60;
/** Serial numbers near the years 1000 and 9999. */
const [EARLIEST, LATEST] = [-3.2e5, 2.9e6];

export function shownByCode(code: string): Shown {
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|(?<=s)\.0+/gi, "");
  if (!/[dmyhs]/i.test(symbols) || /[0#?]/.test(symbols)) return "number";
  return /[dy]/i.test(symbols) ? "date" : "time";
}

/** The built-in formats are those of ECMA-376, part 1, 18.8.30. */
export function shownById(id: number): Shown {
  const isFrom = (first: number, last: number): boolean => id >= first && id <= last;
  if (isFrom(18, 21) || isFrom(32, 35) || isFrom(45, 47)) return "time";
  return isFrom(14, 22) || isFrom(27, 36) || isFrom(50, 58) ? "date" : "number";
}

export function clockText(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

/** A stored number as itself, or as the text of a date, a time of day, or both. */
export function numberCell(serial: number, shown: Shown, system: DateSystem): Cell {
  if (shown === "number" || !(serial >= (shown === "date" ? EARLIEST : 0) && serial < LATEST)) return serial;
  const seconds = Math.round(serial * SECONDS_A_DAY);
  const days = Math.floor(seconds / SECONDS_A_DAY);
  const rest = seconds - days * SECONDS_A_DAY;
  if (days === 0 && (shown === "time" || system === "excel")) return clockText(rest);
  const isEarlyExcel = system === "excel" && days > 0 && days < FALSE_LEAP_DAY;
  const date = isoDate(timeOfDayNumber(days - (system === "1904" ? EPOCH_1904 : EPOCH_1900) + Number(isEarlyExcel)));
  return rest === 0 ? `${date}` : `${date} ${clockText(rest)}`;
}
