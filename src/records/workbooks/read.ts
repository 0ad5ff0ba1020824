// From the bytes of a workbook to the table of one sheet.

import { type Notice, notice } from "../../messages/notice.js";
import { choiceNeeded, choose } from "../choose.js";
import { fileError } from "../errors.js";
import { isDatum, kindOf } from "../table/kinds.js";
import { type Table, tableOf } from "../table/rows.js";
import { openOds } from "./ods.js";
import { damaged, rowsOf, type Workbook } from "./sheet.js";
import { isZip } from "./signature.js";
import { openXlsx } from "./xlsx.js";
import { openZip } from "./zip.js";

async function openWorkbook(bytes: Uint8Array, source: string): Promise<Workbook> {
  if (!isZip(bytes)) return (await import("./xls.js")).openXls(bytes, source);
  const part = openZip(bytes, source);
  const isOds = part("mimetype")?.startsWith("application/vnd.oasis.opendocument.spreadsheet");
  return isOds ? openOds(part, source) : openXlsx(part, source);
}

function holdsData(table: Table): boolean {
  let count = 0;
  for (const rows = table.open(); count < 2 && rows.next(); ) {
    if (rows.toArray().some((cell) => isDatum(kindOf(cell)))) count++;
  }
  return count === 2;
}

export interface ChosenSheet {
  table: Table;
  notes: Notice[];
}

export function chooseSheet({ sheets, from1904 }: Workbook, source: string, wanted?: string): ChosenSheet {
  if (sheets.length === 0) throw damaged(source);
  const choices = sheets.map((sheet, i) => ({
    item: { ...sheet, table: { ...tableOf(() => rowsOf(sheet, source), source), from1904 } },
    names: [sheet.name],
    position: i + 1,
  }));
  const filled = wanted === undefined ? choices.filter(({ item }) => !item.hidden && holdsData(item.table)) : [];
  if (filled.length > 1) throw choiceNeeded(source, "sheet", filled);
  const chosen = wanted === undefined ? filled.map(({ item }) => item) : choose(source, "sheet", wanted, choices);
  if (chosen.length > 1) throw fileError(source, null, "sheet-needed/one");
  const { name, table } = chosen[0] ?? (choices.find(({ item }) => !item.hidden) ?? choices[0]).item;
  return { table, notes: sheets.length > 1 ? [notice("sheet", { name })] : [] };
}

/** The sheet that was asked for, or the only visible one that holds numbers. */
export async function readSheet(bytes: Uint8Array, source: string, wanted?: string): Promise<ChosenSheet> {
  return chooseSheet(await openWorkbook(bytes, source), source, wanted);
}
