// Columns that change what a value means, in tables of no known format.

import { describe, expect, it } from "vitest";
import { readColumns, readRecord, readSeries, readStations } from "../../src/records/read.js";
import { codes, flat, lines, pairs, refusal, said, values } from "./support.js";

const FLOWS = "1985,100 1986,200 1987,300";
const STAGES = "1985,1.5 1986,2.5 1987,3.5";

/** Three years of each of two variables, the second first. */
const stacked = (header, write, [flow, stage]) =>
  `${header}\n${lines(3, (i) => write(1985 + i, stage, i + 1.5))}\n${lines(3, (i) => write(1985 + i, flow, 100 * (i + 1)))}`;

describe("a column that names the variable", () => {
  it.each([
    ["year,parameter,value", (y, p, v) => `${y},${p},${v}`, ["Discharge", "Water level"], "level"],
    ["Variable;Año;Valor", (y, p, v) => `${p};${y};${v}`, ["Caudal", "Nivel"], "nivel"],
    ["valor,tipo,ano", (y, p, v) => `${v},${p},${y}`, ["Vazão", "Cota"], "cota"],
    ["Jahr\tMessgröße\tWert", (y, p, v) => `${y}\t${p}\t${v}`, ["Abfluss", "Wasserstand"], "stage"],
    ["year,parm_cd,value", (y, p, v) => `${y},${p},${v}`, ["60", "65"], "65"],
    ["station,year,kind,value,elevation", (y, p, v) => `A,${y},${p},${v},640`, ["flow (m3/s)", "stage (m)"], "stage"],
    ["year,type,value", (y, p, v) => `${y},${p},${v}`, ["Q", "H"], "H"],
    ["", (y, p, v) => `${y},${p},${v}`, ["flow", "stage"], "stage"],
  ])("%j", async (header, write, names, column) => {
    const text = stacked(header, write, names);
    const record = await readRecord(text);
    expect(pairs(record).join(" ")).toBe(FLOWS);
    expect(await flat(text, { column })).toBe(STAGES);
    const [, suggested] = /--column "(.*)" reads/.exec(said(record));
    expect(await flat(text, { column: suggested })).toBe(STAGES);
  });

  it("finds a second variable far down the file", async () => {
    const text = `year,what,value\n${lines(120, (i) => `${1900 + i},${i < 100 ? "flow" : "stage"},${i + 1}`)}`;
    expect((await readRecord(text)).observations).toHaveLength(100);
  });

  it("takes the statistic that suits the extreme", async () => {
    const text = stacked("year,statistic,flow", (y, p, v) => `${y},${p},${v}`, ["Maximum", "Minimum"]);
    expect([await flat(text), await flat(text, { extreme: "min" })]).toEqual([FLOWS, STAGES]);
  });

  it("asks where no variable is the obvious one", async () => {
    const text = stacked("site,year,parameter,value", (y, p, v) => `A,${y},${p},${v}`, ["P1", "P2"]);
    expect(await refusal(text)).toMatchObject({
      code: "column-needed",
      message: expect.stringContaining('"P2", "P1"'),
    });
    expect(await flat(text, { column: "P1" })).toBe(FLOWS);
  });

  it("leaves the variables of a melted table as stations", async () => {
    const text = stacked("year,variable,value", (y, p, v) => `${y},${p},${v}`, ["North", "South"]);
    expect(await flat(text, { station: "North" })).toBe(FLOWS);
    expect(await readStations(text, {})).toHaveLength(2);
  });

  it.each(["unit_of_measure", "Einheit", "x"])("refuses two units under %s", async (name) => {
    const text = stacked(`year,${name},value`, (y, p, v) => `${y},${p},${v}`, ["m3/s", "m"]);
    expect((await refusal(text)).code).toBe("mixed-units");
  });
});

describe("a column of quality", () => {
  const marked = (name, usual, mark) =>
    `year,flow,${name}\n1913,900,${mark}\n${lines(3, (i) => `${1985 + i},${100 * (i + 1)},${usual}`)}`;

  it.each([
    ["qualifier", "", "HISTORIC"],
    ["tipo", "sistemático", "Histórico"],
    ["historic", "0", "1"],
    ["is_historic", "FALSE", "TRUE"],
    ["notes", "", "historic"],
    ["source", "gauge", "historic"],
  ])("sets historic peaks apart: %s", async (...cells) => {
    const record = await readRecord(marked(...cells));
    expect([pairs(record).join(" "), record.historic[0].year]).toEqual([FLOWS, 1913]);
  });

  it.each([
    ["quality", "Good", "Bad"],
    ["QC", "ok", "FAIL"],
    ["Calidad", "Bueno", "Rechazado"],
    ["flow_status", "", "invalid"],
  ])("leaves out what failed, and says so: %s", async (...cells) => {
    const record = await readRecord(marked(...cells));
    expect([pairs(record).join(" "), said(record)]).toEqual([FLOWS, expect.stringMatching(/failed a check: 1913/)]);
  });

  it.each([
    ["quality", "Good", "Suspect", "doubtful-values"],
    ["flag", "", "H", "unknown-codes"],
    ["Quality Code", "10", "140", "unknown-codes"],
    ["observaciones", "", "máximo histórico", "doubtful-values"],
    ["regulated", "no", "yes", "regulated-peaks"],
    ["record_type", "S", "H", "unknown-codes"],
    ["valid", "1", "0", "unknown-codes"],
  ])("warns of the rest: %s", async (name, usual, mark, code) => {
    const record = await readRecord(marked(name, usual, mark));
    expect([values(record).length, codes(record.warnings)]).toEqual([4, [code]]);
  });

  it("says nothing of a label that does not part the values, and keeps it out of the record", async () => {
    const record = await readRecord(
      `year,flow,observer\n${lines(8, (i) => `${1985 + i},${i + 1},${i % 2 ? "Ana" : "Luis"}`)}`,
    );
    expect([record.warnings, record.observations[0].codes]).toEqual([[], []]);
  });

  it("gives each column of values its own flags", async () => {
    const text = "year,north,flag,south,flag\n1985,1,bad,4,\n1986,2,,5,bad\n1987,3,,6,";
    expect([await flat(text, { column: "north" }), await flat(text, { column: "south" })]).toEqual([
      "1986,2 1987,3",
      "1985,4 1987,6",
    ]);
  });

  it("leaves out the codes that are named, and keeps their years", async () => {
    const record = await readRecord(marked("flag", "A", "x"), { excludeCodes: ["X"] });
    expect([pairs(record).join(" "), record.excluded]).toMatchObject([FLOWS, [{ year: 1913 }]]);
    expect(codes((await readRecord("year,flow\n1985,1\n1986,2\n1987,3", { excludeCodes: ["6"] })).warnings)).toEqual([
      "exclude-codes-ignored",
    ]);
  });

  it("does not take values for codes", async () => {
    const text = "year,natural,regulated\n1985,1,100\n1986,2,200\n1987,3,300";
    expect([(await refusal(text)).code, await flat(text, { column: "regulated" })]).toEqual(["column-needed", FLOWS]);
  });
});

