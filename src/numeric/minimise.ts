import { evenGrid } from "./grid.js";

export interface Minimum {
  x: number;
  value: number;
}

const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

/** A local minimum of f between two points, by Brent's golden sections and parabolas. The ends are never evaluated. */
export function minimiseBetween(f: (x: number) => number, from: number, to: number, tolerance = 1e-10): Minimum {
  let low = Math.min(from, to);
  let high = Math.max(from, to);
  const start = low + GOLDEN_SHARE * (high - low);
  let best: Minimum = { x: start, value: f(start) };
  let second = best;
  let third = best;
  let step = 0;
  let stepBefore = 0;
  for (let iteration = 0; iteration < 200; iteration++) {
    const { x } = best;
    const resolution = tolerance + 4 * Number.EPSILON * Math.abs(x);
    if (Math.max(x - low, high - x) <= 2 * resolution) break;
    const r = (x - second.x) * (best.value - third.value);
    const q = (x - third.x) * (best.value - second.value);
    const toVertex = ((x - third.x) * q - (x - second.x) * r) / (2 * (r - q));
    const wider = x < (low + high) / 2 ? high - x : low - x;
    if (Math.abs(toVertex) < Math.abs(stepBefore) / 2 && x + toVertex > low && x + toVertex < high) {
      stepBefore = step;
      const atEnd = Math.min(x + toVertex - low, high - x - toVertex) < 2 * resolution;
      step = atEnd ? Math.sign(wider) * resolution : toVertex;
    } else {
      stepBefore = wider;
      step = GOLDEN_SHARE * wider;
    }
    const next = x + (Math.abs(step) >= resolution ? step : Math.sign(step || wider) * resolution);
    const trial = { x: next, value: f(next) };
    if (trial.value <= best.value) {
      if (next < x) high = x;
      else low = x;
      third = second;
      second = best;
      best = trial;
    } else {
      if (next < x) low = next;
      else high = next;
      if (trial.value <= second.value || second === best) {
        third = second;
        second = trial;
      } else if (trial.value <= third.value || third === best || third === second) third = trial;
    }
  }
  return best;
}

export interface GridSearch {
  /** How many times the neighbourhood of a dip is searched on a finer grid. Use it where f has kinks. */
  zooms?: number;
  tolerance?: number;
}

/**
 * The global minimum of f over an ascending grid: the three deepest dips are each refined.
 * When f is lowest at an end of the grid, that end is returned exactly.
 */
export function minimiseOnGrid(f: (x: number) => number, grid: readonly number[], search: GridSearch = {}): Minimum {
  const { zooms = 0, tolerance } = search;
  const values = grid.map((x) => f(x)).map((value) => (Number.isNaN(value) ? Number.POSITIVE_INFINITY : value));
  const dips = [...values.keys()]
    .filter((i) => !(values[i - 1] <= values[i] || values[i + 1] < values[i]))
    .sort((i, j) => values[i] - values[j]);
  let best: Minimum = { x: grid[dips[0]], value: values[dips[0]] };
  for (const i of dips.slice(0, 3)) {
    const from = grid[Math.max(i - 1, 0)];
    const to = grid[Math.min(i + 1, grid.length - 1)];
    const found =
      zooms > 0
        ? minimiseOnGrid(f, evenGrid(from, to, 13), { zooms: zooms - 1, tolerance })
        : minimiseBetween(f, from, to, tolerance);
    if (found.value < best.value - 1e-13 * Math.abs(best.value)) best = found;
  }
  return best;
}
