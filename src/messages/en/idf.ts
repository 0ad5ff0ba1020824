// Rain by duration: its reading, and its curves.

import { quote } from "../excerpts.js";
import type { Catalogue, None } from "../wording.js";
import { counted, listed, periods } from "./grammar.js";
import { lineList, ranges, some } from "./records/lists.js";

type Texts = readonly string[];

export interface TwoColumns {
  kept: string;
  other: string;
}

export interface AgainstStep {
  duration: string;
  step: string;
}

export interface Fall {
  row: number;
  shorter: string;
  longer: string;
}

const quoted = (headings: Texts): string =>
  some(
    headings.map((heading) => quote(heading)),
    12,
  );

export const idf = {
  "expected/duration": "a duration with its unit, such as 10min, 1h or 2d, of at most a year",
  "expected/interval-factor": "a number from 1 to 2, such as 1.13, or weiss",
  "invalid-input/maxima":
    'Give what readRainfall returns, or lists of one length such as { "10 min": [...], "1 h": [...] }, with null for a missing value. A list under `year` has each year once.',
  "invalid-option/no-return-period": (_: None, v) => `${v.option("returnPeriods")} needs at least one return period.`,
  "invalid-option/not-joint": ({ name, value }: { name: string; value: string }, v) =>
    `The joint model is a GEV or Gumbel by maximum likelihood, and does not take ${v.option(name, value)}. Add ${v.option("model", "separate")}.`,
  "invalid-option/weiss": (_: None, v) =>
    `${v.option("intervalFactor", "weiss")} needs the interval of the readings, which this table does not give. Give a factor, or the series itself.`,
  "invalid-option/not-with-durations": ({ name }: { name: string }, v) =>
    `${v.option("durations")} takes the largest sums of rain, so this ${v.option(name)} cannot go with it. Leave one out.`,

  "duration-needed/headings": ({ headings }: { headings: Texts }, v) =>
    `no duration can be told from ${quoted(headings)}. Head the columns as in 10 min, 1 h or 1 day, or give theirs in turn, as in ${v.option("columnDurations", "10min,1h,24h")}. A series of readings needs its dates.`,
  "duration-needed/count": ({ headings, given }: { headings: Texts; given: number }, v) =>
    `${v.option("columnDurations")} has ${counted(given, "duration")} for ${counted(headings.length, "column")}: ${quoted(headings)}. Give one for each, or choose the columns with ${v.option("column")}.`,
  "duration-needed/extracted": (_: None, v) =>
    `it was extracted by days. Give the series itself, or extract it again with ${v.option("durations", "1d,2d,3d")}.`,
  "not-daily/maxima": (_: None, v) =>
    `it has maxima by duration already, so there is nothing to extract. Give it to ${v.command("idf")} as it is.`,
  "duplicate-duration": ({ kept, other }: TwoColumns, v) =>
    `the columns ${quote(kept)} and ${quote(other)} have the same duration. Choose the columns with ${v.option("column")}.`,
  "mixed-units/rain": (_: None, v) =>
    `the columns are in different units. Convert them to one, or choose the columns with ${v.option("column")}.`,
  "quantity-needed": ({ fall }: { fall: boolean }, v) =>
    `the values ${fall ? "fall" : "rise"} with duration as ${fall ? "intensities" : "depths"} do, but their unit is that of ${fall ? "a depth" : "an intensity"}. Say which they are with ${v.option("quantity", "depth")} or intensity.`,
  "not-rain": ({ unit }: { unit: string }, v) =>
    `the values are in ${quote(unit)}, and rain is read in mm, cm or inches. Choose the rain with ${v.option("column")}, or correct the unit.`,
  "negative-rain": ({ value }: { value: number }, v) =>
    `rain cannot be ${value}. Correct it, or if it marks a missing value add ${v.option("missing", value)}.`,
  "duration-not-measured/shorter": ({ duration, step }: AgainstStep) =>
    `the readings are ${step} apart, and say nothing of the rain in ${duration}. Ask for ${step} or more.`,
  "duration-not-measured/fraction": ({ duration, step }: AgainstStep) =>
    `${duration} is not a whole number of readings, which are ${step} apart. Ask for a multiple of ${step}.`,
  "duration-not-measured/separate": ({ duration, measured }: { duration: string; measured: Texts }, v) =>
    `Separate fits give only the durations measured (${some(measured)}). For ${duration}, use ${v.option("model", "joint")}.`,
  "no-complete-years/duration": ({ duration }: { duration: string }, v) =>
    `no year has ${duration} of readings without a gap. Shorten ${v.option("durations")}.`,
  "too-few-durations": ({ duration }: { duration: string }, v) =>
    `Curves need two durations or more, and there is only ${duration}. Add others, or use ${v.command("fit")} for that one.`,
  "too-few-values/joint": ({ years, needed }: { years: number; needed: number }, v) =>
    `The joint model needs ${needed} years, and the record has ${years}. Give more, or try ${v.option("model", "separate")} with ${v.option("distribution", "gumbel")}.`,
  "limits-not-applicable/singular-joint": (_: None, v) =>
    `The record does not fix all the joint model's parameters, so it has no limits. Use ${v.option("model", "separate")}.`,

  "column-durations": ({ pairs }: { pairs: readonly { heading: string; label: string }[] }) =>
    `Read ${listed(pairs.map(({ heading, label }) => `${quote(heading)} as ${label}`))}.`,
  "column-left-out/no-duration": ({ headings }: { headings: Texts }, v) =>
    `Left out ${quoted(headings)}, whose duration cannot be told. To use every column, give their durations in turn with ${v.option("columnDurations")}.`,
  "column-left-out/fixed-day": ({ kept, other }: TwoColumns) =>
    `Left out ${quote(other)}, which is read at a fixed hour, in favour of ${quote(kept)}.`,
  "moving-sums": ({ steps, intensities }: { steps: Texts; intensities: boolean }) =>
    `The maxima are of moving sums of ${intensities ? "intensities, as depths," : "depths"} read every ${listed(steps, "or")}, never across a gap.`,
  "years-dropped/duration": ({ years }: { years: readonly number[] }) =>
    `Left out ${counted(years.length, "year")} whose readings are too coarse or too broken for this duration: ${ranges(years)}.`,
  "isolated-readings": ({ lines }: { lines: readonly number[] }) =>
    `Left out the rain on ${lineList(lines)}: with no reading just before or after, it may have fallen over a longer time. Give dry intervals their rows, with 0.`,
  "never-dry": "Hardly any reading is 0. Each must be the rain of its own interval, and not a running total or a flow.",
  "depth-falls": ({ falls, dated }: { falls: readonly Fall[]; dated: boolean }) =>
    `A longer duration cannot have less rain, but does in ${some(
      falls.map(({ row, shorter, longer }) => `${dated ? "" : "line "}${row} (${longer} below ${shorter})`),
      8,
    )}. The values were used as they are: check them.`,
  "rainfall-read": ({ held, durations }: { held: "depths" | "intensities" | "series"; durations: Texts }) =>
    `${held === "series" ? "Took annual maximum depths from the series" : `Read annual maximum ${held}`} for ${listed(durations)}.`,

  "fixed-interval": ({ durations }: { durations: Texts }, v) =>
    `If the gauge is read once a day, the maxima of ${listed(durations)} are too low. They were not corrected. The custom for one day is ${v.option("intervalFactor", 1.13)}; ${v.option("intervalFactor", "weiss")} suits each duration.`,
  "interval-factor": ({ applied }: { applied: readonly { label: string; factor: number }[] }) =>
    `Corrected for fixed intervals: ${applied.map(({ label, factor }) => `${label} × ${factor}`).join(", ")}.`,
  "interval-factor-too-large": ({ durations }: { durations: Texts }, v) =>
    `The same factor was applied to ${listed(durations)}, where several readings need a smaller one. ${v.option("intervalFactor", "weiss")} allows for that.`,
  "duration-outside": ({ durations, first, last }: { durations: Texts; first: string; last: string }) =>
    `The values for ${listed(durations)} are extrapolations from durations of ${first} to ${last}: they hold only if the model does.`,
  "poor-joint-fit": (
    { duration, returnPeriod, percent }: { duration: string; returnPeriod: number; percent: number | null },
    v,
  ) =>
    `The joint model fits the maxima of ${duration} poorly${
      percent
        ? `: at T = ${returnPeriod} it gives ${Math.abs(percent)}% ${percent > 0 ? "more" : "less"} than a Gumbel of their own`
        : ""
    }. Compare ${v.option("model", "separate")}.`,
  "durations-cross/rain": (
    {
      shorter,
      longer,
      returnPeriods,
      depths,
    }: { shorter: string; longer: string; returnPeriods: readonly number[]; depths: boolean },
    v,
  ) =>
    `For ${periods(returnPeriods)}, ${longer} has ${depths ? "less rain" : "a higher intensity"} than ${shorter}: the separate fits cross. Those of ${v.option("model", "joint")} cannot.`,
  "rough-equation": ({ percent }: { percent: number }) =>
    `The equation departs from the model by up to ${percent}%. Design from the table, or narrow its durations and return periods.`,
  "no-equation": "Some design value is not above zero, so no equation was fitted. Ask for longer return periods.",
} satisfies Catalogue;
