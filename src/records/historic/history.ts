// A record or a table of flow intervals, and the options, in; every year's flow interval and perception threshold out.

import type { AnnualRecord } from "../record.js";
import { namingSource } from "../summary.js";
import type { PeakData } from "./data.js";
import type { HistoricSettings } from "./options.js";
import { peaksOf } from "./sources.js";
import { applyThresholds } from "./thresholds.js";
import { type FloodYear, isExact } from "./years.js";

export interface FloodHistory {
  /** The exact systematic peaks (with fewer than two, all the exact peaks), and every note and warning on the years. */
  record: AnnualRecord;
  /** Every year of which something is known, in order. */
  years: FloodYear[];
}

export function floodHistory(data: PeakData, settings: HistoricSettings): FloodHistory {
  const peaks = peaksOf(data, settings);
  const { record } = peaks;
  const { years, notes, warnings } = namingSource(record, () => applyThresholds(peaks, settings.thresholds));
  const exact = years.filter(({ flow }) => isExact(flow));
  const gauged = exact.filter(({ historic }) => !historic);
  const observations = (gauged.length > 1 ? gauged : exact).map(({ year, flow }) => ({
    value: flow.lower,
    year,
    date: null,
    codes: [],
    line: null,
  }));
  return {
    record: {
      ...record,
      observations,
      notes: [...record.notes, ...notes],
      warnings: [...record.warnings, ...warnings],
    },
    years,
  };
}
