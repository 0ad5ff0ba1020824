// For the callers that do not yet use workbooks/read.ts.

import { type ChosenSheet, chooseSheet } from "../workbooks/read.js";
import { openXlsx } from "../workbooks/xlsx.js";
import { openZip } from "../workbooks/zip.js";

export function readSheet(bytes: Uint8Array, source: string, wanted?: string): ChosenSheet {
  return chooseSheet(openXlsx(openZip(bytes, source), source), source, wanted);
}
