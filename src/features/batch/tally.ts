// What a batch has to say when it ends: a line for each kind of notice, however many stations had it.

import { counted } from "../../messages/counted.js";
import type { Notice } from "../../messages/notice.js";
import type { BatchCounts, BatchRow } from "./result.js";

const LEVELS = ["Note", "Warning", "Error"] as const;
type Level = (typeof LEVELS)[number];

/** How many rows had a code, and the first of them. */
interface Kind {
  count: number;
  name: string | null;
  message: string;
}

/** Plain data, so that a worker can send it. */
export type Tally = BatchCounts & Record<Level, Map<string, Kind>>;

export function emptyTally(): Tally {
  return { fitted: 0, failed: 0, Note: new Map(), Warning: new Map(), Error: new Map() };
}

function count(kinds: Map<string, Kind>, notices: readonly Notice[], name: string | null): void {
  for (let i = 0; i < notices.length; i++) {
    const { code, message } = notices[i];
    const kind = kinds.get(code);
    if (!kind) kinds.set(code, { count: 1, name, message });
    else if (i === 0 || notices.findIndex((other) => other.code === code) === i) kind.count++;
  }
}

export function tallyRow(tally: Tally, row: BatchRow): void {
  const { name } = row.record;
  if ("error" in row) {
    tally.failed++;
    count(tally.Error, [row.error], name);
  } else {
    tally.fitted++;
    count(tally.Note, row.record.notes, name);
    count(tally.Warning, row.warnings, name);
  }
}

export function addTally(tally: Tally, later: Tally): void {
  tally.fitted += later.fitted;
  tally.failed += later.failed;
  for (const level of LEVELS) {
    for (const [code, kind] of later[level]) {
      const earlier = tally[level].get(code);
      if (earlier) earlier.count += kind.count;
      else tally[level].set(code, kind);
    }
  }
}

/** `noun` is what a row stands for. */
export function tallyMessages(tally: Tally, noun: string): [Level, string][] {
  return LEVELS.flatMap((level) =>
    [...tally[level]].map(([code, { count, name, message }]): [Level, string] => {
      const which = count === 1 ? name : `${counted(count, noun)}, first ${name}`;
      return [level, `${code} (${which}): ${message}`];
    }),
  );
}

export function closingLine({ fitted, failed }: BatchCounts, noun: string): string {
  return `${counted(fitted + failed, noun)}: ${fitted} fitted, ${failed} failed.`;
}
