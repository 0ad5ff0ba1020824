// One year of a series: how much of it has values, and its extreme.

import { daysInMonth, daysSinceEpoch, monthOf, startOfMonth, timeOfDayNumber } from "./calendar.js";
import { type Days, gatherDays } from "./daily.js";
import type { Extraction } from "./record.js";
import type { Series } from "./series.js";

/** A candidate for a year's extreme: its value, its last day, and the rows it comes from. */
interface Event {
  value: number;
  time: number;
  first: number;
  last: number;
}

const signOf = ({ extreme }: Extraction): number => (extreme === "max" ? 1 : -1);

/** Which days of the year lie in the season. */
function seasonOf(year: number, { yearStart, months }: Extraction): boolean[] {
  const season: boolean[] = [];
  for (let step = 0; step < 12; step++) {
    const month = ((yearStart + step - 1) % 12) + 1;
    const length = daysInMonth(yearStart > 1 && month >= yearStart ? year - 1 : year, month);
    for (let day = 0; day < length; day++) season.push(months?.includes(month) ?? true);
  }
  return season;
}

/** Each window is summed afresh: a running sum would leave rounding dust where the flow is exactly zero. */
function extremeWindow(days: Days, season: readonly boolean[], firstDay: number, how: Extraction): Event | undefined {
  const sign = signOf(how);
  const { sums, counts, firsts, expected } = days;
  const length = how.days ?? 1;
  const daily = how.aggregate === "sum" ? sums : sums.map((sum, day) => sum / counts[day]);
  let best: { value: number; day: number } | undefined;
  for (let day = 0, run = 0; day < season.length; day++) {
    run = season[day] && counts[day] >= expected ? run + 1 : 0;
    if (run < length) continue;
    let total = 0;
    for (let i = day - length + 1; i <= day; i++) total += daily[i];
    const value = how.aggregate === "sum" ? total : total / length;
    if (!best || sign * value > sign * best.value) best = { value, day };
  }
  if (!best) return undefined;
  const { value, day } = best;
  return { value, time: timeOfDayNumber(firstDay + day), first: firsts[day - length + 1], last: firsts[day] };
}

function extremeReading({ times, values }: Series, readings: Int32Array, how: Extraction): Event | undefined {
  const sign = signOf(how);
  let best = -1;
  for (const i of readings) {
    const better = best < 0 ? !Number.isNaN(values[i]) : sign * values[i] > sign * values[best];
    if (better && (how.months?.includes(monthOf(times[i])) ?? true)) best = i;
  }
  return best < 0 ? undefined : { value: values[best], time: times[best], first: best, last: best };
}

/** The share of a year's season that has values, and its extreme if there is one. */
interface Year {
  coverage: number;
  finer?: boolean;
  extreme(): Event | undefined;
}

export function dailyYear(series: Series, readings: Int32Array, year: number, how: Extraction): Year {
  const firstDay = daysSinceEpoch(how.yearStart > 1 ? year - 1 : year, how.yearStart, 1);
  const season = seasonOf(year, how);
  const days = gatherDays(series, readings, firstDay, season.length);
  let present = 0;
  for (let day = 0; day < season.length; day++) if (season[day]) present += Math.min(days.counts[day], days.expected);
  return {
    coverage: present / (days.expected * season.filter(Boolean).length),
    finer: days.expected > 1,
    extreme: () =>
      how.days === null ? extremeReading(series, readings, how) : extremeWindow(days, season, firstDay, how),
  };
}

/** The day in a month's date is mostly a placeholder, so an extreme is dated by its month alone. */
export function monthlyYear(series: Series, readings: Int32Array, _year: number, how: Extraction): Year {
  const counts = (i: number): boolean =>
    !Number.isNaN(series.values[i]) && (how.months?.includes(monthOf(series.times[i])) ?? true);
  const event = extremeReading(series, readings, how);
  return {
    coverage: readings.filter(counts).length / (how.months?.length ?? 12),
    extreme: () => event && { ...event, time: startOfMonth(event.time) },
  };
}
