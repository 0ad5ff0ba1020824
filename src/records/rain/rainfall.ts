// A gauge's annual maximum depths for several durations.

import { about, type Notice, notice } from "../../messages/notice.js";
import { fileError } from "../errors.js";
import type { AnnualRecord, Observation } from "../record.js";
import { type RainUnit, rainUnitIn } from "./duration.js";

export interface DurationRecord {
  minutes: number;
  /** Such as `10 min`, `24 h` or `2 d`. */
  label: string;
  /** The minutes between the fixed readings that were summed, where that is known. */
  step: number | null;
  /** Depths, whatever the file held. */
  record: AnnualRecord;
}

/** What `readRainfall` gives and `idf` takes. */
export interface Rainfall {
  name: string | null;
  source: string | null;
  /** Of depth. */
  unit: string | null;
  /** A table of annual maxima of either kind, or a series of readings. */
  held: "depths" | "intensities" | "series";
  /** From the shortest to the longest. */
  durations: readonly DurationRecord[];
  /** Those of the file as a whole. Each duration's record has its own. */
  notes: readonly Notice[];
  warnings: readonly Notice[];
}

/** What ties together the maxima of one year. Without years, it is their row. */
export const rowOf = ({ year, line }: Observation): number => year ?? line ?? 0;

/** The unit of a column, if it has one. That of something else, such as a flow, is refused. */
export function unitOfRain({
  column,
  unit,
  source,
}: Pick<AnnualRecord, "column" | "unit" | "source">): RainUnit | null {
  const found = rainUnitIn(column ?? "") ?? rainUnitIn(unit ?? "");
  if (unit !== null && !found) throw fileError(source ?? "input", null, "not-rain", { unit });
  return found;
}

export function scaled(record: AnnualRecord, factor: number): AnnualRecord {
  return { ...record, observations: record.observations.map((one) => ({ ...one, value: factor * one.value })) };
}

/** The durations' notices, each said once and headed with the durations that it is about, unless that is all. */
export function mergedNotices<T extends { label: string }>(
  durations: readonly T[],
  noticesOf: (duration: T) => readonly Notice[],
): Notice[] {
  const merged = new Map<string, { said: Notice; labels: Set<string> }>();
  for (const duration of durations) {
    for (const said of noticesOf(duration)) {
      const labels = merged.get(said.message)?.labels ?? new Set();
      merged.set(said.message, { said, labels: labels.add(duration.label) });
    }
  }
  return [...merged.values()].map(({ said, labels }) =>
    labels.size === durations.length ? said : about([...labels].join(", "), said),
  );
}

/** Rounding in a table, or in a conversion of units, can put a depth this share below an equal one. */
const ROUNDING = 0.005;

/** Warns of years in which a longer duration has less rain than a shorter one, by more than a depth of `slackOf` it. */
export function fallingDepths(durations: readonly DurationRecord[], slackOf: (minutes: number) => number): Notice[] {
  const deepest = new Map<number, { value: number; label: string }>();
  const falls = new Map<number, { row: number; shorter: string; longer: string }>();
  for (const { minutes, label, step, record } of durations) {
    for (const observation of record.observations) {
      const [row, { value }] = [rowOf(observation), observation];
      const before = deepest.get(row);
      // A fixed day may cut in two the storm that a moving window holds whole.
      const mayBeCut = step === minutes && durations[0].step !== step;
      if (!before || value > before.value) deepest.set(row, { value, label });
      else if (value + slackOf(minutes) < before.value * (1 - ROUNDING) && !mayBeCut && !falls.has(row))
        falls.set(row, { row, shorter: before.label, longer: label });
    }
  }
  const dated = durations[0].record.observations[0].year !== null;
  return falls.size > 0
    ? [notice("depth-falls", { falls: [...falls.values()].sort((a, b) => a.row - b.row), dated })]
    : [];
}
