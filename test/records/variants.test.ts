// Invented files, in forms that a small change of heading or layout sets apart from the usual ones.

import { describe, expect, it } from "vitest";
import { readRecord } from "../../src/records/read.js";
import { codes, days2001, flat, lines, refusal, two, values } from "./support.js";

const FLOWS = [314, 340, 192, 310, 285, 474, 352, 297, 248, 183, 490, 265];
const RECORD = FLOWS.map((flow, i) => `${1971 + i},${flow}`).join(" ");
const annual = (header, write = (year, flow) => `${year},${flow}`) =>
  `${header}\n${lines(12, (i) => write(1971 + i, FLOWS[i], i))}`;
const warned = async (text, options) => codes((await readRecord(text, options)).warnings);

describe("a table of months", () => {
  /** The largest value of the nth year is 50 + n, in the nth month. */
  const row = (i) => Array.from({ length: 12 }, (_, month) => (month === i ? 51 + i : 1.5 + month));
  const MAXIMA = FLOWS.map((_, i) => `${1971 + i},${51 + i}`).join(" ");
  const MONTHS = "Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep,Oct,Nov,Dic";
  const table = (header, write = (year, _, i) => [year, ...row(i)]) => annual(header, write);
  const total = (i) => row(i).reduce((sum, value) => sum + value);

  it.each([
    "An,JAN,FEV,MAR,AVR,MAI,JUI,JUL,AOU,SEP,OCT,NOV,DEC",
    "Année,Jan,Fév,Mar,Avr,Mai,Jui,Jui,Aoû,Sep,Oct,Nov,Déc",
    "Año,En,Feb,Mzo,Ab,My,Jun,Jul,Ag,Sep,Oct,Nov,Dic",
    `Año,${MONTHS.replace("Dic", "Dciembre")}`,
  ])("loses no month of %s", async (header) => expect(await flat(table(header))).toBe(MAXIMA));

  it("takes no summary for a month that is absent", async () => {
    const text = table(`Año,${MONTHS.replace("Dic", "Desv")}`, (year) => [year, ...row(0).slice(0, 11), 99]);
    expect(values(await readRecord(text))).toEqual(Array(12).fill(51));
  });

  it("may end with a column headed as the year", async () => {
    expect(await flat(table(`Año,${MONTHS},Año`, (year, _, i) => [year, ...row(i), 51 + i]))).toBe(MAXIMA);
  });

  it("may write each year once for its several statistics", async () => {
    const text = table(`Año,Dato,${MONTHS}`, (year, _, i) => `${year},Medio,${row(-1)}\n,Máximo,${row(i)}`);
    expect(await flat(text)).toBe(MAXIMA);
  });

  it("is known for totals by a sum at its left", async () => {
    const text = table(`Año,Suma,${MONTHS}`, (year, _, i) => [year, total(i), ...row(i)]);
    expect(await warned(text)).toEqual(["monthly-not-extremes"]);
  });

  it("is read with no header, and says so", async () => {
    expect(await flat(table(""))).toBe(MAXIMA);
    expect(await warned(table(""))).toEqual(["months-assumed"]);
    expect(values(await readRecord(table(""), { column: "2" }))).toEqual([51, ...Array(11).fill(1.5)]);
  });

  it("may have its years at the right, above a footer", async () => {
    const text = `${table(`${MONTHS},Año`, (year, _, i) => [...row(i), year])}\n${row(0)},Promedio`;
    expect(await flat(text)).toBe(MAXIMA);
  });

  it("reads a trace as no rain", async () => {
    expect(await flat(table(`Año,${MONTHS}`).replace(",2.5,", ",T,"))).toBe(MAXIMA);
  });

  it("may be a series that names its water years", async () => {
    const text = table("water_year,month,flow", (year, _, i) =>
      lines(12, (k) => [year, ((k + 9) % 12) + 1, row(i)[k]]),
    );
    const record = await readRecord(text);
    expect(await flat(text)).toBe(MAXIMA);
    expect(record.observations.slice(2, 4).map(({ date }) => date)).toEqual(["1972-12", "1974-01"]);
  });

  it.each(["Qmed", "Qmean", "Ptot", "Accumulated rain", "Portate medie", "Niederschlagssumme"])(
    "is not of extremes under %s",
    async (heading) => {
      const text = table(`date,${heading}`, (year, _, i) => lines(12, (k) => `${year}-${two(k + 1)},${row(i)[k]}`));
      expect(await warned(text)).toEqual(["monthly-not-extremes"]);
    },
  );

  it("is not taken for annual values where fractions of a year date it", async () => {
    const text = `time,flow\n${lines(36, (i) => `${(1971 + (i + 0.5) / 12).toFixed(3)},${FLOWS[i % 12]}`)}`;
    expect((await refusal(text)).code).toBe("not-annual");
  });
});

