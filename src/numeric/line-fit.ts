// Straight lines y = intercept + slope × x through points, under the two usual losses.

import { clamp } from "./elementary.js";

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
    // The golden section is a fair pivot whether or not the slopes come in order.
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

/** The best line through (x0, y0), and the other point that it passes through. */
function bestLineThrough(x: Float64Array, y: Float64Array, x0: number, y0: number): Line & { point: number } {
  const point = medianPoint(x, y, x0, y0);
  const slope = point < 0 ? Number.NaN : slopes[point];
  let loss = 0;
  for (let i = 0; i < x.length; i++) loss += Math.abs(y[i] - y0 - slope * (x[i] - x0));
  return { intercept: y0 - slope * x0, slope, loss, point };
}

/**
 * Where a line passes through more than two points, as it does among ties, the two about which turning it would gain
 * most, one for each direction. Their ranks along x follow from how many points lie above and below.
 */
function tiedPivots(x: Float64Array, y: Float64Array, { intercept, slope, loss }: Line): number[] {
  const onLine: number[] = [];
  let balance = 0;
  for (let i = 0; i < x.length; i++) {
    const residual = y[i] - intercept - slope * x[i];
    if (Math.abs(residual) <= 1e-13 * loss) onLine.push(i);
    else balance += Math.sign(residual);
  }
  if (onLine.length <= 2) return [];
  onLine.sort((i, j) => x[i] - x[j]);
  return [balance, -balance].map((lean) => onLine[clamp((onLine.length + lean) >> 1, 0, onLine.length - 1)]);
}

/** Wesolowsky's descent: the best line passes through two points, so turn it about each new one until none gains. */
export const leastAbsoluteLine: LineFit = (x, y, throughOrigin) => {
  if (throughOrigin) return bestLineThrough(x, y, 0, 0);
  const about = (i: number): ReturnType<typeof bestLineThrough> => bestLineThrough(x, y, x[i], y[i]);
  let best = about(x.length >> 1);
  const gains = ({ loss }: Line): boolean => loss < best.loss;
  while (best.point >= 0) {
    const turned = about(best.point);
    const better = gains(turned) ? turned : tiedPivots(x, y, best).map(about).find(gains);
    if (!better) break;
    best = better;
  }
  return best;
};
