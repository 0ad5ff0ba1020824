/** The values in ascending order, in a new array. */
export function sortedCopy(values: ArrayLike<number>): Float64Array {
  return new Float64Array(values).sort();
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

/**
 * The p-quantile of simulated values: the one of rank p (count + 1), interpolated, which a further draw falls below
 * with probability p. Reorders the values.
 */
export function percentile(values: Float64Array, p: number): number {
  const position = Math.max(0, Math.min(values.length - 1, p * (values.length + 1) - 1));
  const rank = Math.ceil(position);
  const above = selectRank(values, rank);
  if (rank === position) return above;
  let below = values[0];
  for (let i = 1; i < rank; i++) if (values[i] > below) below = values[i];
  return below === above ? above : below + (position - rank + 1) * (above - below);
}
