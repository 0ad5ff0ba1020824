// Bulletin 17C, and the files of PeakFQ.

import { quote } from "../excerpts.js";
import type { Catalogue, Message, None } from "../wording.js";
import { periods } from "./grammar.js";

/** `threshold` is that of the low outliers, or null before they are sought. */
export interface Measured {
  threshold: number | null;
}

const which = ({ threshold }: Measured): string => (threshold === null ? "above zero" : `of ${threshold} or more`);

export const b17c = {
  "expected/not-negative": "0 or more",
  "invalid-option/table-without-csv": (_: None, v) =>
    `${v.option("table")} chooses what the CSV holds. Add ${v.option("format", "csv")}.`,
  "invalid-option/low-outliers": (_: None, v) =>
    `Give ${v.option("lowOutlierTest")} or ${v.option("lowOutlierThreshold")}, not both.`,
  "invalid-option/no-regional-skew": (_: None, v) =>
    `A weighted or regional skew needs the skew of the region. Add it, such as ${v.option("regionalSkew", -0.2)}.`,
  "invalid-option/no-regional-skew-mse": (_: None, v) =>
    `A weighted skew needs the mean square error of the regional skew, above 0: the square of its standard error, such as ${v.option("regionalSkewMse", 0.302)}. To use the regional skew alone, add ${v.option("skew", "regional")}.`,

  "too-few-values/peaks": (peaks: Measured & { count: number; needed: number }, v) =>
    `The fit needs at least ${peaks.needed} measured peaks ${which(peaks)}, and the record has ${peaks.count}. ${v.say({ key: "remedy/peaks", values: peaks })}`,
  "equal-values/peaks": (peaks: Measured, v) =>
    `The measured peaks ${which(peaks)} are all the same. ${v.say({ key: "remedy/peaks", values: peaks })}`,
  "remedy/peaks": ({ threshold }: Measured, v) =>
    threshold === null
      ? "Check the file, or give a longer record."
      : `Give a lower ${v.option("lowOutlierThreshold")}.`,
  "no-skew-error": (_: None, v) =>
    `The record is too short or too heavily censored for the error of its skew to be found, so the skew cannot be weighted. Use ${v.option("skew", "station")} or ${v.option("skew", "regional")}.`,
  "no-convergence/ema": (_: None, v) =>
    `The Expected Moments Algorithm does not settle: the measured peaks are too few for the intervals, or contradict them. Check the thresholds, or fix the skew with ${v.option("skew", "regional")}.`,

  "no-limits/ema": "The record is too short or too heavily censored for EMA confidence limits to exist.",
  "rough-limits":
    "The limits are rough: the record is too short or too heavily censored for their equations to be met exactly.",
  "too-short-for-17c": ({ years }: { years: number }) => `Bulletin 17C asks for ${years} gauged years or more.`,
  "extracted-peaks":
    "The peaks were drawn from a series. Bulletin 17C means instantaneous peaks, which exceed daily means.",
  "skew-at-limit": ({ floor }: { floor: number }) =>
    `The station skew was held at its floor of ${floor}. Look for low outliers, or use a regional skew.`,
  "skews-differ": ({ station }: { station: number }) =>
    `The station skew, ${station.toFixed(2)}, is far from the regional one. Check that the region suits this basin.`,
  "regional-skew-exact": (_: None, v) =>
    `The limits take the regional skew as exact, and so are too narrow. Give its error with ${v.option("regionalSkewMse")}.`,
  "below-low-outlier-threshold": ({ returnPeriods }: { returnPeriods: readonly number[] }) =>
    `The curve is not fitted to flows below the low-outlier threshold: do not rely on ${periods(returnPeriods)}.`,
  "skew-weighting-matters": ({ percent }: { percent: number }, v) =>
    `The skew is weighted as in the Bulletin and PeakFQ 7.4. With ${v.option("skewWeighting", "hwn")}, PeakFQ's default since 7.5, the 100-year flood is ${Math.abs(percent).toFixed(1)}% ${percent > 0 ? "higher" : "lower"}.`,
  "regulated-peaks-kept": (_: None, v) =>
    `Peaks with code 6 or C are fitted. PeakFQ leaves them out unless told otherwise: to do so, read the file with ${v.option("excludeCodes", "6,C")}.`,

  "i-card": ({ options }: { options: readonly [name: string, value: string | number][] }, v) =>
    `Taken from the file's I card: ${options.map((option) => v.option(...option)).join(", ")}.`,
  "i-card-unused/gauge-base": ({ flow }: { flow: number }, v) =>
    `The I card's gauge base of ${flow} is not applied. To censor the peaks below it, add ${v.option("lowOutlierThreshold", flow)}.`,
  "i-card-unused/historic-period": ({ years }: { years: number }, v) =>
    `The I card's historic period of ${years} years is not applied, as it has neither a threshold nor a historic peak. Give it with ${v.option("thresholds")}.`,
  "i-card-unused/other-method": ({ years }: { years: number }, v) =>
    `The I card's historic period of ${years} years is not applied. Use ${v.command("b17c")}, or give it with ${v.option("thresholds")} and the method mle or bayes.`,
  "bad-i-card/option": ({ said }: { said: Message }, v) => `Correct the I card. ${v.say(said)}`,
  "bad-i-card/field": ({ text, first, last }: { text: string; first: number; last: number }) =>
    `columns ${first} to ${last} of the I card hold ${quote(text)}, which is no valid number there. Put each field in its own columns.`,
  "excluded/i-card-years": ({ first, last }: { first: number | null; last: number | null }) =>
    `outside the years of the I card (${first ?? "…"} to ${last ?? "…"})`,
  "peakfq-specification": ({ peaks }: { peaks: string | null }, v) =>
    `this is a PeakFQ specification (.psf), which holds settings and no peaks. Give ${v.command("b17c")} ${peaks === null ? "the file of peaks" : `the file that it names, ${quote(peaks)}`}, with PCPT_Thresh as ${v.option("thresholds")}, GenSkew as ${v.option("regionalSkew")}, the square of SkewSE as ${v.option("regionalSkewMse")}, and ${v.option("skewWeighting", "hwn")} unless WeightOpt says otherwise.`,
} satisfies Catalogue;
