// The largest sum of whole readings over a duration, within one year and never across a gap.

import { instantOf, monthOf, SECONDS_A_DAY } from "../calendar.js";
import { usualStep } from "../daily.js";
import type { Series } from "../series.js";

/** A gap counts as more seconds than any duration has, so that no window holds one. */
const GAP = 1e8;
/** Differences of running totals are right to about so many digits. Sums that agree so far are ties. */
const DIGITS = 10;

/** One year's readings as running totals, in parallel arrays. */
export interface MassCurve {
  /** The rows of the series that count. */
  rows: Int32Array;
  /** When each reading starts and ends, in seconds. */
  starts: Float64Array;
  ends: Float64Array;
  /** The rain before each reading, and at last the total. */
  depths: Float64Array;
  /** The usual seconds between readings. It is found for each year, because stations change their loggers. */
  step: number;
  /** Rows with rain that have no other within a step on either side. They may be totals of a gap, and do not count. */
  isolated: number[];
}

/** `months` is the season, and `per` the seconds that the values are per if they are intensities. */
export function massCurve(
  series: Series,
  readings: Int32Array,
  months: readonly number[] | null,
  per: number | null,
): MassCurve {
  const { times, values } = series;
  const { length } = readings;
  const step = usualStep(series, readings);
  const isDaily = step === SECONDS_A_DAY;
  // A daily reading is that of its date, at whatever hour it was taken.
  const instantAt = (i: number): number => {
    const instant = instantOf(times[readings[i]]);
    return isDaily ? step * Math.floor(instant / step) : instant;
  };
  const [starts, ends, depths] = [length, length, length + 1].map((size) => new Float64Array(size));
  const rows = new Int32Array(length);
  const isolated: number[] = [];
  let [count, clock, instant, since] = [0, 0, instantAt(0), step];
  for (let i = 0; i < length; i++) {
    const row = readings[i];
    const until = i + 1 < length ? instantAt(i + 1) - instant : step;
    // Two times are equal where clocks go back.
    const span = since > 0 && since < step ? since : step;
    if (since > step) clock += GAP;
    if (Number.isNaN(values[row]) || (months && !months.includes(monthOf(times[row])))) clock += GAP;
    else if (since > step && until > step && !isDaily) {
      if (values[row] > 0) isolated.push(row);
    } else {
      rows[count] = row;
      starts[count] = clock;
      clock += span;
      ends[count] = clock;
      depths[count + 1] = depths[count] + values[row] * (per ? span / per : 1);
      count++;
    }
    instant += until;
    since = until;
  }
  return { rows: rows.subarray(0, count), starts, ends, depths, step, isolated };
}

/** The wettest window of so many seconds, with its first and last row. Null if none fits. Ties go to the earliest. */
export function wettestWindow(
  curve: MassCurve,
  seconds: number,
): { depth: number; first: number; last: number } | null {
  const { rows, starts, ends, depths } = curve;
  const tie = 1 + 10 ** -DIGITS;
  let [most, first, last] = [-1, 0, 0];
  for (let to = 0, from = 0; to < rows.length; to++) {
    while (from < to && ends[to] - starts[from] > seconds) from++;
    const depth = depths[to + 1] - depths[from];
    if (depth > most * tie && ends[to] - starts[from] === seconds) [most, first, last] = [depth, from, to];
  }
  return most < 0 ? null : { depth: Number(most.toPrecision(DIGITS)), first: rows[first], last: rows[last] };
}
