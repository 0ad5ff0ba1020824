// The result of `regional`, as numbered steps for a memo.

import type { Say } from "../../render/language.js";
import { labelled } from "../../render/record.js";
import { columns, page, shorten, WIDTH, wrap } from "../../render/text.js";
import type { RegionalResult } from "./result.js";
import { regionSize } from "./steps/region.js";
import type { Grid } from "./steps/step.js";
import { approachName, stepsOf } from "./steps/steps.js";

const GAP = 2;
/** However wide the figures, a name keeps this many letters. */
const SHORTEST_NAME = 12;

/** The first column takes the room that the others leave. A longer name gets a line of its own. */
function gridText({ head, rows, alignment }: Grid): string {
  const others = columns(
    [head, ...rows].map((row) => row.slice(1)),
    "r",
    GAP,
  ).indexOf("\n");
  const room = Math.max(SHORTEST_NAME, WIDTH - GAP - others);
  const fitting = rows.map(([name, ...rest]) => [name.length > room ? "" : name, ...rest]);
  const [top, ...lines] = columns([head, ...fitting], alignment, GAP).split("\n");
  return [
    top,
    ...lines.map((line, i) => (rows[i][0].length > room ? `${shorten(rows[i][0], WIDTH)}\n${line}` : line)),
  ].join("\n");
}

export function regionalTable(say: Say, result: RegionalResult): string {
  const head = [
    labelled(say, say("Region", "Región"), regionSize(say, result)),
    labelled(say, say("Method", "Método"), approachName(say, result)),
  ];
  const steps = stepsOf(say, result).flatMap(({ title, parts }, i) => [
    wrap(title, `${i + 1}. `),
    ...parts.map((part) => part && (typeof part === "string" ? wrap(part) : gridText(part))),
  ]);
  return page(head.join("\n"), ...steps);
}
