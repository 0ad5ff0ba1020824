// An .xls workbook (MS-XLS), through SheetJS. The format has no checksums: only damage to its structure can be seen.

import { runInNewContext } from "node:vm";
import { type CellObject, CFB, read, utils, type WorkBook } from "@e965/xlsx";
import { message } from "../../messages/message.js";
import { bufferOf } from "../decode.js";
import { fileError } from "../errors.js";
import { tooLarge } from "../limits.js";
import type { Cell, Row } from "../table/rows.js";
import { type DateSystem, numberCell, shownByCode } from "./serials.js";
import { damaged, place, uncalculated, type Workbook } from "./sheet.js";

/** SheetJS holds every cell as an object, at up to twenty times the size of the file. */
const MAX_MEGABYTES = 64;

/** The types of the records that open and close a sheet, and of the one that tells of a password. */
const [BOF, EOF, FILE_PASS] = [0x809, 0xa, 0x2f];

/**
 * Whatever SheetJS finds wrong, the remedy is the same. Some damage sends it into an endless loop, so it is stopped
 * after many times as long as a sound file of this size takes.
 */
function unlessDamaged<T>(source: string, bytes: Buffer, work: () => T): T {
  const seconds = 10 + Math.ceil((10 * bytes.length) / 2 ** 20);
  try {
    return runInNewContext("work()", { work }, { timeout: 1000 * seconds });
  } catch {
    throw damaged(source);
  }
}

/** The workbook's records, each a type, a length and its data. The same container holds other Office files too. */
function recordsIn(file: Buffer, source: string): Buffer {
  const container = unlessDamaged(source, file, () => CFB.read(file, { type: "buffer" }));
  if (CFB.find(container, "EncryptedPackage")) throw fileError(source, null, "not-text/password");
  const stream = CFB.find(container, "/Workbook") ?? CFB.find(container, "/Book");
  if (!stream) throw fileError(source, null, "not-text/document");
  if (stream.content?.length !== stream.size) throw damaged(source);
  return Buffer.from(stream.content);
}

/** SheetJS would give what it had read of a sheet that breaks off. */
function checkRecords(records: Buffer, source: string): void {
  let open = 0;
  for (let at = 0; at + 4 <= records.length; at += 4 + records.readUInt16LE(at + 2)) {
    const type = records.readUInt16LE(at);
    if (type === FILE_PASS) throw fileError(source, null, "not-text/password");
    open += Number(type === BOF) - Number(type === EOF);
  }
  if (open !== 0) throw damaged(source);
}

const gridOf = (book: WorkBook, name: string): CellObject[][] => book.Sheets[name]?.["!data"] ?? [];

/** Programs that cannot calculate store 0 or an empty text as the result of every formula. */
function awaitsCalculation(book: WorkBook): boolean {
  return book.SheetNames.every((name) => gridOf(book, name).every((row) => row.every(({ f, v }) => !f || !v)));
}

export function openXls(bytes: Uint8Array, source: string): Workbook {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20)
    throw tooLarge(source, message("excess/megabytes", { most: MAX_MEGABYTES }));
  const records = recordsIn(bufferOf(bytes), source);
  checkRecords(records, source);
  const book = unlessDamaged(source, records, () =>
    read(records, { type: "buffer", dense: true, cellNF: true, cellText: false }),
  );
  const from1904 = book.Workbook?.WBProps?.date1904 === true;
  // Calc signs as the last user, in one of the first records.
  const dateSystem: DateSystem = from1904 ? "1904" : records.subarray(0, 128).includes("Calc  ") ? "calc" : "excel";
  const isUncalculated = awaitsCalculation(book);

  function cellOf(cell: CellObject): Cell {
    if (cell.f && isUncalculated) return uncalculated(cell.f);
    if (cell.t === "n") return numberCell(Number(cell.v), shownByCode(String(cell.z ?? "")), dateSystem);
    return cell.t === "s" ? String(cell.v).trim() : utils.format_cell({ t: cell.t, v: cell.v });
  }

  function* filledRows(name: string): Generator<Row> {
    for (const [i, stored] of gridOf(book, name).entries()) {
      const cells: Cell[] = [];
      stored?.forEach((object, column) => {
        const cell = cellOf(object);
        if (cell !== "") place(cells, column, cell, source);
      });
      if (cells.length > 0) yield { line: i + 1, cells };
    }
  }

  const sheets = book.SheetNames.map((name, i) => ({
    name,
    hidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden),
    filledRows: () => filledRows(name),
  }));
  return { sheets, from1904 };
}
