// Limits and standard errors from a crowd of simulated models, whether refitted or fiducial.

import { distributionOf, type Model, parametersOf } from "../distributions/model.js";
import { normalCdf } from "../numeric/normal.js";
import { percentile } from "../numeric/order.js";
import { sampleMoments } from "../sample/moments.js";
import type { Band } from "./band.js";
import type { StandardErrors } from "./delta.js";

export interface Draws {
  models(): readonly Model[];
  /** Each model's quantile at p, in any order. The next call may overwrite them. */
  quantiles(p: number): Float64Array;
}

/** `fill` writes each model's quantile at p. It is not called again for the same p twice running. */
export function createDraws(
  count: number,
  models: Draws["models"],
  fill: (p: number, values: Float64Array) => void,
): Draws {
  const values = new Float64Array(count);
  let filledAt = Number.NaN;
  return {
    models,
    quantiles(p) {
      if (p !== filledAt) fill(p, values);
      filledAt = p;
      return values;
    },
  };
}

export function drawsOf(models: readonly Model[]): Draws {
  const distributions = models.map(distributionOf);
  const fill = (p: number, values: Float64Array): void => {
    for (let i = 0; i < values.length; i++) values[i] = distributions[i].quantile(p);
  };
  return createDraws(models.length, () => models, fill);
}

export function percentileBand(draws: Draws, level: number): Band {
  return (p, side) => percentile(draws.quantiles(p), (1 + side * level) / 2);
}

/** Half the range of the central 68%: the standard deviation of a normal, but not at the mercy of a heavy tail. */
function centralSpread(values: Float64Array): number {
  return (percentile(values, normalCdf(1)) - percentile(values, normalCdf(-1))) / 2;
}

export function errorsOfDraws(draws: Draws, source: "bootstrap" | "fiducial"): StandardErrors {
  const spreadOf = source === "fiducial" ? centralSpread : (values: Float64Array) => sampleMoments(values).spread;
  return {
    source,
    ofQuantile: (p) => spreadOf(draws.quantiles(p)),
    ofParameters() {
      const all = draws.models().map(parametersOf);
      const errorOf = (name: string): number => {
        const values = Float64Array.from(all, (parameters) => parameters[name]);
        // Draws that all stop at the end of a range have no spread, but the parameter is not thereby known.
        return (values.every(Number.isFinite) && spreadOf(values)) || Number.NaN;
      };
      return Object.fromEntries(Object.keys(all[0]).map((name) => [name, errorOf(name)]));
    },
  };
}
