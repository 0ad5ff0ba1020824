import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { decodeText } from "../../src/records/decode.js";
import { layoutOfText } from "../../src/records/formats/index.js";
import { readRecord, readStations } from "../../src/records/read.js";
import { select } from "../../src/records/select.js";
import { fixture, hasShared, SHARED } from "../support.js";
import { codes, pairs, refusal, said, values } from "./support.js";

const bytes = (name) => readFileSync(fixture(`formats/${name}`));
const read = (name, options = {}) => readRecord(bytes(name), { source: name, ...options });

describe("agency formats", () => {
  it("reads USGS peaks by water year, with their codes, and sets historic peaks apart", async () => {
    const record = await read("usgs-peaks.rdb");
    expect(record).toMatchObject({
      name: "01234500 EXAMPLE CREEK NEAR MILLTOWN, PA",
      unit: "ft³/s",
      column: "peak_va",
    });
    expect(record.yearConvention).toMatch(/October to September.*ends/);
    expect(record.observations.map((o) => `${o.year} ${o.value} ${o.date} ${o.codes}`)).toEqual([
      "1950 1200 1950-03-29 ",
      "1951 3400 1950-11-25 2",
      "1952 150 null 4,Bm",
      "1953 2100 1953-05-23 6,C",
    ]);
    expect(record.historic).toEqual([{ value: 9000, year: 1889, date: "1889-06", codes: ["7", "Bd"], line: 6 }]);
    expect(codes(record.warnings)).toEqual(["regulated-peaks", "censored-peaks", "changed-basin"]);
    expect(said(record)).toContain("no value: 1913");
  });

  it("reads WATSTORE by its columns", async () => {
    const record = await read("watstore.txt", { station: "1234500" });
    expect(pairs(record).join(" ")).toBe("1950,1200 1951,3400 1952,0");
    expect(record.observations[1].codes).toEqual(["6", "C"]);
    expect(record.historic[0]).toMatchObject({ year: 1913, value: 9000 });
    expect(values(await read("watstore.txt", { station: "other run" }))).toEqual([12.5, 30]);
    expect((await refusal(bytes("watstore.txt"))).message).toMatch(/--station.*01234500.*01234600/);
  });

  it("names an NRFA year for its start and leaves out rejected years", async () => {
    const record = await read("nrfa.AM");
    expect(pairs(record).join(" ")).toBe("1980,10.5 1982,0.97 1983,31.25");
    expect(record).toMatchObject({ name: "99001", unit: "m³/s" });
    expect(said(record)).toContain("rejects water year 1981");
  });

  it.each([
    ["usgs-daily.rdb", { station: "01234500" }, "01234500 EXAMPLE CREEK", "ft³/s", 35, "2001-01-02", ["A", "e"]],
    ["usgs-daily.rdb", { station: "01234600" }, "01234600 OTHER RUN", "ft³/s", 7, "2001-01-02", ["P"]],
    ["nrfa-daily.csv", {}, "99001 Example at Bridge", "m3/s", 4.302, "2001-01-03", []],
    ["wsc.csv", {}, "09ZZ001", "m³/s", 2.5, "2001-01-02", ["E"]],
    ["wsc.csv", { column: "level" }, "09ZZ001", "m", 7.25, "2001-01-02", []],
    ["grdc.txt", {}, "9999001 EXAMPLE RIVER, MILLTOWN", "m³/s", 41.125, "2001-01-03", []],
    ["bom.csv", {}, "99001", "mm", 40.2, "2001-01-02", ["N", "accumulated"]],
    ["smn-old.txt", {}, "99001 EL EJEMPLO", "mm", 12.5, "2001-07-02", []],
    ["smn-new.txt", {}, "99001 EL EJEMPLO", "mm", 12.5, "2001-07-02", []],
    ["smn-new.txt", { column: "tmax" }, "99001 EL EJEMPLO", "°C", 38, "2001-07-03", []],
  ])("reads the daily file %s %j", async (file, options, name, unit, value, date, marks) => {
    const record = await read(file, { ...options, minCoverage: 0 });
    expect(record).toMatchObject({ name, unit, observations: [{ year: 2001, value, date, codes: marks }] });
  });

  it("reads the first release's extracted CSV whole", async () => {
    const record = await read("extracted-v1.csv", { extreme: "min" });
    expect(record).toMatchObject({
      name: "Río Verde, puente",
      unit: "m³/s",
      extraction: { extreme: "min", days: 7, aggregate: "mean", yearStart: 4, months: [6, 7, 8] },
      observations: [
        { year: 2001, value: 1.25, date: "2000-08-09", codes: ["A", "e"] },
        { year: 2002, value: 0, date: "2001-07-30", codes: [] },
      ],
      warnings: [],
    });
    expect(record.yearConvention).toMatch(/^April to March/);
    const retyped = String(bytes("extracted-v1.csv")).replace(/.*/, (header) => header.toUpperCase());
    expect((await readRecord(retyped)).extraction).toEqual(record.extraction);
    expect(codes((await read("extracted-v1.csv", { extreme: "max" })).warnings)).toEqual(["extreme-mismatch"]);
  });
});

