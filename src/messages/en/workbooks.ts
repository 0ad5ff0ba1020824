// Workbooks: .xlsx, .xls and .ods. An error follows the name of the file.

import { quote } from "../excerpts.js";
import type { Catalogue, None } from "../wording.js";

export const workbooks = {
  "bad-workbook": "the workbook is damaged or cut short. Get a new copy, or save it again as .xlsx or CSV.",
  "not-text/archive": "this is a zip archive but not an .xlsx or .ods workbook. Unpack it, or save it as .xlsx or CSV.",
  "not-text/document": "this is an Office file but not a workbook. Copy its table into a workbook or a CSV file.",
  "not-text/password": "the file is protected by a password. Save a copy without one.",
  "excess/unpacked": ({ most }: { most: number }) => `once unpacked, the workbook is larger than ${most} MB`,
  "excess/sheet": ({ most }: { most: number }) => `a sheet spans over ${most} cells`,
  "sheet-needed/one": (_: None, v) => `one sheet is read at a time. Give ${v.option("sheet")} one name.`,
  "not-a-number/formula": ({ text }: { text: string }) =>
    `the formula ${quote(text)} has no calculated value. Open the file in a spreadsheet, recalculate it all and save it, or replace the formulas by their values.`,
  sheet: ({ name }: { name: string }) => `Read the sheet ${quote(name)}.`,
} satisfies Catalogue;