describe("ids and dates", () => {
  it.each([
    `id,year,flow\n${lines(5, (i) => `r${i}x,${1985 + i},${i}`)}`,
    `downloaded,year,flow\n${lines(5, (i) => `2020-01-31,${1985 + i},${i}`)}`,
    `date,registro,flow\n${lines(5, (i) => `2020-01-31,${1985 + i},${i}`)}`,
    `installed,observed,flow\n${lines(5, (i) => `15/03/1968,${1985 + i}-05-06,${i}`)}`,
    `last_modified,time,flow\n${lines(5, (i) => `202${i}-01-31,${1985 + i}-05-06,${i}`)}`,
  ])("%j", async (text) => {
    const { observations } = await readRecord(text);
    expect(observations.map(({ year, date }) => [year, +(date ?? `${year}`).slice(0, 4)])).toEqual(
      [1985, 1986, 1987, 1988, 1989].map((year) => [year, year]),
    );
  });

  it("says which of two dates it read, and obeys dateColumn", async () => {
    const text = `checked,crest,flow\n${lines(3, (i) => `200${i}-01-31,${1985 + i}-05-06,${100 * (i + 1)}`)}`;
    expect(said(await readRecord(text))).toMatch(/"checked". --date-column/);
    expect(await flat(text, { dateColumn: "crest" })).toBe(FLOWS);
    expect(await flat("n,flow,t\n1,100,1985\n2,200,1986\n3,300,1987", { dateColumn: "3" })).toBe(FLOWS);
  });

  it("gives each column of values the dates beside it", async () => {
    const text = `Fecha,Norte,Fecha,Sur\n${lines(3, (i) => `195${i}-01-31,${i},${1985 + i}-05-06,${100 * (i + 1)}`)}`;
    expect(await flat(text, { column: "Sur" })).toBe(FLOWS);
  });

  it("keeps a table that is sorted by date", async () => {
    const text = `date,station,flow\n${lines(300, (i) => `${1985 + Math.floor(i / 100)}-05-06,S${i % 100},${100 * Math.floor(1 + i / 100)}`)}`;
    expect(await flat(text, { station: "S7" })).toBe(FLOWS);
  });
});

describe("words for zero", () => {
  it.each([
    ["year,flow\n1985,4\n1986,Dry\n1987,3", "1985,4 1986,0 1987,3"],
    ["Año;Gasto\n1985;seco\n1986;SECO\n1987;3", "1985,0 1986,0 1987,3"],
    ["year,flow,flag\n1985,4,\n1986,,dry\n1987,3,", "1985,4 1986,0 1987,3"],
    ["year,rain\n1985,4\n1986,T\n1987,3", "1985,4 1986,0 1987,3"],
  ])("%j", async (text, expected) => {
    const record = await readRecord(text);
    expect([pairs(record).join(" "), codes(record.notes)]).toEqual([expected, ["zero-words"]]);
  });

  it("gives a dry gauge no stage, and does not offer to drop a ditto", async () => {
    expect((await refusal("year,stage\n1985,4\n1986,Dry\n1987,3")).code).toBe("not-a-number");
    expect((await refusal('year,flow\n1985,4\n1986,"\n1987,3')).message).toMatch(/line 3.*Write the value/);
  });
});

describe("series and columns as they stand", () => {
  it("gives times in seconds, with gaps as NaN", async () => {
    const series = await readSeries("time,rain (mm)\n1970-01-01 02:00,3\n1970-01-01 00:00,1\n1970-01-01 01:00,NA");
    expect([[...series.times], [...series.values], series.step, series.unit]).toEqual([
      [0, 3600, 7200],
      [1, Number.NaN, 3],
      3600,
      "mm",
    ]);
    expect((await readSeries("date,flow\n1985-01-04,1\n1985-01-20,2\n1985-06-03,3")).step).toBeNull();
    await expect(readSeries("year,flow\n1985,1\n1986,2")).rejects.toMatchObject({ code: "not-daily" });
  });

  it("gives every column, each with its own fault", async () => {
    const [soi, ao] = await readColumns("year,soi,ao\n1985,-0.5,1\n1986,0.25,x\n1987,1,3");
    expect([soi.heading, values(soi.read())]).toEqual(["soi", [-0.5, 0.25, 1]]);
    expect(ao.read).toThrow(/line 3/);
  });
});
