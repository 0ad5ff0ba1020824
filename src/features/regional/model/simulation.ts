// Simulated regions like the real one: the same sites and years, all with one distribution.

import type { Distribution } from "../../../distributions/distribution.js";
import { clamp } from "../../../numeric/elementary.js";
import { evenGrid } from "../../../numeric/grid.js";
import { normalCdf, normalLogDensity, normalQuantile } from "../../../numeric/normal.js";
import { sortedCopy } from "../../../numeric/order.js";
import type { Random } from "../../../numeric/random.js";
import { yearPlaces } from "./correlation.js";
import type { Site } from "./site.js";

/** Told of the work done so far, out of a total. */
export type Progress = (done: number, total: number) => void;

// Millions of values are drawn, so both steps are read from tables: from a uniform number to a normal score, and from
// that to the value. Straight lines between the nodes err by about 1e-5 of the scale.
const UNIFORM_STEPS = 4096;
/** Nearer 0 or 1 than this, the normal quantile bends too much for its table. */
const TAIL = 0.02;
/** One score in 1e10 lies farther out. */
const REACH = 6.5;
const NODES_A_UNIT = 64;

function interpolate(table: Float64Array, position: number): number {
  const node = position | 0;
  return table[node] + (position - node) * (table[node + 1] - table[node]);
}

export interface Simulator {
  /** The mean of the distribution. The simulated values are divided by it. */
  mean: number;
  /** One region: each site's values, ascending. */
  draw(random: Random): Float64Array[];
}

/** The normal scores of any two sites in one year have the given correlation. */
export function regionSimulator(sites: readonly Site[], distribution: Distribution, correlation: number): Simulator {
  const nodes = evenGrid(-REACH, REACH, 2 * REACH * NODES_A_UNIT + 1);
  const quantiles = nodes.map((z) =>
    z < 0 ? distribution.quantile(normalCdf(z)) : distribution.upperQuantile(normalCdf(-z)),
  );
  const mean = nodes.reduce((sum, z, i) => sum + quantiles[i] * Math.exp(normalLogDensity(z)), 0) / NODES_A_UNIT;
  const table = Float64Array.from(quantiles, (value) => value / mean);
  const normals = new Float64Array(evenGrid(0, 1, UNIFORM_STEPS + 1).map(normalQuantile));
  const { places, count } = yearPlaces(sites);
  const shared = new Float64Array(count);
  const scores = places.map(({ length }) => new Float64Array(length));
  const [together, apart] = [Math.sqrt(correlation), Math.sqrt(1 - correlation)];

  function drawSite(random: Random, years: Int32Array, own: Float64Array): Float64Array {
    for (let i = 0; i < own.length; i++) {
      const p = random();
      const score = p < TAIL || p > 1 - TAIL ? normalQuantile(p) : interpolate(normals, p * UNIFORM_STEPS);
      own[i] = shared[years[i]] + apart * score;
    }
    const values = sortedCopy(own);
    for (let i = 0; i < values.length; i++) {
      values[i] = interpolate(table, clamp((values[i] + REACH) * NODES_A_UNIT, 0, table.length - 2));
    }
    return values;
  }

  return {
    mean,
    draw(random) {
      for (let year = 0; year < count; year++) shared[year] = together * normalQuantile(random());
      return places.map((years, i) => drawSite(random, years, scores[i]));
    },
  };
}
