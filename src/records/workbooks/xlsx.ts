// The parts of an .xlsx workbook, and how they name one another (ECMA-376).

import { posix } from "node:path";
import { fileError } from "../errors.js";
import { type Shown, shownByCode, shownById } from "./serials.js";
import { damaged, type Sheet, type Workbook } from "./sheet.js";
import { Tags } from "./tags.js";
import { type Book, filledRows } from "./xlsx-sheet.js";
import type { Parts } from "./zip.js";

interface Relation {
  id: string | undefined;
  /** Such as `worksheet` or `styles`. */
  type: string;
  path: string;
}

/** The parts that a part refers to. With an empty path, those of the archive itself. */
function relationsOf(path: string, part: Parts): Relation[] {
  const { dir, base } = posix.parse(path);
  const relations: Relation[] = [];
  for (const tags = new Tags(part(posix.join(dir, "_rels", `${base}.rels`))); tags.next(); ) {
    if (tags.name !== "Relationship") continue;
    relations.push({
      id: tags.attribute("Id"),
      type: tags.attribute("Type")?.split("/").at(-1) ?? "",
      path: posix.resolve("/", dir, tags.attribute("Target") ?? "").slice(1),
    });
  }
  return relations;
}

const pathOf = (wanted: string, relations: readonly Relation[]): string | undefined =>
  relations.find(({ type }) => type === wanted)?.path;

function readStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  for (const tags = new Tags(xml); tags.next(); ) if (tags.name === "si") strings.push(tags.richText());
  return strings;
}

function readStyles(xml: string | undefined): Shown[] {
  const custom = new Map<number, Shown>();
  const styles: Shown[] = [];
  let inCellStyles = false;
  for (const tags = new Tags(xml); tags.next() && tags.name !== "/cellXfs"; ) {
    const id = Number(tags.attribute("numFmtId"));
    if (tags.name === "numFmt") custom.set(id, shownByCode(tags.attribute("formatCode") ?? ""));
    else if (tags.name === "cellXfs") inCellStyles = true;
    else if (tags.name === "xf" && inCellStyles) styles.push(custom.get(id) ?? shownById(id));
  }
  return styles;
}

/** A sheet is unpacked when it is first read, and a chart has no rows. */
function rowsIn(relation: Relation | undefined, part: Parts, book: Book): Sheet["filledRows"] {
  let xml: string | undefined;
  return () => {
    if (relation && relation.type !== "worksheet") return [];
    xml ??= relation && part(relation.path);
    if (xml === undefined) throw damaged(book.source);
    return filledRows(xml, book);
  };
}

export function openXlsx(part: Parts, source: string): Workbook {
  const main = pathOf("officeDocument", relationsOf("", part)) ?? "xl/workbook.xml";
  const tags = new Tags(main.endsWith(".bin") ? undefined : part(main));
  if (!tags.find("workbook")) throw fileError(source, null, "not-text/archive");
  const relations = relationsOf(main, part);
  const shared = (type: string): string | undefined => part(pathOf(type, relations) ?? `xl/${type}.xml`);
  const book: Book = {
    source,
    strings: readStrings(shared("sharedStrings")),
    styles: readStyles(shared("styles")),
    dateSystem: "excel",
    awaitsCalculation: false,
  };
  const isOn = (flag: string): boolean => ["1", "true"].includes(tags.attribute(flag) ?? "");
  const sheets: Sheet[] = [];
  while (tags.next()) {
    if (tags.name === "fileVersion" && tags.attribute("appName") === "Calc") book.dateSystem = "calc";
    else if (tags.name === "workbookPr" && isOn("date1904")) book.dateSystem = "1904";
    else if (tags.name === "calcPr") book.awaitsCalculation = isOn("fullCalcOnLoad");
    else if (tags.name === "sheet") {
      const relation = relations.find(({ id }) => id === tags.attribute("id"));
      const hidden = (tags.attribute("state") ?? "visible") !== "visible";
      sheets.push({ name: tags.attribute("name") ?? "", hidden, filledRows: rowsIn(relation, part, book) });
    }
  }
  return { sheets, from1904: book.dateSystem === "1904" };
}
