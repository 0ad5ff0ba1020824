import { startsWith } from "../decode.js";

/** An .xlsx or .ods file is a zip archive. */
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, "PK\x03\x04");

/** Whether a file is for `readSheet`: a zip archive, or a compound file as .xls is. */
export function isWorkbook(data: Uint8Array | string): boolean {
  return typeof data !== "string" && (isZip(data) || startsWith(data, "\xd0\xcf\x11\xe0"));
}
