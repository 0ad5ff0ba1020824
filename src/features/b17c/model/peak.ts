// A year's peak as its source gives it, before perception thresholds are applied.

import { HydrofreqError } from "../../../messages/errors.js";
import { dataError, ranges } from "../../../records/messages.js";
import type { AnnualRecord } from "../../../records/record.js";
import type { Range } from "./years.js";

/** An `opportunistic` peak counts only under a threshold. An `excluded` one never does, and its year stays unknown. */
export type Standing = "systematic" | "historic" | "opportunistic" | "excluded";

export interface Peak {
  year: number | null;
  flow: Range;
  /** Null unless the record states it. */
  perception: Range | null;
  standing: Standing;
}

export interface Peaks {
  /** The record's name and remarks. Its own notes on codes are replaced by what was done about them here. */
  record: AnnualRecord;
  peaks: Peak[];
  /** Whether the record has a way to mark its historic peaks. */
  marksHistoric: boolean;
}

export const OPEN = Number.POSITIVE_INFINITY;

export function yearList(peaks: readonly { year: number | null }[]): string {
  return ranges(peaks.map(({ year }) => year ?? 0).sort((a, b) => a - b));
}

export function refusal(code: string, source: string | null, line: number | null, cause: string): HydrofreqError {
  return source || line ? dataError(code, source ?? "input", line, cause) : new HydrofreqError(code, cause);
}
