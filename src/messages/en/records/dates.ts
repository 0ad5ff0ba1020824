// Years and dates.

import { nameOrPosition, quote } from "../../excerpts.js";
import type { Catalogue, Message, None } from "../../wording.js";
import { MONTHS } from "./lists.js";

/** Two values for one year or one time, and the line of the other. */
export interface Clash {
  when: string | number;
  value: number;
  other: number;
  line: number;
}

export const dates = {
  // Results hold these three in English, and stored ones are matched against them: do not reword.
  "years/calendar": "calendar year",
  "years/from": ({ month, namedFor }: { month: number; namedFor: "ends" | "starts" }) =>
    `${MONTHS[month - 1]} to ${MONTHS[month - 2]}, named for the year in which it ${namedFor}`,
  "years/span": "spans two years, named for the year in which it ends",

  "bad-date/unreadable": ({ text }: { text: string }) =>
    `${text === "" ? "this row has no year or date" : `${quote(text)} is not a year or a date`}. Write it as 1985 or 1985-09-17, or remove the row.`,
  "bad-date/no-day": "this row has less of a date than the others. Write it as 1985-09-17.",
  "bad-date/far": ({ year, nearest }: { year: number; nearest: number }) =>
    `the year ${year} is far from the others, of which the nearest is ${nearest}. Correct or remove the row.`,
  "not-annual/cycle": ({ column }: { column: string | number }) =>
    `column ${nameOrPosition(column)} steps through the year, so these are not annual values, yet the rows name no full year. Give each row its date, such as 1985-09-17, or give one value a year.`,
  "swapped-dates":
    "day and month have changed places in the first 12 days of each month, as happens when a spreadsheet opens a file in another date order. Use the original file.",
  "ambiguous-date-order": ({ text }: { text: string }, v) =>
    `${quote(text)} could have the day or the month first, and no date in the file settles it. Add ${v.option("dateOrder", "dmy")} or ${v.option("dateOrder", "mdy")}.`,
  "duplicate-date": ({ when, value, other, line }: Clash) =>
    `${when} has two values for one time, ${value} here and ${other} on line ${line}. Remove one, or give each reading its time of day.`,
  "duplicate-year/rows": ({ when, value, other, line, remedy }: Clash & { remedy: Message }, v) =>
    `${when} has two values, ${value} here and ${other} on line ${line}. ${v.say(remedy)}`,
  "two-a-year/remove": "An annual record has one value a year: correct or remove one of them.",
  "two-a-year/year-start": ({ month }: { month: number }, v) =>
    `If the years start in ${MONTHS[month - 1]}, add ${v.option("yearStart", month)}. Otherwise remove one of them.`,
  "two-a-year/peaks": (_: None, v) =>
    `The series is neither annual nor daily nor monthly. For several peaks a year over a threshold, use ${v.command("pot")}. Otherwise keep one value a year.`,
  "two-a-year/undated": (_: None, v) =>
    `For several stations, head their column “station”. For daily values, or for peaks over a threshold (${v.command("pot")}), give each row its date.`,

  "ambiguous-date-order/years-read": ({ text }: { text: string }, v) =>
    `Dates such as ${quote(text)} could have the day or the month first, so only their years were read. ${v.option("dateOrder")} settles it.`,
  "serial-dates": ({ epoch }: { epoch: number }) =>
    `Dates written as plain numbers were read as a spreadsheet's count of days from ${epoch}.`,
  "two-digit-years": ({ text, date, year }: { text: string; date: string | null; year: number }, v) =>
    `Years of two digits were taken to lie in 1930–2029: ${quote(text)} is ${date ?? year}. If that is wrong, write four digits${date ? ` or set ${v.option("dateOrder")}` : ""}.`,
  "clock-change": "An hour of the night that comes twice was taken for a change of clocks: both readings count.",
  "undated-values": ({ count }: { count: number }) =>
    `The ${count} values have no dates and were taken as annual. If they are daily, add a column of dates.`,
} satisfies Catalogue;
