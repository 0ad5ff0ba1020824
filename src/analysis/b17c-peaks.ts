// What a record, its USGS codes and the options say about each year's peak, before perception thresholds are applied.

import type { Range } from "../bulletin17c/years.js";
import { HydrofreqError, type Notice, usageError } from "../errors.js";
import type { FlowInterval, IntervalRecord } from "../records/interval-table.js";
import { dataError, plural, ranges } from "../records/messages.js";
import type { AnnualRecord, Observation } from "../records/record.js";
import type { B17cPlan, GivenFlood } from "./b17c-options.js";
import { type Data, recordOf } from "./record-summary.js";

/** An `opportunistic` peak counts only under a threshold. An `excluded` one never does, and its year stays unknown. */
type Standing = "systematic" | "historic" | "opportunistic" | "excluded";

export interface Peak {
  year: number | null;
  flow: Range;
  /** Null unless the record states it. */
  perception: Range | null;
  standing: Standing;
}

export interface Peaks {
  /** The record's name and remarks. Its own notes on codes are replaced by what was done about them here. */
  record: AnnualRecord;
  peaks: Peak[];
  /** Whether the record has a way to mark its historic peaks. */
  marksHistoric: boolean;
}

const OPEN = Number.POSITIVE_INFINITY;

/** What is done about each USGS code, in order of precedence. */
const CODES = [
  ["3", "dam-failure-peaks", "Code 3 (dam failure), left out"],
  ["O", "opportunistic-peaks", "Code O (opportunistic), left out unless a threshold covers the year"],
  ["7", "historic-peaks", "Code 7, taken as historic"],
  ["4", "censored-peaks", "Code 4, taken as less than the value given"],
  ["8", "censored-peaks", "Code 8, taken as greater than the value given"],
] as const;

export function yearList(peaks: readonly { year: number | null }[]): string {
  return ranges(peaks.map(({ year }) => year ?? 0).sort((a, b) => a - b));
}

function refusal(code: string, source: string | null, line: number | null, cause: string): HydrofreqError {
  return source || line ? dataError(code, source ?? "input", line, cause) : new HydrofreqError(code, cause);
}

function peakOf({ value, year, line }: Observation, codes: readonly string[], source: string | null): Peak {
  const which = year === null ? "A peak" : `The peak of ${year}`;
  if (value < 0) {
    const remedy = `Correct it, or, if it marks a missing value, add --missing=${value}.`;
    throw refusal("negative-values", source, line, `${which} is ${value}, and has no logarithm. ${remedy}`);
  }
  const has = (code: string): boolean => codes.includes(code);
  if (has("4") && has("8"))
    throw refusal("bad-interval", source, line, `${which} has both code 4 and code 8. Remove one.`);
  const flow = { lower: has("4") ? 0 : value, upper: has("8") ? OPEN : value };
  const standing = has("3") ? "excluded" : has("O") ? "opportunistic" : has("7") ? "historic" : "systematic";
  return { year, flow, perception: null, standing };
}

function fromRecord(record: AnnualRecord, { ignoreHistoric }: B17cPlan): Peaks {
  // Other agencies' codes, and those of daily values, mean other things.
  const coded = record.unit === "ft³/s" && !record.extraction && /^peak(_va| flow)$/.test(record.column ?? "");
  const own = ({ codes }: Observation): readonly string[] => (coded ? codes : []);
  const all = [
    ...record.observations.map((observation) => ({ ...observation, codes: own(observation) })),
    ...record.historic.map((observation) => ({ ...observation, codes: ["7", ...own(observation)] })),
  ];
  const notes = record.notes.filter(({ code }) => code !== "historic-peaks");
  for (const [mark, code, text] of CODES) {
    const applies = ({ codes }: Observation): boolean => codes.includes(mark) && (mark === "3" || !codes.includes("3"));
    const marked = all.filter(applies);
    if (marked.length > 0 && !(mark === "7" && ignoreHistoric))
      notes.push({ code, message: `${text}: ${yearList(marked)}.` });
  }
  const warnings = record.warnings.filter(({ code }) => !coded || !CODES.some((entry) => entry[1] === code));
  return {
    record: { ...record, notes, warnings },
    peaks: all.map((observation) => peakOf(observation, observation.codes, record.source)),
    marksHistoric: coded || record.historic.length > 0,
  };
}

