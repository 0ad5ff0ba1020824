// Annual extremes drawn from a finer series.

import type { Catalogue, Message, None } from "../../wording.js";
import { counted, listed } from "../grammar.js";
import { MONTHS, ranges, some } from "./lists.js";

export interface Described {
  extreme: "max" | "min";
  days: number | null;
  aggregate: "mean" | "sum";
  months: readonly number[] | null;
}

export interface Origin {
  what: Message;
  count: number;
  step: "month" | "day" | "finer";
  first: string;
  last: string;
  missing: number;
}

/** The percentage of a year, or of its season, that must have values. */
export interface Cover {
  required: number;
  season: boolean;
}

export interface Covered {
  year: number;
  reached: number;
}

const READINGS = { month: "monthly value", day: "daily value", finer: "reading" };

const period = (season: boolean): string => (season ? "season" : "year");

export const extraction = {
  "extraction/described": ({ extreme, days, aggregate, months }: Described) =>
    `annual ${extreme}ima${days === null ? "" : ` of the ${days}-day ${aggregate}`}${
      months ? ` in ${months.map((month) => MONTHS[month - 1].slice(0, 3)).join(", ")}` : ""
    }`,
  "extracted/now": ({ what, count, step, first, last, missing }: Origin, v) =>
    `Extracted ${v.say(what)} from ${counted(count, READINGS[step])}, ${first} to ${last}${missing > 0 ? ` (${missing} missing)` : ""}.`,
  "extracted/earlier": ({ what }: { what: Message }, v) => `The file holds ${v.say(what)}.`,
  "column-read/extracted": ({ column, years }: { column: string | null; years: Message }, v) =>
    `${column === null ? "" : `Read the column "${column}". `}Years: ${v.say(years)}.`,

  "years-dropped/low-coverage": ({ years, required, season }: Cover & { years: readonly Covered[] }) =>
    `Left out ${counted(years.length, "year")} with values for under ${required}% of the ${period(season)}: ${some(
      years.map(({ year, reached }) => `${year} (${reached}%)`),
      200,
    )}.`,
  "years-dropped/no-values": ({ years, season }: { years: readonly number[]; season: boolean }) =>
    `Left out ${counted(years.length, "year")} with no values${season ? " in the season" : ""}: ${ranges(years)}.`,
  "years-dropped/no-window": ({ years, days }: { years: readonly number[]; days: number }) =>
    `Left out ${counted(years.length, "year")} with no ${days}-day run without a gap: ${ranges(years)}.`,
  "no-complete-years/no-window": ({ days, season }: { days: number; season: boolean }, v) =>
    `there is no ${days}-day run without a gap in any ${period(season)}. Shorten ${v.option("days")}.`,
  "no-complete-years/low-coverage": (
    { required, reached, season, monthly }: Cover & { reached: number; monthly: boolean },
    v,
  ) =>
    `the values are ${monthly ? "monthly" : "daily or finer"}, and no ${period(season)} has ${required}% of them (the fullest has ${reached}%). Give a longer series, name a season with ${v.option("months")}, or lower ${v.option("minCoverage")}.`,
  "season-split": ({ month }: { month: number }, v) =>
    `The season runs across the start of the year, so each year joins parts of two seasons. To keep them whole, add ${v.option("yearStart", month)}.`,

  "not-daily/options": ({ options, per }: { options: readonly string[]; per: "year" | "month" }, v) =>
    `${listed(options.map((name) => v.option(name)))} can be applied only to daily values, and this file has one value a ${per}. Give the daily series, or drop the option.`,
  "not-daily/undated": "the values have no dates. Give each daily value its date.",
  "not-daily/annual": (_: None, v) =>
    `it has one value a year already, so there is nothing to extract. Give it to ${v.command("fit")} as it is.`,
  "not-daily/coarser": "the values are further apart than a day. Give a daily or finer series.",
  "year-start-ignored": (_: None, v) =>
    `${v.option("yearStart")} changes nothing: the file's values are already assigned to years.`,
  "min-coverage-ignored": (_: None, v) =>
    `${v.option("minCoverage")} changes nothing: the file's values are already annual.`,
  "bad-extraction":
    "the columns extreme, days, year_start and months are not as extract wrote them. Restore or remove them.",
  "excluded/durations": "other durations",
} satisfies Catalogue;
