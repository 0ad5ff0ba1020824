import { message } from "../../messages/message.js";
import { isMissingWord } from "../numbers.js";
import type { CodeWarning, Layout } from "../table/layout.js";
import { stationName } from "./known.js";

const PEAK_WARNINGS: readonly CodeWarning[] = [
  { codes: ["5", "6"], reason: message("regulated-peaks/usgs") },
  { codes: ["4", "8"], reason: message("censored-peaks/usgs") },
  { codes: ["3"], reason: message("dam-failure-peaks/usgs") },
  { codes: ["C"], reason: message("changed-basin/usgs") },
  // Most long records have a few, and they are seldom the large floods.
  { codes: ["1"], reason: message("daily-mean-peaks"), from: 0.2 },
  { codes: ["O"], reason: message("opportunistic-peaks/usgs") },
];

/** What the USGS's peak formats share. */
export const USGS_PEAKS = { yearStart: 10, historicCode: "7", codeWarnings: PEAK_WARNINGS } as const;

/** `6C` and `6,C` are two codes; `Bm` and `Bd` are one each. */
export function peakCodes(text: string): string {
  return isMissingWord(text) ? "" : (text.replace(/^(\d)\.0$/, "$1").match(/B[a-z]|[0-9A-Z]/g) ?? []).join();
}

function siteNames({ head }: Layout): (id: string) => string | undefined {
  const names = new Map<string, string>();
  for (const comment of head.comments) {
    const match = /^#\s+[A-Z]{4,5} (\d{8,15}) (.*)/.exec(comment.slice(0, 300));
    if (match) names.set(match[1], match[2].replace(/[\s,;]+$/, ""));
  }
  return (id) => stationName(id, names.get(id));
}

/** The RDB file, or a table that the USGS's clients for R and Python have made of it. */
export function usgsPeaks(layout: Layout): Partial<Layout> | undefined {
  const { names } = layout;
  const [dated, flow, stage, codes, stageCodes] = ["peak_dt", "peak_va", "gage_ht", "peak_cd", "gage_ht_cd"].map(
    (name) => names.indexOf(name),
  );
  if (flow < 0 || (dated < 0 && codes < 0)) return undefined;
  const date = dated < 0 ? layout.date : dated;
  const nameOf = siteNames(layout);
  return {
    ...USGS_PEAKS,
    decimal: "point",
    date,
    dates: [],
    year: dated < 0 ? layout.year : -1,
    clock: -1,
    station: names.indexOf("site_no"),
    values: stage < 0 ? [flow] : [flow, stage],
    preferred: flow,
    units: names.map((_, column) => (column === flow ? "ft³/s" : column === stage ? "ft" : null)),
    describe: (id) => ({ name: nameOf(id), extreme: "max" }),
    codes: (rows, column) =>
      peakCodes(rows.cell(codes)) + (column === stage && /[36]/.test(rows.cell(stageCodes)) ? ",datum" : ""),
    codeWarnings: [...PEAK_WARNINGS, { codes: ["datum"], reason: message("changed-datum") }],
    stableName: (name) => name,
  };
}

const UNITS: Record<string, string> = { "00060": "ft³/s", "00065": "ft", "00045": "in", "00010": "°C" };

/** What the USGS writes in place of a value: ice, equipment failure, a seasonal gauge and so on. */
const NO_VALUE = ["Ice", "Eqp", "Ssn", "Dis", "Bkw", "Rat", "Mnt", "Fld", "Pr", "Tst"];

/** `13_00060_00003` in an RDB file, `X_00060_00003` from R and `00060_Mean` from Python: the parameter and any statistic. */
const VALUE_NAME = /^(?:(?:\d+|X)_(?=\d{5}))?(\d{5})(?:_(\d{5}|[A-Z][a-z]+))?$/;

/** Daily and instantaneous values. */
export function usgsDaily(layout: Layout): Partial<Layout> | undefined {
  const { names } = layout;
  if (!names.includes("site_no")) return undefined;
  const date = names.findIndex((name) => /^date(?:time)?$/i.test(name));
  const parts = names.map((name) => VALUE_NAME.exec(name) ?? []);
  const values = parts.flatMap(([name], column) => (name ? [column] : []));
  if (date < 0 || values.length === 0) return undefined;
  const flows = values.filter(
    (column) => parts[column][1] === "00060" && /^(?:0000[03]|Mean|)$/.test(parts[column][2] ?? ""),
  );
  const codesAt = names.indexOf(`${names[values[0]]}_cd`);
  const nameOf = siteNames(layout);
  return {
    decimal: "point",
    date,
    station: names.indexOf("site_no"),
    values,
    preferred: flows.length === 1 ? flows[0] : undefined,
    units: parts.map(([, parameter]) => UNITS[parameter] ?? null),
    missing: NO_VALUE,
    describe: (id) => ({ name: nameOf(id) }),
    codes: (rows, column) =>
      column < 0 || codesAt < 0 ? "" : rows.cell(column + codesAt - values[0]).replace(/[: ]/g, ","),
    codeWarnings: [
      { codes: ["P"], reason: message("provisional-values/usgs") },
      { codes: ["<", ">"], reason: message("censored-peaks/marked") },
    ],
    stableName: (name) => name.replace(/^\d+_(?=\d{5})/, ""),
  };
}
