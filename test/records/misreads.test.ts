// Files that could give a plausible but wrong record. Each must be read rightly, or refused by name.

import { describe, expect, it } from "vitest";
import { readRecord, readStations } from "../../src/records/read.js";
import { codes, dailyCsv, flat, lines, refusal, said, values } from "./support.js";

const across = (count, write) => lines(count, write).replaceAll("\n", ",");

/** The days of 2001, with a peak of 9 on 3 February. `write` gets the year, month, day and number of the day from 0. */
const year2001 = (write, separator = ",") =>
  lines(365, (i) => {
    const date = new Date(Date.UTC(2001, 0, 1 + i)).toISOString().slice(0, 10);
    return `${write(...date.split("-"), i)}${separator}${i === 33 ? 9 : 1.5}`;
  });
const flowOn = (month, day) => (day > new Date(2001, month, 0).getDate() ? "" : month === 2 && day === 3 ? 9 : 1);

describe("series that are not annual", () => {
  it.each([
    ["serial days", `Día,Gasto\n${year2001((_y, _m, _d, i) => 36892 + i)}`],
    ["serial days under no header", year2001((_y, _m, _d, i) => 36892 + i)],
    ["serial days with a fraction", `date,flow\n${year2001((_y, _m, _d, i) => 36892.375 + i)}`],
    ["days of the year", `year,day,flow\n${year2001((y, _m, _d, i) => `${y},${i + 1}`)}`],
    ["YYYYDDD", `date,flow\n${year2001((_y, _m, _d, i) => 2001001 + i)}`],
    ["compact dates under year", `year,flow\n${year2001((y, m, d) => y + m + d)}`],
    ["initials", `Y,M,D,Q\n${year2001((y, m, d) => `${y},${m},${d}`)}`],
    ["the day first, under no header", year2001((y, m, d) => `${d} ${m} ${y}`, " ")],
    ["aligned clock times", `date flow\n${year2001((y, m, d) => `${y}-${m}-${d} 6:00 PM`, " ")}`],
    ["minutes", `year,month,day,hour,minute,flow\n${year2001((y, m, d) => `${y},${m},${d},8,30`)}`],
    [
      "days across",
      `Año,Mes,${across(31, (d) => `D${d + 1}`)}\n${lines(12, (m) => `2001,${m + 1},${across(31, (d) => flowOn(m + 1, d + 1))}`)}`,
    ],
    [
      "months across",
      `Año,Día,Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep,Oct,Nov,Dic\n${lines(31, (d) => `${d ? "" : 2001},${d + 1},${across(12, (m) => flowOn(m + 1, d + 1))}`)}`,
    ],
  ])("extracts from %s", async (_, text) => {
    expect((await readRecord(text)).observations).toMatchObject([{ year: 2001, value: 9, date: "2001-02-03" }]);
  });

  it("takes serial days of four digits for days, not years", async () => {
    const { observations } = await readRecord(`date,flow\n${year2001((_y, _m, _d, i) => 7672 + i)}`);
    expect(observations).toMatchObject([{ year: 1921, value: 9, date: "1921-02-03" }]);
  });

  it.each([
    ["not-annual", `mes,flow\n${lines(36, (i) => `${(i % 12) + 1},${i}.5`)}`],
    ["not-annual", "when,flow\nJan-85,1\nFeb-85,2\nMar-85,4\nApr-85,3"],
    ["not-annual", `day,flow\n${year2001((_y, _m, _d, i) => i + 1)}`],
    ["not-annual", `time,flow\n${year2001((_y, _m, _d, i) => 978307200 + 86400 * i)}`],
    ["swapped-dates", `date,flow\n${year2001((y, m, d) => (d > 12 ? `${d}/${m}/${y}` : `${m}/${d}/${y}`))}`],
  ])("refuses case %#: %s", async (code, text) => expect((await refusal(text)).code).toBe(code));

  it.each([-99.9, -1])("doubts a %d that a moving mean would hide", async (mark) => {
    const text = dailyCsv("2001-01-01", "2001-12-31", (_, day) => (day === 40 ? mark : 50));
    expect(said(await readRecord(text, { days: 7 }))).toContain(`--missing=${mark}`);
  });
});

