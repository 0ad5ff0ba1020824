export type Range = readonly [min: number, max: number];

export function intersect(a: Range, b: Range): Range {
  return [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
}

/** Whether x lies strictly inside the range. */
export function isInside(x: number, range: Range): boolean {
  return x > range[0] && x < range[1];
}

/** `count` equally spaced points, both ends included. */
export function evenGrid(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? to : from + ((to - from) * i) / (count - 1)));
}

/** `count` points over the range, evenly spaced within about `unit` of zero and ever wider beyond. */
export function stretchedGrid([min, max]: Range, unit: number, count: number): number[] {
  const grid = evenGrid(Math.asinh(min / unit), Math.asinh(max / unit), count).map((u) => unit * Math.sinh(u));
  grid[0] = min;
  grid[count - 1] = max;
  return grid;
}

/** The first of the four nodes around a fractional `position` on a grid of `count` nodes. */
export function cubicStart(position: number, count: number): number {
  return Math.max(0, Math.min(count - 4, (position | 0) - 1));
}

/** The cubic through table[first] … table[first + 3], at `offset` nodes past the first. */
export function cubicAt(table: Float32Array | Float64Array, first: number, offset: number): number {
  const y0 = table[first];
  const d1 = table[first + 1] - y0;
  const d2 = table[first + 2] - table[first + 1] - d1;
  const d3 = table[first + 3] - table[first + 2] - d1 - 2 * d2;
  return y0 + offset * (d1 + (offset - 1) * (0.5 * d2 + (offset - 2) * d3 * (1 / 6)));
}

/** Points from 0 to `end`, `step` × `unit` apart at first and ever wider beyond. */
export function outwardGrid(end: number, unit: number, step: number): number[] {
  return end === 0 ? [0] : stretchedGrid([0, end], unit, Math.ceil(Math.asinh(Math.abs(end) / unit) / step) + 1);
}
