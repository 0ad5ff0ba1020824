// A table of flow intervals, as it is read from a file or given by a program.

import type { Notice } from "../../messages/notice.js";

/** One year. An upper end of null or Infinity is open. */
export interface FlowInterval {
  year: number;
  lower: number;
  upper: number | null;
  /** The smallest peak that would have been measured that year. Left out, it follows from the flow. */
  thresholdLower?: number;
  thresholdUpper?: number | null;
  /** Known from outside the systematic record. */
  historic?: boolean;
  /** Line of the file, for messages. */
  line?: number;
}

export interface IntervalRecord {
  intervals: readonly FlowInterval[];
  name?: string | null;
  source?: string | null;
  unit?: string | null;
  notes?: readonly Notice[];
  warnings?: readonly Notice[];
}

/** Whether the top of a text names a column that only a table of flow intervals has. */
export const namesIntervals = (top: string): boolean => /flow[_ .-](lower|upper)/i.test(top);
