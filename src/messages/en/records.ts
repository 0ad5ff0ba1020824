import type { Catalogue, Message } from "../wording.js";
import { MONTHS } from "./records/lists.js";

export const records = {
  "in-file": ({ source, line, said }: { source: string; line: number | null; said: Message }, v) =>
    `${source}${line === null ? "" : `, line ${line}`}: ${v.say(said)}`,

  // Results hold these three in English, and stored ones are matched against them: do not reword.
  "years/calendar": "calendar year",
  "years/from": ({ month, namedFor }: { month: number; namedFor: "ends" | "starts" }) =>
    `${MONTHS[month - 1]} to ${MONTHS[month - 2]}, named for the year in which it ${namedFor}`,
  "years/span": "spans two years, named for the year in which it ends",
} satisfies Catalogue;
