import { HydrofreqError } from "../messages/errors.js";

/** Of a file, and of a workbook once unpacked. */
export const MAX_BYTES = 256 * 2 ** 20;
export const MAX_ANNUAL_VALUES = 1_000_000;
/** Of all the stations of a file together. It keeps the largest file within Node's usual heap. */
export const MAX_VALUES = 30_000_000;
export const MAX_STATIONS = 1_000_000;
export const MAX_COLUMNS = 100_000;
/** Characters in a line. */
export const MAX_LINE = 2 ** 21;
/** Rows below the header that are not data, such as comments and footers. */
export const MAX_STRAYS = 200_000;

export function tooLarge(source: string, cause: string): HydrofreqError {
  return new HydrofreqError("too-large", `${source}: ${cause}, which is the limit. Split it into smaller files.`);
}

export function checkSize(bytes: number, source: string, what = "the file"): void {
  if (bytes > MAX_BYTES) throw tooLarge(source, `${what} is larger than ${MAX_BYTES / 2 ** 20} MB`);
}
