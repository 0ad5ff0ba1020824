// The peaks of an analysis: those of the record or table, and those that the options add.

import { usageError } from "../../messages/errors.js";
import { type Notice, notice } from "../../messages/notice.js";
import { fileError } from "../errors.js";
import { recordOf } from "../summary.js";
import { fromRecord } from "./codes.js";
import { isIntervalRecord, type PeakData } from "./data.js";
import { fromIntervals } from "./intervals.js";
import { addsFloods, type GivenFlood, type HistoricSettings } from "./options.js";
import { byYear, type Peak, type PeakRole, type Peaks } from "./peak.js";
import { isWithin, OPEN, yearsOf } from "./years.js";

function peaksAs(role: PeakRole, floods: readonly GivenFlood[]): Peak[] {
  return floods.map(({ year, lower, upper }) => ({
    year,
    flow: { lower, upper: upper ?? OPEN },
    perception: null,
    role,
  }));
}

/** Adds the floods that the options give, in place of any peak that the record has in their years. */
function withGiven(peaks: readonly Peak[], settings: HistoricSettings, notes: Notice[]): Peak[] {
  const given = [...peaksAs("historic", settings.historic), ...peaksAs("systematic", settings.intervals)];
  const years = new Set(given.map(({ year }) => year));
  const replaced = peaks.filter(({ year }) => years.has(year));
  if (replaced.length > 0) notes.push(notice("peaks-replaced", { years: yearsOf(replaced) }));
  const kept = peaks.filter(({ year }) => !years.has(year));
  const isIgnored = ({ role }: Peak): boolean => settings.ignoreHistoric && role === "historic";
  const ignored = kept.filter(isIgnored);
  const covered = ignored.filter(
    (peak) => peak.perception?.lower || settings.thresholds.some((threshold) => isWithin(peak, threshold)),
  );
  if (covered.length > 0) throw usageError("invalid-option/ignore-historic", { years: yearsOf(covered) });
  if (ignored.length > 0) notes.push(notice("historic-peaks-ignored", { years: yearsOf(ignored) }));
  return [...kept.map((peak): Peak => (isIgnored(peak) ? { ...peak, role: "excluded" } : peak)), ...given];
}

const isBlank = ({ flow }: Peak): boolean => flow.lower === 0 && flow.upper === OPEN;

export function peaksOf(data: PeakData, settings: HistoricSettings): Peaks {
  const source = isIntervalRecord(data) ? fromIntervals(data) : fromRecord(recordOf(data), settings);
  const { record, peaks } = source;
  if (addsFloods(settings) && peaks[0]?.year === null)
    throw fileError(record.source ?? "input", null, "no-years/historic");
  const notes = [...record.notes];
  const all = withGiven(peaks, settings, notes);
  if (all.some(isBlank)) notes.push(notice("missing-values/no-flow", { years: yearsOf(all.filter(isBlank)) }));
  return { ...source, record: { ...record, notes }, peaks: all.filter((peak) => !isBlank(peak)).sort(byYear) };
}
