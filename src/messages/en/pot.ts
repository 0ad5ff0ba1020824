// Peaks over a threshold: their options, their files and the doubts about their fit.

import { quote } from "../excerpts.js";
import type { Catalogue, Message } from "../wording.js";
import { counted, listed, periods } from "./grammar.js";
import { MONTHS, some } from "./records/lists.js";

export interface FewPeaks {
  count: number;
  threshold: number;
  years: number;
  needed: number;
  remedy: "threshold" | "rule" | "record";
}

type Periods = { returnPeriods: readonly number[] };
type Count = { count: number };
type Months = { months: readonly number[] };

const monthList = ({ months }: Months): string => listed(months.map((month) => MONTHS[month - 1]));

export const pot = {
  "expected/trough": "above 0 and at most 1, such as 0.75",
  "invalid-option/one-or-other": ({ one, other }: { one: string; other: string }, v) =>
    `Give ${v.option(one)} or ${v.option(other)}, not both.`,
  "invalid-option/needs-recurrence": ({ period }: { period: number }, v) =>
    `A return period must be above 1 year, and ${period} is not. For an average interval, which may be shorter, add ${v.option("recurrence")}.`,
  "limits-not-applicable/peaks": (_: undefined, v) =>
    `Profile limits belong to ${v.option("method", "mle")}. With lmoments, leave ${v.option("ci")} out.`,
  "invalid-input/dated-values": "Give { dates, values }, two lists of the same length, or what readPeaks() returns.",
  "bad-date/given": ({ number, text }: { number: number; text: string }) =>
    `Date ${number}, ${quote(text)}, is no date. Give a Date, or text such as 2001-09-17 or 2001-09-17T14:30.`,

  "bad-date/period": ({ first, last }: { first: string; last: string }) =>
    `${quote(first)} to ${quote(last)} is no period. Give two dates, the earlier first.`,
  "bad-peak-list": ({ name, text }: { name: string; text: string }) =>
    `${quote(text)} is no value for ${name}. Correct it, or get the file afresh.`,
  "bad-peak-list/differs": ({ name }: { name: string }) =>
    `${name} differs from that of the rows above. All the peaks of a station must come from one analysis.`,
  "no-values/peaks": "it lists no peaks under [POT Values].",
  "no-values/season": ({ seasonal }: { seasonal: boolean }, v) =>
    seasonal ? `There are no values in those months. Check ${v.option("months")}.` : "There are no values to use.",
  "not-daily/peaks": (_: undefined, v) =>
    `it is neither a daily or finer series nor a list of peaks with their days. Annual or monthly maxima go to ${v.command("fit")}.`,
  "not-daily/annual-peaks": (_: undefined, v) =>
    `These are annual maxima, one a year, so they lack each year's lesser peaks. Give the daily series, or give these to ${v.command("fit")}.`,
  "not-daily/season": (_: undefined, v) =>
    `${v.option("months")} needs a daily or finer series, and these are peaks that are already picked.`,
  "record-length-needed": (_: undefined, v) =>
    `The values are more than a day apart, so they are taken as a list of peaks, whose rate needs the length of the record. Give it, less any gaps, with ${v.option("years")}, and the threshold with ${v.option("above")}.`,

  "threshold-above-data": ({ threshold, largest }: { threshold: number; largest: number }, v) =>
    `No value exceeds the threshold of ${threshold}: the largest is ${largest}. Lower ${v.option("above")}, or leave it out to have one chosen.`,
  "threshold-below-list": ({ above, floor }: { above: number; floor: number }, v) =>
    `The file lists only the peaks over ${floor}, so those over ${above} are not known. Raise ${v.option("above")}, or give the series itself.`,
  "too-few-peaks": ({ count, threshold, years, needed, remedy }: FewPeaks, v) =>
    `A fit needs at least ${needed} peaks, and ${counted(years, "year")} of record ${years === 1 ? "has" : "have"} ${count} over ${threshold}. ${
      {
        threshold: `Lower the threshold with ${v.option("above")} or a higher ${v.option("rate")}, or use a longer record.`,
        rule: `No threshold gives many more under this rule. Check the column; for levels above a datum, use ${v.option("run")}.`,
        record: "Use a longer record.",
      }[remedy]
    }`,

  "pot/months": monthList,
  "peaks-picked": ({ count, threshold, column }: Count & { threshold: number; column: string | null }) =>
    `Took ${count} peaks over ${threshold}${column === null ? "" : ` from the column ${quote(column)}`}.`,
  "peaks-left-out/low": ({ count }: Count) =>
    `Left out ${counted(count, "listed peak that does", "listed peaks that do")} not exceed the threshold.`,
  "peaks-left-out/rejected": ({ count }: Count) =>
    `Left out ${counted(count, "peak")} in rejected periods or outside the period of the record.`,
  "peaks-left-out/blank": ({ count }: Count) =>
    `Left out ${counted(count, "listed peak")} without a value, so the rate may be too low.`,
  "doubtful-length": ({ years, span }: { years: number; span: number }, v) =>
    `${v.option("years", years)} is far from the ${span} years that the dates span. It must be the time observed, quiet years included and gaps not.`,
  "peaks-in-gaps": ({ dates }: { dates: readonly string[] }) =>
    `The file lists peaks within its own gaps (${some(dates, 5)}). They are kept, so the rate may be too high.`,
  "no-annual-fit/list":
    "There is no fit of annual maxima to compare with: the list does not tell the maximum of every year.",
  "no-annual-fit/short": "There is no fit of annual maxima to compare with: too few years are nearly whole.",
  "no-annual-fit/refused": ({ cause }: { cause: Message }, v) =>
    `The annual maxima have no fit to compare with. ${v.say(cause)}`,

  "seasonal-gaps": (gaps: Months & { share: number; otherShare: number }, v) =>
    `The gaps are seasonal: ${gaps.share}% of the days are missing in ${monthList(gaps)}, against ${gaps.otherShare}% in the other months. If peaks come in the missing months the design values are too low, and if not, too high. ${v.option("months")} keeps the analysis to one season.`,
  "seasonal-gaps/never": ({ months }: Months, v) =>
    `The gaps are seasonal: there are values only in ${monthList({ months })}, and these design values take the rest of the year to be alike. If the peaks come in that season they are too high: give ${v.option("months", months.join())}.`,
  "rate-not-reached": ({ asked, rate }: { asked: number; rate: number }) =>
    `No threshold gives ${counted(asked, "independent peak")} a year. The nearest gives ${rate}.`,
  "low-threshold": ({ percent }: { percent: number }, v) =>
    `The threshold is exceeded ${percent}% of the time, so the lesser peaks are hardly extremes and may bend the curve. Try ${v.option("rate", 1)}.`,
  "clustered-peaks":
    "Peaks come in wet and dry years more than chance explains, so the values for short return periods may be too high, and the limits too narrow. Try a higher threshold or a stricter rule.",
  "dependent-peaks":
    "Successive peaks are alike in size, so they may be parts of one event and the limits too narrow. Try a stricter rule or a higher threshold.",
  "annual-maxima-disagree": ({ returnPeriods }: Periods, v) =>
    `For ${periods(returnPeriods)} the peaks and the annual maxima each give a value outside the other's limits. The peaks may come in clusters, or the threshold be too low: try a lower ${v.option("rate")}.`,
  "below-threshold/periods": ({ returnPeriods, shortest }: Periods & { shortest: number }, v) =>
    `There is no value for ${periods(returnPeriods)}: it would lie below the threshold, whose own return period is ${counted(shortest, "year")}. Lower the threshold with ${v.option("above")} or a higher ${v.option("rate")}.`,
  "below-threshold/limits": ({ returnPeriods }: Periods) =>
    `For ${periods(returnPeriods)} the lower limit is open: it lies below the threshold, where the peaks say nothing.`,
  "below-threshold/values": ({ values, threshold }: { values: readonly number[]; threshold: number }) =>
    `The peaks cannot tell how rare a value below the threshold of ${threshold} is: ${listed(values)}.`,
} satisfies Catalogue;
