import type { HydrofreqError } from "../../messages/errors.js";
import type { Message } from "../../messages/wording.js";
import { fileError } from "../errors.js";
import { DITTO, isMissingWord } from "../numbers.js";
import type { Description } from "./layout.js";
import type { Values } from "./values.js";

/** The rows of one station, or of the whole table if it has no station column. */
export interface Group {
  id: string;
  description: Description;
  /** What the table's other columns call the station. */
  aliases?: string[];
  unit?: string;
  /** Where its rows lie among all the rows of data: the start and the end of each run of them. */
  runs: number[];
  count: number;
  /** One for each column that was asked for. */
  columns: Values[];
  /** How many rows the format left out, by reason. */
  excluded?: Map<Message, number>;
  error?: HydrofreqError;
}

/** A unit, however it is spelt. */
const bare = (unit: string): string =>
  unit
    .toLowerCase()
    .replace("³", "3")
    .replace(/[ ^.]/g, "")
    .replace(/^(?:cumecs?|cms|m[3c]\/?s(?:e[cg]|-1)?)$/, "m3/s")
    .replace(/^cfs$/, "ft3/s");

/** Takes the unit that a row gives. A second unit is the station's error. */
export function addUnit(group: Group, written: string, source: string, line: number): void {
  const unit = written.includes("^") ? written.replace("^3", "³") : written;
  if (unit === group.unit || isMissingWord(unit) || DITTO.test(unit)) return;
  group.unit ??= unit;
  if (bare(unit) !== bare(group.unit))
    group.error ??= fileError(source, line, "mixed-units/rows", { unit, earlier: group.unit });
}
