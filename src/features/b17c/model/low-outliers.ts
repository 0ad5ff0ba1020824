// Potentially influential low floods: choosing the threshold, and recoding the years below it.

import { type FloodYear, isExact } from "../../../records/historic/years.js";
import { sampleMoments } from "../../../sample/moments.js";
import { multiplePValues, outlierCount } from "./grubbs-beck.js";

/** `mgbt` and `single` are the multiple and the single Grubbs–Beck test; `fixed` is a threshold that was given. */
export type LowOutlierTest = "mgbt" | "single" | "fixed" | "none";

export interface Screening {
  test: LowOutlierTest;
  /** The upper end of a low outlier's interval. 0 when there is no threshold. */
  threshold: number;
  /** A year below this is a low outlier. It differs from the threshold only under the single test. */
  cut: number;
  /** The peaks that the multiple test looked at, from the smallest up. */
  tested: { value: number; pValue: number }[];
}

/** PeakFQ's stand-in for the logarithm of a zero peak in the test. */
const LOG_OF_ZERO = -88;
/** With fewer peaks than these, PeakFQ makes no such test. */
const FEWEST_FOR_MULTIPLE_TEST = 10;
const FEWEST_FOR_ANY_TEST = 6;

/** The exact systematic peaks, and the upper ends of systematic intervals that lie below them all, ascending. */
function testSample(years: readonly FloodYear[]): number[] {
  const flows = years.filter(({ historic }) => !historic).map(({ flow }) => flow);
  const least = flows.filter(isExact).reduce((min, { upper }) => Math.min(min, upper), Number.POSITIVE_INFINITY);
  return flows
    .filter((flow) => isExact(flow) || (flow.upper <= least && Number.isFinite(least)))
    .map(({ upper }) => upper)
    .sort((a, b) => a - b);
}

const at = (test: LowOutlierTest, threshold: number): Screening => ({ test, threshold, cut: threshold, tested: [] });

/** The test of Bulletin 17B, at the 10% level. */
function singleTest(peaks: readonly number[]): Screening {
  const { centre, spread } = sampleMoments(peaks.map(Math.log10));
  const size = Math.log10(peaks.length);
  const cut = 10 ** (centre - spread * (-0.9043 + 3.345 * Math.sqrt(size) - 0.4046 * size));
  return { ...at("single", peaks.find((peak) => peak >= cut) ?? peaks[0]), cut };
}

function grubbsBeck(years: readonly FloodYear[]): Screening {
  const sample = testSample(years);
  const positive = sample.filter((peak) => peak > 0);
  const zeros = sample.length - positive.length;
  if (positive.length < FEWEST_FOR_ANY_TEST) return at("mgbt", positive[0] ?? 0);
  if (zeros >= Math.floor(sample.length / 2)) return singleTest(positive);
  const logs = sample.map((peak) => (peak > 0 ? Math.log10(peak) : LOG_OF_ZERO));
  const pValues = sample.length < FEWEST_FOR_MULTIPLE_TEST ? [] : multiplePValues(logs);
  const count = Math.max(zeros, outlierCount(pValues));
  const tested = pValues.map((pValue, i) => ({ value: sample[i], pValue }));
  return { ...at("mgbt", count > 0 ? sample[count] : 0), tested };
}

/** By the test, by a given threshold, or not at all. A zero has no logarithm, and is a low outlier in every case. */
export function screenLowOutliers(years: readonly FloodYear[], rule: "mgbt" | "none" | number): Screening {
  if (typeof rule === "number") return at("fixed", rule);
  const screening = rule === "mgbt" ? grubbsBeck(years) : at("none", 0);
  if (screening.threshold > 0 || years.every(({ flow }) => flow.upper > 0)) return screening;
  const peaks = years.filter(({ flow }) => isExact(flow) && flow.upper > 0);
  const least = peaks.reduce((min, { flow }) => Math.min(min, flow.upper), Number.POSITIVE_INFINITY);
  return { ...at(screening.test, least), tested: screening.tested };
}

export function isLowOutlier({ flow }: FloodYear, { cut }: Screening): boolean {
  return flow.upper < cut;
}

/** The years as they are fitted: a low outlier becomes an interval, and no year perceives a flow below the cut. */
export function recode(years: readonly FloodYear[], screening: Screening): FloodYear[] {
  const { threshold, cut } = screening;
  // PeakFQ starts the interval at 1e-6. In a unit that makes flows that small, it has to start at 0.
  const interval = { lower: threshold >= 0.01 ? 1e-6 : 0, upper: threshold };
  return years.map((year) => ({
    ...year,
    flow: isLowOutlier(year, screening) ? interval : year.flow,
    perception: { lower: Math.max(year.perception.lower, cut), upper: Math.max(year.perception.upper, cut) },
  }));
}
