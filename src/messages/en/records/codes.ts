// What a file's qualification codes say of its values.

import { nameOrPosition, quote } from "../../excerpts.js";
import type { Catalogue, Message, None } from "../../wording.js";
import { counted, listed } from "../grammar.js";
import { lineList, ranges, some } from "./lists.js";

export interface Codes {
  codes: readonly string[];
}

export interface Marked {
  reason: Message;
  count: number;
  total: number;
  /** Empty if the record has none. */
  years: readonly number[];
  lines: readonly number[];
}

export const codes = {
  /** Takes the code of its `reason`, which is one of those below. */
  "coded-values": ({ reason, count, total, years, lines }: Marked, v) =>
    `${v.say(reason)}: ${count} of ${counted(total, "value")} (${years.length > 0 ? ranges(years) : lineList(lines)}).`,
  "unknown-codes": ({ codes }: Codes) =>
    `Marked ${some(codes.map(quote), 8)}, which may matter, but read as ordinary values`,
  "regulated-peaks/usgs": "Affected by regulation or diversion (code 5 or 6)",
  "censored-peaks/usgs":
    "Known only as less or greater than the value given (code 4 or 8), and taken so only by mle, bayes and b17c",
  "censored-peaks/marked": "Known only as less or greater than the value given",
  "dam-failure-peaks/usgs": "Affected by a dam failure (code 3)",
  "changed-basin/usgs": "Affected by urbanisation or other change in the basin (code C)",
  "opportunistic-peaks/usgs": "Not from systematic collection (code O)",
  "provisional-values/usgs": "Provisional and subject to revision (code P)",
  "doubtful-values/grdc": "Not recommended for use by the provider (flag 99)",
  "accumulated-values": "Measured over more than one day",

  "historic-peaks/apart": ({ peaks }: { peaks: readonly { year: number | null; value: number }[] }, v) =>
    `${counted(peaks.length, "historic peak")}, outside the systematic record and left out of an ordinary fit: ${some(
      peaks.map(({ year, value }) => (year === null ? value : `${year} (${value})`)),
    )}. To use such peaks, give ${v.option("thresholds")} to ${v.command("b17c")}, or to ${v.command("fit")} with the method mle or bayes.`,
  "excluded/rejected-years": ({ years }: { years: readonly number[] }) =>
    `the archive rejects water year ${years.join("–")}`,
  "other-columns/grdc": (_: None, v) =>
    `The file has the provider's values (${v.option("column", "Original")}, the default) and the GRDC's (${v.option("column", "Calculated")}).`,
  "values-excluded": ({ reason, when }: { reason: Message; when: readonly (string | number)[] }, v) =>
    `Left out ${counted(when.length, "value")} ${v.say(reason)}: ${some(when)}.`,
  "excluded/failed": "that the file marks as having failed a check",
  "excluded/codes": ({ codes }: Codes) => `with code ${listed(codes, "or")}`,
  "exclude-codes-ignored": ({ codes }: Codes, v) =>
    `${v.option("excludeCodes")} changes nothing: no value has code ${listed(codes, "or")}.`,
  "excluded/all-coded": "for its qualification code",
  "doubtful-values/marked": "Marked as doubtful or incomplete",
  "doubtful-values/remarked":
    "With a remark that speaks of a historic, doubtful or wrong value, but read as ordinary values",
  "provisional-values/marked": "Provisional and subject to revision",
  "regulated-peaks/marked": "Affected by regulation",
  "estimated-values": "Estimated",
  "daily-mean-peaks": "Daily means, which are lower than the peaks that they stand for (code 1)",
  "daily-mean-peaks/marked": "Marked as daily means, which are lower than the peaks that they stand for",
  "changed-datum": "Measured at another site or datum, or after a change of datum (stage code 3 or 6)",
  "excluded/variable": ({ label }: { label: string }, v) =>
    `those of ${quote(label)}, which ${v.option("column")} ${quote(label)} reads`,
  "variable-read": ({ label }: { label: string }) => `Read the rows of ${quote(label)}.`,
  "other-columns/stage": ({ name }: { name: string }, v) =>
    `Read the flows. ${v.option("column")} ${quote(name)} reads the stages.`,
  "other-columns/dates": ({ column }: { column: string | number }, v) =>
    `The dates are those of column ${nameOrPosition(column)}. ${v.option("dateColumn")} chooses another.`,
  "repeated-rows/reviewed": ({ count }: { count: number }) =>
    `Where a month comes more than once, the reviewed row of daily means was read: ${counted(count, "other row")} left out.`,
  tenths: "The file gives tenths, as GHCN-Daily does, so the values were divided by 10.",
  "not-annual/peaks": (_: None, v) =>
    `this is a list of peaks over a threshold, several in some years and none in others. Give it to ${v.command("pot")}, or use the station's .AM file.`,
  "unknown-codes/label": ({
    column,
    label,
    lines,
  }: {
    column: string | number;
    label: string;
    lines: readonly number[];
  }) =>
    `The rows with ${quote(label)} in column ${nameOrPosition(column)} lie wholly apart from the others (${lineList(lines)}), but were read as ordinary values. If they are another variable, or historic floods, take them out.`,
} satisfies Catalogue;
