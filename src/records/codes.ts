// What a file's qualification codes do to its record.

import { codeOf, message } from "../messages/message.js";
import { notice, worded } from "../messages/notice.js";
import type { AnnualRecord, Observation } from "./record.js";
import type { Remarks } from "./series.js";
import type { Layout } from "./table/layout.js";

/** Sets the historic peaks apart, and warns of the others' codes. */
export function applyCodes(
  { historicCode, codeWarnings = [] }: Layout,
  all: readonly Observation[],
  { notes, warnings }: Remarks,
): Pick<AnnualRecord, "observations" | "historic"> {
  const historic = historicCode ? all.filter(({ codes }) => codes.includes(historicCode)) : [];
  const observations = historic.length > 0 ? all.filter((observation) => !historic.includes(observation)) : all;
  if (historic.length > 0) notes.push(notice("historic-peaks/apart", { peaks: historic }));
  for (const { codes, reason } of codeWarnings) {
    const marked = observations.filter((observation) => observation.codes.some((own) => codes.includes(own)));
    if (marked.length === 0) continue;
    const years = marked.map(({ year }) => year ?? 0);
    warnings.push(
      worded({ code: codeOf(reason) }, message("coded-values", { reason, total: observations.length, years })),
    );
  }
  return { observations, historic };
}
