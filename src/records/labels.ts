// Columns of text that nothing explains. One that parts the large values from the small ones may name another variable.

import { notice } from "../messages/notice.js";
import type { Observation } from "./record.js";
import type { Remarks } from "./series.js";
import { LABEL } from "./table/quality.js";

/** A column with more different labels than this names events or people rather than kinds of value. */
const MOST_KINDS = 4;

function partsValues(marked: readonly Observation[], all: readonly Observation[]): boolean {
  const sorted = all.toSorted((a, b) => a.value - b.value);
  const own = new Set(marked);
  return [sorted.slice(0, own.size), sorted.slice(-own.size)].some((end) => end.every((one) => own.has(one)));
}

/** The observations without their labels, after a warning for the rarest label that marks only the largest or the smallest. */
export function withoutLabels(
  all: readonly Observation[],
  names: readonly string[],
  { warnings }: Remarks,
): readonly Observation[] {
  const columns = new Map<number, Map<string, Observation[]>>();
  for (const observation of all) {
    for (const code of observation.codes.filter((own) => own.startsWith(LABEL))) {
      const column = Number.parseInt(code.slice(LABEL.length), 10);
      const label = code.slice(code.indexOf(":") + 1);
      const kinds = columns.get(column) ?? new Map<string, Observation[]>();
      if (!kinds.has(label)) kinds.set(label, []);
      kinds.get(label)?.push(observation);
      columns.set(column, kinds);
    }
  }
  if (columns.size === 0) return all;
  for (const [column, kinds] of columns) {
    if (kinds.size < 2 || kinds.size > MOST_KINDS || all.length < 2 * kinds.size) continue;
    const apart = [...kinds].sort((a, b) => a[1].length - b[1].length).find(([, marked]) => partsValues(marked, all));
    if (!apart) continue;
    const [label, marked] = apart;
    warnings.push(
      notice("unknown-codes/label", {
        column: names[column] || column + 1,
        label,
        lines: marked.map(({ line }) => line ?? 0),
      }),
    );
  }
  return all.map((observation) => ({
    ...observation,
    codes: observation.codes.filter((code) => !code.startsWith(LABEL)),
  }));
}
