// What fiducial limits need that does not depend on the record's values: the L-moments of each replicate's standard
// sample, tabulated over the shape. One table serves every record of the same length.

import type { FormFamily } from "../distributions/family.js";
import { hasFreeShape } from "../distributions/family.js";
import { logistic } from "../numeric/elementary.js";
import { intersect, stretchedGrid } from "../numeric/grid.js";
import { createRandom, type Random, randomExponential, randomGamma } from "../numeric/random.js";
import { secondWeight, thirdWeight } from "../sample/l-moments.js";

/** Each array holds a row of `shapes.length` entries for each replicate. */
export interface FiducialTable {
  shapes: readonly number[];
  /** What sets the shape: t3, or l2/l1 for a family that starts at zero. */
  statistic: Float32Array;
  /** What sets the scale: ln l2, or ln l1 for a family that starts at zero. */
  logSize: Float32Array;
  /** What sets the location: l1/l2, or 0 for a family that starts at zero. */
  offset: Float32Array;
}

/** Enough for cubics through the L-moments to err by far less than the draws do. */
const SHAPE_NODES = 29;

/** The family's fiducial shapes, with `refinement` steps to each step of the table. */
export function fiducialShapes(family: FormFamily, refinement = 1): number[] {
  const { fiducial, unit } = family.form.shapes;
  if (!hasFreeShape(family)) return [family.shapeRange[0]];
  return stretchedGrid(intersect(fiducial, family.shapeRange), unit, (SHAPE_NODES - 1) * refinement + 1);
}

// An L-moment is a weighted sum of quantiles. Interpolating the quantile function on a grid of logits turns the n
// uniforms of a replicate into weights on that grid, which then serve every shape. It reaches to 3e-17 from either end.
const LOGIT_STEP = 0.2;
const LOGITS_A_SIDE = 190;
const LOGITS = 2 * LOGITS_A_SIDE + 1;

/** The standard quantiles on the grid of logits, for one shape, computed as they are first needed. */
function logitQuantiles(family: FormFamily, shape: number): (from: number, to: number) => Float64Array {
  const { quantile, upperQuantile } = family.form.at(shape);
  const values = new Float64Array(LOGITS);
  let low = LOGITS_A_SIDE;
  let high = LOGITS_A_SIDE;
  return (from, to) => {
    for (; low > from; low--) values[low - 1] = quantile(logistic((low - 1 - LOGITS_A_SIDE) * LOGIT_STEP));
    for (; high < to; high++) values[high] = upperQuantile(logistic((LOGITS_A_SIDE - high) * LOGIT_STEP));
    return values;
  };
}

/** A run of consecutive ranks that is represented by its middle one, with the run's weights in l1, l2 and l3. */
interface Run {
  rank: number;
  first: number;
  second: number;
  third: number;
}

/** A run spans at most this share of its distance from the nearer end, so up to 600 values each have their own. */
const RUN_SHARE = 0.01;

/** Far from the ends of a long record, neighbouring uniforms are so close that one can stand for them all. */
function runsOf(n: number): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < n; ) {
    const reach = Math.max(0, Math.floor((RUN_SHARE * Math.min(start, n - 1 - start) - 1) / 2));
    const run = { rank: start + reach, first: 0, second: 0, third: 0 };
    for (; start <= run.rank + reach; start++) {
      run.first += 1 / n;
      run.second += secondWeight(start, n) / n;
      run.third += thirdWeight(start, n) / n;
    }
    runs.push(run);
  }
  return runs;
}