function peakOfInterval(interval: FlowInterval, source: string | null): Peak {
  const { year, lower, upper, thresholdLower, thresholdUpper, historic, line = null } = interval ?? {};
  const refuse = (cause: string): HydrofreqError => refusal("bad-interval", source, line, `In ${year}, ${cause}`);
  if (!Number.isInteger(year)) throw refusal("bad-date", source, line, `${String(year)} is not a year.`);
  const flow = { lower, upper: upper === null ? OPEN : upper };
  const perception = { lower: thresholdLower ?? 0, upper: thresholdUpper ?? OPEN };
  for (const [name, range] of Object.entries({ flow, threshold: perception })) {
    const numeric = typeof range.lower === "number" && typeof range.upper === "number";
    if (numeric && range.lower >= 0 && range.lower <= range.upper && flow.lower < OPEN) continue;
    throw refuse(
      `the ${name} runs from ${range.lower} to ${range.upper}. Give a lower end of 0 or more, and an upper end no smaller.`,
    );
  }
  const closed = flow.lower > 0 || flow.upper === 0;
  if (closed && (flow.upper < perception.lower || (flow.upper < OPEN && flow.lower > perception.upper))) {
    throw refuse(
      `the peak lies outside the range that could be measured, ${perception.lower} to ${perception.upper}. Correct the flow or the threshold.`,
    );
  }
  const stated = thresholdLower !== undefined || Number.isFinite(perception.upper);
  return { year, flow, perception: stated ? perception : null, standing: historic ? "historic" : "systematic" };
}

function fromIntervals(table: IntervalRecord): Peaks {
  const { intervals, name = null, source = null, unit = null, notes = [], warnings = [] } = table;
  if (!Array.isArray(intervals)) throw usageError("Give the intervals as a list.", "invalid-input");
  const seen = new Set<number | null>();
  const peaks = intervals.map((interval) => {
    const peak = peakOfInterval(interval, source);
    if (seen.has(peak.year)) {
      throw refusal("duplicate-year", source, interval.line ?? null, `${peak.year} has two rows. Remove one of them.`);
    }
    seen.add(peak.year);
    return peak;
  });
  const record = { ...recordOf([]), name, source, unit, notes, warnings };
  return { record, peaks, marksHistoric: intervals.some(({ historic }) => historic) };
}

/** Adds the floods that the options give, in place of any peak that the record has in their years. */
function withGiven(peaks: readonly Peak[], plan: B17cPlan, notes: Notice[]): Peak[] {
  const as =
    (standing: Standing) =>
    ({ year, lower, upper }: GivenFlood): Peak => ({
      year,
      flow: { lower, upper: upper ?? OPEN },
      perception: null,
      standing,
    });
  const given = [...plan.historic.map(as("historic")), ...plan.intervals.map(as("systematic"))];
  const years = new Set(given.map(({ year }) => year));
  const replaced = peaks.filter(({ year }) => years.has(year));
  if (replaced.length > 0) {
    notes.push({ code: "peaks-replaced", message: `Replaced by --historic or --interval: ${yearList(replaced)}.` });
  }
  const kept = peaks.filter(({ year }) => !years.has(year));
  const ignored = new Set(kept.filter(({ standing }) => plan.ignoreHistoric && standing === "historic"));
  if (ignored.size > 0) {
    const message = `Left out ${plural(ignored.size, "historic peak")}, as asked: ${yearList([...ignored])}.`;
    notes.push({ code: "historic-peaks-ignored", message });
  }
  return [...kept.map((peak): Peak => (ignored.has(peak) ? { ...peak, standing: "excluded" } : peak)), ...given];
}

export function peaksOf(data: Data | IntervalRecord, plan: B17cPlan): Peaks {
  const isTable = typeof data === "object" && data !== null && "intervals" in data;
  const { record, peaks, marksHistoric } = isTable ? fromIntervals(data) : fromRecord(recordOf(data), plan);
  if (plan.thresholds.length + plan.historic.length + plan.intervals.length > 0 && peaks[0]?.year === null) {
    const cause = "The record has no years, which --threshold, --historic and --interval need. Add a column of years.";
    throw refusal("no-years", record.source, null, cause);
  }
  const notes = [...record.notes];
  const informative = withGiven(peaks, plan, notes).filter(({ flow }) => flow.lower > 0 || flow.upper < OPEN);
  return {
    record: { ...record, notes },
    peaks: informative.sort((a, b) => (a.year ?? 0) - (b.year ?? 0)),
    marksHistoric,
  };
}
