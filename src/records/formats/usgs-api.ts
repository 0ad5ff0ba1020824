import { isMissingWord } from "../numbers.js";
import type { Quantity } from "../table/headings.js";
import { quantityNamed } from "../table/headings.js";
import type { Layout } from "../table/layout.js";
import type { Rows } from "../table/rows.js";
import { peakCodes, USGS_PEAKS } from "./usgs-rdb.js";

/** The qualifiers of a peak, as the codes of the older formats. */
const PEAK_CODES = new Map(
  Object.entries({
    MAXDAILYMEAN: "1",
    ESTIMATED: "2",
    DAMFAILURE: "3",
    LESSTHAN: "4",
    UNKNOWNREGULATION: "5",
    REGULATED: "6",
    HISTORIC: "7",
    GREATERTHAN: "8",
    EVENT: "9",
    YEARUNKNOWN: "A",
    DAYUNKNOWN: "Bd",
    MONTHUNKNOWN: "Bm",
    URBAN: "C",
    OTHERAGENCY: "F",
    OPPORTUNISTIC: "O",
    REVISED: "R",
  }),
);

/** Each client spells the list in its own way, so only its whole words are taken. One that is not known is kept. */
function codesOfQualifiers(list: string): string {
  if (isMissingWord(list)) return "";
  const words = list
    .replace(/^c\(|^character\(0\)/, "")
    .toUpperCase()
    .replaceAll("_", "")
    .match(/[A-Z]{3,}/g);
  return words ? words.map((word) => PEAK_CODES.get(word) ?? word).join() : peakCodes(list.replace("character(0)", ""));
}

/** Peaks, daily and continuous values from the USGS Water Data API: a row a value, in any order of rows and columns. */
export function usgsApi(layout: Layout): Partial<Layout> | undefined {
  const { names } = layout;
  const [station, value, time, waterYear, qualifier] = [
    "monitoring_location_id",
    "value",
    "time",
    "water_year",
    "qualifier",
  ].map((name) => names.indexOf(name));
  if (value < 0 || Math.max(time, waterYear) < 0 || (station < 0 && !names.includes("parameter_code")))
    return undefined;
  const arePeaks =
    ["water_year", "peak_since", "peak_id"].some((name) => names.includes(name)) && !names.includes("statistic_id");
  const common: Partial<Layout> = {
    decimal: "point",
    station,
    aliases: [],
    values: [value],
    preferred: undefined,
    remarks: [],
    date: time,
    dates: [],
    year: arePeaks ? waterYear : -1,
    month: -1,
    day: -1,
    clock: -1,
    yearStart: 10,
    describe: (id) => ({ name: id.replace(/^USGS-/, "") || undefined, extreme: arePeaks ? "max" : undefined }),
    forVariable(measured) {
      const unit = layout.unit < 0 && { flow: "ft³/s", stage: "ft", rain: "in" }[quantityNamed(measured) as Quantity];
      return unit ? { units: names.map(() => unit) } : {};
    },
  };
  if (!arePeaks) return common;
  const parts = ["year", "month", "day"].map((name) => names.indexOf(name));
  const known = [...PEAK_CODES.values()];
  // `time` has the 1st, or January, for a day or a month that is not known.
  const dateOf = (rows: Rows): string => parts.map((column) => Number(rows.cell(column)) || 0).join("-");
  return {
    ...common,
    ...USGS_PEAKS,
    dateOf: parts.includes(-1) ? undefined : dateOf,
    codes: (rows) => codesOfQualifiers(rows.cell(qualifier)),
    meaningOf: (code) => (known.includes(code) ? code : undefined),
  };
}
