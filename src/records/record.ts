import type { Integer, Probability } from "../declarations/json.js";
import type { Notice } from "../messages/notice.js";
import type { Extreme } from "../sample/extreme.js";

/** One year's value, with what the file said about it. */
export interface Observation {
  value: number;
  year: Integer | null;
  /** ISO date of the event, as far as it is known: `1985-09-17` or `1985-09`. */
  date: string | null;
  /** The agency's qualification codes. */
  codes: readonly string[];
  /** Line of the file, from 1. */
  line: number | null;
}

/** How annual values were drawn from a daily or finer series. */
export interface Extraction {
  extreme: Extreme;
  /** Length of the moving window; null for the extreme of the single readings. */
  days: Integer | null;
  /** The window of a rain maximum that was asked for by its duration. `days` is then null. */
  minutes?: number;
  aggregate: "mean" | "sum";
  /** The month, 1 to 12, in which a year starts. */
  yearStart: Integer;
  /** The months of the season; null for the whole year. */
  months: readonly Integer[] | null;
}

/** A year of a daily series that gave no extreme. */
export interface DroppedYear {
  year: Integer;
  /** The share of the year, or of its season, that has values. */
  coverage: Probability;
  /** `no-window`: the year has enough values, but no run of days without a gap is long enough. */
  reason: "low-coverage" | "no-values" | "no-window";
}

/** What a WATSTORE file's I card asks of an analysis. */
export interface PeakFqSettings {
  regionalSkew?: number;
  regionalSkewMse?: number;
  skew?: "station" | "regional";
  lowOutlierThreshold?: number;
  historicPeriod?: number;
  highOutlierThreshold?: number;
  gaugeBase?: number;
}

/** A station's annual values, as every analysis takes them. */
export interface AnnualRecord {
  name: string | null;
  /** The file it came from. */
  source: string | null;
  unit: string | null;
  /** The column that was read, as the file names it. */
  column: string | null;
  /** How years are bounded and named, in words, where that is known. */
  yearConvention: string | null;
  /** Present if the values were extracted, now or by the `extract` command that wrote the file. */
  extraction?: Extraction;
  /** Present if the values were extracted now. */
  droppedYears?: readonly DroppedYear[];
  /** The systematic record: in order of year where there are years, otherwise in the order of the file. */
  observations: readonly Observation[];
  /** Peaks known from outside the systematic record. An ordinary fit leaves them out. */
  historic: readonly Observation[];
  /** The annual values that were left out for their codes. Their years are unknown, not quiet. */
  excluded?: readonly Observation[];
  /** Set where the codes are those of the USGS for peak flows. */
  usgsPeaks?: true;
  peakfq?: PeakFqSettings;
  /** What was done to the file's contents: what was left out and why, and any extraction from daily values. */
  notes: readonly Notice[];
  /** Reasons to distrust the record, such as regulated or censored peaks. */
  warnings: readonly Notice[];
}

/** One station of a file. `read` throws that station's own error. */
export interface Station {
  name: string | null;
  source: string | null;
  read(): AnnualRecord;
}

/** One column of a table. `read` throws that column's own error. */
export interface Column {
  heading: string;
  read(): AnnualRecord;
}

/** A station's dated values as the file has them, in parallel arrays, less any repeats. */
export interface TimeSeries extends Pick<AnnualRecord, "name" | "source" | "unit" | "column" | "notes" | "warnings"> {
  /**
   * Seconds since 1970 by the clock that the file writes, in order. A date alone is its midnight. Two are equal only
   * where clocks go back, or where a file has both 24:00 and 00:00.
   */
  times: Float64Array;
  /** NaN where the file marks a value as missing. A gap may also have no rows at all. */
  values: Float64Array;
  lines: Float64Array;
  /** The usual seconds from one value to the next, at most a day. Null if most are further apart, as peaks are. */
  step: number | null;
}

export const NO_CODES: Observation["codes"] = Object.freeze([]);

/** A record's name where the file gives none: the file's own, without its folder and ending. */
export function baseName(source: string | undefined): string | null {
  if (source === undefined) return null;
  const file = source.slice(Math.max(source.lastIndexOf("/"), source.lastIndexOf("\\")) + 1);
  return file.lastIndexOf(".") > 0 ? file.slice(0, file.lastIndexOf(".")) : file;
}
