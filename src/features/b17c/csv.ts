import { csvTable } from "../../render/csv.js";
import type { B17cResult } from "./result.js";

/** Every year with its plotting position, as a table of flow intervals that `b17c` reads back. */
export function b17cYearsCsv({ years }: B17cResult): string {
  return csvTable([
    ["year", "flow_lower", "flow_upper", "threshold_lower", "threshold_upper", "historic", "kind", "probability"],
    ...years.map((year) => [
      year.year,
      year.lower,
      year.upper ?? "inf",
      year.thresholdLower,
      year.thresholdUpper ?? "inf",
      Number(year.historic),
      year.kind,
      year.probability,
    ]),
  ]);
}
