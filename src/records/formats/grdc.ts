import { message } from "../../messages/message.js";
import { notice } from "../../messages/notice.js";
import type { Layout } from "../table/layout.js";
import { stationName } from "./known.js";

/** Station files of the Global Runoff Data Centre. Older ones have the provider's values beside the centre's own. */
export function grdc({ head, names }: Layout): Partial<Layout> | undefined {
  const about = (key: string): string | undefined => {
    const comment = head.comments.find((text) => text.replace(/^#\s*/, "").startsWith(key));
    return comment?.slice(comment.indexOf(":") + 1).trim();
  };
  const number = about("GRDC-No");
  const values = ["Value", "Original", "Calculated"].map((name) => names.indexOf(name)).filter((column) => column >= 0);
  if (number === undefined || values.length === 0) return undefined;
  const name = stationName(number, [about("River:"), about("Station:")].filter(Boolean).join(", "));
  const flag = names.indexOf("Flag");
  return {
    decimal: "point",
    clock: -1,
    values,
    preferred: values[0],
    notes: values.length > 1 ? [notice("other-columns/grdc")] : [],
    describe: () => ({ name, unit: about("Unit") }),
    codes: (rows) => (rows.cell(flag) === "-999" ? "" : rows.cell(flag)),
    codeWarnings: [{ codes: ["99"], reason: message("doubtful-values/grdc") }],
  };
}
