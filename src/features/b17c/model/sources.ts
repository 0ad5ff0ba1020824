// The peaks of an analysis: those of the record, with its USGS codes acted on, and those that the options add.

import { untranslatedUsageError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import type { IntervalRecord } from "../../../records/interval-table.js";
import { plural } from "../../../records/messages.js";
import type { AnnualRecord, Observation } from "../../../records/record.js";
import { type Data, recordOf } from "../../../records/summary.js";
import type { B17cPlan, GivenFlood } from "../options.js";
import { fromIntervals } from "./intervals.js";
import { OPEN, type Peak, type Peaks, refusal, type Standing, yearList } from "./peak.js";

/** What is done about each USGS code, in order of precedence. */
const CODES = [
  ["3", "dam-failure-peaks", "Code 3 (dam failure), left out"],
  ["O", "opportunistic-peaks", "Code O (opportunistic), left out unless a threshold covers the year"],
  ["7", "historic-peaks", "Code 7, taken as historic"],
  ["4", "censored-peaks", "Code 4, taken as less than the value given"],
  ["8", "censored-peaks", "Code 8, taken as greater than the value given"],
] as const;

const STAGE_ONLY: Notice = {
  code: "peaks-without-flow",
  message:
    "The years that the file lists without a flow are not fitted as floods. They may be among the largest, known only by their stage: " +
    "if so, add each as --historic YEAR:FLOW-inf, with a --threshold.",
};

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

function fromRecord(record: AnnualRecord, { ignoreHistoric, historic, thresholds }: B17cPlan): Peaks {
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
  const hasBlanks = notes.some(({ code }) => code === "missing-values");
  // Whoever adds historic floods, or asks for none, has seen to them. A threshold has a warning of its own.
  if (coded && hasBlanks && historic.length + thresholds.length === 0 && !ignoreHistoric) warnings.push(STAGE_ONLY);
  return {
    record: { ...record, notes, warnings },
    peaks: all.map((observation) => peakOf(observation, observation.codes, record.source)),
    marksHistoric: coded || record.historic.length > 0,
  };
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
  const covered = [...ignored].filter(
    ({ year, perception }) =>
      perception?.lower || plan.thresholds.some(({ from, to }) => year !== null && from <= year && year <= to),
  );
  if (covered.length > 0) {
    throw untranslatedUsageError(
      `--ignore-historic would drop the floods of ${yearList(covered)} but keep the quiet years around them, and so understate the risk. Drop the flag, or the whole period.`,
    );
  }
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
  const all = withGiven(peaks, plan, notes);
  const isBlank = ({ flow }: Peak): boolean => flow.lower === 0 && flow.upper === OPEN;
  if (all.some(isBlank)) {
    notes.push({ code: "missing-values", message: `No flow is given for ${yearList(all.filter(isBlank))}.` });
  }
  const informative = all.filter((peak) => !isBlank(peak));
  return {
    record: { ...record, notes },
    peaks: informative.sort((a, b) => (a.year ?? 0) - (b.year ?? 0)),
    marksHistoric,
  };
}
