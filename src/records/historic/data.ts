// Whether data need more than an ordinary fit. This file loads none of the code that deals with those that do.

import type { AnnualRecord } from "../record.js";
import type { Data } from "../summary.js";
import type { IntervalRecord } from "./interval-record.js";
import { addsFloods, type HistoricSettings } from "./options.js";

/** Annual peaks, a record from `readRecord`, or a table of flow intervals. */
export type PeakData = Data | IntervalRecord;

export const isIntervalRecord = (data: PeakData): data is IntervalRecord =>
  typeof data === "object" && data !== null && "intervals" in data;

/** Other agencies' codes, and those of daily values and of stages, mean other things. */
export const hasPeakCodes = (record: AnnualRecord): boolean => record.usgsPeaks === true;

/** The USGS codes that leave a gauged peak out, or make it an interval. */
const ACTED_ON = ["3", "4", "8", "O"];

/** Whether `floodHistory` would fit anything but the record's own observations, its historic peaks aside. */
export function hasHistory(data: PeakData, settings: HistoricSettings): boolean {
  if (isIntervalRecord(data) || addsFloods(settings)) return true;
  if (!(data instanceof Object && "observations" in data && hasPeakCodes(data))) return false;
  return data.observations.some(({ codes }) => codes.some((code) => ACTED_ON.includes(code)));
}