describe.skipIf(!hasShared)("files as published", () => {
  const published = (name) => readFileSync(join(SHARED, "outside/formats", name));
  const mean = (numbers) => numbers.reduce((sum, value) => sum + value, 0) / numbers.length;

  it.each([
    ["usgs-peak-rdb/03335500_wabash.txt", {}, 116, 1901, 2019, 52613.7931],
    ["usgs-peak-rdb/08167000_guadalupe_comfort.txt", {}, 69, 1939, 2007, 27586.3623],
    ["usgs-peak-rdb/01542500_karthaus_excerpt.txt", {}, 17, 1940, 2018, 25087.0588],
    ["usgs-peak-rdb/06813500_rulo_excerpt.txt", {}, 4, 1950, 1953, 208750],
    ["usgs-watstore/11169000_guadalupe_sanjose.txt", {}, 74, 1930, 2003, 3520.8649],
    ["usgs-watstore/montana_two_stations_excerpt.txt", { station: "06177720.00" }, 19, 1974, 1992, 227.0526],
    ["usgs-watstore/montana_two_stations_excerpt.txt", { station: "06185200" }, 15, 1963, 1977, 210.2667],
    ["nrfa-am/10002.AM", {}, 35, 1971, 2005, 71.2294],
    ["nrfa-am/17002.AM", {}, 37, 1968, 2005, 58.553],
    ["latam/registro_caudal.csv", {}, 59, 1950, 2008, 14458.9831],
    ["handmade/dalles_flow.csv", { column: "peak" }, 93, 1858, 1950, 612032.2581],
    ["handmade/wide_hjandrews.csv", { column: "2" }, 68, 1953, 2020, 34.5979],
    ["handmade/wide_hjandrews.csv", { column: "Watershed 2 (Max Q cfs)" }, 68, 1953, 2020, 16.3181],
    ["handmade/wide_durations_cles.tsv", { column: "1ora" }, 61, 1928, 2002, 15.7607],
    ["handmade/long_nebraska_1960_2020.csv", { station: "6805500" }, 61, 1960, 2020, 58636.0656],
  ])("%s %j", async (name, options, count, first, last, expected) => {
    const record = await readRecord(published(name), options);
    const { observations } = record;
    expect([observations.length, observations[0].year, observations.at(-1).year]).toEqual([count, first, last]);
    expect(mean(values(record))).toBeCloseTo(expected, 3);
  });

  it("finds the 243 stations of the Nebraska table", async () => {
    expect(await readStations(published("handmade/long_nebraska_1960_2020.csv"), {})).toHaveLength(243);
  });

  it.each([
    ["usgs-daily-rdb/09506000_verde.txt", 11934, 0, 341.3166],
    ["usgs-daily-rdb/06214500_ice.rdb", 8, 8, 2713.75],
    ["nrfa-gdf/4001_gdf.csv", 23892, 2041, 71.79],
    ["wsc/04JD005_Daily_Flow_ts.csv", 17898, 0, 23.0109],
    ["wsc/08MG026_daily.csv", 8585, 1027, 3.9652],
    ["grdc/4203870_Q_Day.txt", 13065, 621, 20.7121],
    ["grdc/9104020.day", 792, 0, 466.473],
    ["bom/IDCJAC0009_009225_1800_Data.csv", 9907, 65, 2.7904],
    ["latam/cundinamarca_diaria_latin1.csv", 7671, 0, 2.8056],
    ["smn/25164_old_layout_excerpt.txt", 92, 0, 3.5478],
    ["smn/dia01001_new_layout_excerpt.txt", 15, 0, 0],
  ])("%s", async (name, count, missing, expected) => {
    const [{ scan, group }] = select(layoutOfText(decodeText(published(name), name), name, {}), {}, "one");
    const all = scan.series(group, 0, name, []).values;
    const present = all.filter(Number.isFinite);
    expect([present.length, all.length - present.length]).toEqual([count, missing]);
    expect(mean(present)).toBeCloseTo(expected, 3);
    expect(codes((await readRecord(published(name), { minCoverage: 0 })).notes)).toContain("extracted");
  });
});
