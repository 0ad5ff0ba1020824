// The peaks of an annual record, with its USGS qualification codes acted on.

import { notice } from "../../messages/notice.js";
import { fileError } from "../errors.js";
import type { AnnualRecord, Observation } from "../record.js";
import { hasPeakCodes } from "./data.js";
import type { HistoricSettings } from "./options.js";
import type { Peak, Peaks } from "./peak.js";
import { isWithin, OPEN, yearsOf } from "./years.js";

/** The note on what is done about each code. A peak with code 3 is left out, whatever its other codes. */
const NOTES = [
  ["3", "dam-failure-peaks/left-out"],
  ["O", "opportunistic-peaks/left-out"],
  ["7", "historic-peaks/taken"],
  ["4", "censored-peaks/less"],
  ["8", "censored-peaks/greater"],
] as const;

function peakOf({ value, year, line, codes }: Observation, source: string): Peak {
  if (value < 0) throw fileError(source, line, "negative-values/peak", { year, value });
  const has = (code: string): boolean => codes.includes(code);
  if (has("4") && has("8")) throw fileError(source, line, "bad-interval/codes", { year });
  const flow = { lower: has("4") ? 0 : value, upper: has("8") ? OPEN : value };
  const role = has("3") ? "excluded" : has("O") ? "opportunistic" : has("7") ? "historic" : "systematic";
  return { year, flow, perception: null, role };
}

/** A peak that was left out for its code. Its year stays unknown: under a threshold it must not pass for a quiet one. */
const gapAt = ({ year, value }: Observation): Peak => ({
  year,
  flow: { lower: value, upper: value },
  perception: null,
  role: "excluded",
});

export function fromRecord(record: AnnualRecord, { ignoreHistoric, historic, thresholds }: HistoricSettings): Peaks {
  const coded = hasPeakCodes(record);
  const own = ({ codes }: Observation): readonly string[] => (coded ? codes : []);
  const all = [
    ...record.observations.map((observation) => ({ ...observation, codes: own(observation) })),
    ...record.historic.map((observation) => ({ ...observation, codes: ["7", ...own(observation)] })),
  ];
  const notes = record.notes.filter(({ code }) => code !== "historic-peaks");
  for (const [mark, key] of NOTES) {
    const marked = all.filter(({ codes }) => codes.includes(mark) && (mark === "3" || !codes.includes("3")));
    if (marked.length > 0 && !(mark === "7" && ignoreHistoric)) notes.push(notice(key, { years: yearsOf(marked) }));
  }
  const warnings = record.warnings.filter(({ code }) => !coded || !NOTES.some(([, key]) => key.startsWith(`${code}/`)));
  const hasBlanks = notes.some(({ code }) => code === "missing-values");
  // Whoever adds historic floods, or asks for none, has seen to them. A threshold has a warning of its own.
  if (coded && hasBlanks && historic.length + thresholds.length === 0 && !ignoreHistoric) {
    warnings.push(notice("peaks-without-flow"));
  }
  const { excluded = [] } = record;
  const dropped = excluded.filter((peak) =>
    thresholds.some((period) => isWithin(peak, period) && peak.value >= period.lower),
  );
  if (dropped.length > 0) warnings.push(notice("excluded-floods", { years: yearsOf(dropped) }));
  return {
    record: { ...record, notes, warnings },
    peaks: [...all.map((observation) => peakOf(observation, record.source ?? "input")), ...excluded.map(gapAt)],
    marksHistoric: coded || record.historic.length > 0,
  };
}
