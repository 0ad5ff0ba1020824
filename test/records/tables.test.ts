import { describe, expect, it } from "vitest";
import { readRecord, readRecords, readStations } from "../../src/records/read.js";
import { codes, flat, pairs, refusal, said, values } from "./support.js";

const CLEAN = "1985,1250.5 1986,980 1987,2310.25";

describe("tables as people save them", () => {
  it.each([
    "year,flow\r1985,1250.5\r1986,980\r1987,2310.25\r",
    "1985,1250.5\n1986,980\n1987,2310.25",
    "flow,year\n2310.25,1987\n1250.5,1985\n980,1986",
    "sep=;\nAÑO;GASTO\n1985;1.250,5\n1986;980\n1987;2.310,25",
    'year,flow\n1985,"1,250.5"\n1986,980\n1987,"2,310.25"',
    'year,flow\n"1,985",1250.5\n"1,986",980\n"1,987",2310.25',
    "year\tflow\n1985.0\t1 250,5\n1986.0\t9.8E+2\n1987.0\t2\u00a0310,25".replace("9.8", "9,8"),
    "Año Gasto máximo\n1985 1250,5\n1986 980\n1987 2310,25",
    "Water year   Peak flow (cfs)\n----------   -----\n1985   1250.5\n1986   980\n1987   2310.25\nMean   1513.6",
    "| year | flow |\n|---|---|\n| 1985 | 1250.5 |\n| 1986 | 980 |\n| 1987 | 2310.25 |",
    "# year flow\n1985 1250.5\n1986 980\n1987 2310.25",
    "Río Verde, 1985-1987\nÁrea,1234\nFecha:,2020-01-31\n\nAño,Gasto\n,m3/s\n1985,1250.5\n,\n1986,980\n1987,2310.25\nPromedio,1513.6\nFuente: CONAGUA",
    "Estación 12\nregistro,caudal\n1985,1250.5\n1986,980\n1987,2310.25",
    ",year,flow\n0,1985,1250.5\n1,1986,980\n2,1987,2310.25",
    '"year" "flow"\n"1" 1985 1250.5\n"2" 1986 980\n"3" 1987 2310.25',
    "No.,Year,Month,Day,Flow,Notes\n1,1985,3,4,1250.5,\n2,1986,5,6,980,ice\n3,1987,7,8,2310.25,",
    "year,flow,,\n1985,1250.5,,\n1986,980,,\n1987,2310.25,,\n,,,",
    "year,flow\n1984-85,1250.5\n1985/86,980\n1986–1987,2310.25",
    'date,flow\n17-sep-1985,1250.5\n"March 3rd, 1986",980\n2 de enero de 1987,2310.25',
    "date,flow\n19850917,1250.5\n19860303,980\n19870102,2310.25",
    "fecha,gasto\n31307,1250.5\n31474,980\n31779,2310.25",
    "date flow\n17 Sep 1985 1250.5\n03 Mar 1986 980\n02 Jan 1987 2310.25",
    "year,flow\n1985,1250.5\n1986,980\nyear,flow\n1986,980\n1987,2310.25",
    "year,flow\n1980,NA\n1981,S/D\n1982,-999.0\n1983,--\n1984\n1985,1250.5\n1986,980\n1987,2310.25\n1988,#N/A\n1989,Nulo",
    "Año;Gasto;;Año;Gasto\n1985;1250,5;;1987;2310,25\n1986;980;;;",
    "station,1983,1984,1985,1986,1987\nA,,,1250.5,980,2310.25",
    '"year,flow"\n"1985,1250.5"\n"1986,980"\n"1987,2310.25"',
    'year,flow,note\n1985,1250.5,"two\nlines"\n1986,980,5" gauge\n1987,2310.25,',
    "Station  Year  Flow\nRio 1    1985  1250.5\nRio 1    1986  980\nRio 1    1987  2310.25",
  ])("%j", async (text) => expect(await flat(text)).toBe(CLEAN));

  it.each([
    "1250.5\n980\n2310.25",
    "caudal\n1250,5\n980\n2310,25",
    "1250,5\n980,0\n2310,25",
    "1,250.5\n980\n2,310.25",
    "Gastos del río, 1985\nQ\n(m3/s)\n1250.5\nNA\n\n980\n2310.25\nMedia: 1513.6",
    "rank,flow\n1,1250.5\n2,980\n3,2310.25\nmean,1513.6",
    "1,1250.5\n2,980\n3,2310.25",
  ])("without years: %j", async (text) => expect(values(await readRecord(text))).toEqual([1250.5, 980, 2310.25]));

  it("keeps the name, unit and column in every encoding", async () => {
    const text = "Año;Gasto – máx (m³/s)\n1985;1,5\n1986;2";
    const latin = Buffer.from(text.replace("–", "\x96"), "latin1");
    const wide = () => Buffer.from(`\ufeff${text}`, "utf16le");
    for (const data of [Buffer.from(`\ufeff${text}`), latin, wide(), wide().swap16(), wide().subarray(2)]) {
      const record = await readRecord(data, { source: "rivers/verde.v2.csv" });
      expect(record).toMatchObject({ name: "verde.v2", unit: "m³/s", column: "Gasto – máx (m³/s)" });
    }
  });

  it("says what it left out", async () => {
    const record = await readRecord("Title\nyear,flow\n1985,1\n1985,1\n1986,\n#1987,9\n1988,-3\nMean,2\n,4");
    expect(pairs(record).join(" ")).toBe("1985,1 1988,-3");
    expect(said(record)).toMatch(/line 1,.*lines 6, 8.*Mean.*repeat.*line 4.*no value: 1986.*Line 9/s);
  });

  it("takes further missing marks, and doubts a run of nines", async () => {
    const text = "year,flow\n1985,M\n1986,-99.9\n1987,5";
    expect(await flat(text, { missing: ["m", "-99,9"] })).toBe("1987,5");
    expect(codes((await readRecord(text, { missing: ["M"] })).warnings)).toEqual(["suspect-missing-mark"]);
  });

  it("keeps equal values that have no years", async () => {
    expect(values(await readRecord("5\n5\n7"))).toEqual([5, 5, 7]);
  });

  it("places the values of aligned rows that have blanks", async () => {
    const text = "year   north   south\n1985    10.5    20.5\n1986            21.5\n1987    12.5";
    expect(await flat(text, { column: "north" })).toBe("1985,10.5 1987,12.5");
    expect(await flat(text, { column: "south" })).toBe("1985,20.5 1986,21.5");
  });

  it("reads 100,000 numbered years", async () => {
    const rows = Array.from({ length: 100_000 }, (_, i) => `${i + 1},${i % 977}`);
    const { observations } = await readRecord(`year,flow\n${rows.join("\n")}`);
    expect([observations.length, observations.at(-1).year]).toEqual([100_000, 100_000]);
  });
});

