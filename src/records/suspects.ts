// Numbers that cannot be measurements: codes, and slips such as a lost decimal mark. They are named, never dropped.

import type { Suspect } from "../messages/en/records/values.js";
import type { Notice } from "../messages/notice.js";
import { notice } from "../messages/notice.js";
import type { Remarks } from "./series.js";
import { whenOf } from "./series.js";

type Numbers = Record<"times" | "values" | "lines", ArrayLike<number>>;

/**
 * A slip is this many times the next value, and `SLIP_OVER_MEDIAN` times the median. In a thousand real
 * records, desert streams included, no flood is 16 times the next.
 */
const SLIP_OVER_NEXT = 20;
const SLIP_OVER_MEDIAN = 50;
/** A code needs less of a gap, since its spelling or its repeats tell against it too. */
const CODE_OVER_NEXT = 3;
const REPEATED_CODE_OVER_NEXT = 1.5;
/** More large values than this are the record's own. */
const MOST_SUSPECTS = 20;

const isNines = (value: number): boolean => (value <= -99 || value >= 9999) && /^-?9+(\.9+)?$/.test(String(value));

/** One digit three times or more: 8888, −777, 99.9. */
const isRepdigit = (value: number): boolean =>
  Math.abs(value) > 10 && (Math.trunc(value) % 100) % 11 === 0 && /^-?(\d)\1{2,}$/.test(String(value).replace(".", ""));

const suspectAt = (series: Numbers, row: number): Suspect => ({
  value: series.values[row],
  line: series.lines[row],
  when: whenOf(series, row),
});

/** The row of a run of nines, or of a negative mark among values that are otherwise never negative. Otherwise −1. */
function findMissingMark(values: ArrayLike<number>): number {
  let negative = -1;
  let alone = true;
  let repdigits = true;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value >= 0 && value < 9999) continue;
    if ((value < 0 || Math.floor(value) % 1000 === 999) && isNines(value)) return i;
    if (!(value < 0)) continue;
    if (negative < 0) negative = i;
    alone &&= value === values[negative];
    repdigits &&= isRepdigit(value);
  }
  return negative >= 0 && (repdigits || (alone && Number.isInteger(values[negative]))) ? negative : -1;
}

/** A quick look, which spares nearly every record the sorting below. */
function mayHaveSuspects(values: ArrayLike<number>): boolean {
  let top = 0;
  let repeats = 0;
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] >= top)) continue;
    repeats = values[i] === top ? repeats + 1 : 1;
    top = values[i];
  }
  const bound = top / (repeats > 2 || isRepdigit(top) ? REPEATED_CODE_OVER_NEXT : SLIP_OVER_NEXT);
  const most = Math.min(MOST_SUSPECTS, Math.ceil(values.length / 4));
  let near = 0;
  for (let i = 0; i < values.length && near <= most; i++)
    if (values[i] > bound && values[i] < top && !isRepdigit(values[i])) near++;
  return top > 0 && near <= most;
}

/** The largest distinct values, descending, with how often each comes. */
function topLevels(ascending: Float64Array): { value: number; count: number }[] {
  const levels: { value: number; count: number }[] = [];
  for (let i = ascending.length - 1; i >= 0 && levels.length <= MOST_SUSPECTS + 3; i--) {
    if (ascending[i] === levels.at(-1)?.value) levels[levels.length - 1].count++;
    else levels.push({ value: ascending[i], count: 1 });
  }
  return levels;
}

function warnOfLargeValues(series: Numbers, named: number, warnings: Notice[]): void {
  const values = Float64Array.from(series.values);
  const positive = values.filter((value) => value > 0).sort();
  const median = positive[positive.length >> 1];
  const levels = topLevels(positive);
  const isCode = ({ value, count }: (typeof levels)[number], next: number): boolean =>
    isRepdigit(value)
      ? value > next * (count > 1 ? REPEATED_CODE_OVER_NEXT : CODE_OVER_NEXT)
      : count > 2 && value > next * CODE_OVER_NEXT;
  // The lowest gap that has only suspects above it, and at least three ordinary values below.
  const gap = levels.slice(0, -2).findLastIndex(({ value: next }, k) => {
    const isSlip = (value: number): boolean => value > SLIP_OVER_NEXT * next && value > SLIP_OVER_MEDIAN * median;
    return k > 0 && levels.slice(0, k).every((level) => isSlip(level.value) || isCode(level, next));
  });
  if (gap < 0) return;
  const next = levels[gap].value;
  const suspects: Suspect[] = [];
  for (const level of levels.slice(0, gap).filter(({ value }) => value !== named)) {
    const suspect = suspectAt(series, values.indexOf(level.value));
    if (isCode(level, next))
      warnings.push(notice("suspect-missing-mark/code", { ...suspect, count: level.count, next }));
    else suspects.push(suspect);
  }
  if (suspects.length > 0) warnings.push(notice("suspect-value", { suspects, next }));
}

/** `hasOwnMarks` is for an agency's format, in which 9999 may be a true flow. */
export function warnOfSuspects(series: Numbers, hasOwnMarks: boolean, { warnings }: Remarks): void {
  const mark = hasOwnMarks ? -1 : findMissingMark(series.values);
  if (mark >= 0) warnings.push(notice("suspect-missing-mark", suspectAt(series, mark)));
  if (mayHaveSuspects(series.values)) warnOfLargeValues(series, series.values[mark], warnings);
}
