import { HydrofreqError } from "../messages/errors.js";

export { counted as plural } from "../messages/en/grammar.js";
export { lineList, ranges, some as list } from "../messages/en/records/lists.js";
export { quote } from "../messages/excerpts.js";

export function dataError(code: string, source: string, line: number | null, text: string): HydrofreqError {
  return new HydrofreqError(code, `${source}${line === null ? "" : `, line ${line}`}: ${text}`);
}
