// Historic and censored floods: their options, tables of flow intervals, USGS codes and perception thresholds.

import { quote } from "../excerpts.js";
import type { Catalogue, None } from "../wording.js";
import { counted, listed } from "./grammar.js";
import { ranges, some } from "./records/lists.js";

export interface Years {
  years: readonly number[];
}

export interface Period {
  from: number;
  to: number;
}

export interface Threshold extends Period {
  lower: number;
}

export interface NamedColumn {
  name: string;
  columns: readonly string[];
}

const peakOf = (year: number | null): string => (year === null ? "a peak" : `the peak of ${year}`);

export const historic = {
  "expected/threshold": "the years and the flow, such as 1890-1929:18000",
  "expected/flood": "the year and the flow, such as 1897:25000 or 1897:20000-30000",
  "expected/fields": (names: readonly string[]) => `a list of objects with ${listed(names)}`,
  "invalid-option/threshold-flow": ({ flow }: { flow: string }) =>
    `A perception threshold must be a flow above 0, not ${flow}. Gauged years need none.`,
  "invalid-option/period": ({ from, to }: Period) =>
    `The period ${from}-${to} ends before it starts. Write both years in full, the earlier first.`,
  "invalid-option/thresholds-overlap": ({ year }: { year: number }) =>
    `Two perception thresholds cover ${year}. Give periods that do not overlap.`,
  "invalid-option/flood-range": ({ year, lower, upper }: { year: number; lower: string; upper: string }) =>
    `The peak of ${year} runs from ${lower} to ${upper}. Give a lower end of 0 or more, and an upper end no smaller.`,
  "invalid-option/flood-twice": ({ year }: { year: number }) => `The peak of ${year} is given twice. Give it once.`,
  "invalid-option/ignore-historic": ({ years }: Years, v) =>
    `${v.option("ignoreHistoric")} would drop the floods of ${ranges(years)} but keep the quiet years around them, and so understate the risk. Leave it out, or drop the whole period.`,
  "no-years/historic": (_: None, v) =>
    `the record has no years, which ${v.option("thresholds")}, ${v.option("historic")} and ${v.option("intervals")} need. Add a column of years.`,

  "invalid-option/interval-contents": "Give the contents of the file, as a string or a Uint8Array.",
  "invalid-option/interval-table": ({ source, option }: { source: string; option: string }, v) =>
    `${source} is a table of flow intervals, to which ${v.option(option)} does not apply. Leave it out.`,
  "invalid-input/intervals": "Give the intervals as a list.",
  "bad-interval-table/no-column": ({ name, columns }: NamedColumn) =>
    `the table of intervals has no column ${name}. The columns are ${columns.join(", ")}.`,
  "bad-interval-table/stray-column": ({ name, columns }: NamedColumn) =>
    `the column ${quote(name)} is repeated or not known. The columns are ${columns.join(", ")}.`,
  "bad-interval-table/historic": ({ text }: { text: string }) =>
    `historic is ${quote(text)}. Write 1 for a historic peak and 0 otherwise.`,
  "bad-interval-table/long-row": "the row has more cells than the header. Remove any commas inside numbers.",
  "bad-date/interval": ({ text }: { text: string }) => `${quote(text)} is not a year. Write it as 1985.`,
  "duplicate-year/interval": ({ year }: { year: number }) => `${year} has two rows. Remove one of them.`,
  "bad-interval/one-end": ({ name }: { name: string }) =>
    `${name} is missing. Repeat a measured peak in both columns, or write 0 or inf for an open end.`,
  "bad-interval/reversed": (range: { year: number; isFlow: boolean; lower: number; upper: number }) =>
    `in ${range.year}, the ${range.isFlow ? "flow" : "threshold"} runs from ${range.lower} to ${range.upper}. Give a lower end of 0 or more, and an upper end no smaller.`,
  "bad-interval/unmeasurable": ({ year, lower, upper }: { year: number; lower: number; upper: number }) =>
    `in ${year}, the peak lies outside the range that could be measured, ${lower} to ${upper}. Correct the flow or the threshold.`,

  "bad-interval/codes": ({ year }: { year: number | null }) =>
    `${peakOf(year)} has both code 4 and code 8. Remove one.`,
  "negative-values/peak": ({ year, value }: { year: number | null; value: number }, v) =>
    `${peakOf(year)} is ${value}, which no flood can be. Correct it, or, if it marks a missing value, add ${v.option("missing", value)}.`,
  "dam-failure-peaks/left-out": ({ years }: Years) => `Code 3 (dam failure), left out: ${ranges(years)}.`,
  "opportunistic-peaks/left-out": ({ years }: Years) =>
    `Code O (opportunistic), left out unless a threshold covers the year: ${ranges(years)}.`,
  "historic-peaks/taken": ({ years }: Years) => `Code 7, taken as historic: ${ranges(years)}.`,
  "censored-peaks/less": ({ years }: Years) => `Code 4, taken as less than the value given: ${ranges(years)}.`,
  "censored-peaks/greater": ({ years }: Years) => `Code 8, taken as greater than the value given: ${ranges(years)}.`,
  "peaks-without-flow": (_: None, v) =>
    `The years that the file lists without a flow are not fitted as floods. They may be among the largest, known only by their stage: if so, add each as ${v.option("historic", "YEAR:FLOW-inf")}, with a ${v.option("thresholds")}.`,
  "peaks-replaced": ({ years }: Years, v) =>
    `Replaced by ${v.option("historic")} or ${v.option("intervals")}: ${ranges(years)}.`,
  "historic-peaks-ignored": ({ years }: Years) =>
    `Left out ${counted(years.length, "historic peak")}, as asked: ${ranges(years)}.`,
  "excluded-floods": ({ years }: Years, v) =>
    `${v.option("excludeCodes")} leaves out floods above the threshold of their period (${ranges(years)}). Its quiet years still count, which may understate the risk: end the period before those years, or keep the floods.`,
  "missing-values/no-flow": ({ years }: Years) => `No flow is given for ${ranges(years)}.`,

  "peak-below-threshold": ({ year, flow, from, to, lower }: Threshold & { year: number | null; flow: number }, v) =>
    `The historic peak of ${year}, ${flow}, is below the threshold of its period, ${lower}. Lower it (${v.option("thresholds", `${from}-${to}:${flow}`)}) or split the period.`,
  "threshold-needed": ({ years, suggested }: Years & { suggested: readonly Threshold[] }, v) => {
    const given = suggested.slice(0, 20).map(({ from, to, lower }) => v.option("thresholds", `${from}-${to}:${lower}`));
    return `No perception threshold covers the historic ${years.length > 1 ? "peaks" : "peak"} of ${ranges(years)}. Say in which years a flood of what size would have been recorded, such as ${given.join(" ")}, but start the period when such records began, which is usually earlier than the first flood. To do without historic peaks, add ${v.option("ignoreHistoric")}.`;
  },
  "unknown-years": ({ count, spans }: { count: number; spans: readonly string[] }, v) =>
    `Not counted, for want of a peak or a ${v.option("thresholds")}: ${counted(count, "year")} (${some(spans)}).`,
  "peaks-made-historic": ({ from, to, years }: Period & Years) =>
    `Taken as historic, being known under the threshold for ${from}–${to}: ${ranges(years)}.`,
  "threshold-unused": ({ from, to }: Period) =>
    `The threshold for ${from}–${to} changes nothing: each of those years is gauged or has its own.`,
  "blank-years-censored": (_: None, v) =>
    `The file lists years without a flow. Those in a ${v.option("thresholds")} period count as below it: if one had a flood above it, add ${v.option("historic", "YEAR:FLOW-inf")}.`,
  "blank-years-censored/rows": (_: None, v) =>
    `Some rows of the file were left out. Their years count as below any ${v.option("thresholds")} that covers them: if one had a flood above it, add it with ${v.option("historic")}.`,
  "threshold-too-low": (test: Threshold & { few: number; within: number; many: number; gauged: number }) =>
    `A flow of ${test.lower} was reached in ${test.many} of ${test.gauged} gauged years, but in ${test.few} of the ${test.within} under the threshold for ${test.from}–${test.to}. Check its size and unit, and that no flood of that period is missing: as given, it distorts the fit.`,
} satisfies Catalogue;
