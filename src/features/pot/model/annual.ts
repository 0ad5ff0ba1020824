// The annual maxima of the same record, fitted as `fit` would, to stand beside the peaks.

import { HydrofreqError } from "../../../messages/errors.js";
import { messageOf, type Notice, notice } from "../../../messages/notice.js";
import { SECONDS_A_DAY, timeOfDayNumber } from "../../../records/calendar.js";
import { extractAnnual, extractionOf } from "../../../records/extract.js";
import { DEFAULT_COVERAGE } from "../../../records/options.js";
import { dayAt, type PeakSource } from "../../../records/peaks/peak-list.js";
import { recordOf } from "../../../records/summary.js";
import { type Analysis, analyse } from "../../fit/fit.js";
import type { PotSettings } from "../options.js";
import type { AnnualMaximumFit } from "../result.js";
import { yearlyShares, yearOfDay } from "./coverage.js";
import { periodAt } from "./design.js";
import type { Observed } from "./observed.js";

type Maxima = AnnualMaximumFit["values"];

function ofSeries({ times, values, lines }: PeakSource, { yearStart, months }: Observed, minCoverage: number): Maxima {
  let [day, midnight] = [Number.NaN, 0];
  const calendarTimes = times.map((seconds) => {
    if (dayAt(seconds) !== day) [day, midnight] = [dayAt(seconds), timeOfDayNumber(dayAt(seconds))];
    return midnight + seconds - day * SECONDS_A_DAY;
  });
  const series = { label: "", times: calendarTimes, values, lines, years: new Float64Array(), codes: [] };
  const how = extractionOf({ yearStart, months });
  const { observations } = extractAnnual(series, false, how, minCoverage, { notes: [], warnings: [] });
  return observations.map(({ year, value }) => ({ year: year as number, value }));
}

/** Null if a year has no peak. Its maximum is then unknown, and to leave it out would raise every design value. */
function ofList({ listing }: PeakSource, observed: Observed, minCoverage: number): Maxima | null {
  const { times, values, coverage, yearStart } = observed;
  if (listing?.annualMaxima && listing.yearStart === yearStart) return [...listing.annualMaxima];
  if (!coverage) return null;
  const largest = new Map<number, number>();
  values.forEach((value, i) => {
    const year = yearOfDay(dayAt(times[i]), yearStart);
    largest.set(year, Math.max(value, largest.get(year) ?? value));
  });
  const whole = [...yearlyShares(coverage, yearStart)].filter(([, share]) => share >= minCoverage);
  const maxima = whole.map(([year]) => ({ year, value: largest.get(year) ?? Number.NaN }));
  return maxima.some(({ value }) => Number.isNaN(value)) ? null : maxima;
}

export interface AnnualAnalysis {
  fit: AnnualMaximumFit;
  analysis: Analysis;
}

/** Null, with a note of the cause, where there is no such fit. */
export function annualFit(
  source: PeakSource,
  observed: Observed,
  { annual, recurrence, minCoverage = DEFAULT_COVERAGE }: PotSettings,
  returnPeriods: readonly number[],
  notes: Notice[],
): AnnualAnalysis | null {
  // Annual maxima say nothing of what comes several times a year.
  const periods = returnPeriods.filter((period) => period >= 1);
  const annualPeriods = periods.map((period) => (recurrence ? periodAt(1 / period, false) : period));
  try {
    const values = (observed.rule ? ofSeries : ofList)(source, observed, minCoverage);
    if (!values) {
      notes.push(notice("no-annual-fit/list"));
      return null;
    }
    const analysis = analyse(recordOf(values.map(({ value }) => value)), { ...annual, returnPeriods: annualPeriods });
    const { distribution, method, parameters } = analysis.result;
    const quantiles = analysis.result.quantiles.map((quantile, i) => ({ ...quantile, returnPeriod: periods[i] }));
    return { fit: { distribution, method, values, parameters, quantiles }, analysis };
  } catch (error) {
    if (!(error instanceof HydrofreqError && error.kind === "data")) throw error;
    const isShort = ["too-few-values", "no-complete-years"].includes(error.code);
    notes.push(isShort ? notice("no-annual-fit/short") : notice("no-annual-fit/refused", { cause: messageOf(error) }));
    return null;
  }
}
