import { unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { HydrofreqError, type Notice } from "../errors.js";
import { choiceNeeded, choose } from "./choose.js";
import { checkSize, tooLarge } from "./limits.js";
import { dataError, quote } from "./messages.js";
import { isDatum, kindOf } from "./table/kinds.js";
import { type Cell, type Table, tableOf } from "./table/rows.js";

const MAX_ROWS = 2 ** 20;
const MAX_CELLS = 30_000_000;

/** The workbook's XML parts. Each is unpacked into the size that it declares, so the limit binds a false size too. */
function unpack(bytes: Uint8Array, source: string): Record<string, Uint8Array> {
  const isXml = (name: string): boolean => name.endsWith(".xml") || name.endsWith(".xml.rels");
  let size = 0;
  unzipSync(bytes, {
    filter({ name, originalSize, size: packedSize }) {
      if (isXml(name)) size += Math.max(originalSize, packedSize);
      checkSize(size, source, "once unpacked, the workbook");
      return false;
    },
  });
  return unzipSync(bytes, { filter: ({ name }) => isXml(name) });
}

/** The reader fills in the whole rectangle of each sheet, which one stray cell far away can make enormous. */
function checkExtent(parts: Record<string, Uint8Array>, source: string): void {
  let cells = 0;
  for (const part of Object.values(parts)) {
    let [rows, columns] = [0, 0];
    for (const match of new TextDecoder()
      .decode(part)
      .matchAll(/<(?:\w{1,20}:)?(?:c|row)\s[^<>]{0,200}?\br=["']([A-Z]*)(\d+)[^<>]{0,400}>/g)) {
      rows = Math.max(rows, Number(match[2]));
      if (match[0].endsWith("/>")) continue;
      let column = 0;
      for (const letter of match[1]) column = 26 * column + letter.charCodeAt(0) - 64;
      columns = Math.max(columns, column);
    }
    cells += rows * Math.max(columns, 1);
    if (rows > MAX_ROWS) throw tooLarge(source, `a sheet has over ${MAX_ROWS} rows`);
    if (cells > MAX_CELLS) throw tooLarge(source, `its sheets span over ${MAX_CELLS} cells`);
  }
}

function toCell(value: unknown): Cell {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return String(value ?? "").trim();
  // Times are stored as fractions of a day, and come back a millisecond off.
  const [day, clock] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19).split("T");
  if (day === "1899-12-30" || day === "1899-12-31") return clock;
  return clock === "00:00:00" ? day : `${day} ${clock}`;
}

async function readSheets(bytes: Uint8Array, source: string): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    const parts = unpack(bytes, source);
    if (!Object.keys(parts).some((name) => name.endsWith("workbook.xml"))) {
      throw dataError(
        "not-text",
        source,
        null,
        "this is a zip archive but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.",
      );
    }
    checkExtent(parts, source);
    // Repacked without compression, so that the reader sees just what was checked.
    return await readWorkbook(zipSync(parts, { level: 0 }).buffer);
  } catch (error) {
    if (error instanceof HydrofreqError) throw error;
    throw dataError(
      "bad-workbook",
      source,
      null,
      "the workbook is damaged or cut short. Save it again as .xlsx or CSV.",
    );
  }
}

/** The sheet that was asked for, or the only one that holds numbers. A row's line is its number in the sheet. */
export async function readSheet(
  bytes: Uint8Array,
  source: string,
  wanted?: string,
): Promise<{ table: Table; notes: Notice[] }> {
  const sheets = await readSheets(bytes, source);
  const choices = sheets.map((item, i) => ({ item, names: [item.sheet], position: i + 1 }));
  const holdsData = (row: unknown[]): boolean => row.some((value) => isDatum(kindOf(String(toCell(value)))));
  const filled = choices.filter(({ item }) => item.data.filter(holdsData).length > 1);
  const chosen = wanted === undefined ? filled.map(({ item }) => item) : choose(source, "sheet", wanted, choices);
  if (chosen.length > 1) throw choiceNeeded(source, "sheet", filled);
  const { sheet = "", data = [] } = chosen[0] ?? sheets[0] ?? {};
  const table = tableOf(function* () {
    for (const [i, row] of data.entries()) yield { line: i + 1, cells: row.map(toCell) };
  }, source);
  return { table, notes: sheets.length > 1 ? [{ code: "sheet", message: `Read the sheet ${quote(sheet)}.` }] : [] };
}
