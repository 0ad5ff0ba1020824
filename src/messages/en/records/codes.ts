// What a file's qualification codes say of its values.

import { quote } from "../../excerpts.js";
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
  "censored-peaks/usgs": "Known only as less or greater than the value given (code 4 or 8)",
  "censored-peaks/marked": "Known only as less or greater than the value given",
  "dam-failure-peaks/usgs": "Affected by a dam failure (code 3)",
  "changed-basin/usgs": "Affected by urbanisation or other change in the basin (code C)",
  "opportunistic-peaks/usgs": "Not from systematic collection (code O)",
  "provisional-values/usgs": "Provisional and subject to revision (code P)",
  "doubtful-values/grdc": "Not recommended for use by the provider (flag 99)",
  "accumulated-values": "Measured over more than one day",

  "historic-peaks/apart": ({ peaks }: { peaks: readonly { year: number | null; value: number }[] }) =>
    `${counted(peaks.length, "historic peak")}, outside the systematic record and left out of an ordinary fit: ${some(
      peaks.map(({ year, value }) => (year === null ? value : `${year} (${value})`)),
    )}.`,
  "excluded/rejected-years": ({ years }: { years: readonly number[] }) =>
    `the archive rejects water year ${years.join("–")}`,
  "excluded/flows": "flows (PARAM 1)",
  "excluded/levels": (_: None, v) => `water levels (PARAM 2), which ${v.option("column", "level")} reads`,
  "other-columns/grdc": (_: None, v) =>
    `The file has the provider's values (${v.option("column", "Original")}, the default) and the GRDC's (${v.option("column", "Calculated")}).`,
  "values-excluded": ({ reason, when }: { reason: Message; when: readonly (string | number)[] }, v) =>
    `Left out ${counted(when.length, "value")} ${v.say(reason)}: ${some(when)}.`,
  "excluded/failed": "that the file marks as having failed a check",
  "excluded/codes": ({ codes }: Codes) => `with code ${listed(codes, "or")}`,
  "exclude-codes-ignored": ({ codes }: Codes, v) =>
    `${v.option("excludeCodes")} changes nothing: no value has code ${listed(codes, "or")}.`,
  "excluded/all-coded": "for its qualification code",
} satisfies Catalogue;
