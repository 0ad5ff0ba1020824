import { describe, expect, it } from "vitest";
import { readRecord } from "../../src/records/read.js";
import { codes, flat, lines, pairs, refusal, said, two } from "./support.js";

const NAMES = {
  es: "ENE FEB MAR ABR MAY JUN JUL AGO SEP OCT NOV DIC",
  pt: "Jan Fev Mar Abr Mai Jun Jul Ago Set Out Nov Dez",
  fr: "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
  de: "Jänner Februar März April Mai Juni Juli August September Oktober November Dezember",
  it: "gen feb mar apr mag giu lug ago set ott nov dic",
  initials: "E F M A M J J A S O N D",
  roman: "I II III IV V VI VII VIII IX X XI XII",
};
const months = (names = NAMES.es) => names.split(" ");

/** The month's number, plus 20 in March 1990 and 30 in November 1991. */
const rain = (year, month) => month + (year === 1990 && month === 3 ? 20 : year === 1991 && month === 11 ? 30 : 0);
const MAXIMA = "1990,23 1991,41 1992,12";
const row = (year) => months().map((_, m) => rain(year, m + 1));
const table = (header, write = (year) => [year, ...row(year)], separator = ",") =>
  `${header.join(separator)}\n${lines(3, (i) => write(1990 + i).join(separator))}`;
const series = (header, write) =>
  `${header}\n${lines(36, (i) => write(1990 + Math.floor(i / 12), (i % 12) + 1, rain(1990 + Math.floor(i / 12), (i % 12) + 1)))}`;
const PLAIN = table(["Año", ...months()]);

describe("monthly values", () => {
  it.each([
    ...Object.entries(NAMES).map(([language, names]) => [language, table(["Year", ...months(names)], undefined, ";")]),
    ["spaces, with no heading over the years", table(months(), undefined, " ")],
    [
      "a station and an annual maximum",
      table(["Estación", "Año", ...months(), "MÁX"], (year) => ["A", year, ...row(year), Math.max(...row(year))]),
    ],
    ["footers", `${PLAIN}\nPROMEDIO,${row(1992)}\nMáximo,${row(1991)}\nFuente: inventada`],
    [
      "months in alphabetical order",
      table(["year", ...months().sort()], (year) => [
        year,
        ...months()
          .sort()
          .map((name) => rain(year, months().indexOf(name) + 1)),
      ]),
    ],
    ["a merged heading", `Año,Lluvia máxima (mm)${",".repeat(11)}\n${table(["", ...months()])}`],
    [
      "months down the side",
      `Mes,1990,1991,1992,1993,1994\n${lines(12, (m) => `${months()[m]},${[1990, 1991, 1992].map((year) => rain(year, m + 1))},,`)}\nANUAL,23,41,12,,`,
    ],
    ["year and month", series("ano;mês;chuva", (y, m, v) => `${y};${m};${v}`)],
    ["named months", series("année,mois,pluie", (y, m, v) => `${y},${months(NAMES.fr)[m - 1]},${v}`)],
    ["the year on its first row alone", series("Año,Mes,Gasto", (y, m, v) => `${m === 1 ? y : ""},${m},${v}`)],
    ["another language", series("jaar,maand,afvoer", (y, m, v) => `${y},${m},${v}`)],
    ["yyyymm", series("date,flow", (y, m, v) => `${y}${two(m)},${v}`)],
    ["first days, day first", series("Data,Vazão", (y, m, v) => `01/${two(m)}/${y},${v}`)],
    ["first days, month first", series("date,flow", (y, m, v) => `${m}/1/${y},${v}`)],
    ["the days of the peaks", series("date,flow", (y, m, v) => `${y}-${two(m)}-${two(1 + ((7 * m) % 28))},${v}`)],
  ])("%s", async (_, text) => {
    const record = await readRecord(text);
    expect([pairs(record).join(" "), record.observations[0].date, record.warnings]).toEqual([MAXIMA, "1990-03", []]);
    expect(said(record)).toContain("from 36 monthly values");
  });

  it("obeys the season, the start of the year and the coverage", async () => {
    expect(await flat(PLAIN, { months: [1, 2, 3], extreme: "min" })).toBe("1990,1 1991,1 1992,1");
    expect(await flat(PLAIN, { yearStart: 10 })).toBe("1991,12 1992,41");
    expect(await flat(PLAIN, { yearStart: 10, minCoverage: 0.7 })).toBe("1990,23 1991,12 1992,41");
    expect(await flat(PLAIN.replace("1992,1,2,", "1992,,,"))).toBe("1990,23 1991,41");
    expect((await refusal(PLAIN, { days: 7 })).code).toBe("not-daily");
  });

  it("keeps each row of a table of water years whole", async () => {
    const turned = (cells) => [...cells.slice(9), ...cells.slice(0, 9)];
    const record = await readRecord(
      table(["Año", ...turned(months())], (year) => [`${year - 1}-${year % 100}`, ...turned(row(year))]),
    );
    expect([pairs(record).join(" "), record.observations[1].date, record.extraction.yearStart]).toEqual([
      MAXIMA,
      "1990-11",
      10,
    ]);
  });

  it("still reads a month that is asked for", async () =>
    expect(await flat(PLAIN, { column: "mar" })).toBe("1990,23 1991,3 1992,3"));

  it.each([
    [`Precipitación total mensual (mm)\n${PLAIN}`, "monthly-not-extremes"],
    [`# Mean monthly flow\n${PLAIN}`, "monthly-not-extremes"],
    [
      table(["Año", ...months(), "Anual"], (year) => [year, ...row(year), row(year).reduce((a, b) => a + b)]),
      "monthly-not-extremes",
    ],
    [series("year,month,Caudal medio", (y, m, v) => `${y},${m},${v}`), "monthly-not-extremes"],
    [`Gastos mínimos\n${PLAIN}`, "extreme-mismatch"],
    [table(["year", ...months().map((_, m) => m + 1)]), "months-assumed"],
    [series("Mes,Lluvia", (y, m, v) => `${months()[m - 1]}-${y % 100},${v}`), "two-digit-years"],
  ])("warns of case %#", async (text, code) => {
    const record = await readRecord(text);
    expect([pairs(record).join(" "), codes(record.warnings)]).toEqual([MAXIMA, [code]]);
  });

  it("refuses a second table of the same years, but not a repeated header", async () => {
    expect((await refusal(`${PLAIN}\nTotales\n${PLAIN}`)).code).toBe("several-tables");
    expect(await flat(PLAIN.replace("1992", `Año,${months()}\n1992`))).toBe(MAXIMA);
  });

  it("refuses a row that decimal commas have widened", async () => {
    expect((await refusal(PLAIN.replace("1991,1,", "1991,1,5,"))).code).toBe("ragged-row");
  });
});
