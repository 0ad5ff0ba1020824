// Fiducial draws. Each replicate is a set of sorted uniforms, and its model is the one that would have turned those
// uniforms into a sample with the record's L-moments.

import type { FormFamily } from "../distributions/family.js";
import type { Model } from "../distributions/model.js";
import { modelAt, type Sample, toDataUnit } from "../estimators/sample.js";
import { cubicAt, cubicStart } from "../numeric/grid.js";
import { createRandom, randomBeta } from "../numeric/random.js";
import { sampleLMoments } from "../sample/l-moments.js";
import { createDraws, type Draws, drawsOf } from "./draws.js";
import { fiducialShapes, fiducialTable } from "./fiducial-table.js";

/** This leaves 50 draws beyond each 95% limit. */
export const FIDUCIAL_REPLICATES = 2000;

/** Where along a monotonic row of the table the statistic takes a value, in nodes. It stops at the ends. */
function positionOf(statistic: Float32Array, row: number, nodes: number, wanted: number): number {
  let low = 0;
  let high = nodes - 1;
  const sign = statistic[row + high] > statistic[row] ? 1 : -1;
  if (sign * (wanted - statistic[row]) <= 0) return low;
  if (sign * (wanted - statistic[row + high]) >= 0) return high;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sign * (wanted - statistic[row + middle]) > 0) low = middle;
    else high = middle;
  }
  const first = cubicStart(low, nodes);
  const rise = statistic[row + high] - statistic[row + low];
  let position = low + (wanted - statistic[row + low]) / rise;
  for (let step = 0; step < 2; step++) position += (wanted - cubicAt(statistic, row + first, position - first)) / rise;
  return position < low ? low : Math.min(position, high);
}

function interpolate(table: Float32Array, row: number, nodes: number, position: number): number {
  if (nodes === 1) return table[row];
  const first = cubicStart(position, nodes);
  return cubicAt(table, row + first, position - first);
}

/** Quantiles curve more with the shape than L-moments do, so their grid has this many steps to each of the table's. */
const REFINEMENT = 8;
/** Enough for the tables and plots of several families, in about half a megabyte. */
const KEPT_CURVES = 500;
const curves = new Map<string, Float32Array>();

/** The standard quantile at p over the fine grid of shapes. Its logarithm for a family that starts at zero. */
function quantileCurve(family: FormFamily, p: number): Float32Array {
  const key = `${family.name} ${p}`;
  let curve = curves.get(key);
  if (!curve) {
    const quantiles = fiducialShapes(family, REFINEMENT).map((shape) => family.form.at(shape).quantile(p));
    curve = Float32Array.from(family.anchored ? quantiles.map(Math.log) : quantiles);
    if (curves.size >= KEPT_CURVES) curves.clear();
    curves.set(key, curve);
  }
  return curve;
}

export function fiducialDraws(sample: Sample<FormFamily>, replicates: number, seed: number): Draws {
  const { family, z, zeros, mirrored } = sample;
  const { anchored } = family;
  const table = fiducialTable(family, z.length, replicates, seed);
  const nodes = table.shapes.length;
  const { centre, spread, asymmetry } = sampleLMoments(z);
  const positions = new Float64Array(replicates);
  const scales = new Float64Array(replicates);
  const locations = new Float64Array(replicates);
  for (let r = 0, row = 0; r < replicates; r++, row += nodes) {
    const position = nodes === 1 ? 0 : positionOf(table.statistic, row, nodes, anchored ? spread / centre : asymmetry);
    positions[r] = position * REFINEMENT;
    scales[r] = (anchored ? centre : spread) * Math.exp(-interpolate(table.logSize, row, nodes, position));
    locations[r] = anchored ? 0 : centre - spread * interpolate(table.offset, row, nodes, position);
  }

  function models(): Model[] {
    const shapes = Float32Array.from(fiducialShapes(family, REFINEMENT));
    // The probability of a zero follows Jeffreys' posterior, from a stream that no replicate uses.
    const random = createRandom(seed, -1);
    return Array.from(positions, (position, r) => {
      const theta = [locations[r], scales[r], interpolate(shapes, 0, shapes.length, position)];
      return modelAt(sample, theta, zeros > 0 ? randomBeta(random, zeros + 0.5, z.length + 0.5) : 0);
    });
  }
  if (zeros > 0) return drawsOf(models());

  return createDraws(replicates, models, (p, values) => {
    const curve = quantileCurve(family, mirrored ? 1 - p : p);
    for (let r = 0; r < replicates; r++) {
      const standard = interpolate(curve, 0, curve.length, positions[r]);
      values[r] = toDataUnit(sample, locations[r] + scales[r] * (anchored ? Math.exp(standard) : standard));
    }
  });
}
