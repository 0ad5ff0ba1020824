// Straight lines y = intercept + slope × x through points, under the two usual losses.

export interface Line {
  intercept: number;
  slope: number;
  /** The sum of the squared, or of the absolute, residuals. */
  loss: number;
}

export type LineFit = (x: Float64Array, y: Float64Array, throughOrigin: boolean) => Line;

export const leastSquaresLine: LineFit = (x, y, throughOrigin) => {
  const n = x.length;
  let x0 = 0;
  let y0 = 0;
  for (let i = 0; i < n && !throughOrigin; i++) {
    x0 += x[i] / n;
    y0 += y[i] / n;
  }
  let xx = 0;
  let xy = 0;
  for (let i = 0; i < n; i++) {
    xx += (x[i] - x0) * (x[i] - x0);
    xy += (x[i] - x0) * (y[i] - y0);
  }
  const slope = xy / xx;
  let loss = 0;
  for (let i = 0; i < n; i++) loss += (y[i] - y0 - slope * (x[i] - x0)) ** 2;
  return { intercept: y0 - slope * x0, slope, loss };
};

let slopes = new Float64Array(0);
let candidates = new Int32Array(0);

/**
 * The point through which the best line from (x0, y0) passes, or −1 if there is none: the median of the slopes to
 * all points, each weighted by its distance along x. Found by partition, in linear time.
 */
function medianPoint(x: Float64Array, y: Float64Array, x0: number, y0: number): number {
  if (slopes.length < x.length) {
    slopes = new Float64Array(x.length);
    candidates = new Int32Array(x.length);
  }
  let count = 0;
  let wanted = 0;
  for (let i = 0; i < x.length; i++) {
    slopes[i] = (y[i] - y0) / (x[i] - x0);
    if (!Number.isFinite(slopes[i])) continue;
    wanted += Math.abs(x[i] - x0) / 2;
    candidates[count++] = i;
  }
  let pivot = -1;
  while (count > 0) {
    pivot = candidates[(0.618 * count) | 0];
    const slope = slopes[pivot];
    let below = 0;
    let equal = 0;
    for (let j = 0; j < count; j++) {
      const i = candidates[j];
      if (slopes[i] < slope) below += Math.abs(x[i] - x0);
      else if (slopes[i] === slope) equal += Math.abs(x[i] - x0);
    }
    const lower = below > wanted;
    if (!lower && below + equal >= wanted) break;
    if (!lower) wanted -= below + equal;
    let kept = 0;
    for (let j = 0; j < count; j++) {
      const i = candidates[j];
      if (lower ? slopes[i] < slope : slopes[i] > slope) candidates[kept++] = i;
    }
    count = kept;
  }
  return pivot;
}

/** Wesolowsky's descent: the best line passes through two points, so turn it about each new one until none gains. */
export const leastAbsoluteLine: LineFit = (x, y, throughOrigin) => {
  let best: Line = { intercept: Number.NaN, slope: Number.NaN, loss: Number.POSITIVE_INFINITY };
  let x0 = throughOrigin ? 0 : x[x.length >> 1];
  let y0 = throughOrigin ? 0 : y[x.length >> 1];
  for (;;) {
    const next = medianPoint(x, y, x0, y0);
    if (next < 0) return best;
    const slope = slopes[next];
    let loss = 0;
    for (let i = 0; i < x.length; i++) loss += Math.abs(y[i] - y0 - slope * (x[i] - x0));
    if (!(loss < best.loss)) return best;
    best = { intercept: y0 - slope * x0, slope, loss };
    if (throughOrigin) return best;
    x0 = x[next];
    y0 = y[next];
  }
};