describe("what is ambiguous", () => {
  it("asks for the decimal mark only when nothing settles it", async () => {
    const text = "year;flow\n1985;1,234\n1986;2,500";
    expect((await refusal(text)).message).toMatch(/line 2.*1\.234 \(--decimal comma\) or 1234 \(--decimal point\)/);
    expect(await flat(text, { decimal: "comma" })).toBe("1985,1.234 1986,2.5");
    expect(await flat(text, { decimal: "point" })).toBe("1985,1234 1986,2500");
    expect(await flat(`${text}\n1987;0,887`)).toBe("1985,1.234 1986,2.5 1987,0.887");
    const grouped = await readRecord(`${text}\n1987;887`);
    expect([values(grouped), codes(grouped.warnings)]).toEqual([[1234, 2500, 887], ["decimal-mark-assumed"]]);
    expect(await flat("year,flow\n1985,1.234\n1986,2.500")).toBe("1985,1.234 1986,2.5");
    expect((await refusal("year;flow\n1985;1.234\n1986;2.500")).code).toBe("ambiguous-decimal-mark");
  });

  it("asks for the order of a date where it could change the result", async () => {
    const text = "date,flow\n03/11/1985,1\n04/05/1987,2";
    expect((await refusal(text, { yearStart: 10 })).message).toContain("--date-order");
    expect(await flat(text, { yearStart: 10, dateOrder: "dmy" })).toBe("1986,1 1987,2");
    expect(await flat(text, { yearStart: 10, dateOrder: "mdy" })).toBe("1985,1 1987,2");
    const record = await readRecord(text);
    expect([record.observations[0].date, codes(record.notes)]).toEqual([null, ["ambiguous-date-order"]]);
    expect((await refusal("date,flow\n01/01/1985,1\n01/02/1985,2\n01/03/1985,2")).code).toBe("ambiguous-date-order");
  });
});