describe("cells and columns", () => {
  it.each([
    ["year,flow,code\n1985,987,A\n1986,1,234,E\n1987,800,A", "ragged-row"],
    ["year,flow,note\n1985,987,\n1986,1,234,\n1987,800,", "ragged-row"],
    ["year,flow,note\n1985,987\n1986,1,234\n1987,800", "ragged-row"],
    ["year;flow\n1985;1\n1986;;;2\n1987;3", "ragged-row"],
    ["flow\n1,234\n2,500\n3,100", "ambiguous-decimal-mark"],
    ["year,flow,stage\n1985,12 cfs,3.1\n1986,13 cfs,3.2", "column-needed"],
    ["year,flow,stage\n1985,,3.1\n1986,,3.2", "column-needed"],
    ["year,north,south\n1985,12*,3.1\n1986,13*,3.2\n1987,14,3.3", "column-needed"],
    ["Año,Río,Norte\n1985,10.5,3\n1986,12.1,4", "column-needed"],
    ["registro,caudal\n1950,a\n1960,b\n1970,c", "not-a-number"],
    ["1985\n1986\n1987\n1988", "no-values"],
    ["<5\n20\n30", "not-a-number"],
    ["1O5\n20\n30", "not-a-number"],
    ["year,flow,unit\n1985,10,cfs\n1986,20,m3/s", "mixed-units"],
    ["year,flow\n1985,1\n1986,2\n2987,3", "bad-date"],
    ["year,flow\n1985,10\n1986,20\n\nyear,stage\n1987,1", "several-tables"],
    ["[12,15,18]", "not-a-table"],
  ])("refuses %j", async (text, code) => expect((await refusal(text)).code).toBe(code));

  it.each([
    "año,gasto\n99,10\n00,20\n01,30",
    "año,gasto\n99,10\n0,20\n1,30",
    "año,gasto\n98-99,10\n99-00,20\n00-01,30",
    "year\tflow\n1999\t10\n2000\t\t20\n2001\t30",
    "Año;Gasto\n1999;10;;Media;20\n2000;20;;Desv;10\n2001;30",
    "No,year,flow\n1,1999,10\n2,2000,20\n3,2001,30\nMean,2002,20",
    "year,flow\n1999,10\n2000,20\u200b\n2001,30\n\n1) Estimated",
    "12345\nyear,flow\n1999,10\n2000,20\n2001,30",
  ])("reads %j", async (text) => expect(await flat(text)).toBe("1999,10 2000,20 2001,30"));

  it("does not take sparse years for the whole part of a number", async () => {
    expect(await flat("1950,10\n1960,20\n1970,15")).toBe("1950,10 1960,20 1970,15");
  });

  it.each([
    "flow\n10\n20\n35\n41\n52\n\n31.6\n16.65",
    "flow\n10\n20\n35\n41\n52\n31.6,mean",
    ",flow\n,10\n,20\n,35\n,41\n,52\nMean,31.6",
    "flow\n10\n20\nflow\n35\n41\n52",
    "10, 20, 35, 41, 52",
  ])("finds the five values of %j", async (text) =>
    expect(values(await readRecord(text))).toEqual([10, 20, 35, 41, 52]),
  );

  it("doubts a last value that is the mean or total of the rest, and reports blank lines", async () => {
    for (const last of [31.6, 158]) {
      expect(codes((await readRecord(`flow\n10\n20\n35\n41\n52\n${last}`)).warnings)).toEqual(["suspect-footer"]);
    }
    expect(said(await readRecord("flow\n10\n\n35\n41\n\n"))).toBe("Passed over as blank: line 3.");
  });

  it("keeps UTF-8 that has one stray byte", async () => {
    const bytes = Buffer.concat([Buffer.from("Año,Gasto máximo,nota\n1985,1,"), Buffer.from([0xff])]);
    expect((await readRecord(bytes)).column).toBe("Gasto máximo");
  });
});

describe("stations of a long table", () => {
  it.each([
    ["gauge_no,year,flow\n101,1985,1\n101,1986,2\n102,1985,3\n102,1986,4", "102"],
    ["101,1985,1\n101,1986,2\n102,1985,3\n102,1986,4", "102"],
    ["station_name,station_id,year,flow\nA,101,1985,1\nA,101,1986,2\nB,102,1985,3\nB,102,1986,4", "B"],
    ["lugar,fecha,gasto\nA,1985-01-02,1\nA,1986-03-04,2\nB,1985-05-06,3\nB,1986-07-08,4", "B"],
  ])("%j", async (text, station) => expect(await flat(text, { station })).toBe("1985,3 1986,4"));

  it("warns of a station that is spelt in two ways", async () => {
    const record = await readRecord("station,year,flow\nCañón,1985,1\nCANON,1986,2\nB,1985,3", { station: "Cañón" });
    expect([values(record), said(record)]).toEqual([[1], expect.stringContaining('"CANON"')]);
  });

  it("gives each its own unit, though their rows alternate", async () => {
    const text = "station,year,flow,unit\nA,1985,1,cfs\nB,1985,2,m3/s\nA,1986,3,cfs\nB,1986,4,m3/s";
    const records = (await readStations(text, {})).map((station) => station.read());
    expect(records.map((record) => `${record.unit} ${values(record)}`)).toEqual(["cfs 1,3", "m3/s 2,4"]);
  });
});
