import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { HydrofreqError } from "../../src/messages/errors.js";
import { messageOf, reword } from "../../src/messages/notice.js";
import { SHELL_VOICES } from "../../src/messages/voice.js";
import { readRecord } from "../../src/records/read.js";

export const pairs = (record) => record.observations.map(({ year, value }) => [year, value]);
export const values = (record) => record.observations.map(({ value }) => value);
export const codes = (notices) => notices.map(({ code }) => code);
/** A record's notes and warnings, as the command says them. */
export const said = ({ notes, warnings }, language = "en") =>
  [...notes, ...warnings].map((notice) => SHELL_VOICES[language].say(messageOf(notice))).join("\n");

/** The error with which a file is refused. */
export async function refusal(data, options = {}) {
  const outcome = await readRecord(data, { source: "f.csv", ...options }).catch((error) => error);
  expect(outcome).toBeInstanceOf(HydrofreqError);
  return reword(outcome, SHELL_VOICES.en);
}

/** A daily CSV. `valueOn` gets the ISO date and the day's number from 0, and gives undefined to leave the row out. */
export function dailyCsv(first, last, valueOn) {
  const lines = ["date,flow"];
  for (let day = 0, time = Date.parse(first); time <= Date.parse(last); day++, time += 864e5) {
    const date = new Date(time).toISOString().slice(0, 10);
    const value = valueOn(date, day);
    if (value !== undefined) lines.push(`${date},${value}`);
  }
  return lines.join("\n");
}

function cellXml(value, address) {
  if (value === null || value === "") return "";
  if (value instanceof Date) return `<c r="${address}" s="1"><v>${value.getTime() / 864e5 + 25569}</v></c>`;
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</t></is></c>`;
}

/** The XML parts of a workbook, from sheets given as rows of cells or as the XML of their rows. */
export function workbookParts(sheets) {
  const names = Object.keys(sheets);
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (write) => names.map((name, i) => write(name, i + 1)).join("");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relation}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${relation}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}<Relationship Id="s" Type="${relation}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  for (const [i, name] of names.entries()) {
    const row = (cells, r) =>
      `<row r="${r + 1}">${cells.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join("")}</row>`;
    const rows = typeof sheets[name] === "string" ? sheets[name] : sheets[name].map(row).join("");
    parts[`xl/worksheets/sheet${i + 1}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  }
  return parts;
}

export function workbook(sheets, level = 6) {
  const files = Object.entries(workbookParts(sheets)).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level, mtime: "2020-01-01" });
}

export const lines = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join("\n");
export const two = (number) => String(number).padStart(2, "0");
export const flat = async (data, options) => pairs(await readRecord(data, options)).join(" ");

/** A line for each day of 2001. `write` gets the ISO date and a flow, which is 9 on 3 February and otherwise 1 to 5. */
export const days2001 = (write) =>
  lines(365, (i) =>
    write(new Date(Date.UTC(2001, 0, 1 + i)).toISOString().slice(0, 10), i === 33 ? 9 : 1 + (i % 5), i),
  );
