import type { Notice } from "../../messages/notice.js";
import { choiceNeeded, choose } from "../choose.js";
import { dataError, quote } from "../messages.js";
import { isDatum, kindOf } from "../table/kinds.js";
import { type Table, tableOf } from "../table/rows.js";
import { type Book, readDateStyles, readStrings, rowsOfSheet } from "./sheet.js";
import { Tags } from "./tags.js";
import { damaged, openZip } from "./zip.js";

interface Sheet {
  name: string;
  hidden: boolean;
  table: Table;
}

/** The parts that the workbook refers to, by their id. A type is such as `worksheet` or `styles`. */
function readRelations(xml: string | undefined): Map<string | undefined, { type: string; path: string }> {
  const relations = new Map<string | undefined, { type: string; path: string }>();
  for (const tags = new Tags(xml); tags.next(); ) {
    if (tags.name !== "Relationship") continue;
    const target = tags.attribute("Target") ?? "";
    const type = tags.attribute("Type")?.split("/").at(-1) ?? "";
    relations.set(tags.attribute("Id"), { type, path: target.startsWith("/") ? target.slice(1) : `xl/${target}` });
  }
  return relations;
}

/** The sheets in the order of their tabs. Each is unpacked when it is first read, and a chart has no rows. */
function readSheets(bytes: Uint8Array, source: string): Sheet[] {
  const part = openZip(bytes, source);
  const workbook = part("xl/workbook.xml");
  if (workbook === undefined) {
    const cause = "this is a zip archive but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.";
    throw dataError("not-text", source, null, cause);
  }
  const relations = readRelations(part("xl/_rels/workbook.xml.rels"));
  const shared = (wanted: string): string | undefined =>
    part([...relations.values()].find(({ type }) => type === wanted)?.path ?? `xl/${wanted}.xml`);
  const strings = readStrings(shared("sharedStrings"));
  const book: Book = { source, strings, dateStyles: readDateStyles(shared("styles")), from1904: false };
  const isOn = (flag: string | undefined): boolean => flag === "1" || flag === "true";
  const sheets: Sheet[] = [];
  for (const tags = new Tags(workbook); tags.next(); ) {
    if (tags.name === "workbookPr") book.from1904 ||= isOn(tags.attribute("date1904"));
    if (tags.name !== "sheet") continue;
    const relation = relations.get(tags.attribute("id"));
    let xml: string | undefined;
    const table = tableOf(() => {
      if (relation && relation.type !== "worksheet") return [];
      xml ??= relation && part(relation.path);
      if (xml === undefined) throw damaged(source);
      return rowsOfSheet(xml, book);
    }, source);
    sheets.push({
      name: tags.attribute("name") ?? "",
      hidden: (tags.attribute("state") ?? "visible") !== "visible",
      table,
    });
  }
  if (sheets.length === 0) throw damaged(source);
  return sheets;
}

function holdsData({ table }: Sheet): boolean {
  let count = 0;
  for (const rows = table.open(); count < 2 && rows.next(); ) {
    if (rows.toArray().some((cell) => isDatum(kindOf(cell)))) count++;
  }
  return count === 2;
}

/** The sheet that was asked for, or the only visible one that holds numbers. */
export function readSheet(bytes: Uint8Array, source: string, wanted?: string): { table: Table; notes: Notice[] } {
  const sheets = readSheets(bytes, source);
  const choices = sheets.map((item, i) => ({ item, names: [item.name], position: i + 1 }));
  const filled = wanted === undefined ? choices.filter(({ item }) => !item.hidden && holdsData(item)) : [];
  if (filled.length > 1) throw choiceNeeded(source, "sheet", filled);
  const chosen = wanted === undefined ? filled.map(({ item }) => item) : choose(source, "sheet", wanted, choices);
  if (chosen.length > 1)
    throw dataError("sheet-needed", source, null, "one sheet is read at a time. Give --sheet one name.");
  const { name, table } = chosen[0] ?? sheets[0];
  return { table, notes: sheets.length > 1 ? [{ code: "sheet", message: `Read the sheet ${quote(name)}.` }] : [] };
}
