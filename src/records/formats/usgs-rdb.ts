import { message } from "../../messages/message.js";
import { isMissingWord } from "../numbers.js";
import type { CodeWarning, Layout } from "../table/layout.js";
import { stationName } from "./known.js";

const PEAK_WARNINGS: readonly CodeWarning[] = [
  { codes: ["5", "6"], reason: message("regulated-peaks/usgs") },
  { codes: ["4", "8"], reason: message("censored-peaks/usgs") },
  { codes: ["3"], reason: message("dam-failure-peaks/usgs") },
  { codes: ["C"], reason: message("changed-basin/usgs") },
  { codes: ["O"], reason: message("opportunistic-peaks/usgs") },
];

/** What the USGS's peak formats share. */
export const USGS_PEAKS = { yearStart: 10, historicCode: "7", codeWarnings: PEAK_WARNINGS } as const;

/** `6C` and `6,C` are two codes; `Bm` and `Bd` are one each. */
export function peakCodes(text: string): string {
  return isMissingWord(text) ? "" : (text.match(/B[a-z]|[0-9A-Z]/g) ?? []).join();
}

function siteNames({ head }: Layout): (id: string) => string | undefined {
  const names = new Map<string, string>();
  for (const comment of head.comments) {
    const match = /^#\s+[A-Z]{4,5} (\d{8,15}) (.*)/.exec(comment.slice(0, 300));
    if (match) names.set(match[1], match[2].replace(/[\s,;]+$/, ""));
  }
  return (id) => stationName(id, names.get(id));
}

export function usgsPeaks(layout: Layout): Partial<Layout> | undefined {
  const { names } = layout;
  const [date, flow, stage] = ["peak_dt", "peak_va", "gage_ht"].map((name) => names.indexOf(name));
  if (date < 0 || flow < 0) return undefined;
  const nameOf = siteNames(layout);
  const codes = names.indexOf("peak_cd");
  return {
    ...USGS_PEAKS,
    decimal: "point",
    date,
    year: -1,
    clock: -1,
    station: names.indexOf("site_no"),
    values: stage < 0 ? [flow] : [flow, stage],
    preferred: flow,
    units: names.map((_, column) => (column === flow ? "ft³/s" : column === stage ? "ft" : null)),
    describe: (id) => ({ name: nameOf(id), extreme: "max" }),
    codes: (rows) => peakCodes(rows.cell(codes)),
    stableName: (name) => name,
  };
}

const UNITS: Record<string, string> = { "00060": "ft³/s", "00065": "ft", "00045": "in", "00010": "°C" };

/** What the USGS writes in place of a value: ice, equipment failure, a seasonal gauge and so on. `Dry` is not one. */
const NO_VALUE = ["Ice", "Eqp", "Ssn", "Dis", "Bkw", "Rat", "Mnt", "Fld", "Pr", "Tst"];

/** Daily and instantaneous values. A column is named for its series, its parameter and, if daily, its statistic. */
export function usgsDaily(layout: Layout): Partial<Layout> | undefined {
  const { names } = layout;
  if (!names.includes("site_no") || !names.includes("datetime")) return undefined;
  const stableName = (name: string): string => name.replace(/^\d+_(?=\d{5})/, "");
  const values = names.flatMap((name, column) => (/^\d+_\d{5}(?:_\d{5})?$/.test(name) ? [column] : []));
  if (values.length === 0) return undefined;
  const flows = values.filter((column) => ["00060", "00060_00003"].includes(stableName(names[column])));
  const nameOf = siteNames(layout);
  return {
    decimal: "point",
    date: names.indexOf("datetime"),
    station: names.indexOf("site_no"),
    values,
    preferred: flows.length === 1 ? flows[0] : undefined,
    units: names.map((name) => UNITS[name.split("_")[1]] ?? null),
    missing: NO_VALUE,
    describe: (id) => ({ name: nameOf(id) }),
    codes: (rows, column) => (column < 0 ? "" : rows.cell(column + 1).replace(/[: ]/g, ",")),
    codeWarnings: [
      { codes: ["P"], reason: message("provisional-values/usgs") },
      { codes: ["<", ">"], reason: message("censored-peaks/marked") },
    ],
    stableName,
  };
}
