// The parametric bootstrap of one record: simulate records from the fit, and fit each by the same method.

import { nonZeroDistribution } from "../distributions/model.js";
import { type Fitted, fitSample } from "../estimators/fitted.js";
import { sampleOf } from "../estimators/sample.js";
import { sortedCopy } from "../numeric/order.js";
import type { Random } from "../numeric/random.js";
import { replicatesOf } from "./engine/bootstrap.js";

/** Fits one simulated record. It has the length of the original, zeros included. */
export function refitOf({ sample, model, estimator, settings }: Fitted): (random: Random) => Fitted {
  const resampled = { ...settings, resampled: true };
  const { quantile } = nonZeroDistribution(model);
  const n = sample.z.length + sample.zeros;
  return (random) => {
    const values: number[] = [];
    for (let i = 0; i < n; i++) {
      if (sample.zeros === 0 || random() > model.zeroProbability) values.push(quantile(random()));
    }
    return fitSample(
      sampleOf(sortedCopy(values), sample.family, sample.mirrored, n - values.length),
      estimator,
      resampled,
    );
  };
}

/** The fit of each simulated record, or null where it has none. */
export function refits(fitted: Fitted, replicates: number, seed: number): Generator<Fitted | null> {
  return replicatesOf(refitOf(fitted), replicates, seed);
}