describe("a daily series", () => {
  const days = (write) => Array.from({ length: 31 }, (_, day) => write(day + 1));

  it("may be a grid with no header", async () => {
    const row = (month) => [2001, month, ...days((day) => (month === 3 && day === 4 ? 9 : day > 28 ? 0 : 2))];
    const { observations } = await readRecord(lines(12, (i) => row(i + 1).join(" ")));
    expect(observations).toMatchObject([{ date: "2001-03-04", value: 9 }]);
  });

  it("may name both its water year and its calendar year", async () => {
    const rows = days2001((date, flow) => `${date < "2001-10" ? 2001 : 2002},${date.split("-")},${flow}`);
    expect(await flat(`water_year,year,month,day,flow\n${rows}`)).toBe("2001,9");
  });

  it("may be a GHCN .dly file, in tenths and with failed values", async () => {
    const cell = (month, day) =>
      day === 31 ? "-9999   " : { "3-4": "  254  6", "5-6": " 9000 G6" }[`${month}-${day}`];
    const line = (month, element) =>
      `USC00000001${2001}${two(month)}${element}${days((day) => (month === 2 && day > 28 ? "-9999   " : (cell(month, day) ?? "   10  6"))).join("")}`;
    const record = await readRecord(lines(24, (i) => line((i >> 1) + 1, i % 2 ? "PRCP" : "TMAX")));
    expect(record).toMatchObject({ unit: "mm", observations: [{ date: "2001-03-04", value: 25.4 }] });
  });

  it.each([
    ["1", []],
    ["0", ["unknown-codes"]],
    ["7", ["unknown-codes"]],
  ])("of ANA doubts a zero flow by its status, %s", async (status, warnings) => {
    const header = [
      "EstacaoCodigo;Data",
      ...days((day) => `Vazao${two(day)}`),
      ...days((day) => `Vazao${two(day)}Status`),
    ];
    const row = (month) => [
      `58;01/${two(month)}/2001`,
      ...days((day) => (day === 4 ? 0 : 5)),
      ...days((day) => (day === 4 ? status : 1)),
    ];
    expect(await warned(`${header.join(";")}\n${lines(12, (i) => row(i + 1).join(";"))}`, { extreme: "min" })).toEqual(
      warnings,
    );
  });
});

describe("a folded table", () => {
  const folded = (header, shift = 6) =>
    `${header}\n${lines(6, (i) => [1971 + i, FLOWS[i], 1971 + shift + i, FLOWS[i + 6]])}`;

  it.each([
    "Year,Flow,Year.1,Flow.1",
    "Year...1,Flow...2,Year...3,Flow...4",
    "Año,Gasto,Año_2,Gasto_2",
    "Year,Flow,,",
    "Year,Flow",
    "Año,Gasto (m3/s),Año,Gasto",
  ])("is read whole under %s", async (header) => expect(await flat(folded(header))).toBe(RECORD));

  it("is two stations if its blocks have the same years", async () => {
    expect(values(await readRecord(folded("Year,Flow,Year.1,Flow.1", 0), { column: "Flow" }))).toEqual(
      FLOWS.slice(0, 6),
    );
  });
});

describe("what qualifies a value", () => {
  it("is obeyed beyond the header", async () => {
    expect(await flat(annual("year,peak\n1888,900,historic"))).toBe(RECORD);
  });

  it("is obeyed where most rows say good, whatever the heading", async () => {
    const text = annual("year,flow,Grade", (year, flow, i) => [year, flow, ["UNUSABLE", "ODD"][i] ?? "GOOD"]);
    expect(values(await readRecord(text))).toEqual(FLOWS.slice(1));
    expect(await warned(text)).toEqual(["unknown-codes"]);
  });

  it.each([
    ["unknown-codes", annual("year,peak,\n1888,900,*")],
    ["unknown-codes", annual("1888,900,H")],
    ["unknown-codes", annual("year,type,value", (year, flow, i) => (i < 9 ? [year, 1, flow] : [year, 2, flow / 100]))],
    ["doubtful-values", annual("year,peak,kind\n1888,300,historic peak", (year, flow) => [year, flow, "gauge peak"])],
    [
      "daily-mean-peaks",
      annual("año,tipo,gasto", (year, flow, i) => [year, i < 4 ? "medio diario" : "instantáneo", flow]),
    ],
  ])("is reported as %s, case %#", async (code, text) => expect(await warned(text)).toEqual([code]));

  it("tells units apart, but not their spellings", async () => {
    const spelt = (units) => annual("anno,valore,UdM", (year, flow, i) => [year, flow, units[i % units.length]]);
    expect(await flat(spelt(["m3/s", "cumecs", "mc/s", "m³/seg"]))).toBe(RECORD);
    expect((await refusal(spelt(["mc/s", "l/s"]))).code).toBe("mixed-units");
  });

  it.each([
    annual("site_no,ts_id,year,mean_va", (year, flow) => ["0123", 555, year, flow]),
    annual("station,year,flow", (year, flow) => ["#12", year, flow]),
    annual("# missing_value = 1e20\nyear,flow\n1970,1e20"),
    annual("# missing_value = -9.99e8\nyear,flow\n1970,-9.99e8"),
  ])("is not taken for one, case %#", async (text) => expect(await flat(text)).toBe(RECORD));

  it.each(["à sec", "assec", "asciutto"])("reads %s as no flow", async (word) => {
    expect(await flat(annual(`year,flow\n1970,${word}`))).toBe(`1970,0 ${RECORD}`);
  });

  it("names a quarter of a record that is in another unit", async () => {
    const text = annual("year,flow", (year, flow, i) => [year, i > 8 ? flow * 1000 : flow]);
    expect(await warned(text)).toEqual(["suspect-value"]);
  });

  it.each([
    ...["Q7min", "7-day low", "QMNA", "VCN10", "Niedrigwasser"].map((heading) => [heading, "max"]),
    ...["AMAX", "Débit de pointe", "Portata al colmo"].map((heading) => [heading, "min"]),
  ])("doubts %s as %sima", async (heading, extreme) => {
    expect(await warned(annual(`year,${heading}`), { extreme })).toEqual(["extreme-mismatch"]);
  });
});
