// The I card of a WATSTORE file holds PeakFQ's settings for its station. They stand in for options that are not given.

import { dataError, HydrofreqError } from "../../../messages/errors.js";
import { messageOf, type Notice, notice } from "../../../messages/notice.js";
import type { PerceptionThreshold } from "../../../records/historic/options.js";
import { OPEN, yearsOf } from "../../../records/historic/years.js";
import type { AnnualRecord, PeakFqSettings } from "../../../records/record.js";
import { type B17cOptions, type B17cSettings, b17cSettings } from "../options.js";

/** What PeakFQ takes for a card that gives no error: that of Bulletin 17B's map of skews, 0.55 squared. */
const MAP_SKEW_MSE = 0.3025;

function skewOptions({ skew, regionalSkew, regionalSkewMse }: PeakFqSettings, given: B17cOptions): B17cOptions {
  const chosen = (given.skew ?? given.regionalSkew ?? null) !== null;
  if (chosen || skew === "station" || regionalSkew === undefined) return {};
  return { skew: skew ?? "weighted", regionalSkew, regionalSkewMse: regionalSkewMse || MAP_SKEW_MSE };
}

/** The historic period ends with the record. Its threshold is the card's, or the smallest historic peak if that is less. */
function periodThreshold({ peakfq = {}, observations, historic }: AnnualRecord): PerceptionThreshold | null {
  const { historicPeriod, highOutlierThreshold } = peakfq;
  const lower = historic.reduce((least, { value }) => Math.min(least, value), highOutlierThreshold || OPEN);
  const to = yearsOf([...observations, ...historic]).reduce((last, year) => Math.max(last, year), -OPEN);
  return historicPeriod && lower < OPEN ? { from: to - historicPeriod + 1, to, lower } : null;
}

/** `given` has passed its own checks, so any fault is the card's. */
function checked(given: B17cOptions, taken: B17cOptions): B17cSettings {
  try {
    return b17cSettings({ ...given, ...taken });
  } catch (error) {
    throw error instanceof HydrofreqError ? dataError("bad-i-card/option", { said: messageOf(error) }) : error;
  }
}

/** The settings once the card is honoured, and the record with a note of what was taken from it. */
export function withCard(record: AnnualRecord, given: B17cOptions): { data: AnnualRecord; settings: B17cSettings } {
  const { peakfq: card = {} } = record;
  const { lowOutlierThreshold, historicPeriod, gaugeBase } = card;
  const taken = skewOptions(card, given);
  if (lowOutlierThreshold && (given.lowOutlierTest ?? given.lowOutlierThreshold ?? null) === null) {
    taken.lowOutlierThreshold = lowOutlierThreshold;
  }
  const warnings: Notice[] = gaugeBase ? [notice("i-card-unused/gauge-base", { flow: gaugeBase })] : [];
  const options = Object.entries(taken) as [string, string | number][];
  if (historicPeriod && !given.thresholds?.length && !given.ignoreHistoric) {
    const threshold = periodThreshold(record);
    if (threshold) {
      taken.thresholds = [threshold];
      options.push(["thresholds", `${threshold.from}-${threshold.to}:${threshold.lower}`]);
    } else warnings.push(notice("i-card-unused/historic-period", { years: historicPeriod }));
  }
  const notes = options.length > 0 ? [notice("i-card", { options })] : [];
  return {
    data: { ...record, notes: [...record.notes, ...notes], warnings: [...record.warnings, ...warnings] },
    settings: checked(given, taken),
  };
}
