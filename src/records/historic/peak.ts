// A year's peak as its source gives it, before perception thresholds are applied.

import type { AnnualRecord } from "../record.js";
import type { Range } from "./years.js";

/** An `opportunistic` peak counts only under a threshold. An `excluded` one never does, and its year stays unknown. */
export type PeakRole = "systematic" | "historic" | "opportunistic" | "excluded";

export interface Peak {
  year: number | null;
  flow: Range;
  /** Null unless the record states it. */
  perception: Range | null;
  role: PeakRole;
}

export interface Peaks {
  /** The record's name and remarks. Its own notes on codes are replaced by what was done about them here. */
  record: AnnualRecord;
  peaks: Peak[];
  /** Whether the record has a way to mark its historic peaks. */
  marksHistoric: boolean;
}

export const isCounted = ({ role }: Peak): boolean => role === "systematic" || role === "historic";

export const byYear = (a: Peak, b: Peak): number => (a.year ?? 0) - (b.year ?? 0);
