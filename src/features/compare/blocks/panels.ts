// A table of fits that may be wider than the page.

import type { Say } from "../../../render/language.js";
import { columns, WIDTH } from "../../../render/text.js";
import type { FitResult } from "../../fit/result.js";

/** A heading and the cells below it. */
type Column = readonly string[];

/** `lead` columns with groups of others beside them. Groups that the page cannot hold go on in a table below. */
export function panels(lead: readonly Column[], groups: readonly (readonly Column[])[], alignment: string): string {
  const table = (all: readonly Column[]): string =>
    columns(
      all[0].map((_, i) => all.map((column) => column[i] ?? "")),
      alignment,
    );
  const tables = [[...lead]];
  for (const group of groups) {
    const last = tables[tables.length - 1];
    const tooWide = table([...last, ...group])
      .split("\n")
      .some((line) => line.length > WIDTH);
    if (tooWide && last.length > lead.length) tables.push([...lead, ...group]);
    else last.push(...group);
  }
  return tables.map(table).join("\n\n");
}

export const nameColumns = (say: Say, fits: readonly FitResult[]): Column[] => [
  [say("distribution", "distribución"), ...fits.map(({ distribution }) => distribution)],
  [say("method", "método"), ...fits.map(({ method }) => method)],
];
