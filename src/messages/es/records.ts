import type { records as english } from "../en/records.js";
import { MONTHS } from "./records/lists.js";

export const records: typeof english = {
  "in-file": ({ source, line, said }, v) => `${source}${line === null ? "" : `, línea ${line}`}: ${v.say(said)}`,

  "years/calendar": "año calendario",
  "years/from": ({ month, namedFor }) =>
    `de ${MONTHS[month - 1]} a ${MONTHS[month - 2]}, con el número del año en que ${namedFor === "ends" ? "termina" : "empieza"}`,
  "years/span": "abarca dos años, con el número del año en que termina",
};
