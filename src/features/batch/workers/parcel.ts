// Work on its way to a worker. A table of many stations is read once, by the main thread, which sends on their
// records. Copying those object by object takes longer than fitting them, so their numbers travel in one array.

import { reword } from "../../../messages/notice.js";
import type { Voice } from "../../../messages/wording.js";
import { NO_CODES, type Observation } from "../../../records/record.js";
import type { Source } from "../../../shell/stations/sources.js";
import type { BatchStation, Reading } from "./job.js";

interface PackedStation extends Omit<BatchStation, "read"> {
  readings: Reading[];
  /** For each reading, how many of its observations were moved to `numbers`: all or none. */
  moved: number[];
}

export interface Parcel {
  stations: PackedStation[];
  /** The value, year and line of each observation, with NaN for null. */
  numbers: Float64Array;
  /** Files for the worker to read itself. They come after the stations. */
  sources: Source[];
}

const isBare = ({ date, codes }: Observation): boolean => date === null && codes.length === 0;

export const EMPTY_PARCEL: Parcel = { stations: [], numbers: new Float64Array(), sources: [] };

/** Only a notice's sentence is copied to another thread, so each is put in the run's `voice` first. */
export function pack(stations: readonly BatchStation[], sources: Source[], voice: Voice): Parcel {
  for (const { error } of sources) reword(error, voice);
  const lists: (readonly Observation[])[] = [];
  const packed = stations.map(({ name, source, index, shared, read }): PackedStation => {
    const readings = read();
    const moved = readings.map((reading, i) => {
      if (!("observations" in reading && reading.observations.every(isBare))) return 0;
      lists.push(reading.observations);
      readings[i] = { ...reading, observations: [] };
      return reading.observations.length;
    });
    return { name, source, index, shared, readings: reword(readings, voice), moved };
  });
  const numbers = new Float64Array(3 * lists.reduce((count, { length }) => count + length, 0));
  let at = 0;
  for (const observations of lists) {
    for (const { value, year, line } of observations) {
      numbers[at++] = value;
      numbers[at++] = year ?? Number.NaN;
      numbers[at++] = line ?? Number.NaN;
    }
  }
  return { stations: packed, numbers, sources };
}

const wholeOrNull = (number: number): number | null => (Number.isNaN(number) ? null : number | 0);

function observationsAt(numbers: Float64Array, first: number, count: number): Observation[] {
  const observations: Observation[] = [];
  for (let at = 3 * first; observations.length < count; at += 3) {
    const year = wholeOrNull(numbers[at + 1]);
    observations.push({ value: numbers[at], year, date: null, codes: NO_CODES, line: wholeOrNull(numbers[at + 2]) });
  }
  return observations;
}

export function* unpack({ stations, numbers }: Parcel): Generator<BatchStation> {
  let first = 0;
  for (const { name, source, index, shared, readings, moved } of stations) {
    const whole = readings.map((reading, i): Reading => {
      if (moved[i] === 0) return reading;
      first += moved[i];
      return { ...reading, observations: observationsAt(numbers, first - moved[i], moved[i]) };
    });
    yield { name, source, index, shared, read: () => whole };
  }
}
