import { message } from "../../messages/message.js";
import type { Layout } from "../table/layout.js";
import { unitIn } from "../table/names.js";

/** Daily data of the Australian Bureau of Meteorology. Quality `N` means not yet checked, and is still data. */
export function bom({ names, day }: Layout): Partial<Layout> | undefined {
  const station = names.indexOf("Bureau of Meteorology station number");
  if (station < 0 || day < 0 || day + 1 >= names.length) return undefined;
  const quality = names.indexOf("Quality");
  const period = names.findIndex((name) => /^(?:Period over which|Days of accumulation)/.test(name));
  const unit = /\(([^()]*)\)$/.exec(names[day + 1])?.[1];
  return {
    decimal: "point",
    station,
    values: [day + 1],
    describe: () => ({ unit: unit === "millimetres" ? "mm" : unit }),
    codes: (rows) => (Number(rows.cell(period)) > 1 ? `${rows.cell(quality)},accumulated` : rows.cell(quality)),
    codeWarnings: [{ codes: ["accumulated"], reason: message("accumulated-values") }],
  };
}

/** The Bureau's Hydrologic Reference Stations, whose `Flow (ML)` is a day's. */
export function bomReference({ names }: Layout): Partial<Layout> | undefined {
  if (!names.includes("Bureau QCode")) return undefined;
  return { decimal: "point", units: names.map((name) => (name === "Flow (ML)" ? "ML/day" : unitIn(name))) };
}
