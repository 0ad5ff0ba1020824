import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { readSheet } from "../../../src/records/workbooks/read.js";

/** One of the files that files/make.sh writes. */
export const saved = (name) => readFileSync(join(import.meta.dirname, "files", name));

export const zip = (parts, level = 6) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level }));

export async function cellsOf(book, sheet = undefined) {
  const found = [];
  for (const rows = (await readSheet(book, "f", sheet)).table.open(); rows.next(); ) {
    found.push(Array.from({ length: rows.count }, (_, column) => rows.raw(column)));
  }
  return found;
}