describe("refusals", () => {
  it.each(
    [
      ["", "empty-file", /^f\.csv: the file is empty/],
      ["year,flow\n", "no-values", /no rows of numbers/],
      ["year,flow\n1985,NA\n1986,", "no-values", /missing/],
      ["year,flow\n1985,1\n1986,high\n1987,3", "not-a-number", /line 3: "high".*--missing/],
      ["year,flow\n1985,high\n1986,2\n1987,3", "not-a-number", /line 2/],
      ["flow\nhigh\n2\n3", "not-a-number", /line 2/],
      ["flow\n1\n2\nhigh", "not-a-number", /line 4/],
      ["flow\n1\n2\nMean\n1.5", "not-a-number", /line 4/],
      ["flow\n1\n2\n3\n120 est.", "not-a-number", /line 5/],
      ["flow\n1\n2\n3\napprox. 1200", "not-a-number", /line 5/],
      ["year,flow\n1985,0x10\n1986,2", "not-a-number", /line 2/],
      ["year,flow\n1985,1e999\n1986,2", "not-a-number", /line 2/],
      ["year,flow\n1985,1\n1985,2", "duplicate-year", /line 3: 1985.*line 2/],
      ["date,flow\n1985-03-01,1\n1985-11-01,2\n1987-02-01,3", "duplicate-year", /--year-start 10/],
      ["date,flow\n1985-01-04,1\n1985-01-20,2\n1985-06-03,3", "duplicate-year", /hydrofreq pot/],
      ["year,flow\n1985,12,5\n1986,13,5", "ragged-row", /line 2.*quotes/],
      ["year;flow\n1985;12,5\n1986;13.5", "mixed-decimal-marks", /line 3/],
      ["year,flow\n1985,1\n19x6,2\n1987,3", "bad-date", /line 3/],
      ["year,flow\n1985,1\n,2\n1987,3", "bad-date", /line 3/],
      ["year,flow\n1985,1\n1986;2\n1987,3\n1988,4", "bad-date", /line 3/],
      ["year,flow\n1985,1\n1986,2\n19877,3", "bad-date", /line 4/],
      ["year,flow\n1985,1\n1986,2\n1987,2\nT,Q\n100,3", "bad-date", /line 6/],
      ["date,flow\n1985-02-30,1\n1986-02-01,2", "bad-date", /line 2/],
      ["year,a,b\n1985,1,2\n1986,3,4", "column-needed", /--column: "a", "b"/],
      [Buffer.from([0x89, 0x50, 0, 1, 2, 200, 0, 0, 7]), "not-text", /^[^\n]+$/],
      [Buffer.from("PK\x03\x04 and no more"), "bad-workbook", /damaged/],
      ["ab ".repeat(2 ** 20), "too-large", /line 1 has over/],
      [`year,flow\n1985,1\n${"#\n".repeat(200_001)}`, "too-large", /not data/],
      [new Uint8Array(2 ** 28 + 1), "too-large", /256 MB/],
    ].map(([data, code, message], i) => ({ data: () => data, code, message, i })),
  )("$i: $code", async ({ data, code, message }) => {
    const error = await refusal(data());
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  });

  it("refuses a duration for annual values", async () => {
    expect((await refusal("year,flow\n1985,1\n1986,2", { days: 7 })).code).toBe("not-daily");
  });
});

describe("several stations", () => {
  const wide = 'year,"Verde, upper",101,Cañón\n1985,1,2,3\n1986,4,oops,6\n1987,7,8,9';
  const long = "Estación,Año,Gasto\nA,1985,1\nB,1985,2\nA,1986,3\nB,1985,4\nC,1985,x\nD,1985,5";
  const outcomes = (stations) =>
    stations.map((station) => {
      try {
        return `${station.name}: ${values(station.read())}`;
      } catch (error) {
        return `${station.name}: ${error.code}`;
      }
    });

  it("chooses by name, list or position", async () => {
    const names = async (options) => (await readRecords(wide, options)).map(({ name }) => name);
    expect(await names({ column: "canon,Verde, upper" })).toEqual(["Cañón", "Verde, upper"]);
    expect(await names({ station: ["Verde, upper", "4"] })).toEqual(["Verde, upper", "Cañón"]);
    expect((await refusal(wide, { column: "2,4" })).code).toBe("one-station-needed");
    expect((await refusal(long, { station: "Z" })).message).toContain('"A", "B", "C", "D"');
    expect((await refusal(long)).code).toBe("station-needed");
  });

  it("lets each station fail alone", async () => {
    expect(outcomes(await readStations(wide, {}))).toEqual([
      "Verde, upper: 1,4,7",
      "101: not-a-number",
      "Cañón: 3,6,9",
    ]);
    expect(outcomes(await readStations(long, {}))).toEqual(["A: 1,3", "B: duplicate-year", "C: not-a-number", "D: 5"]);
  });
});
