// Axes, and ticks whose labels keep clear of one another.

import type { Range } from "../../numeric/grid.js";
import { grouped } from "../figures.js";
import type { Say } from "../language.js";
import { textWidth } from "./lettering.js";

export interface Tick {
  at: number;
  label: string;
  /** A second label, for the opposite edge. */
  opposite?: string;
}

export interface Axis {
  title: string;
  domain: Range;
  logarithmic?: boolean;
  /** Whether ticks fall on whole numbers only. */
  whole?: boolean;
  /** Ticks of its own, those most worth keeping first. */
  ticks?: readonly Tick[];
  oppositeTitle?: string;
}

export function extent(values: Iterable<number>): Range {
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}

/** The value that lies a given share of the way along an axis. */
export function along([min, max]: Range, share: number, logarithmic = false): number {
  return logarithmic ? min * (max / min) ** share : min + share * (max - min);
}

/** The inverse of `along`. Nothing that is zero or less has a place on a logarithmic axis: it is infinitely low. */
export function shareOf({ domain: [min, max], logarithmic }: Axis, value: number): number {
  return logarithmic ? Math.log(Math.max(0, value) / min) / Math.log(max / min) : (value - min) / (max - min);
}

/** A range with room at each end for a point's marker. */
export function padded(range: Range, logarithmic = false, share = 0.035): Range {
  const [min, max] = range;
  if (min === max) return logarithmic ? [min / 2, 2 * max] : [min - 1, max + 1];
  return [along(range, -share, logarithmic), along(range, 1 + share, logarithmic)];
}

const isExtreme = (size: number): boolean => size >= 1e9 || size < 1e-4;
const exponential = (value: number): string => (value === 0 ? "0" : value.toExponential().replace("e+", "e"));

/** The multiples of the least round step, 1, 2 or 5 times a power of ten, that cuts the domain in `count` at most. */
function evenTicks({ domain: [min, max], whole }: Axis, count: number): Tick[] {
  const least = Math.max((max - min) / count, whole ? 1 : 0);
  const power = Math.floor(Math.log10(least));
  const multiple = [1, 2, 5].find((m) => Number(`${m}e${power}`) >= least) ?? 10;
  const step = Number(`${multiple}e${power}`);
  const decimals = Math.max(0, -power - (multiple === 10 ? 1 : 0));
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => {
    const at = Number(((first + i) * step).toPrecision(15)) + 0;
    return { at, label: isExtreme(Math.max(-min, max)) ? exponential(at) : at === 0 ? "0" : at.toFixed(decimals) };
  });
}

function logarithmicTicks({ domain: [min, max] }: Axis, count: number): Tick[] {
  const decades = Math.log10(max / min);
  const multiples = 7 * decades <= count ? [1, 1.5, 2, 3, 5, 7] : 3 * decades <= count + 2 ? [1, 2, 5] : [1];
  const stride = Math.ceil(decades / count);
  const ticks: Tick[] = [];
  for (let power = stride * Math.floor(Math.log10(min) / stride); power <= Math.log10(max); power += stride) {
    for (const at of multiples.map((m) => Number(`${m}e${power}`))) {
      if (at >= min && at <= max) ticks.push({ at, label: isExtreme(at) ? exponential(at) : String(at) });
    }
  }
  return ticks;
}

const GAP = 7;

/** Thousands are marked only on an axis that reaches five digits, so never in years. */
function inThousands(ticks: readonly Tick[], say: Say): Tick[] {
  const marks = ticks.some(({ label }) => /^-?\d{5}/.test(label));
  return ticks.map((tick) => (marks ? { ...tick, label: grouped(say, tick.label) } : tick));
}

/** The ticks of an axis `length` long. */
export function ticksOf(axis: Axis, length: number, horizontal: boolean, say: Say): Tick[] {
  const size = ({ label, opposite = "" }: Tick): number =>
    horizontal ? Math.max(textWidth(label), textWidth(opposite)) : 8;
  const clear = (a: Tick, b: Tick): boolean =>
    Math.abs(shareOf(axis, a.at) - shareOf(axis, b.at)) * length >= (size(a) + size(b)) / 2 + GAP;
  if (axis.ticks) {
    const kept: Tick[] = [];
    for (const tick of inThousands(axis.ticks, say)) if (kept.every((other) => clear(tick, other))) kept.push(tick);
    return kept.sort((a, b) => a.at - b.at);
  }
  const byDecades = axis.logarithmic && axis.domain[1] > 4 * axis.domain[0];
  for (let count = Math.max(6, Math.floor(length / (horizontal ? 45 : 30))); ; count--) {
    const ticks = inThousands((byDecades ? logarithmicTicks : evenTicks)(axis, count), say);
    if (count === 1 || ticks.every((tick, i) => i === 0 || clear(tick, ticks[i - 1]))) return ticks;
  }
}
