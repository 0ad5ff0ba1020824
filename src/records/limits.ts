import type { HydrofreqError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import { fileError } from "./errors.js";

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

/** `excess` says what there is too much of. */
export function tooLarge(source: string, excess: Message): HydrofreqError {
  return fileError(source, null, "too-large/input", { excess });
}

export function checkSize(bytes: number, source: string, excess?: Message): void {
  if (bytes > MAX_BYTES) throw tooLarge(source, excess ?? message("excess/megabytes", { most: MAX_BYTES / 2 ** 20 }));
}
