// Rounding for people. JSON and CSV keep full precision and do not come here.

import { clamp } from "../numeric/elementary.js";
import type { Say } from "./language.js";

/** Stands where a figure does not exist. */
export const ABSENT = "-";

export type Formatter = (value: number | null) => string;

const exponentOf = (value: number): number => Math.floor(Math.log10(Math.abs(value)));

export function fixed(value: number | null, decimals: number): string {
  if (value === null) return ABSENT;
  if (Math.abs(value) >= 1e10) return value.toExponential(3);
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace("-", "") : text;
}

/** At least `digits` significant digits. Whole digits are never dropped, and only extreme sizes take an exponent. */
export function significant(value: number | null, digits = 4): string {
  if (value === null) return ABSENT;
  if (value === 0) return "0";
  const exponent = exponentOf(Number(value.toPrecision(digits)));
  return exponent < -4 || exponent > 9
    ? value.toExponential(digits - 1)
    : fixed(value, Math.max(0, digits - 1 - exponent));
}

/**
 * One number of decimals for figures that stand in a column or are compared: `digits` significant ones in the middle
 * figure, and more where the figures differ little, as levels above a distant datum do. `scatter` is the size of a
 * difference that matters, which then shows two digits. Without it, the span of the figures shows three.
 */
export function commonFormat(values: readonly (number | null)[], digits = 4, scatter = 0): Formatter {
  const sizes = values.flatMap((value) => (value ? [Math.abs(value)] : [])).sort((a, b) => a - b);
  if (sizes.length === 0) return (value) => fixed(value, 0);
  const middle = exponentOf(sizes[(sizes.length - 1) >> 1]);
  const span = sizes[sizes.length - 1] - sizes[0];
  const detail = scatter > 0 ? exponentOf(scatter) - 1 : span > 0 ? exponentOf(span) - 2 : middle;
  const last = Math.min(middle - digits + 1, Math.max(detail, middle - 9));
  if (middle < -4 || middle > 9) return (value) => significant(value, middle - last + 1);
  return (value) => fixed(value, Math.max(0, -last));
}

/** No flow or rain is known to one part in this many: such a figure is a level above a distant datum. */
const LEVEL_RATIO = 200;
const CENTIMETRES = -2;

const isLevel = (size: number, error: number): boolean => Math.abs(size) > LEVEL_RATIO * error;

/**
 * A figure rounded to what its error supports: to the second digit of the error, or to its third where the figure would
 * otherwise have fewer than three, or a level would lose its centimetres.
 * So 212487 ± 61000 is 212000, and a level of 1523.468 ± 0.31 is 1523.47.
 */
export function toError(value: number | null, error: number, size = value): string {
  if (value === null) return ABSENT;
  if (!(error > 0 && size)) return significant(value);
  const second = exponentOf(error) - 1;
  const wanted = isLevel(size, error) ? CENTIMETRES : exponentOf(size) - 2;
  const place = Math.max(clamp(wanted, second - 1, second), exponentOf(size) - 11);
  const rounded = Math.round(value / 10 ** place) * 10 ** place;
  if (place >= -8 && Math.abs(rounded) < 1e10) return fixed(rounded, Math.max(0, -place));
  return rounded === 0 ? "0" : rounded.toExponential(Math.max(0, exponentOf(rounded) - place));
}

/** A limit far from its value is rougher than the value's error, though that of a level keeps its decimals. */
export function limitToError(limit: number | null, value: number, error: number): string {
  return toError(limit, error > 0 && isLevel(value, error) ? error : Math.max(error, Math.abs((limit ?? 0) - value)));
}

/** Pads figures so that their decimal points line up in a right-aligned column. */
export function alignPoints(figures: readonly string[]): string[] {
  const decimals = figures.map((figure) => /\..*/.exec(figure)?.[0].length ?? 0);
  return figures.map((figure, i) => figure + " ".repeat(Math.max(...decimals) - decimals[i]));
}

/** Thousands marked as a page has them: 212,000 in English, and 212 000 in Spanish, which leaves four digits alone. */
export function grouped(say: Say, figure: string): string {
  const mark = (digits: string): string => digits.replace(/\B(?=(\d{3})+$)/g, say(",", "\u00a0"));
  return figure.replace(say(/(?<![.\d])\d{4,}/g, /(?<![.\d])\d{5,}/g), mark);
}

/** A share as a percentage, without idle zeros: 0.95 is "95%". */
export function percent(share: number, digits = 6): string {
  return `${Number((100 * share).toPrecision(digits))}%`;
}

/** From this many years on, a computed return period and its chance are shown only as bounds. */
const LONGEST_PERIOD = 1e6;

/** A return period that was computed, and so deserves no more than three digits. Null is beyond all measure. */
export function years(returnPeriod: number | null): string {
  if (returnPeriod === null) return ABSENT;
  return returnPeriod >= LONGEST_PERIOD ? `>${LONGEST_PERIOD}` : String(Number(returnPeriod.toPrecision(3)));
}

/** The chance in a year of a computed return period. */
export function chance(returnPeriod: number | null): string {
  if (returnPeriod === null) return percent(0);
  return returnPeriod >= LONGEST_PERIOD ? `<${percent(1 / LONGEST_PERIOD)}` : percent(1 / returnPeriod, 3);
}

export function pValueText(pValue: number | null): string {
  return pValue !== null && pValue < 0.001 ? "<.001" : fixed(pValue, 3);
}
