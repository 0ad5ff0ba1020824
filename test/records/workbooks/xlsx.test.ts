import readWorkbook from "read-excel-file/universal";
import { describe, expect, it } from "vitest";
import { readRecord } from "../../../src/records/read.js";
import { pairs, refusal, values, workbook, workbookParts } from "../support.js";
import { cellsOf, zip } from "./support.js";

const edited = (sheets, name, from, to) => {
  const parts = workbookParts(sheets);
  return zip({ ...parts, [name]: parts[name].replace(from, to) });
};

describe(".xlsx", () => {
  const rows = [
    ["Río Verde"],
    [],
    [null, "Fecha", "Gasto"],
    [null, new Date("1985-09-17"), 1.234],
    [null, new Date("1986-02-03"), "2,5"],
  ];

  it("reads dates, stored numbers and typed numbers from the sheet that has data", async () => {
    const record = await readRecord(workbook({ Notas: [["Sin datos"]], Datos: rows }));
    expect(record.observations).toMatchObject([
      { date: "1985-09-17", value: 1.234, line: 4 },
      { date: "1986-02-03", value: 2.5, line: 5 },
    ]);
  });

  it("lists the sheets when several have data", async () => {
    const book = workbook({ A: rows, B: [[7], [8]] });
    expect((await refusal(book)).message).toContain('--sheet: "A", "B"');
    expect(values(await readRecord(book, { sheet: "b" }))).toEqual([7, 8]);
  });

  it("passes over charts and hidden sheets", async () => {
    const sheets = { A: [[1], [2]], B: [[7], [8]] };
    const hidden = edited(sheets, "xl/workbook.xml", 'name="A"', 'name="A" state="hidden"');
    const chart = edited(sheets, "xl/_rels/workbook.xml.rels", '/worksheet"', '/chartsheet"');
    for (const book of [hidden, chart]) expect(values(await readRecord(book))).toEqual([7, 8]);
    expect(values(await readRecord(hidden, { sheet: "A" }))).toEqual([1, 2]);
  });

  it.each([
    ['<c r="A2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"],
    ['<c r="A2" t="b"><v>1</v></c>', "TRUE"],
  ])("does not take %s for a blank or a number", async (cell, shown) => {
    const around = (line) => `<row r="${line}"><c r="A${line}"><v>${line}</v></c></row>`;
    const top = '<row><c t="inlineStr"><is><t>flow</t></is></c></row>';
    const { message } = await refusal(workbook({ A: `${top}<row r="2">${cell}</row>${around(3)}${around(4)}` }));
    expect(message).toContain(`line 2: "${shown}" is not a number`);
  });

  it("does not take a formula that was never calculated for a blank or a zero", async () => {
    const cells = [
      "<c><f>A</f><v/></c>",
      '<c t="str"><f>B</f></c>',
      "<c><f>C</f><v>0</v></c>",
      "<c><f>D</f><v>5</v></c>",
    ];
    const sheets = { A: `<row>${cells.join("")}<c t="str"><f>""</f><v/></c><c><v>0</v></c></row>` };
    expect(await cellsOf(workbook(sheets))).toEqual([["=A", "=B", 0, 5, "", 0]]);
    const flagged = edited(sheets, "xl/workbook.xml", "</sheets>", '</sheets><calcPr fullCalcOnLoad="1"/>');
    expect(await cellsOf(flagged)).toEqual([["=A", "=B", "=C", 5, "", 0]]);
  });

  it("finds its parts under any names", async () => {
    const parts = workbookParts({ A: [[new Date("1985-09-17"), 7]] });
    const book = zip({
      "_rels/.rels": '<Relationships><Relationship Type="x/officeDocument" Target="/a/b/main.xml"/></Relationships>',
      "a/b/main.xml": parts["xl/workbook.xml"],
      "a/b/_rels/main.xml.rels": parts["xl/_rels/workbook.xml.rels"].replace("worksheets/sheet1", "../data"),
      "a/b/styles.xml": parts["xl/styles.xml"],
      "a/data.xml": parts["xl/worksheets/sheet1.xml"],
    });
    expect(await cellsOf(book)).toEqual([["1985-09-17", 7]]);
  });

  it("is told from other archives", async () => {
    const relations =
      '<Relationships><Relationship Type="x/officeDocument" Target="word/document.xml"/></Relationships>';
    for (const parts of [{ "a.csv": "1" }, { "_rels/.rels": relations, "word/document.xml": "<w:document/>" }]) {
      expect((await refusal(zip(parts))).code).toBe("not-text");
    }
  });

  it("counts unformatted days from 1904 too", async () => {
    const table = [["date", "flow"], ...[29845, 30210, 30576].map((serial, i) => [serial, 10 + i])];
    const mac = edited({ A: table }, "xl/workbook.xml", "<sheets>", '<workbookPr date1904="1"/><sheets>');
    expect((await readRecord(mac)).observations[0].date).toBe("1985-09-17");
  });

  it("reads the cells that read-excel-file reads", async () => {
    const strings =
      '<sst><si><t>A&amp;B &#241;&#xF1;</t></si><si><r><t xml:space="preserve">m</t></r><r><rPr><b/></rPr><t>3/s</t></r><rPh><t>x</t></rPh></si></sst>';
    const sheet =
      '<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" s="1"/><c t=\'s\' r="C1"><v>1</v></c></row>' +
      '<row r="2"><c r="A2"><f>1+1</f><v>2</v></c><c r="B2" t="str"><f>X</f><v>a &lt; b</v></c><c r="C2"><v>1.5E-3</v></c></row>';
    const book = zip({ ...workbookParts({ A: sheet }), "xl/sharedStrings.xml": strings });
    const [{ data }] = await readWorkbook(new Blob([book]));
    expect(await cellsOf(book)).toEqual(data.map((row) => row.map((cell) => cell ?? "")));
    expect(data[0][0]).toBe("A&B ññ");
  });

  it.each([
    ["dd/mm/yyyy", "1985-09-17 12:00:00"],
    ["[$-80A]d&quot; de &quot;mmmm;@", "1985-09-17 12:00:00"],
    ["0.0 &quot;m3/s&quot;", 31307.5],
    ["0.0\\ \\m\\m", 31307.5],
    ["[Red]General", 31307.5],
  ])("tells a date from a number under the format %s", async (code, expected) => {
    const styles = `<numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="164"/>`;
    const book = edited({ A: [[31307.5]] }, "xl/styles.xml", '<cellXfs><xf numFmtId="0"/>', styles);
    expect(await cellsOf(book)).toEqual([[expected]]);
  });

  it("counts days from 1904 where the workbook does", async () => {
    const sheet = '<row r="1"><c r="A1" s="1"><v>1</v></c></row>';
    expect(await cellsOf(workbook({ A: sheet }))).toEqual([["1900-01-01"]]);
    const mac = edited({ A: sheet }, "xl/workbook.xml", "<sheets>", '<workbookPr date1904="1"/><sheets>');
    expect(await cellsOf(mac)).toEqual([["1904-01-02"]]);
  });

  it("is not swollen by a stray cell in the far corner", async () => {
    const corner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    const table = [
      ["year", "flow"],
      [1985, 1],
      [1986, 2],
    ];
    const book = edited({ A: table }, "xl/worksheets/sheet1.xml", "</sheetData>", corner);
    expect(pairs(await readRecord(book))).toEqual(table.slice(1));
  });

  it("refuses one that is too large, understates its size or is cut short", async () => {
    const sized = (size) => {
      const book = Buffer.from(workbook({ A: [[7], [8]] }));
      book.writeUInt32LE(size, book.lastIndexOf("PK\x01\x02") + 24);
      return book;
    };
    expect((await refusal(sized(2 ** 30))).message).toContain("once unpacked");
    expect((await refusal(sized(20))).code).toBe("bad-workbook");
    const cut = edited({ A: [[7], [8], [9]] }, "xl/worksheets/sheet1.xml", /<\/row><\/sheetData>.*/, "");
    expect((await refusal(cut)).code).toBe("bad-workbook");
  });
});
