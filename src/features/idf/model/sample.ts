// The maxima of all durations, arranged by duration for the likelihood and by year for its errors.

import { HOUR } from "../../../records/rain/duration.js";
import { type DurationRecord, rowOf } from "../../../records/rain/rainfall.js";
import type { Intensities } from "./likelihood.js";

export function byDuration(durations: readonly DurationRecord[]): Intensities[] {
  return durations.map(({ minutes, record }) => ({
    hours: minutes / HOUR,
    values: record.observations.map(({ value }) => (value * HOUR) / minutes),
  }));
}

/** Each year has an entry for every duration, with one value or none. */
export function byYear(durations: readonly DurationRecord[]): Intensities[][] {
  const years = new Map<number, { hours: number; values: number[] }[]>();
  for (const [j, { minutes, record }] of durations.entries()) {
    for (const observation of record.observations) {
      const year =
        years.get(rowOf(observation)) ??
        durations.map((one) => ({ hours: one.minutes / HOUR, values: [] as number[] }));
      year[j].values.push((observation.value * HOUR) / minutes);
      years.set(rowOf(observation), year);
    }
  }
  return [...years.values()];
}

export function pooled(years: readonly (readonly Intensities[])[]): Intensities[] {
  return years[0].map(({ hours }, j) => ({ hours, values: years.flatMap((year) => year[j].values) }));
}