/** Draws sorted uniforms, and adds their weights in l1, l2 and l3 to the grid, three to a node. Returns the nodes used. */
function foldUniforms(
  random: Random,
  runs: readonly Run[],
  sums: Float64Array,
  weights: Float64Array,
): [from: number, to: number] {
  // Running sums of n + 1 exponentials, divided by their total, are sorted uniforms. Several in a row make a gamma.
  let total = 0;
  for (let i = 0; i < runs.length; i++) {
    const ranks = i === 0 ? 1 : runs[i].rank - runs[i - 1].rank;
    total += ranks === 1 ? randomExponential(random) : randomGamma(random, ranks);
    sums[i] = total;
  }
  total += randomExponential(random);
  let from = 0;
  let node = 0;
  for (let i = 0; i < runs.length; i++) {
    const position = Math.log(sums[i] / (total - sums[i])) / LOGIT_STEP + LOGITS_A_SIDE;
    node = Math.min(Math.floor(position) - 1, LOGITS - 4);
    if (i === 0) from = node;
    const u = Math.min(position - node, 3);
    const { first, second, third } = runs[i];
    for (let j = 0; j < 4; j++) {
      // Lagrange's cubic through four nodes.
      const others = (j === 0 ? 1 : u) * (j === 1 ? 1 : u - 1) * (j === 2 ? 1 : u - 2) * (j === 3 ? 1 : u - 3);
      const share = others * (j === 0 ? -1 / 6 : j === 1 ? 1 / 2 : j === 2 ? -1 / 2 : 1 / 6);
      const at = 3 * (node + j);
      weights[at] += share * first;
      weights[at + 1] += share * second;
      weights[at + 2] += share * third;
    }
  }
  return [from, node + 4];
}

/** Fills one entry of the table. False if rounding has swamped it, as in a short sample of an extreme shape. */
function fillEntry(
  table: FiducialTable,
  at: number,
  anchored: boolean,
  weights: Float64Array,
  quantiles: Float64Array,
  from: number,
  to: number,
): boolean {
  let l1 = 0;
  let l2 = 0;
  let l3 = 0;
  for (let node = from; node < to; node++) {
    l1 += weights[3 * node] * quantiles[node];
    l2 += weights[3 * node + 1] * quantiles[node];
    l3 += weights[3 * node + 2] * quantiles[node];
  }
  const size = anchored ? l1 : l2;
  const statistic = (anchored ? l2 : l3) / size;
  table.statistic[at] = statistic;
  table.logSize[at] = Math.log(size);
  table.offset[at] = anchored ? 0 : l1 / l2;
  return size > 1e-9 * Math.abs(l1) && Math.abs(statistic) <= 1;
}

function buildTable(family: FormFamily, n: number, replicates: number, seed: number): FiducialTable {
  const shapes = fiducialShapes(family);
  const nodes = shapes.length;
  const [statistic, logSize, offset] = [0, 1, 2].map(() => new Float32Array(replicates * nodes));
  const table = { shapes, statistic, logSize, offset };
  const quantiles = shapes.map((shape) => logitQuantiles(family, shape));
  const centre = Math.max(
    0,
    shapes.findIndex((shape) => shape >= 0),
  );
  const runs = runsOf(n);
  const sums = new Float64Array(runs.length);
  const weights = new Float64Array(3 * LOGITS);
  for (let replicate = 0; replicate < replicates; replicate++) {
    const [from, to] = foldUniforms(createRandom(seed, replicate), runs, sums, weights);
    const row = replicate * nodes;
    for (let step = 0; step < nodes; step++) {
      // Outwards from shape zero, up and then down. An entry that is swamped repeats its inner neighbour.
      const j = centre + step < nodes ? centre + step : nodes - 1 - step;
      if (fillEntry(table, row + j, family.anchored, weights, quantiles[j](from, to), from, to) || j === centre)
        continue;
      for (const column of [statistic, logSize, offset]) column[row + j] = column[row + j + Math.sign(centre - j)];
    }
    weights.fill(0, 3 * from, 3 * to);
  }
  return table;
}

/** Tables are kept up to this many entries in all, about 70 MB. The one unused longest goes first. */
const KEPT_ENTRIES = 6e6;
const kept = new Map<string, FiducialTable>();
let keptEntries = 0;

export function fiducialTable(family: FormFamily, n: number, replicates: number, seed: number): FiducialTable {
  const key = `${family.name} ${n} ${replicates} ${seed}`;
  let table = kept.get(key);
  if (table) kept.delete(key);
  else {
    table = buildTable(family, n, replicates, seed);
    keptEntries += table.offset.length;
    for (const [oldKey, old] of kept) {
      if (keptEntries <= KEPT_ENTRIES) break;
      kept.delete(oldKey);
      keptEntries -= old.offset.length;
    }
  }
  kept.set(key, table);
  return table;
}
