// What a batch has to say when it ends: a line for each kind of notice, however many stations had it.

import type { Confidence } from "../../../inference/result.js";
import { message } from "../../../messages/message.js";
import { messageOf, type Notice, worded } from "../../../messages/notice.js";
import type { Message } from "../../../messages/wording.js";
import type { BatchCounts, BatchRow } from "../result.js";

const LEVELS = ["Note", "Warning", "Error"] as const;
type Level = (typeof LEVELS)[number];

/** How many rows had a code, and the first of them. */
interface Kind {
  count: number;
  name: string | null;
  said: Message;
}

/** Plain data, so that a worker can send it. */
export interface Tally extends BatchCounts, Record<Level, Map<string, Kind>> {
  /** The limits of any one station, and whether any drew random numbers: which flags were of use follows from these. */
  limits: Confidence | null;
  simulated: boolean;
}

export function emptyTally(): Tally {
  return {
    fitted: 0,
    failed: 0,
    Note: new Map(),
    Warning: new Map(),
    Error: new Map(),
    limits: null,
    simulated: false,
  };
}

function count(kinds: Map<string, Kind>, notices: readonly Notice[], name: string | null): void {
  for (let i = 0; i < notices.length; i++) {
    const { code } = notices[i];
    const kind = kinds.get(code);
    if (!kind) kinds.set(code, { count: 1, name, said: messageOf(notices[i]) });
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
    tally.limits ??= row.confidence;
    tally.simulated ||= Boolean(row.confidence?.replicates || ("goodnessOfFit" in row && row.goodnessOfFit));
    count(tally.Note, row.record.notes, name);
    count(tally.Warning, row.warnings, name);
  }
}

export function addTally(tally: Tally, later: Tally): void {
  tally.fitted += later.fitted;
  tally.failed += later.failed;
  tally.limits ??= later.limits;
  tally.simulated ||= later.simulated;
  for (const level of LEVELS) {
    for (const [code, kind] of later[level]) {
      const earlier = tally[level].get(code);
      if (earlier) earlier.count += kind.count;
      else tally[level].set(code, kind);
    }
  }
}

/** With `severalDurations`, a row stands for one of a station's records. */
export function tallyNotices(tally: Tally, severalDurations: boolean): [Level, Notice][] {
  return LEVELS.flatMap((level) =>
    [...tally[level]].map(([code, kind]): [Level, Notice] => [
      level,
      worded({ code }, message("batch/tally", { code, ...kind, severalDurations })),
    ]),
  );
}
