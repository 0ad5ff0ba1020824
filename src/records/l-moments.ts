import { FEWEST_VALUES } from "../estimators/sample.js";
import { dataError } from "../messages/errors.js";
import { sortedCopy } from "../numeric/order.js";
import { type LRatios, sampleLRatios } from "../sample/l-moments.js";
import { type Data, recordOf, valuesOf } from "./summary.js";

/** The unbiased sample L-moments l1 and l2, and the ratios t3, t4 and t5, of five or more values. Zeros count as values. */
export function lMoments(data: Data): LRatios {
  const sorted = sortedCopy(valuesOf(recordOf(data)));
  const n = sorted.length;
  if (n < FEWEST_VALUES) throw dataError("too-few-values/fit", { needed: FEWEST_VALUES, n, zeros: false });
  if (sorted[0] === sorted[n - 1]) throw dataError("equal-values/fit", { n, zeros: false, value: sorted[0] });
  return sampleLRatios(sorted);
}
