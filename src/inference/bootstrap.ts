// The parametric bootstrap: simulate records from the fit, and fit each by the same method.

import { nonZeroDistribution } from "../distributions/model.js";
import { type Fitted, fitSample, unlessRefused } from "../estimators/fitted.js";
import { sampleOf } from "../estimators/sample.js";
import { sortedCopy } from "../numeric/order.js";
import { createRandom } from "../numeric/random.js";

export const BOOTSTRAP_REPLICATES = 1000;

/** The fit of each simulated record, or null where it has none. A record has the length of the original, zeros included. */
export function* refits(fitted: Fitted, replicates: number, seed: number): Generator<Fitted | null> {
  const { sample, model, estimator } = fitted;
  const settings = { ...fitted.settings, resampled: true };
  const { quantile } = nonZeroDistribution(model);
  const n = sample.z.length + sample.zeros;
  for (let replicate = 0; replicate < replicates; replicate++) {
    const random = createRandom(seed, replicate);
    const values: number[] = [];
    for (let i = 0; i < n; i++) {
      if (sample.zeros === 0 || random() > model.zeroProbability) values.push(quantile(random()));
    }
    yield unlessRefused(() =>
      fitSample(sampleOf(sortedCopy(values), sample.family, sample.mirrored, n - values.length), estimator, settings),
    );
  }
}
