// The posterior distribution of one figure, such as a design value.
//
// Adding up the weights of the nodes below x would give a staircase. So along one axis of the lattice both the figure and
// the log-density are interpolated by cubics, and each line is integrated up to where the figure crosses x. The sum over
// lines is then smooth, provided that the axis is the one along which the figure changes fastest.

import { clamp } from "../../numeric/elementary.js";
import { cubicAt } from "../../numeric/grid.js";
import { quickExp } from "../../numeric/quick-exp.js";
import type { Grid } from "./grid.js";

/** The stretches between neighbours along one axis. Each is the middle one of four nodes in a row. */
interface Segments {
  /** Four for each. */
  nodes: Int32Array;
  logWeights: Float64Array;
  masses: Float64Array;
  total: number;
}

/** Gauss and Legendre's rule of three points, from 0 to 1. */
const GAUSS_OFFSET = Math.sqrt(0.15);

/** The mass of a segment from its start to the share `t` of its length. */
function massUpTo(logWeights: Float64Array, first: number, t: number): number {
  const before = quickExp(cubicAt(logWeights, first, 1 + t * (0.5 - GAUSS_OFFSET)));
  const middle = quickExp(cubicAt(logWeights, first, 1 + t * 0.5));
  const after = quickExp(cubicAt(logWeights, first, 1 + t * (0.5 + GAUSS_OFFSET)));
  return (t * (5 * before + 8 * middle + 5 * after)) / 18;
}

function segmentsAlong({ weights, logWeights: all }: Grid, next: Int32Array, leastWeight: number): Segments {
  const nodes: number[] = [];
  const previous = next.map((_, node) => node);
  for (let node = 0; node < next.length; node++) if (next[node] >= 0) previous[next[node]] = node;
  for (let start = 0; start < next.length; start++) {
    const end = next[start];
    if (end < 0 || weights[start] + weights[end] < leastWeight) continue;
    // The last node of a line stands in for the one beyond it, where there is next to no weight.
    nodes.push(previous[start], start, end, next[end] < 0 ? end : next[end]);
  }
  const logWeights = new Float64Array(nodes.map((node) => all[node]));
  const masses = new Float64Array(nodes.length / 4).map((_, s) => massUpTo(logWeights, 4 * s, 1));
  return { nodes: new Int32Array(nodes), logWeights, masses, total: masses.reduce((sum, mass) => sum + mass, 0) };
}

const row = new Float64Array(4);

/** The share of a segment's length at which the cubic through `row` is x: two steps of false position from the chord. */
function crossing(x: number): number {
  let [from, to, low, high] = [0, 1, row[1] - x, row[2] - x];
  for (let step = 0; step < 2; step++) {
    const t = from + ((to - from) * low) / (low - high);
    const miss = cubicAt(row, 0, 1 + t) - x;
    if (miss > 0 === high > 0) {
      to = t;
      high = miss;
    } else {
      from = t;
      low = miss;
    }
  }
  return clamp(from + ((to - from) * low) / (low - high), 0, 1);
}

/** 1 if the figure is at most x at the node of a segment, else 0. Sums of these run faster than branches would. */
const isBelow = (figure: Float64Array, node: number, x: number): number => Number(figure[node] <= x);

function cumulative({ nodes, logWeights, masses, total }: Segments, figure: Float64Array, x: number): number {
  let sum = 0;
  for (let s = 0; s < masses.length; s++) {
    const atStart = isBelow(figure, nodes[4 * s + 1], x);
    const atEnd = isBelow(figure, nodes[4 * s + 2], x);
    sum += atEnd * masses[s];
    if (atStart === atEnd) continue;
    for (let i = 0; i < 4; i++) row[i] = figure[nodes[4 * s + i]];
    sum += (atStart - atEnd) * massUpTo(logWeights, 4 * s, crossing(x));
  }
  return sum / total;
}

/** The mass of the segments in which the figure crosses x. It is largest along the axis on which it changes fastest. */
function crossingMass({ nodes, masses }: Segments, figure: Float64Array, x: number): number {
  let sum = 0;
  for (let s = 0; s < masses.length; s++) {
    sum += masses[s] * (isBelow(figure, nodes[4 * s + 1], x) ^ isBelow(figure, nodes[4 * s + 2], x));
  }
  return sum;
}

/**
 * Gives the distribution function of any figure from its value at each node, which should be roughly linear along a line.
 * The axis is chosen anew for each `width` of x, which should be about the figure's standard deviation. Segments lighter
 * than `leastWeight` are passed over.
 */
export function marginalsOf(
  grid: Grid,
  leastWeight: number,
): (figure: Float64Array, width: number) => (x: number) => number {
  const axes = grid.next.map((next) => segmentsAlong(grid, next, leastWeight));
  return (figure, width) => {
    const chosen = new Map<number, Segments>();
    function steepestAt(x: number): Segments {
      const masses = axes.map((segments) => crossingMass(segments, figure, x));
      return axes[masses.indexOf(Math.max(...masses))];
    }
    return (x) => {
      const stretch = Math.round(x / width);
      const segments = chosen.get(stretch) ?? steepestAt(stretch * width);
      chosen.set(stretch, segments);
      return cumulative(segments, figure, x);
    };
  };
}
