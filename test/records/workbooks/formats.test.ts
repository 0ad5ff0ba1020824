import { CFB, write } from "@e965/xlsx";
import { describe, expect, it } from "vitest";
import { readSheet } from "../../../src/records/workbooks/read.js";
import { cellsOf, saved, zip } from "./support.js";

/** As typed in files/invented.fods. */
const SHOWN = [
  ["Río Inventado (invented data)"],
  [""],
  ["Fecha", "Gasto (m³/s)"],
  ["1891-06-10", 536.9],
  ["1899-12-30", 250],
  ["1900-02-28", 0],
  ["1901-03-01", 1234.5],
  ["1904-01-01", "98.5"],
  ["1985-09-17 12:30:00", 412],
];
const HIDDEN = [
  ["#DIV/0!", "#N/A", "TRUE", "09:15:00", "", 0],
  [7, 7, 7],
  [7, 7, 7],
  ["1899-12-31", "1900-01-01", "1900-03-01"],
];

const codeOf = (book) => cellsOf(book).catch(({ code }) => code);

describe.each(["xlsx", "xls", "ods"])(".%s as LibreOffice saves it", (ending) => {
  it.each(["invented", "invented-1904"])("%s gives the cells that were typed", async (name) => {
    const book = saved(`${name}.${ending}`);
    expect(await cellsOf(book)).toEqual(SHOWN);
    expect(await cellsOf(book, "Oculta")).toEqual(HIDDEN);
    const { table, notes } = await readSheet(book, "f");
    expect([table.from1904, notes[0].message]).toEqual([name.endsWith("1904"), 'Read the sheet "Año".']);
  });

  it("is refused wherever it is cut short", async () => {
    const book = saved(`invented.${ending}`);
    for (let length = 8; length < book.length - 512; length += 97) {
      expect(await codeOf(book.subarray(0, length)), `at ${length}`).toBe("bad-workbook");
    }
  });
});

it.each(["xlsx", "ods"])("no flipped bit changes the cells of an .%s file in silence", async (ending) => {
  const book = saved(`invented.${ending}`);
  const outcomes = new Set();
  for (let at = 4; at < book.length; at += 7) {
    const flipped = Buffer.from(book);
    flipped[at] ^= 1 << (at % 8);
    outcomes.add(JSON.stringify(await codeOf(flipped)));
  }
  // A wrong bit in a declared size.
  outcomes.delete('"too-large"');
  expect(outcomes).toEqual(new Set([SHOWN, "bad-workbook"].map((outcome) => JSON.stringify(outcome))));
});

describe(".ods", () => {
  const mimetype = "application/vnd.oasis.opendocument.spreadsheet";
  const sheet = (rows) => zip({ mimetype, "content.xml": `<table:table table:name="A">${rows}</table:table>` });
  const number = (more = "") => `<table:table-cell office:value-type="float" office:value="7" ${more}/>`;
  const row = (cells, count = 1) => `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;

  it("reads rows in groups, cells without text, and formulas that were never calculated", async () => {
    const cells = await cellsOf(zip({ mimetype, "content.xml": saved("invented.fods").toString() }));
    expect(cells).toEqual(SHOWN.with(4, ["1899-12-30", "=100*2.5"]));
  });

  it("joins the pieces of a text, and leaves out a comment", async () => {
    const comment = "<office:annotation><text:p>99</text:p></office:annotation>";
    const text = "<text:p>Q<text:s/>(m<text:span>3</text:span>/s)</text:p><text:p>a &amp; b</text:p>";
    expect(await cellsOf(sheet(row(`<table:table-cell>${comment}${text}</table:table-cell>`)))).toEqual([
      ["Q (m3/s)\na & b"],
    ]);
  });

  it("is not swollen by repeats", async () => {
    const blanks = row('<table:table-cell table:number-columns-repeated="16384"/>', 1048570);
    expect(await cellsOf(sheet(row(number(), 2) + blanks))).toEqual([[7], [7]]);
    expect(await codeOf(sheet(row(number('table:number-columns-repeated="999999999"'))))).toBe("bad-workbook");
    const { table } = await readSheet(sheet(row(number('table:number-columns-repeated="16000"'), 1e6)), "f");
    expect(() => {
      for (const rows = table.open(); rows.next(); );
    }).toThrow("a sheet spans over");
  });

  it("says that it has a password", async () => {
    const book = zip({ mimetype, "META-INF/manifest.xml": "<manifest:encryption-data/>" });
    await expect(cellsOf(book)).rejects.toThrow("password");
  });
});

describe(".xls", () => {
  function container(name, contents) {
    const file = CFB.utils.cfb_new();
    CFB.utils.cfb_add(file, name, contents);
    return CFB.write(file, { type: "buffer" });
  }

  it("reads the format of Excel 95", async () => {
    const Sheets = { A: { "!ref": "A1:B1", A1: { t: "s", v: "A-o" }, B1: { t: "n", v: 2.5 } } };
    const book = write({ SheetNames: ["A"], Sheets }, { bookType: "biff5", type: "buffer" });
    book.write("Año", book.indexOf("A-o"), "latin1");
    expect(await cellsOf(book)).toEqual([["Año", 2.5]]);
  });

  it("does not take formulas that were never calculated for zeros", async () => {
    const book = saved("invented.xls");
    const result = (value) => Buffer.from(Float64Array.of(value).buffer);
    result(0).copy(book, book.indexOf(result(250)));
    // The results of other types, which end in FFFF, become empty texts.
    for (const type of ["\x02\0\x07", "\x02\0\x2a", "\x01\0\x01"]) {
      const at = book.indexOf(`${type}\0\0\0\xff\xff`, 0, "latin1");
      if (at > 0) book[at] = 3;
    }
    expect((await cellsOf(book))[4]).toEqual(["1899-12-30", "=100*2.5"]);
  });

  it("refuses a sheet that breaks off", async () => {
    const { content } = CFB.find(CFB.read(saved("invented.xls"), { type: "buffer" }), "Workbook");
    expect(await codeOf(container("Workbook", content.slice(0, -200)))).toBe("bad-workbook");
  });

  it("is told from other Office files", async () => {
    await expect(cellsOf(container("WordDocument", Buffer.from("text")))).rejects.toThrow("not a workbook");
    await expect(cellsOf(container("EncryptedPackage", Buffer.from("text")))).rejects.toThrow("password");
  });
});
