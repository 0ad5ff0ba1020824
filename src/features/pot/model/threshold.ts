// The threshold that the options ask for, and the peaks over it.

import { dataError } from "../../../messages/errors.js";
import { type Notice, notice } from "../../../messages/notice.js";
import type { Listing } from "../../../records/peaks/peak-list.js";
import { DEFAULT_RATE, type PotSettings } from "../options.js";
import type { PotResult } from "../result.js";
import type { Observed } from "./observed.js";
import { pickPeaks, thresholdFinder } from "./picking.js";

/** With fewer, a shape and its limits say nothing. */
export const FEWEST_PEAKS = 10;
/** Equal values may keep a rate this far from the one asked for, without remark. */
const NEAR_RATE = 0.1;

export interface Picked extends Pick<PotResult, "threshold" | "thresholdFrom"> {
  /** Their places among the readings. */
  peaks: number[];
  notes: Notice[];
  warnings: Notice[];
}

function thresholdOf(observed: Observed, { above, rate }: PotSettings, floor: number | undefined) {
  const { rule, years, values } = observed;
  if (above !== undefined) {
    if (floor !== undefined && above < floor) throw dataError("threshold-below-list", { above, floor });
    return [above, "above"] as const;
  }
  if (rule || rate !== undefined) {
    const wanted = Math.round((rate ?? DEFAULT_RATE) * years);
    return [thresholdFinder(observed, rule, floor)(wanted), "rate"] as const;
  }
  return floor === undefined
    ? ([values.reduce((a, b) => Math.min(a, b)), "smallest"] as const)
    : ([floor, "file"] as const);
}

export function pick(observed: Observed, settings: PotSettings, listing: Listing = {}): Picked {
  const { rule, years, values } = observed;
  if (values.length === 0) throw dataError("no-values/season", { seasonal: false });
  const [threshold, thresholdFrom] = thresholdOf(observed, settings, listing.threshold);
  const peaks = pickPeaks(observed, threshold, rule);
  const count = peaks.length;
  if (count === 0 && thresholdFrom === "above")
    throw dataError("threshold-above-data", { threshold, largest: values.reduce((a, b) => Math.max(a, b)) });

  const asked = settings.rate ?? DEFAULT_RATE;
  const wanted = Math.round(asked * years);
  const missesRate = thresholdFrom === "rate" && Math.abs(count - wanted) > NEAR_RATE * wanted;
  const rounded = (figure: number): number => Number(figure.toPrecision(3));
  if (count < FEWEST_PEAKS) {
    const facts = { count, threshold, years: rounded(years), needed: FEWEST_PEAKS };
    const canLower = rule ? !missesRate : count < values.length && ["above", "rate"].includes(thresholdFrom);
    throw dataError("too-few-peaks", { ...facts, remedy: canLower ? "threshold" : rule ? "rule" : "record" });
  }
  const exceeding = pickPeaks(observed, threshold, null).length / values.length;
  return {
    threshold,
    thresholdFrom,
    peaks,
    notes: !rule && count < values.length ? [notice("peaks-left-out/low", { count: values.length - count })] : [],
    warnings: [
      ...(missesRate ? [notice("rate-not-reached", { asked, rate: rounded(count / years) })] : []),
      ...(rule && exceeding > 0.5 ? [notice("low-threshold", { percent: Math.round(100 * exceeding) })] : []),
    ],
  };
}
