import { floats } from "./floats.js";

/** Up to this length, dealing values into buckets beats the built-in sort several times over. */
const SHORT = 256;
const bucketStarts = new Int32Array(2 * SHORT + 2);

/** The values, none of them NaN, in ascending order in a new array. */
export function sortedCopy(values: ArrayLike<number>): Float64Array {
  const n = values.length;
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < n; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  const perUnit = (2 * n) / (max - min);
  if (!(n <= SHORT && perUnit > 0 && perUnit < Number.POSITIVE_INFINITY)) return new Float64Array(values).sort();
  for (let bucket = 0; bucket < 2 * n + 2; bucket++) bucketStarts[bucket] = 0;
  for (let i = 0; i < n; i++) bucketStarts[(((values[i] - min) * perUnit) | 0) + 1]++;
  for (let bucket = 1; bucket <= 2 * n; bucket++) bucketStarts[bucket] += bucketStarts[bucket - 1];
  const sorted = floats(n);
  for (let i = 0; i < n; i++) sorted[bucketStarts[((values[i] - min) * perUnit) | 0]++] = values[i];
  // Only values that share a bucket can still be out of order.
  for (let i = 1; i < n; i++) {
    const value = sorted[i];
    let j = i;
    for (; j > 0 && sorted[j - 1] > value; j--) sorted[j] = sorted[j - 1];
    sorted[j] = value;
  }
  return sorted;
}

/** The value of the given rank (from 0), in linear time. Leaves no larger value before it and no smaller one after. */
export function selectRank(values: Float64Array, rank: number): number {
  let left = 0;
  let right = values.length - 1;
  while (left < right) {
    const pivot = values[rank];
    let i = left;
    let j = right;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    if (j < rank) left = i;
    if (rank < i) right = j;
  }
  return values[rank];
}

/** Every so many values are sampled to guess where a tail begins. */
const STRIDE = 16;

/**
 * Moves the values of one tail to the front, if they can be told apart cheaply, and returns how many there are.
 * `sign` is −1 for the lower tail and 1 for the upper. There will nearly always be at least `wanted`.
 */
function gatherTail(values: Float64Array, wanted: number, sign: number): number {
  const probe = floats(Math.floor(values.length / STRIDE));
  const depth = Math.ceil(wanted / STRIDE + 3 * Math.sqrt(wanted / STRIDE));
  if (depth > probe.length / 4) return 0;
  for (let i = 0; i < probe.length; i++) probe[i] = -sign * values[i * STRIDE];
  const threshold = -selectRank(probe, depth);
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(sign * value >= threshold)) continue;
    values[i] = values[count];
    values[count++] = value;
  }
  return count;
}

/**
 * The p-quantile of simulated values: the one of rank p (count + 1), interpolated, which a further draw falls below
 * with probability p. Reorders the values.
 */
export function percentile(values: Float64Array, p: number): number {
  const position = Math.max(0, Math.min(values.length - 1, p * (values.length + 1) - 1));
  const wanted = (p < 0.5 ? Math.ceil(position) : values.length - 1 - Math.floor(position)) + 1;
  const gathered = gatherTail(values, wanted, p < 0.5 ? -1 : 1);
  const tail = gathered >= wanted ? values.subarray(0, gathered) : values;
  const rank = Math.ceil(position) - (p < 0.5 ? 0 : values.length - tail.length);
  const above = selectRank(tail, rank);
  const shortfall = Math.ceil(position) - position;
  if (shortfall === 0) return above;
  let below = tail[0];
  for (let i = 1; i < rank; i++) if (tail[i] > below) below = tail[i];
  return below === above ? above : below + (1 - shortfall) * (above - below);
}
